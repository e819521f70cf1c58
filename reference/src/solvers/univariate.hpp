#pragma once

#include <sumrank/vector.hpp>

namespace sumrank::detail {

/// For a polynomial of positive degree, lowest coefficient first.
bool is_irreducible(const Vector& coefficients);

} // namespace sumrank::detail
