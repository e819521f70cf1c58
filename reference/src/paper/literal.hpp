#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>

/// The steps of the paper that have a fast twin. The literal engine always runs these.
namespace sumrank::literal {

/// §2.2: f·g.
SkewPolynomial product(const SkewPolynomial& f, const SkewPolynomial& g);

/// §2.2: a·σ(a)⋯σ^(count−1)(a).
Element product_of_conjugates(const Tower& tower, const Element& a, std::size_t count);

/// Corollary 2.9: the solutions of the equations in H_1 × … × H_k.
std::optional<AffineSpace<FixedField>> intersect_block_by_block(const CanonicalRepresentation& equations,
                                                                const std::vector<Subspace<FixedField>>& H);

/// Definition 3.1: f(β)_a.
Word evaluate_at_pair(const SkewPolynomial& f, const EvaluationPair& pair);

/// Lemmas 3.4 and 4.2: a basis of the valid Q.
std::vector<InterpolationPolynomial> interpolate_by_linear_system(const InterpolationProblem& problem);

/// Lemma 3.7: the f for which the coefficients of x^0, …, x^(k−1) in Φ vanish, once x is divided out of Q.
std::optional<AffineSpace<FixedField>> recursion_solutions(const LrsCode& code, const InterpolationPolynomial& Q);

/// Remark 4.3: generators of the valid Q.
std::vector<InterpolationPolynomial> interpolate_by_koetter(const InterpolationProblem& problem);

/// Lemma 4.5: the twisted coordinates of the f for which the coefficients of x^0, …, x^(k−1) in Φ vanish.
std::optional<AffineSpace<WholeField>> triangular_solutions(const FlrsCode& code, const InterpolationPolynomial& Q);

} // namespace sumrank::literal
