#pragma once

#include <sumrank/metric.hpp>

#include "algebra/packed_rows.hpp"
#include "beyond/lists/packed_flat.hpp"

namespace sumrank::detail {

/// One block of the error y − C(f), as f runs through a space. A column is then an affine function of f, stored as
/// its image of each row of the space. The block keeps the columns that are taken to be independent.
class ErrorBlock {
public:
    /// The ways in which one column can be a combination, over F_q, of those taken before it.
    struct Dependence {
        /// Coefficient vectors u, with 1 for the column itself. None if no point of the space meets any.
        std::optional<PackedFlat> lines;
        std::size_t terms;
        std::size_t pivots;

        [[nodiscard]] std::uint64_t count() const { return lines ? lines->size() : 0; }
    };

    /// Each row of `space` starts with the packed error, and must outlive the block.
    ErrorBlock(const SumRankMetric& metric, const PackedFlat& space);

    /// Adds a column, counted across the blocks. Declines if it depends on the earlier ones at every point alike.
    bool take(std::size_t column);
    /// For the column that was taken last.
    [[nodiscard]] Dependence dependence() const;
    /// For each of its lines u, the function E·u in the form that PackedFlat::zeros() takes.
    [[nodiscard]] PackedFlat conditions(const Dependence& dependence) const;

private:
    const FixedField& F_q_;
    const PackedFlat& space_;
    const FieldCore& field_;
    std::size_t lambda_;
    std::size_t column_limbs_;
    std::size_t function_limbs_;
    /// Each column taken, times 1, θ, …: a basis over F_p of their combinations.
    std::vector<Limb> terms_;
    PackedRows functions_;
    /// The span of all that the directions add to those columns, and the pivots of its basis.
    PackedRows moved_;
    std::vector<std::size_t> pivots_;
};

} // namespace sumrank::detail
