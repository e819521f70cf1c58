#include "beyond/lists/error_block.hpp"

#include <algorithm>

#include "field/arithmetic.hpp"

namespace sumrank::detail {

ErrorBlock::ErrorBlock(const SumRankMetric& metric, const PackedFlat& space)
    : F_q_(metric.scalars()), space_(space), field_(FieldAccess::core(F_q_.field())), lambda_(metric.lambda()),
      column_limbs_(lambda_ * field_.limbs), function_limbs_((space.dimension() + 1) * column_limbs_),
      functions_(field_, function_limbs_, function_limbs_), moved_(field_, column_limbs_, column_limbs_) {}

bool ErrorBlock::take(std::size_t column) {
    std::vector<Limb> function;
    for (std::size_t r = 0; r <= space_.dimension(); ++r) {
        const std::span<const Limb> image = space_.row(r).subspan(column * column_limbs_, column_limbs_);
        function.insert(function.end(), image.begin(), image.end());
    }
    std::vector<Limb> scratch;
    for (std::size_t power = 0; power < F_q_.degree(); ++power) {
        if (power > 0) {
            const Vector entries = unpack_elements(function.data(), F_q_.field(), (space_.dimension() + 1) * lambda_);
            pack_elements(function, F_q_.field(), F_q_.generator() * entries);
        }
        scratch = function;
        if (!functions_.insert(scratch)) {
            return false;
        }
        terms_.insert(terms_.end(), function.begin(), function.end());
    }
    for (std::size_t r = 1; r <= space_.dimension(); ++r) {
        scratch.assign(function.data() + r * column_limbs_, function.data() + (r + 1) * column_limbs_);
        if (moved_.insert(scratch)) {
            pivots_.push_back(field_.packing.first_nonzero(scratch.data()));
        }
    }
    return true;
}

// E·u can vanish only if the offset's part of it lies in what the directions can add. That is linear in u, so
// columns of plain noise cost no branch.
ErrorBlock::Dependence ErrorBlock::dependence() const {
    const std::size_t earlier = functions_.rank() - F_q_.degree();
    PackedFlat lines(field_, earlier, field_.packing.limbs(earlier + 1));
    std::vector<Limb> residues;
    for (std::size_t r = 0; r <= earlier; ++r) {
        const std::size_t term = r == 0 ? earlier : r - 1;
        field_.packing.set(lines.row(r).data(), term, 1);
        const Limb* const at_offset = terms_.data() + term * function_limbs_;
        residues.insert(residues.end(), at_offset, at_offset + column_limbs_);
        moved_.reduce(std::span(residues).last(column_limbs_));
    }
    return {lines.zeros(residues), earlier + 1, pivots_.size()};
}

// The values of such an E·u lie in the moved span, so its pivots alone tell whether they vanish.
PackedFlat ErrorBlock::conditions(const Dependence& dependence) const {
    const std::size_t width = field_.packing.limbs(dependence.pivots);
    PackedFlat all(field_, dependence.lines->dimension(), (space_.dimension() + 1) * width);
    std::vector<Limb> function(function_limbs_);
    for (std::size_t u = 0; u <= all.dimension(); ++u) {
        field_.rows().combine(function, dependence.lines->row(u).data(), terms_.data(), dependence.terms);
        for (std::size_t r = 0; r <= space_.dimension(); ++r) {
            for (std::size_t i = 0; i < dependence.pivots; ++i) {
                field_.packing.set(&all.row(u)[r * width], i,
                                   field_.packing.get(&function[r * column_limbs_], pivots_[i]));
            }
        }
    }
    return all;
}

} // namespace sumrank::detail
