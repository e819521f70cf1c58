#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/oracle.hpp>

#include <set>

/// More answers straight from the definitions, beside sumrank::oracle. A polynomial is its list of coefficients here,
/// and nothing calls the library's skew arithmetic, interpolation or solvers.
///
/// Plain powers and Moore matrices are too slow past degree 40 or length 32. There the field's Frobenius map and the
/// library's weight stand in, which other tests hold equal to them.
namespace sumrank::audit::literal {

/// x^(|field|^times), as a plain power.
Element raise(Element x, const Subfield& field, std::size_t times = 1);
/// The number of elements of a small field.
std::size_t size_of(const Subfield& field);

/// Without its leading zeros.
Vector trimmed(Vector f);
Vector sum(Vector f, const Vector& g);
/// Σ f_i·(x^i·g), moving x past g one step at a time.
Vector product(const Tower& tower, const Vector& f, const Vector& g);
/// (σ^r(g_r)), for r = 0, 1, ….
Vector twist(const Tower& tower, Vector g);
/// (σ^(−r)(f_r)).
Vector untwist(const Tower& tower, Vector f);

/// The dimension of the span of some elements.
std::size_t span_dimension(const Subfield& scalars, const Vector& elements);
/// Every point of offset + span(generators).
std::set<Vector> points(const Subfield& scalars, const std::vector<Vector>& generators, const Vector& offset);
/// The e with |scalars|^e = size.
std::size_t logarithm(const Subfield& scalars, std::size_t size);
/// The dimension of the least affine space over the whole field that holds the points.
std::size_t affine_dimension(const std::vector<Vector>& points);
/// {σ(c)·a/c : c ≠ 0}.
std::set<Element> conjugacy_class(const Tower& tower, const Element& a);

/// One row for each point, whose entry i is the value of x^i there.
Matrix evaluation_matrix(const Tower& tower, const EvaluationPair& pair, std::size_t coefficients);
Word encode(const EvaluationCode& code, const Vector& f);
std::size_t weight(const SumRankMetric& metric, const Word& word);
/// The distance from y to the codeword of f.
std::size_t distance(const EvaluationCode& code, const Word& y, const Vector& f);

/// §3.1 and §4.1: D, and the conditions on Q.
InterpolationProblem problem(const LrsCode& code, const Word& y, std::size_t s);
InterpolationProblem problem(const FlrsCode& code, const Word& y, std::size_t s);
/// Whether (Q_0, …, Q_s) is nonzero, keeps the degree bounds and meets every condition.
bool is_valid(const std::vector<Vector>& Q, const InterpolationProblem& problem);

/// What Q_{j+1} multiplies in the key equation: f^(q^j), or f·γ^j.
Vector key_term(const LrsCode& code, Vector f, std::size_t j);
Vector key_term(const FlrsCode& code, const Vector& f, std::size_t j);

/// Φ, trimmed.
template <class Code> Vector key_equation(const Code& code, const std::vector<Vector>& Q, const Vector& f) {
    Vector Phi = Q.at(0);
    for (std::size_t j = 1; j < Q.size(); ++j) {
        Phi = sum(std::move(Phi), product(code.tower(), Q[j], key_term(code, f, j - 1)));
    }
    return trimmed(std::move(Phi));
}

} // namespace sumrank::audit::literal
