#pragma once

#include <sumrank/conform/cases.hpp>

#include <array>

namespace sumrank::conform {

/// What shrinking lowers, most important first: the field's bits, the number of elements, the sum of the counts such
/// as k and s, the number of nonzero elements, and their bits.
using Complexity = std::array<double, 5>;

Complexity complexity(const Case& instance);

} // namespace sumrank::conform
