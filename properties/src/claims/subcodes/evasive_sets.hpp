#pragma once

#include <sumrank/subcodes/definitions.hpp>

#include "claims/support/cases.hpp"

namespace sumrank::audit {

/// Stores a Dvir–Lovett set as "d", "degrees" and "gammas".
void set_dvir_lovett(Case& input, const DvirLovettSet& set);
DvirLovettSet dvir_lovett_of(const Case& input, std::size_t k);
/// Membership of the case's set, by its equations.
bool meets_dvir_lovett_equations(const Case& input, const Vector& x);

/// Expects the solver to find just the points that a walk through the space finds, and returns how many there are.
std::size_t expect_members(const AffineSpace<WholeField>& H, const Membership& in_set,
                           const std::vector<Vector>& solved);

inline constexpr std::size_t largest_set_seed = 1U << 30U;

/// Theorem 4.10 for dimension d: the case's "c" and "t", or those that its "epsilon" gives, held to their formulas.
MonteCarloParameters monte_carlo_parameters(const Case& input, Trial& trial, std::size_t k, std::size_t d);
std::vector<Vector> draw_distinct_information(gen::Choices& choices, const Tower& tower, std::size_t count,
                                              std::size_t length);

/// base^exponent, or 2^62 if that is less.
std::size_t capped_power(std::size_t base, std::size_t exponent);

} // namespace sumrank::audit
