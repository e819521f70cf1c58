#pragma once

#include <sumrank/periodic.hpp>

namespace sumrank::detail {

/// Throws unless the field of the period contains that over which the space is affine.
void require_nested(const FixedField& scalars, const PointField& over);

/// Definition 2.8: Σ_{j<i} A_{i,j} x_j.
Element earlier_blocks(const CanonicalRepresentation& equations, std::size_t i, const Vector& x);

/// Definition 2.8: a_i + Σ_{j<i} A_{i,j} x_j + B x_i, which equation i sets to zero.
Element left_side(const CanonicalRepresentation& equations, std::size_t i, const Vector& x);

} // namespace sumrank::detail
