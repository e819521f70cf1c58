#pragma once

#include <sumrank/subspace.hpp>

namespace sumrank::detail {

/// Throws unless the vector is `length` elements of the field. `what` names it, as "the information".
void require_entries(const char* statement, const char* what, const Vector& x, const Field& field, std::size_t length);

/// offset + Σ t_i·directions_i, over as many directions as t has entries.
Vector point_at(Vector offset, const std::vector<Vector>& directions, const Vector& t);

} // namespace sumrank::detail
