#pragma once

#include <sumrank/metric.hpp>
#include <sumrank/skew_polynomial.hpp>

namespace sumrank {

/// §2.2: D_a^i(b) = σ^i(b)·N_i(a), and its inverse for negative i, which needs a ≠ 0.
Element operator_power(const Tower& tower, const Element& a, std::int64_t i, const Element& b);
/// D_a^0(b), …, D_a^(count−1)(b), by the recursion D_a(b) = σ(b)·a.
Vector operator_orbit(const Tower& tower, const Element& a, std::size_t count, const Element& b);

/// Definition 2.2: f(b)_a = Σ f_i D_a^i(b).
Element evaluate(const SkewPolynomial& f, const Element& b, const Element& a);

/// Lemma 3.3: f(g(β)_a)_a, which is (f·g)(β)_a.
Element product_rule(const SkewPolynomial& f, const SkewPolynomial& g, const Element& beta, const Element& a);

/// (a, β): one a_i, and one block of points β_i, for each of the ℓ blocks.
struct EvaluationPair {
    Vector a;  ///< (a_1, …, a_ℓ)
    Word beta; ///< (β_1 | … | β_ℓ)
};

/// Definition 3.1: f(β)_a = (f(β_1)_{a_1} | … | f(β_ℓ)_{a_ℓ}).
Word evaluate(const SkewPolynomial& f, const EvaluationPair& pair);

/// Throws unless the a_i are nonzero and no two are conjugate within the given field.
void require_distinct_classes(const char* statement, const Tower& tower, const Vector& a, const Subfield& within);
/// Throws unless each a_i has one block of points, and those are independent over the fixed field.
void require_independent_points(const char* statement, const Tower& tower, const EvaluationPair& pair);

/// Lemma 2.3, repaired: the one f of degree below n with f(β)_a = values. Every a_i must be nonzero.
SkewPolynomial lagrange_interpolation(const Tower& tower, const EvaluationPair& pair, const Word& values);

/// Lemma 2.4, repaired: a nonzero f that vanishes on the points has degree at least this, Σ_i dim span(β_i).
/// The points may be dependent.
std::size_t root_bound(const Tower& tower, const EvaluationPair& pair);
/// The monic f of least degree that vanishes on the points. It meets the root bound.
SkewPolynomial annihilator(const Tower& tower, const EvaluationPair& pair);

} // namespace sumrank
