#pragma once

#include <sumrank/integer.hpp>

namespace sumrank::detail {

/// How many ways a block can have rank 0, 1, ….
using RankCounts = std::vector<Integer>;

/// The subspaces of F_q^columns, by dimension up to `most`.
RankCounts subspaces_by_dimension(const Integer& q, std::size_t columns, std::size_t most);
/// The rows × columns matrices over F_q, by rank up to `most`.
RankCounts matrices_by_rank(const Integer& q, std::size_t rows, std::size_t columns, std::size_t most);

/// The counts for two independent parts together, by total rank up to `most`.
RankCounts convolve(const RankCounts& left, const RankCounts& right, std::size_t most);

} // namespace sumrank::detail
