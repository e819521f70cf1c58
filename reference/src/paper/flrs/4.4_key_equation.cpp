#include <sumrank/contract.hpp>
#include <sumrank/flrs.hpp>
#include <sumrank/integer.hpp>

#include "paper/candidates.hpp"
#include "paper/flrs/hypotheses.hpp"

namespace sumrank::flrs {

// Lemma 4.4, repaired: e is strictly below s/(s + 1) · (n(λ − s + 1) − k + 1)/(λ − s + 1).
std::size_t radius(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
    require_folded_parameters(n, lambda, k, s);

    const Rational bound = Rational(s, s + 1) * Rational(n * (lambda - s + 1) - k + 1, lambda - s + 1);
    const auto e = static_cast<std::size_t>(ceil(bound) - 1);

    SUMRANK_ENSURE("Lemma 4.4", (n - e) * (lambda - s + 1) > degree_bound(n, lambda, k, s) + k - 1, "with e = ", e,
                   " errors the roots do not outnumber the degree");
    return e;
}

// Equation (4.2): Φ = Q_0 + Σ Q_j·f·γ^(j−1).
SkewPolynomial key_equation(const FlrsCode& code, const InterpolationPolynomial& Q, const SkewPolynomial& f) {
    require_folded_s(code.lambda(), detail::s_of(Q));
    SkewPolynomial Phi = Q[0];
    for (std::size_t j = 1; j < Q.size(); ++j) {
        Phi = Phi + Q[j] * f * code.gamma().pow(j - 1);
    }
    return Phi;
}

// Lemma 4.4, repaired: if Q is valid for y and the codeword of f is within the strict radius of y, then Φ = 0.
SkewPolynomial vanishing_key_equation(const FlrsCode& code, const Word& y, const InterpolationPolynomial& Q,
                                      const SkewPolynomial& f) {
    const std::size_t s = detail::s_of(Q);
    const std::size_t e = radius(code.n(), code.lambda(), code.k(), s);
    detail::require_near_codeword("Lemma 4.4", code, y, f, e, Q, interpolation_problem(code, y, s));

    SkewPolynomial Phi = key_equation(code, Q, f);

    SUMRANK_ENSURE("Lemma 4.4", Phi.is_zero(), "Φ = ", Phi, " for f = ", f);
    return Phi;
}

} // namespace sumrank::flrs
