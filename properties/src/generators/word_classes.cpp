#include <sumrank/blend.hpp>
#include <sumrank/error.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/word_classes.hpp>
#include <sumrank/integer.hpp>

#include <algorithm>
#include <array>
#include <numeric>

#include "generators/tiers.hpp"

namespace sumrank::gen {
namespace {

/// Applies an invertible map over the fixed field to these columns of a block: a lower and an upper triangular one.
void mix_columns(Choices& choices, const SumRankMetric& metric, Vector& block,
                 const std::vector<std::size_t>& columns) {
    const auto column = [&](std::size_t j) {
        return std::span(block).subspan(columns[j] * metric.lambda(), metric.lambda());
    };
    // A long block draws thousands of scalars, mostly from a tiny field.
    const bool is_tiny = metric.scalars().count_up_to(1, columns.size()).has_value();
    const Vector scalars = is_tiny ? metric.scalars().elements() : Vector();
    for (const bool forward : {true, false}) {
        for (std::size_t i = 0; i < columns.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                add_multiple(column(forward ? i : j),
                             is_tiny ? scalars[choices.value(scalars.size())] : draw_element(choices, metric.scalars()),
                             column(forward ? j : i));
            }
        }
    }
}

/// Ranks that sum to the weight, each within its block's room.
std::optional<std::vector<std::size_t>> draw_ranks(Choices& choices, const std::vector<std::size_t>& room,
                                                   std::size_t weight, ErrorPlace place) {
    using enum ErrorPlace;
    std::vector<std::size_t> blocks(room.size());
    std::iota(blocks.begin(), blocks.end(), 0);
    if (place == last_blocks || place == last_columns) {
        std::reverse(blocks.begin(), blocks.end());
    } else if (place != first_blocks && place != first_columns) {
        blocks = draw_order(choices, room.size());
    }
    std::vector<std::pair<std::size_t, std::size_t>> slots; // a rank that a block can reach, and the block
    for (const std::size_t i : blocks) {
        for (std::size_t rank = 0; rank < room[i] && (place != one_block || room[i] >= weight); ++rank) {
            slots.emplace_back(rank, i);
        }
    }
    if (slots.size() < weight) {
        return std::nullopt;
    }
    if (place == every_block) {
        std::sort(slots.begin(), slots.end());
    }
    std::vector<std::size_t> ranks(room.size());
    for (std::size_t j = 0; j < weight; ++j) {
        if (place == anywhere || place == some_columns) {
            std::swap(slots[j], slots[j + choices.value(slots.size() - j)]);
        }
        ++ranks[slots[j].second];
    }
    return ranks;
}

/// `rank` independent columns for a block with these points.
std::vector<Vector> draw_error_basis(Choices& choices, const SumRankMetric& metric, const Vector& points,
                                     std::size_t rank, ErrorSpan span, const Subfield& entries) {
    const std::size_t lambda = metric.lambda();
    const Field& field = entries.field();
    if (span <= ErrorSpan::subfield || span == ErrorSpan::repeated) {
        return draw_independent(choices, metric.scalars(), entries, rank, lambda);
    }
    const Vector row =
        span == ErrorSpan::one_row ? draw_independent(choices, metric.scalars(), entries, rank) : Vector();
    const std::size_t position = span == ErrorSpan::one_row ? lambda - 1 - choices.between(0, lambda - 1) : 0;
    std::vector<Vector> basis;
    for (std::size_t j = 0; j < rank; ++j) {
        const std::size_t exponent = span == ErrorSpan::low_terms ? j / lambda : field.degree() - 1 - j / lambda;
        basis.push_back(span == ErrorSpan::points ? slice(points, j * lambda, lambda)
                        : span == ErrorSpan::one_row
                            ? row[j] * unit_vector(field, lambda, position)
                            : field.z().pow(exponent) * unit_vector(field, lambda, j % lambda));
    }
    return basis;
}

/// A block of n_i columns that span what the basis does.
Vector draw_spanning_block(Choices& choices, const SumRankMetric& metric, std::size_t n_i,
                           std::span<const Vector> basis, ErrorPlace place, bool mixed) {
    Vector block = zero_vector(metric.scalars().field(), n_i * metric.lambda());
    if (basis.empty()) {
        return block;
    }
    std::vector<std::size_t> support = draw_order(choices, n_i);
    if (place == ErrorPlace::first_columns) {
        std::sort(support.begin(), support.end());
    } else if (place == ErrorPlace::last_columns) {
        std::sort(support.rbegin(), support.rend());
    }
    support.resize(place >= ErrorPlace::first_columns ? basis.size() : n_i);
    for (std::size_t j = 0; j < (mixed ? basis.size() : support.size()); ++j) {
        const Vector& column = basis[j % basis.size()];
        std::copy(column.begin(), column.end(), std::span(block).subspan(support[j] * metric.lambda()).begin());
    }
    if (mixed) {
        mix_columns(choices, metric, block, support);
    }
    return block;
}

std::optional<Word> draw_classed_error(Choices& choices, const SumRankMetric& metric, const Word& points,
                                       std::size_t weight, ErrorPlace place, ErrorSpan span, const Subfield& subfield) {
    const Subfield entries = span == ErrorSpan::subfield ? subfield : WholeField(subfield.field());
    std::vector<std::size_t> room = metric.columns();
    for (std::size_t& rank : room) {
        rank = std::min(rank, metric.lambda() * entries.degree() / metric.scalars().degree());
    }
    const std::optional<std::vector<std::size_t>> ranks = draw_ranks(choices, room, weight, place);
    if (!ranks || (span == ErrorSpan::subfield && entries.index() == 1) ||
        (span == ErrorSpan::one_row && metric.lambda() == 1)) {
        return std::nullopt;
    }
    const std::size_t most = *std::max_element(ranks->begin(), ranks->end());
    std::vector<Vector> basis;
    Word error;
    for (std::size_t i = 0; i < room.size(); ++i) {
        if (span == ErrorSpan::shared ? i == 0 : (*ranks)[i] > 0) {
            basis = draw_error_basis(choices, metric, points[i], span == ErrorSpan::shared ? most : (*ranks)[i], span,
                                     entries);
        }
        const bool mixed =
            span != ErrorSpan::repeated && (place < ErrorPlace::first_columns || span <= ErrorSpan::subfield);
        error.push_back(draw_spanning_block(choices, metric, metric.columns()[i], std::span(basis).first((*ranks)[i]),
                                            place, mixed));
    }
    return error;
}

/// How many columns the crowd's codewords agree on, so that each is near enough once the rest are dealt out.
std::optional<std::size_t> common_columns(const EvaluationCode& code, std::size_t radius, std::size_t count,
                                          Crowd kind) {
    const std::size_t most = code.n() - code.minimum_distance();
    const auto suffice = [&](std::size_t common) { return code.n() - common - (code.n() - common) / count <= radius; };
    std::size_t common = kind == Crowd::unrelated ? 0 : kind == Crowd::closest ? most : 1;
    while (kind == Crowd::overlapping && common < most && !suffice(common)) {
        ++common;
    }
    return common <= most && suffice(common) ? std::optional(common) : std::nullopt;
}

Element draw_word_edge(Choices& choices, const Field& field) {
    const Integer size = order(field);
    std::vector<Integer> numbers{size - 1};
    for (const unsigned bits : {7U, 8U, 15U, 16U, 31U, 32U, 53U, 63U, 64U, 127U, 128U, 192U}) {
        for (Integer number = (Integer(1) << bits) - 1; number <= (Integer(1) << bits) + 1 && number < size; ++number) {
            numbers.push_back(number);
        }
    }
    return from_integer(field, numbers[choices.value(numbers.size())]);
}

} // namespace

