#pragma once

#include <sumrank/subfield.hpp>
#include <sumrank/vector.hpp>

namespace sumrank::detail {

/// offset + Σ t_i·directions_i: an affine space while equations are still being imposed on it.
struct Parametrization {
    Vector offset;
    std::vector<Vector> directions;

    /// Keeps the points with constant + Σ t_i·slopes_i = 0, and returns whether there is one.
    bool impose(const Subfield& scalars, const Vector& constant, const std::vector<Vector>& slopes);
};

} // namespace sumrank::detail
