#pragma once

#include "solvers/groebner.hpp"

namespace sumrank::detail {

/// Whether the ideal has finitely many zeros over the algebraic closure.
bool is_zero_dimensional(const Ideal& ideal);

/// For a zero-dimensional ideal without 1: factors whose product is the minimal polynomial of one unknown modulo the
/// ideal. Their roots are the values that the unknown takes.
std::vector<Vector> eliminant_factors(const Ideal& ideal, std::size_t unknown);

} // namespace sumrank::detail
