#include <sumrank/error.hpp>

#include "beyond/lists/members.hpp"

namespace sumrank {
namespace {

/// About how many points of a walk cost as much as one step of the pruning, and as much as setting it up.
constexpr std::uint64_t points_per_step = 4;
constexpr std::uint64_t points_to_set_up = 64;

} // namespace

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
        if (const auto distance = detail::weight_up_to(code.metric(), std::span(pair).subspan(code.k()), radius)) {
            list.push_back({slice(pair, 0, code.k()), *distance});
        }
    });
    sort_list(list);

    detail::ensure_members(code, list, y, radius);
    return list;
}

ListSearch search_list(const EvaluationCode& code, const AffineSpace<FixedField>& messages, const Word& y,
                       std::size_t radius, std::uint64_t limit) {
    const std::optional<std::uint64_t> points = messages.size_up_to(limit);
    if (!points) {
        return limit == 0 ? ListSearch{{}, false, {}} : prune_by_distance(code, messages, y, radius, limit);
    }
    // The pruning's cost is known only once it has run, so it gets as long as the walk would take.
    if (*points > points_to_set_up) {
        if (ListSearch pruned = prune_by_distance(code, messages, y, radius, *points / points_per_step);
            pruned.complete) {
            return pruned;
        }
    }
    return {filter_by_distance(code, messages, y, radius), true, {ListMethod::walk, *points}};
}

std::string list_obstacle(const ListEffort& effort, std::uint64_t limit) {
    std::string too_many = concat("the candidates are more than the enumeration limit of ", limit);
    if (effort.method == ListMethod::walk) {
        return too_many;
    }
    if (effort.first_level <= limit) {
        return too_many + ", and so are the steps to prune them";
    }
    return concat(too_many, ", and pruning them takes at least ",
                  effort.first_level == ListEffort::most ? "2^63" : concat(effort.first_level), " steps");
}

} // namespace sumrank
