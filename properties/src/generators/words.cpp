#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/operand_classes.hpp>
#include <sumrank/generators/words.hpp>
#include <sumrank/matrix.hpp>

#include <algorithm>
#include <array>

namespace sumrank::gen {
namespace {

std::size_t largest_weight(const SumRankMetric& metric, const Subfield& entries) {
    std::size_t weight = 0;
    for (const std::size_t n_i : metric.columns()) {
        weight += std::min(n_i, metric.lambda() * entries.degree() / metric.scalars().degree());
    }
    return weight;
}

/// A nonzero message whose codeword is zero on the first ⌊(k − 1)/λ⌋ columns of the order.
Vector message_vanishing_on(Choices& choices, const EvaluationCode& code, const std::vector<std::size_t>& order) {
    const SkewPolynomial least = vanishing_on(code, std::span(order).first((code.k() - 1) / code.lambda()));
    const SkewPolynomial factor(code.tower(),
                                draw_vector(choices, code.tower().whole_field(), 1 + (code.k() - 1) % code.lambda()));
    return (factor.is_zero() ? least : factor * least).padded(code.k());
}

/// Deals the columns to the sources in turn, so that the word is as near to each as it can be.
Word deal_columns(const EvaluationCode& code, const std::vector<Vector>& sources,
                  const std::vector<std::size_t>& order) {
    std::vector<Word> codewords;
    codewords.reserve(sources.size());
    for (const Vector& message : sources) {
        codewords.push_back(code.encode(message));
    }
    std::vector<std::size_t> source(order.size());
    for (std::size_t j = 0; j < order.size(); ++j) {
        source[order[j]] = j % sources.size();
    }
    return splice(code.metric(), codewords, source);
}

std::vector<Vector> draw_neighbours(Choices& choices, const EvaluationCode& code, WordShape shape, const Vector& f,
                                    const std::vector<std::size_t>& order) {
    std::vector<Vector> sources{f};
    if (shape == WordShape::midpoint) {
        sources.push_back(f + message_vanishing_on(choices, code, order));
    } else if (shape == WordShape::pencil) {
        const WholeField F = code.tower().whole_field();
        const SkewPolynomial g(code.tower(), draw_vector(choices, F, code.k()));
        for (std::size_t more = 1 + choices.pick(2); more > 0; --more) {
            sources.push_back(f + (g * draw_nonzero(choices, F)).padded(code.k()));
        }
    } else {
        while (sources.size() < (shape == WordShape::splice_two ? 2U : 3U)) {
            sources.push_back(draw_vector(choices, code.tower().whole_field(), code.k()));
        }
    }
    return sources;
}

ReceivedWord draw_shaped(Choices& choices, const EvaluationCode& code, std::size_t radius,
                         const std::vector<WordShape>& shapes, const Subfield& small_entries) {
    const WordShape shape = shapes[choices.pick(shapes.size())];
    const SumRankMetric& metric = code.metric();
    if (shape == WordShape::uniform) {
        return {shape, draw_word(choices, metric), {}};
    }
    const Vector f = draw_message(choices, code);
    if (shape >= WordShape::midpoint) {
        const std::vector<std::size_t> order = draw_order(choices, code.n());
        std::vector<Vector> sources = draw_neighbours(choices, code, shape, f, order);
        Word y = deal_columns(code, sources, order);
        return {shape, std::move(y), std::move(sources)};
    }
    const Subfield entries = shape == WordShape::subfield_error ? small_entries : code.tower().whole_field();
    const std::size_t weight = shape == WordShape::codeword ? 0
                               : shape == WordShape::within ? choices.between(0, radius)
                               : shape == WordShape::beyond ? radius + 1
                                                            : radius;
    const Word error = draw_error(choices, metric, std::min(weight, largest_weight(metric, entries)), entries);
    return {shape, code.encode(f) + error, {f}};
}

template <class Code>
DecodingInstance<Code> complete_instance(Choices& choices, Decodable<Code> drawn,
                                         const std::vector<WordShape>& shapes) {
    const std::size_t radius = default_radius(drawn.code, drawn.s);
    ReceivedWord word = draw_received(choices, drawn.code, radius, shapes);
    return {std::move(drawn), std::move(word), radius};
}

} // namespace

Vector draw_message(Choices& choices, const EvaluationCode& code) {
    const std::size_t dropped = choices.pick(4) == 3 ? choices.between(1, code.k()) : 0;
    return joined(draw_vector(choices, code.tower().whole_field(), code.k() - dropped),
                  zero_vector(code.field(), dropped));
}

Word draw_word(Choices& choices, const SumRankMetric& metric) {
    return metric.split(draw_vector(choices, WholeField(metric.scalars().field()), metric.lambda() * metric.length()));
}

Word draw_error(Choices& choices, const SumRankMetric& metric, std::size_t weight) {
    return draw_error(choices, metric, weight, WholeField(metric.scalars().field()));
}

Vector draw_light_message(Choices& choices, const EvaluationCode& code) {
    return message_vanishing_on(choices, code, draw_order(choices, code.n()));
}

const std::vector<WordShape>& all_word_shapes() {
    using enum WordShape;
    static const std::vector<WordShape> shapes{codeword, within,     boundary,     beyond, subfield_error,
                                               midpoint, splice_two, splice_three, pencil, uniform};
    return shapes;
}

std::string_view to_string(WordShape shape) {
    constexpr std::array names{"codeword", "within",     "boundary",     "beyond", "subfield_error",
                               "midpoint", "splice_two", "splice_three", "pencil", "uniform"};
    return names.at(static_cast<std::size_t>(shape));
}

ReceivedWord draw_received(Choices& choices, const LrsCode& code, std::size_t radius,
                           const std::vector<WordShape>& shapes) {
    return draw_shaped(choices, code, radius, shapes, code.point_field());
}

ReceivedWord draw_received(Choices& choices, const FlrsCode& code, std::size_t radius,
                           const std::vector<WordShape>& shapes) {
    return draw_shaped(choices, code, radius, shapes, code.tower().fixed_field());
}

DecodingInstance<LrsCode> draw_lrs_instance(Choices& choices, const CodeBounds& bounds,
                                            const std::vector<WordShape>& shapes) {
    return complete_instance(choices, draw_lrs(choices, bounds), shapes);
}

DecodingInstance<FlrsCode> draw_flrs_instance(Choices& choices, const CodeBounds& bounds,
                                              const std::vector<WordShape>& shapes) {
    return complete_instance(choices, draw_flrs(choices, bounds), shapes);
}

InterpolationPolynomial draw_interpolant(Choices& choices, const InterpolationProblem& problem) {
    const Tower& tower = problem.tower;
    std::vector<Vector> equations;
    for (const InterpolationCondition& condition : problem.conditions) {
        Vector& row = equations.emplace_back();
        for (std::size_t j = 0; j <= problem.s; ++j) {
            row = joined(std::move(row),
                         operator_orbit(tower, condition.a, problem.coefficients(j), condition.arguments[j]));
        }
    }
    std::vector<Vector> basis;
    if (choices.pick(3) == 2) { // those with no constant terms
        std::vector<Vector> divisible = equations;
        for (std::size_t j = 0, first = 0; j <= problem.s; first += problem.coefficients(j++)) {
            divisible.push_back(unit_vector(tower.field(), problem.unknowns(), first));
        }
        basis = kernel(Matrix(tower.field(), problem.unknowns(), std::move(divisible)));
    }
    if (basis.empty()) {
        basis = kernel(Matrix(tower.field(), problem.unknowns(), std::move(equations)));
    }
    if (basis.empty()) {
        throw InputError("this interpolation problem has no nonzero solution");
    }
    Vector solution = draw_member(choices, tower.whole_field(), basis, problem.unknowns());
    solution = is_zero(solution) ? basis.front() : solution;
    InterpolationPolynomial Q;
    for (std::size_t j = 0, first = 0; j <= problem.s; first += problem.coefficients(j++)) {
        Q.emplace_back(tower, slice(solution, first, problem.coefficients(j)));
    }
    return Q;
}

} // namespace sumrank::gen
