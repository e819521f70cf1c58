#pragma once

#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/words.hpp>

#include <rapidcheck.h>

#include <memory>
#include <ostream>

/// The generators as rc::Gen. Every shrink is as valid as the value it came from.
namespace sumrank::gen {
namespace detail {

template <class T> struct ShrinkSequence {
    std::shared_ptr<const Draw<T>> draw;
    Shrinks shrinks;

    static rc::Shrinkable<T> shrinkable(T value, ShrinkSequence simpler) {
        return rc::shrinkable::just(std::move(value), rc::makeSeq<ShrinkSequence>(std::move(simpler)));
    }

    rc::Maybe<rc::Shrinkable<T>> operator()() {
        while (std::optional<Choices> choices = shrinks.next()) {
            T value = (*draw)(*choices);
            if (shrinks.improves(*choices)) {
                return shrinkable(std::move(value), {draw, Shrinks(choices->tape(), shrinks.position())});
            }
        }
        return rc::Nothing;
    }
};

} // namespace detail

/// Any function of Choices as a generator. Drawing dependent objects in one function lets them shrink together.
template <class Function> auto from_choices(Function function) {
    using T = std::invoke_result_t<Function, Choices&>;
    return rc::Gen<T>([draw = std::make_shared<const Draw<T>>(std::move(function))](rc::Random random, int size) {
        Choices choices(random.next(), static_cast<std::size_t>(size));
        T value = (*draw)(choices);
        return detail::ShrinkSequence<T>::shrinkable(std::move(value), {draw, Shrinks(choices.tape())});
    });
}

/// As draw_tower().
inline rc::Gen<Tower> towers(std::size_t field_bits = 16) {
    return from_choices([=](Choices& choices) { return draw_tower(choices, field_bits); });
}

/// Any element of the field.
inline rc::Gen<Element> elements(const Field& field) {
    return from_choices([=](Choices& choices) { return draw_element(choices, WholeField(field)); });
}

/// As draw_polynomial().
inline rc::Gen<SkewPolynomial> polynomials(const Tower& tower, std::size_t most_coefficients) {
    return from_choices([=](Choices& choices) { return draw_polynomial(choices, tower, most_coefficients); });
}

/// The codes of draw_lrs().
inline rc::Gen<LrsCode> lrs_codes(const CodeBounds& bounds = {}) {
    return from_choices([=](Choices& choices) { return draw_lrs(choices, bounds).code; });
}

/// The codes of draw_flrs().
inline rc::Gen<FlrsCode> flrs_codes(const CodeBounds& bounds = {}) {
    return from_choices([=](Choices& choices) { return draw_flrs(choices, bounds).code; });
}

/// Any message of the code, zero included.
inline rc::Gen<Vector> messages(const EvaluationCode& code) {
    return from_choices([=](Choices& choices) { return draw_message(choices, code); });
}

/// Errors of exactly this weight.
inline rc::Gen<Word> errors(const SumRankMetric& metric, std::size_t weight) {
    return from_choices([=](Choices& choices) { return draw_error(choices, metric, weight); });
}

/// As draw_lrs_instance().
inline rc::Gen<DecodingInstance<LrsCode>> lrs_instances(const CodeBounds& bounds = {},
                                                        const std::vector<WordShape>& shapes = all_word_shapes()) {
    return from_choices([=](Choices& choices) { return draw_lrs_instance(choices, bounds, shapes); });
}

/// As draw_flrs_instance().
inline rc::Gen<DecodingInstance<FlrsCode>> flrs_instances(const CodeBounds& bounds = {},
                                                          const std::vector<WordShape>& shapes = all_word_shapes()) {
    return from_choices([=](Choices& choices) { return draw_flrs_instance(choices, bounds, shapes); });
}

/// RapidCheck finds showValue by name when it prints a counterexample.
template <class Code> void showValue(const DecodingInstance<Code>& instance, std::ostream& out) {
    out << describe(instance.code) << ", s = " << instance.s << ", radius = " << instance.radius
        << ", y = " << instance.y << " (" << to_string(instance.shape) << ')';
}

} // namespace sumrank::gen

namespace sumrank {

///@{
/// How RapidCheck prints these in a counterexample.
inline void showValue(const Tower& tower, std::ostream& out) {
    out << tower.field() << " over " << tower.fixed_field();
}
inline void showValue(const LrsCode& code, std::ostream& out) { out << gen::describe(code); }
inline void showValue(const FlrsCode& code, std::ostream& out) { out << gen::describe(code); }
///@}

} // namespace sumrank