Element draw_element(Choices& choices, const Tower& tower, ElementClass kind) {
    const Field& field = tower.field();
    const std::uint64_t p = field.characteristic();
    std::vector<std::uint64_t> coefficients(field.degree());
    switch (kind) {
    case ElementClass::dense:
        return draw_nonzero(choices, tower.whole_field());
    case ElementClass::zero:
        break;
    case ElementClass::one:
        return field.one();
    case ElementClass::minus_one:
        return -field.one();
    case ElementClass::fixed:
        return draw_nonzero(choices, tower.fixed_field());
    case ElementClass::top_term:
        coefficients.back() = 1;
        break;
    case ElementClass::low_half:
        coefficients.resize((field.degree() + 1) / 2);
        std::generate(coefficients.begin(), coefficients.end(), [&] { return choices.value(p); });
        [[fallthrough]];
    case ElementClass::sparse:
        for (std::size_t terms = 1 + choices.value(2); terms > 0; --terms) {
            const std::size_t position = choices.value(coefficients.size());
            coefficients[position] = 1 + choices.value(p - 1);
        }
        break;
    case ElementClass::largest:
        coefficients.assign(field.degree(), p - 1);
        break;
    case ElementClass::high_half:
        return draw_element(choices, tower, ElementClass::low_half) * field.z().pow(field.degree() / 2);
    case ElementClass::word_edge:
        return draw_word_edge(choices, field);
    case ElementClass::half_p:
        std::generate(coefficients.begin(), coefficients.end(), [&] { return p == 2 ? 1 : p / 2 + choices.value(2); });
        break;
    case ElementClass::z:
        return field.z();
    }
    return field.from_coefficients(coefficients);
}

