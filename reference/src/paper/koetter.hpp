#pragma once

#include <sumrank/interpolation.hpp>

namespace sumrank::detail {

std::vector<InterpolationPolynomial> interpolate_by_koetter(const InterpolationProblem& problem);

} // namespace sumrank::detail
