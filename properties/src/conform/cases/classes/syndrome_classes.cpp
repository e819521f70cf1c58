#include <sumrank/generators/operand_classes.hpp>

#include <numeric>

#include "conform/cases/classes/class_draft.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/remembered.hpp"
#include "generators/tiers.hpp"

// A word of an LRS code is the evaluation of one polynomial g of degree below n. Its n − k syndromes are, up to a
// triangular map, the top coefficients of g: the first j vanish if deg g < n − j. Moving the points back by D_a^(−r)
// moves those j zeros r places on.

namespace sumrank::conform {
namespace {

enum class Syndromes {
    first_vanish, ///< and the others are random
    last_vanish,
    missing_position, ///< of one error at a position that the code does not have
    missing_beside_errors,
    first_vanish_in_ball, ///< of an error within the radius, as are the rest
    last_vanish_in_ball,
    one_position,
};
gen::ClassNames class_names(Syndromes kind) {
    return gen::named(kind, "first_vanish", "last_vanish", "missing_position", "missing_beside_errors",
                      "first_vanish_in_ball", "last_vanish_in_ball", "one_position");
}

std::size_t all_but_one_syndrome(const Setting& setting) {
    return std::max<std::size_t>(setting.code->base().minimum_distance(), 2) - 2;
}

/// An error of weight w has at most w − 1 zero syndromes in a row.
std::size_t below_the_radius(const Setting& setting) { return std::max<std::size_t>(setting.radius, 1) - 1; }

std::size_t points_if_few(const Setting& setting) {
    return setting.tower.degree() == 1 ? setting.tower.whole_field().count_up_to(1, 1024).value_or(0) : 0;
}

std::size_t every_position(const Setting& setting) { return setting.code->base().n(); }

/// With `count` zero syndromes at one end, and zero outside `weight` columns.
Word with_zero_syndromes(ClassDraft& d, std::size_t count, bool last, std::size_t weight) {
    const EvaluationCode& code = d.base();
    const auto back = static_cast<std::int64_t>(last ? code.n() - code.k() - count : 0);
    EvaluationPair pair = code.pair();
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        for (Element& b : pair.beta[i]) {
            b = operator_power(d.tower(), pair.a[i], -back, b);
        }
    }
    const std::vector<std::size_t> order = draw_order(code.n(), d.random);
    const SkewPolynomial zeros = gen::vanishing_on(code, pair.beta, std::span(order).subspan(weight));
    return evaluate(SkewPolynomial(d.tower(), d.polynomial(weight - count)) * zeros, pair);
}

/// If M vanishes on every point and cM = (x − u)·g + r, then g has the syndromes of an error with the locator x − u.
/// With r ≠ 0 that error is at no position of the code.
std::optional<Word> from_missing_position(ClassDraft& d) {
    const EvaluationCode& code = d.base();
    const bool in_a_block = d.tower().degree() > 1 && d.random.below(2) == 0;
    const Element u = d.step       ? d.field().element(*d.step)
                      : in_a_block ? draw_from(code.pair().a, d.random)
                                   : d.nonzero();
    const SkewPolynomial M = remembered(d.setting.code, [&] {
        std::vector<std::size_t> all(code.n());
        std::iota(all.begin(), all.end(), std::size_t{0});
        return gen::vanishing_on(code, all);
    });
    const auto [g, r] = divide_left(d.nonzero() * M, SkewPolynomial(d.tower(), {-u, d.field().one()}));
    return r.is_zero() ? std::nullopt : std::optional(evaluate(g, code.pair()));
}

std::optional<Word> error_by_syndromes(ClassDraft& d, Syndromes kind) {
    using enum Syndromes;
    const EvaluationCode& code = d.base();
    if (kind == one_position) {
        const std::size_t position = d.step ? *d.step : d.random.below(code.n());
        return code.metric().split(d.nonzero() * unit_vector(d.field(), code.n(), position));
    }
    if (kind == missing_position || kind == missing_beside_errors) {
        const std::size_t weight =
            kind == missing_position ? 0 : 1 + d.random.below(std::max<std::size_t>(below_the_radius(d.setting), 1));
        const std::optional<Word> missing = from_missing_position(d);
        const std::optional<Word> errors = draw_error(code.metric(), weight, d.field().degree(), false, d.random);
        return missing && errors ? std::optional(*missing + *errors) : std::nullopt;
    }
    const bool in_ball = kind == first_vanish_in_ball || kind == last_vanish_in_ball;
    const std::size_t most = (in_ball ? below_the_radius : all_but_one_syndrome)(d.setting);
    if (most == 0) {
        return std::nullopt;
    }
    // On its own the class takes the most zeros, where a decoder's buffers are likeliest to overflow.
    const std::size_t count = d.step ? *d.step + 1 : d.mixed ? 1 + d.random.below(most) : most;
    const std::size_t weight = in_ball ? count + 1 + d.random.below(d.setting.radius - count) : code.n();
    return with_zero_syndromes(d, count, kind == last_vanish || kind == last_vanish_in_ball, weight);
}

bool fill_by_syndromes(ClassDraft& d) {
    if (is_folded(d.code()) || !d.setting.affords_lists) {
        return false;
    }
    const auto kind = d.pick<Syndromes>("syndromes");
    const bool is_in_ball = kind >= Syndromes::first_vanish_in_ball;
    const std::optional<Word> error =
        is_in_ball || d.capabilities.beyond_radius ? error_by_syndromes(d, kind) : std::nullopt;
    if (error) {
        d.planted = {d.message()};
        d.ask(operands::Received{d.encode(d.planted.front()) + *error});
    }
    return error.has_value();
}

} // namespace

ClassedOperation syndrome_classes() {
    using enum Syndromes;
    const Axis syndromes = axis<Syndromes>("syndromes");
    const auto aim = [&](Syndromes kind) { return aim_at(syndromes, static_cast<std::size_t>(kind)); };
    return {{syndromes},
            fill_by_syndromes,
            {{all_but_one_syndrome, aim(first_vanish)},
             {all_but_one_syndrome, aim(last_vanish)},
             {below_the_radius, aim(first_vanish_in_ball)},
             {below_the_radius, aim(last_vanish_in_ball)},
             {points_if_few, aim(missing_position)},
             {every_position, aim(one_position)}}};
}

} // namespace sumrank::conform
