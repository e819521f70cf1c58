#pragma once

#include <sumrank/decoding.hpp>

// What the walk and the pruning share.

namespace sumrank::detail {

/// The weight of a flat word, unless it is above the radius. Most candidates fail within the first blocks.
std::optional<std::size_t> weight_up_to(const SumRankMetric& metric, std::span<const Element> flat, std::size_t radius);

/// The postconditions of a list.
void ensure_members(const EvaluationCode& code, const std::vector<ListEntry>& list, const Word& y, std::size_t radius);

} // namespace sumrank::detail
