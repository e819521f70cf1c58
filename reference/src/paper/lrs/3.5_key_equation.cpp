#include <sumrank/contract.hpp>
#include <sumrank/integer.hpp>
#include <sumrank/lrs.hpp>

#include "paper/candidates.hpp"
#include "paper/lrs/hypotheses.hpp"

namespace sumrank::lrs {

// Lemma 3.5: e ≤ s/(s + 1)·(n − k).
std::size_t radius(std::size_t n, std::size_t k, std::size_t s) {
    require_parameters(n, k, s);
    return static_cast<std::size_t>(floor(Rational(s, Integer(s) + 1) * Integer(n - k)));
}

// All that the proof needs: n − e > D + k − 1.
std::size_t guaranteed_radius(std::size_t n, std::size_t k, std::size_t s) {
    const std::size_t e = n - k - degree_bound(n, k, s);
    SUMRANK_ENSURE("Lemma 3.5", e >= radius(n, k, s), "n − k − D = ", e, " is below the printed radius");
    return e;
}

// Equation (3.4): Φ = Q_0 + Σ Q_j·f^(q^(j−1)).
SkewPolynomial key_equation(const LrsCode& code, const InterpolationPolynomial& Q, const SkewPolynomial& f) {
    require_s(code, detail::s_of(Q));
    SkewPolynomial Phi = Q[0];
    SkewPolynomial twist = f; // f^(q^(j−1))
    for (std::size_t j = 1; j < Q.size(); ++j) {
        if (j > 1) {
            twist = frobenius_twist(twist, code.point_field());
        }
        Phi = Phi + Q[j] * twist;
    }
    return Phi;
}

// Lemma 3.5: if Q is valid for y and the codeword of f is within the radius of y, then Φ = 0.
SkewPolynomial vanishing_key_equation(const LrsCode& code, const Word& y, const InterpolationPolynomial& Q,
                                      const SkewPolynomial& f) {
    const std::size_t s = detail::s_of(Q);
    const std::size_t e = guaranteed_radius(code.n(), code.k(), s);
    detail::require_near_codeword("Lemma 3.5", code, y, f, e, Q, interpolation_problem(code, y, s));

    SkewPolynomial Phi = key_equation(code, Q, f);

    SUMRANK_ENSURE("Lemma 3.5", Phi.is_zero(), "Φ = ", Phi, " for f = ", f);
    return Phi;
}

} // namespace sumrank::lrs