Vector draw_message(Choices& choices, const Tower& tower, std::size_t length, MessageClass kind) {
    using enum MessageClass;
    const std::size_t zeros =
        (kind == low_degree || kind == no_constant_term) && length > 1 ? choices.between(1, length - 1) : 1;
    Vector f;
    for (std::size_t i = 0; i < length; ++i) {
        const bool last = i + 1 == length;
        const bool vanishes = kind == zero || (kind == constant && i > 0) || (kind == top_term && !last) ||
                              (kind == low_degree && i + zeros >= length) || (kind == no_constant_term && i < zeros) ||
                              (kind == sparse && choices.value(4) < 3);
        const auto entry = vanishes                ? ElementClass::zero
                           : kind == monic && last ? ElementClass::one
                           : kind == fixed         ? ElementClass::fixed
                           : kind == special_entries
                               ? static_cast<ElementClass>(choices.value(class_names(ElementClass{}).size()))
                               : ElementClass::dense;
        f.push_back(kind == all_equal && i > 0 ? f.front() : draw_element(choices, tower, entry));
    }
    return f;
}

std::optional<std::size_t> draw_weight(Choices& choices, const EvaluationCode& code, std::size_t radius,
                                       WeightClass kind) {
    const std::size_t unique = code.unique_radius();
    const std::size_t largest = code.metric().max_weight();
    std::vector<std::size_t> weights;
    for (std::size_t w = 0; w <= largest; ++w) {
        const std::array in_class{w == 0,
                                  w == 1,
                                  w == 2,
                                  w >= 3 && w + 2 <= radius,
                                  w == unique && w <= radius,
                                  w == unique + 1 && w <= radius,
                                  w + 1 == radius,
                                  w == radius,
                                  w == radius + 1,
                                  w > radius + 1 && w < largest,
                                  w == largest};
        if (in_class.at(static_cast<std::size_t>(kind))) {
            weights.push_back(w);
        }
    }
    return weights.empty() ? std::nullopt : std::optional(draw_size(choices, weights));
}

std::optional<Word> draw_error(Choices& choices, const LrsCode& code, std::size_t weight, ErrorPlace place,
                               ErrorSpan span) {
    return draw_classed_error(choices, code.metric(), code.pair().beta, weight, place, span,
                              code.m() > 1 ? Subfield(code.point_field()) : Subfield(code.tower().fixed_field()));
}

std::optional<Word> draw_error(Choices& choices, const FlrsCode& code, std::size_t weight, ErrorPlace place,
                               ErrorSpan span) {
    return draw_classed_error(choices, code.metric(), code.pair().beta, weight, place, span,
                              code.tower().fixed_field());
}

Word draw_error(Choices& choices, const SumRankMetric& metric, std::size_t weight, const Subfield& entries) {
    const ErrorSpan span = entries.index() == 1 ? ErrorSpan::generic : ErrorSpan::subfield;
    const std::optional<Word> error =
        draw_classed_error(choices, metric, metric.zero_word(), weight, ErrorPlace::anywhere, span, entries);
    return error ? *error : throw InputError(concat("no word over ", entries, " has weight ", weight));
}

// Evaluation is linear over the fixed field, so mixing the points mixes the codeword's columns in the same way.
Vector draw_light_message(Choices& choices, const EvaluationCode& code, std::size_t zeros) {
    Word points = code.pair().beta;
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        mix_columns(choices, code.metric(), points[i], draw_order(choices, code.metric().columns()[i]));
    }
    const std::vector<std::size_t> order = draw_order(choices, code.n());
    const SkewPolynomial least = vanishing_on(code, points, std::span(order).first(zeros));
    return (draw_nonzero(choices, code.tower().whole_field()) * least).padded(code.k());
}

std::optional<ReceivedWord> draw_near(Choices& choices, const EvaluationCode& code, std::size_t radius,
                                      std::size_t count, Crowd kind) {
    const WholeField F = code.tower().whole_field();
    const std::optional<std::size_t> common = count == 0 ? std::nullopt : common_columns(code, radius, count, kind);
    if (!common || F.count_up_to(1, count - 1)) {
        return std::nullopt;
    }
    const std::vector<std::size_t> order = draw_order(choices, code.n());
    const SkewPolynomial step = vanishing_on(code, code.pair().beta, std::span(order).first(*common));
    const std::size_t free = kind == Crowd::closest ? 1 : code.k() - *common * code.lambda();
    const Vector f = draw_message(choices, code);
    std::vector<Vector> sources;
    std::vector<Word> codewords;
    while (sources.size() < count) {
        const SkewPolynomial drawn(code.tower(), draw_vector(choices, F, sources.empty() ? 0 : free));
        Vector message = f + (drawn * step).padded(code.k());
        for (std::uint64_t number = 1; std::count(sources.begin(), sources.end(), message) > 0; ++number) {
            message = f + (code.field().element(number) * step).padded(code.k());
        }
        codewords.push_back(evaluate(SkewPolynomial(code.tower(), message), code.pair()));
        sources.push_back(std::move(message));
    }
    Random random(choices.value(std::uint64_t{1} << 32U));
    return ReceivedWord{count == 2 ? WordShape::splice_two : WordShape::splice_three,
                        blend(code.metric(), codewords, std::min(radius, code.n()), random), std::move(sources)};
}

} // namespace sumrank::gen
