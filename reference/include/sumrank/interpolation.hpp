#pragma once

#include <sumrank/skew_polynomial.hpp>

namespace sumrank {

/// Equation (3.1): Q = Q_0 + Q_1·y_1 + … + Q_s·y_s, as (Q_0, …, Q_s).
using InterpolationPolynomial = std::vector<SkewPolynomial>;

/// Q(β, y_1, …, y_s)_a = 0.
struct InterpolationCondition {
    Element a;        ///< The a_i of its block.
    Vector arguments; ///< (β, y_1, …, y_s)
};

/// What Lemmas 3.4 and 4.2 ask for: Q ≠ 0 with deg Q_0 ≤ D + k − 1 and deg Q_j ≤ D that meets every condition.
struct InterpolationProblem {
    Tower tower;                                    ///< The ring of Q.
    std::size_t k;                                  ///< The number of elements in a message.
    std::size_t s;                                  ///< The number of variables y_j.
    std::size_t D;                                  ///< The degree bound.
    std::vector<InterpolationCondition> conditions; ///< Each has s + 1 arguments.

    /// How many coefficients Q_j may have.
    [[nodiscard]] std::size_t coefficients(std::size_t j) const { return j == 0 ? D + k : D + 1; }
    /// (D + 1)(s + 1) + k − 1.
    [[nodiscard]] std::size_t unknowns() const { return (D + k) + s * (D + 1); }
};

/// §3.1: Q(β, y_1, …, y_s)_a = Q_0(β)_a + Σ Q_j(y_j)_a.
Element evaluate(const InterpolationPolynomial& Q, const InterpolationCondition& condition);

/// Whether every Q_j is zero.
bool is_zero(const InterpolationPolynomial& Q);
/// Whether Q is nonzero, keeps the degree bounds and meets every condition.
bool is_valid(const InterpolationPolynomial& Q, const InterpolationProblem& problem);

/// Q/x^d on the left, for the largest d that divides every Q_j. This twists the coefficients by σ^(−d).
InterpolationPolynomial divide_out_x(const InterpolationPolynomial& Q);

/// The ways to find Q.
enum class Interpolator {
    koetter,            ///< Remark 4.3: O(s·c²) field operations for c conditions.
    linear_system,      ///< The literal proof of Lemmas 3.4 and 4.2: O(c³).
    divide_and_conquer, ///< Remark 4.3: Kötter's polynomials, in O(c^1.585) operations for fixed s and m.
    automatic           ///< See chosen_interpolator().
};

/// The algorithm that runs for this many conditions. `automatic` is the quicker form of Kötter's algorithm on the fast
/// engine, and on the literal one the linear system, unless that is large. The literal engine does not divide and
/// conquer: it runs `koetter` instead, which gives the same polynomials.
Interpolator chosen_interpolator(Interpolator asked, std::size_t conditions, std::size_t s);

/// Valid polynomials of which every valid one is a left combination Σ u_i(x)·Q_i. Never empty.
/// The linear system gives a basis over the field; Kötter's algorithm at most s + 1, least weighted degree first.
std::vector<InterpolationPolynomial> interpolate(const InterpolationProblem& problem,
                                                 Interpolator interpolator = Interpolator::automatic);

} // namespace sumrank
