#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/operand_classes.hpp>

#include <array>

#include "generators/tiers.hpp"

namespace sumrank::gen {
namespace {

std::size_t uniform_size(Choices& choices, std::size_t least, std::size_t most) {
    return least + choices.pick(std::max(least, most) - least + 1);
}

Word only_in_columns(const SumRankMetric& metric, const Word& word, std::span<const std::size_t> columns) {
    std::vector<std::size_t> source(metric.length());
    for (const std::size_t column : columns) {
        source[column] = 1;
    }
    return splice(metric, {metric.zero_word(), word}, source);
}

} // namespace

std::vector<std::size_t> threshold_sizes(std::size_t most) {
    std::vector<std::size_t> sizes;
    for (std::size_t power = 8; power - 1 <= most; power *= 2) {
        for (std::size_t size = power - 1; size <= std::min(power + 1, most); ++size) {
            sizes.push_back(size);
        }
    }
    return sizes;
}

ClassNames class_names(LengthClass kind) {
    return named(kind, "longest", "zero", "one", "two", "few", "m", "past_m", "threshold", "any");
}

std::optional<std::size_t> draw_length(Choices& choices, std::size_t longest, std::size_t m, LengthClass kind) {
    const std::vector<std::size_t> thresholds = threshold_sizes(longest);
    const std::array lengths{longest,
                             std::size_t{0},
                             std::size_t{1},
                             std::size_t{2},
                             uniform_size(choices, 3, 6),
                             m,
                             uniform_size(choices, m + 1, std::min(longest, 2 * m + 2)),
                             thresholds.empty() ? longest + 1 : thresholds[choices.pick(thresholds.size())],
                             uniform_size(choices, 1, longest)};
    const std::size_t length = lengths.at(static_cast<std::size_t>(kind));
    return length <= longest ? std::optional(length) : std::nullopt;
}

ClassNames class_names(ExponentClass kind) {
    return named(kind, "inside", "zero", "one", "minus_one", "below_m", "m", "past_m", "multiple_of_m", "minus_m",
                 "negative", "below_minus_m", "threshold", "minus_threshold");
}

std::int64_t draw_exponent(Choices& choices, std::size_t most, std::size_t m, ExponentClass kind) {
    const auto within = [&](std::size_t low, std::size_t high) {
        return static_cast<std::int64_t>(uniform_size(choices, low, high));
    };
    const std::vector<std::size_t> thresholds = threshold_sizes(std::max<std::size_t>(most, 9));
    const auto threshold = static_cast<std::int64_t>(thresholds[choices.pick(thresholds.size())]);
    const auto order = static_cast<std::int64_t>(m);
    const std::array<std::int64_t, 13> exponents{within(2, std::max<std::size_t>(m, 2) - 2),
                                                 0,
                                                 1,
                                                 -1,
                                                 order - 1,
                                                 order,
                                                 within(m + 1, 2 * m + 2),
                                                 order * within(2, 3),
                                                 -order,
                                                 -within(2, m - 1),
                                                 -within(m + 1, 3 * m + 2),
                                                 threshold,
                                                 -threshold};
    return exponents.at(static_cast<std::size_t>(kind));
}

SkewPolynomial vanishing_on(const EvaluationCode& code, std::span<const std::size_t> columns) {
    return vanishing_on(code, code.pair().beta, columns);
}

// The other points are set to zero, where every polynomial vanishes.
SkewPolynomial vanishing_on(const EvaluationCode& code, const Word& points, std::span<const std::size_t> columns) {
    const Tower& tower = code.tower();
    const Word roots = only_in_columns(code.metric(), points, columns);
    SkewPolynomial f(tower, {code.field().one()});
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        for (const Element& b : roots[i]) {
            if (const Element value = b.is_zero() ? b : evaluate(f, b, code.pair().a[i]); !value.is_zero()) {
                f = SkewPolynomial(tower, {-(tower.sigma(value) * code.pair().a[i] / value), code.field().one()}) * f;
            }
        }
    }
    return f;
}

ErrorAndNeighbour draw_structured_error(Choices& choices, const EvaluationCode& code, std::size_t weight,
                                        StructuredError kind) {
    const std::vector<std::size_t> order = draw_order(choices, code.n());
    const bool toward = kind == StructuredError::toward_codeword;
    const std::size_t zeros = code.n() - (toward ? code.minimum_distance() : weight);
    const SkewPolynomial f =
        draw_nonzero(choices, code.tower().whole_field()) * vanishing_on(code, std::span(order).first(zeros));
    return {only_in_columns(code.metric(), evaluate(f, code.pair()), std::span(order).last(weight)),
            toward ? f.padded(code.k()) : zero_vector(code.field(), code.k())};
}

Word draw_part(Choices& choices, const SumRankMetric& metric, const Word& word, std::size_t count) {
    const std::vector<std::size_t> order = draw_order(choices, metric.length());
    return only_in_columns(metric, word, std::span(order).first(count));
}

} // namespace sumrank::gen
