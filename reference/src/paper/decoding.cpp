#include <sumrank/contract.hpp>
#include <sumrank/decoding.hpp>
#include <sumrank/echelon.hpp>

#include <algorithm>
#include <ostream>

#include "paper/decoder_stages.hpp"

namespace sumrank {
namespace {

/// The weight of a flat word, unless it is above the radius. Most candidates fail within the first blocks.
std::optional<std::size_t> weight_up_to(const SumRankMetric& metric, std::span<const Element> flat,
                                        std::size_t radius) {
    std::size_t weight = 0;
    for (const std::size_t n_i : metric.columns()) {
        weight += rank_over(metric.scalars(), flat.first(metric.lambda() * n_i), metric.lambda());
        if (weight > radius) {
            return std::nullopt;
        }
        flat = flat.subspan(metric.lambda() * n_i);
    }
    return weight;
}

} // namespace

std::size_t detail::chosen_radius(const char* statement, const DecodeOptions& options, std::size_t by_default,
                                  std::size_t guaranteed) {
    limits::enforce("the enumeration limit", options.enumeration_limit, limits::enumeration);
    const std::size_t radius = options.radius.value_or(by_default);
    SUMRANK_REQUIRE(statement, radius <= guaranteed, "radius ", radius, " is past the guarantee: with s = ", options.s,
                    " the key equation holds up to radius ", guaranteed);
    return radius;
}

std::size_t detail::key_equation_length(const InterpolationPolynomial& Q, std::size_t k) {
    std::size_t longest = 0;
    for (std::size_t j = 0; j < Q.size(); ++j) {
        longest = std::max(longest, Q[j].coefficients().size() + (j == 0 ? 0 : k - 1));
    }
    return longest;
}

std::ostream& operator<<(std::ostream& out, const ListEntry& entry) {
    return out << entry.message << " at distance " << entry.distance;
}

void sort_list(std::vector<ListEntry>& list) {
    std::sort(list.begin(), list.end(), [](const ListEntry& left, const ListEntry& right) {
        return std::tie(left.distance, left.message) < std::tie(right.distance, right.message);
    });
}

std::vector<ListEntry> filter_by_distance(const EvaluationCode& code, const AffineSpace<FixedField>& messages,
                                          const Word& y, std::size_t radius) {
    code.metric().require_word(y);
    code.require_message(messages.offset());

    // Encoding is linear, so walking through the pairs (f | y − C(f)) takes additions only.
    const AffineSpace<FixedField> pairs = messages.image([&](const Vector& f) {
        return joined(f, flatten(y - evaluate(SkewPolynomial(code.tower(), f), code.pair())));
    });
    std::vector<ListEntry> list;
    pairs.for_each_point([&](const Vector& pair) {
        if (const auto distance = weight_up_to(code.metric(), std::span(pair).subspan(code.k()), radius)) {
            list.push_back({slice(pair, 0, code.k()), *distance});
        }
    });
    sort_list(list);

    SUMRANK_ENSURE("§3, minimum distance", list.size() <= 1 || radius > code.unique_radius(), list.size(),
                   " codewords lie within the unique radius of ", y);
    for (const ListEntry& entry : list) {
        SUMRANK_ENSURE_COSTLY("Definition 2.1", code.metric().in_sphere(y, entry.distance, code.encode(entry.message)),
                              entry, " is not at that distance from ", y);
    }
    return list;
}

} // namespace sumrank
