#pragma once

#include <sumrank/interpolation.hpp>

namespace sumrank::detail {

/// The twin of interpolate_by_koetter: the same polynomials, in the same order.
std::vector<InterpolationPolynomial> interpolate_by_halves(const InterpolationProblem& problem);

} // namespace sumrank::detail
