#pragma once

#include <sumrank/subcodes/plan.hpp>

namespace sumrank::cli {

/// An SVG of relative radius against rate: the capacity and unique-decoding lines, the target, and for each planned
/// subcode its point and the line along which it moves when only k changes.
std::string plan_plot(const Plan& plan);

} // namespace sumrank::cli
