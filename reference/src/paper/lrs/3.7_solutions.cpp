#include <sumrank/contract.hpp>
#include <sumrank/lrs.hpp>

#include <algorithm>

#include "engine.hpp"
#include "paper/candidates.hpp"
#include "paper/literal.hpp"
#include "paper/lrs/hypotheses.hpp"

namespace sumrank {

// The first step of Lemmas 3.7 and 4.5: divide Q on the left by x^d, so that some Q_j has a nonzero constant term.
InterpolationPolynomial divide_out_x(const InterpolationPolynomial& Q) {
    SUMRANK_REQUIRE("Lemmas 3.7 and 4.5", !is_zero(Q), "Q must not be zero");
    std::size_t d = 0;
    while (std::all_of(Q.begin(), Q.end(), [&](const SkewPolynomial& Q_j) { return Q_j[d].is_zero(); })) {
        ++d;
    }
    InterpolationPolynomial quotient;
    for (const SkewPolynomial& Q_j : Q) {
        Vector coefficients; // x^d·c = σ^d(c)·x^d
        for (std::size_t i = d; i < Q_j.coefficients().size(); ++i) {
            coefficients.push_back(Q_j.tower().sigma(Q_j[i], -static_cast<std::int64_t>(d)));
        }
        quotient.emplace_back(Q_j.tower(), std::move(coefficients));
    }
    return quotient;
}

namespace lrs {
namespace {

/// Equation (3.6): R_j(x) = q_{1,j}·x + q_{2,j}·x^q + … + q_{s,j}·x^(q^(s−1)).
Element R(const InterpolationPolynomial& Q, const PointField& F_q, std::size_t j, const Element& x) {
    Vector coefficients;
    Vector conjugates;
    for (std::size_t l = 1; l < Q.size(); ++l) {
        coefficients.push_back(Q[l][j]);
        conjugates.push_back(l == 1 ? x : q_power(conjugates.back(), F_q, 1));
    }
    return dot(coefficients, conjugates);
}

} // namespace

// Lemma 3.7, equation (3.7): the coefficient of x^i in Φ is q_{0,i} + Σ_{j<i} R_{i−j}(σ^(i−j)(f_j)) + R_0(f_i).
// These are the equations of Definition 2.8, and W = ker R_0 has dimension at most s − 1.
std::optional<CanonicalRepresentation> coefficient_recursion(const LrsCode& code, const InterpolationPolynomial& Q) {
    const std::size_t s = detail::s_of(Q);
    require_s(code, s);
    const InterpolationPolynomial divided = divide_out_x(Q);
    if (std::all_of(divided.begin() + 1, divided.end(), [](const SkewPolynomial& Q_j) { return Q_j[0].is_zero(); })) {
        return std::nullopt; // R_0 = 0, so the constant term of Φ is q_{0,0} ≠ 0
    }

    const Tower& tower = code.tower();
    const PointField& F_q = code.point_field();
    CanonicalRepresentation equations{tower.fixed_field(), F_q, {}, {}, {}};
    for (std::size_t i = 0; i < code.k(); ++i) {
        equations.a.push_back(divided[0][i]);
    }
    equations.A = [divided, tower, F_q](std::size_t i, std::size_t j, const Element& f_j) {
        return R(divided, F_q, i - j, tower.sigma(f_j, static_cast<std::int64_t>(i - j)));
    };
    equations.B = [divided, F_q](const Element& f_i) { return R(divided, F_q, 0, f_i); };

    SUMRANK_ENSURE_COSTLY("Lemma 3.7", period(equations).dimension() <= s - 1, "R_0 has a kernel of dimension ",
                          period(equations).dimension(), " for s = ", s);
    return equations;
}

// Φ is affine in f over F_h.
std::optional<AffineSpace<FixedField>> solutions_within(const LrsCode& code, const InterpolationPolynomial& Q,
                                                        const AffineSpace<FixedField>& messages) {
    code.require_message(messages.offset());
    const std::size_t length = detail::key_equation_length(Q, code.k());
    return messages.zeros(
        [&](const Vector& f) { return key_equation(code, Q, SkewPolynomial(code.tower(), f)).padded(length); });
}

// Lemma 3.7, repaired: the solutions of Φ = 0 are none, or F_h-affine and (s − 1, m, k)-periodic.
std::optional<AffineSpace<FixedField>> solutions(const LrsCode& code, const InterpolationPolynomial& Q) {
    const std::size_t s = detail::s_of(Q);
    require_s(code, s);

    std::optional<AffineSpace<FixedField>> space = detail::recursion_solutions(code, Q);
    if (space) {
        space = solutions_within(code, Q, *space); // the recursion leaves out the coefficients from x^k on
    }

    SUMRANK_ENSURE_COSTLY("Lemma 3.7", !space || is_periodic(*space, code.point_field(), s - 1),
                          "the solutions are not (s − 1, m, k)-periodic for s = ", s);
    return space;
}

// §3.1 and §3.2 together, which are steps 1 and 2 of Theorem 3.9.
Candidates<FixedField> find_candidates(const LrsCode& code, const Word& y, const DecodeOptions& options) {
    const std::size_t s = options.s;
    const InterpolationProblem problem = interpolation_problem(code, y, s);
    const std::size_t e = detail::chosen_radius("Lemma 3.5", options, radius(code.n(), code.k(), s),
                                                guaranteed_radius(code.n(), code.k(), s));

    std::vector<InterpolationPolynomial> polynomials = detail::chosen_polynomials(problem, options);
    std::optional<AffineSpace<FixedField>> space = solutions(code, polynomials.front());
    for (std::size_t i = 1; i < polynomials.size() && space; ++i) {
        space = solutions_within(code, polynomials[i], *space);
    }
    return {s, problem.D, e, std::move(polynomials), std::move(space)};
}

} // namespace lrs

std::optional<AffineSpace<FixedField>> literal::recursion_solutions(const LrsCode& code,
                                                                    const InterpolationPolynomial& Q) {
    const std::optional<CanonicalRepresentation> recursion = lrs::coefficient_recursion(code, Q);
    return recursion ? solve(*recursion) : std::nullopt;
}

} // namespace sumrank
