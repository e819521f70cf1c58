#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>

// Steps with no public name. engine.cpp runs each as the function of its name in paper/literal.hpp, or as a fast twin.

namespace sumrank::detail {

Element product_of_conjugates(const Tower& tower, const Element& a, std::size_t count);

/// `H` is null for no restriction on the blocks.
std::optional<AffineSpace<FixedField>> intersect_block_by_block(const CanonicalRepresentation& equations,
                                                                const std::vector<Subspace<FixedField>>* H);

std::vector<InterpolationPolynomial> run_interpolator(const InterpolationProblem& problem, Interpolator asked);

/// The postcondition that suits the interpolator that ran.
bool meet_conditions(const std::vector<InterpolationPolynomial>& polynomials, const InterpolationProblem& problem,
                     Interpolator asked);

std::optional<AffineSpace<FixedField>> recursion_solutions(const LrsCode& code, const InterpolationPolynomial& Q);

std::optional<AffineSpace<WholeField>> triangular_solutions(const FlrsCode& code, const InterpolationPolynomial& Q);

/// What FLINT is given to find the roots of: this nonzero polynomial, or the product of its distinct linear factors.
Vector with_same_roots(const Vector& coefficients);

} // namespace sumrank::detail
