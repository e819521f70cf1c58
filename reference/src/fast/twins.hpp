#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>

#include "field/arithmetic.hpp"

/// Every way into the tuned code. Only engine.cpp calls these. Each gives what its twin in field/ or in
/// paper/literal.hpp gives, and leaves the hypotheses to its caller.
namespace sumrank::fast {

/// Tabulates `source`, for a field of `order` ≤ 2^14 elements.
std::unique_ptr<detail::Arithmetic> make_table_arithmetic(const detail::Arithmetic& source,
                                                          const detail::FieldCore& field, std::uint32_t order);
/// For p = 2. Null if the processor does not suit it.
std::unique_ptr<detail::Arithmetic> make_carryless_arithmetic(const detail::FieldCore& field);
/// For small odd p. Null if the processor or the field does not suit it.
std::unique_ptr<detail::Arithmetic> make_lane_arithmetic(const detail::FieldCore& field);
/// For any field.
std::unique_ptr<detail::Arithmetic> make_cached_frobenius_arithmetic(const detail::FieldCore& field);
std::unique_ptr<detail::RowArithmetic> make_vector_rows(std::uint64_t p);

/// By Karatsuba's rule.
SkewPolynomial product(const SkewPolynomial& f, const SkewPolynomial& g);
/// By doubling.
Element product_of_conjugates(const Tower& tower, const Element& a, std::size_t count);
/// By folding f once for each block.
Word evaluate_at_pair(const SkewPolynomial& f, const EvaluationPair& pair);
/// Kötter's polynomials, in the same order, with each step done in place.
std::vector<InterpolationPolynomial> interpolate_in_place(const InterpolationProblem& problem);
/// The same, by divide and conquer.
std::vector<InterpolationPolynomial> interpolate_by_halves(const InterpolationProblem& problem);

/// With B eliminated once for all the equations. `H` is null for no restriction on the blocks.
std::optional<AffineSpace<FixedField>> intersect_block_by_block(const CanonicalRepresentation& equations,
                                                                const std::vector<Subspace<FixedField>>* H);
/// For s = 1, where the recursion is a division of power series.
std::optional<AffineSpace<FixedField>> recursion_solutions(const LrsCode& code, const InterpolationPolynomial& Q);
/// With the factors of the equations kept, since they repeat after m.
std::optional<AffineSpace<WholeField>> triangular_solutions(const FlrsCode& code, const InterpolationPolynomial& Q);

/// gcd(f, X^|F| − X), for an ordinary polynomial f of degree 2 or more. FLINT's root finding would get it by powering.
Vector linear_factors(const Vector& coefficients);

} // namespace sumrank::fast
