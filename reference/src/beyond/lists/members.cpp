#include "beyond/lists/members.hpp"

#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>

#include <algorithm>
#include <ostream>

namespace sumrank {

std::optional<std::size_t> detail::weight_up_to(const SumRankMetric& metric, std::span<const Element> flat,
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

void detail::ensure_members(const EvaluationCode& code, const std::vector<ListEntry>& list, const Word& y,
                            std::size_t radius) {
    SUMRANK_ENSURE("§3, minimum distance", list.size() <= 1 || radius > code.unique_radius(), list.size(),
                   " codewords lie within the unique radius of ", y);
    for (const ListEntry& entry : list) {
        SUMRANK_ENSURE_COSTLY("Definition 2.1", code.metric().in_sphere(y, entry.distance, code.encode(entry.message)),
                              entry, " is not at that distance from ", y);
    }
}

std::ostream& operator<<(std::ostream& out, const ListEntry& entry) {
    return out << entry.message << " at distance " << entry.distance;
}

void sort_list(std::vector<ListEntry>& list) {
    std::sort(list.begin(), list.end(), [](const ListEntry& left, const ListEntry& right) {
        return std::tie(left.distance, left.message) < std::tie(right.distance, right.message);
    });
}

} // namespace sumrank
