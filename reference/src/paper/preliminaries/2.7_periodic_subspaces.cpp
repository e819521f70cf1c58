#include <sumrank/contract.hpp>
#include <sumrank/periodic.hpp>

#include <algorithm>

#include "algebra/linear_maps.hpp"
#include "paper/preliminaries/periodic_equations.hpp"

namespace sumrank {

void detail::require_nested(const FixedField& scalars, const PointField& over) {
    SUMRANK_REQUIRE("Definition 2.7", over.contains(scalars), "the period's field ", over, " does not contain ",
                    scalars);
}

// Definition 2.7. Two points of H with the same prefix differ by a direction that is zero on that prefix. So the least
// W is spanned by the first nonzero blocks of the directions, and those of an echelon basis span them all.
Subspace<PointField> period(const AffineSpace<FixedField>& H, const PointField& over) {
    detail::require_nested(H.scalars(), over);

    Vector first_blocks;
    for (const Vector& x : detail::echelon_basis(H.direction())) {
        first_blocks.push_back(*std::find_if(x.begin(), x.end(), [](const Element& x_j) { return !x_j.is_zero(); }));
    }
    return Subspace<PointField>::of_elements(over, first_blocks);
}

// Definition 2.7: some W of dimension at most s will do.
bool is_periodic(const AffineSpace<FixedField>& H, const PointField& over, std::size_t s) {
    return period(H, over).dimension() <= s;
}

} // namespace sumrank
