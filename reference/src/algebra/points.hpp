#pragma once

#include <sumrank/subspace.hpp>

namespace sumrank::detail {

/// Throws unless the vector is `length` elements of the field. `what` names it, as "the information".
void require_entries(const char* statement, const char* what, const Vector& x, const Field& field, std::size_t length);

/// Throws unless the subspaces of F_q^m of this dimension, each taken q^extra times, are few enough to try.
void require_few_subspaces(const Field& F_q, std::size_t m, std::size_t dimension, std::size_t extra);

/// offset + Σ t_i·directions_i, over as many directions as t has entries.
Vector point_at(Vector offset, const std::vector<Vector>& directions, const Vector& t);

} // namespace sumrank::detail
