#pragma once

#include <sumrank/evaluation_code.hpp>

// Words that are near several codewords at once. A uniform error almost never gives one.

namespace sumrank {

/// A word within `radius` of each of the given ones. In a random basis of each block's columns, it copies n − radius
/// columns from each, and the rest is noise. Columns on which all the words agree count for every one of them.
Word blend(const SumRankMetric& metric, const std::vector<Word>& words, std::size_t radius, Random& random);

/// The least radius for which blendable_messages() has this many. For two, it is half the distance, rounded up.
std::size_t least_blend_radius(const EvaluationCode& code, std::size_t count);

/// Distinct random messages whose codewords share as few columns as blend() needs for this radius.
std::vector<Vector> blendable_messages(const EvaluationCode& code, std::size_t count, std::size_t radius,
                                       Random& random);

} // namespace sumrank
