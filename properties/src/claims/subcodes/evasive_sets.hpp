#pragma once

#include "claims/support/cases.hpp"

namespace sumrank::audit {

/// Stores a Dvir–Lovett set as "d", "degrees" and "gammas".
void set_dvir_lovett(Case& input, const DvirLovettSet& set);
DvirLovettSet dvir_lovett_of(const Case& input, std::size_t k);
/// Membership of the case's set, by its equations.
bool meets_dvir_lovett_equations(const Case& input, const Vector& x);

/// base^exponent, or 2^62 if that is less.
std::size_t capped_power(std::size_t base, std::size_t exponent);

} // namespace sumrank::audit
