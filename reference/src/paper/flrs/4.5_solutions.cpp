#include <sumrank/contract.hpp>
#include <sumrank/flrs.hpp>
#include <sumrank/progress.hpp>

#include "algebra/linear_maps.hpp"
#include "engine.hpp"
#include "paper/candidates.hpp"
#include "paper/flrs/hypotheses.hpp"
#include "paper/literal.hpp"

// The key equation is only semilinear in f = Σ f_r·x^r. Written as f = Σ x^r·g_r, it is linear in the g_r.

namespace sumrank {
namespace flrs {
namespace {

/// Equation (4.4): R_j(x) = q_{1,j} + q_{2,j}·x + … + q_{s,j}·x^(s−1).
Element R(const InterpolationPolynomial& Q, std::size_t j, const Element& x) {
    Element sum = x.field().zero();
    for (std::size_t l = 1; l < Q.size(); ++l) {
        sum += Q[l][j] * x.pow(l - 1);
    }
    return sum;
}

} // namespace

// g_r = σ^(−r)(f_r).
Vector to_twisted(const Tower& tower, Vector f) {
    for (std::size_t r = 0; r < f.size(); ++r) {
        tower.apply_sigma(f[r], -static_cast<std::int64_t>(r));
    }
    return f;
}

// f_r = σ^r(g_r).
Vector from_twisted(const Tower& tower, Vector g) {
    for (std::size_t r = 0; r < g.size(); ++r) {
        tower.apply_sigma(g[r], static_cast<std::int64_t>(r));
    }
    return g;
}

AffineSpace<FixedField> from_twisted(const Tower& tower, const AffineSpace<WholeField>& space) {
    return space.over(tower.fixed_field()).image([&](const Vector& g) { return from_twisted(tower, g); });
}

} // namespace flrs

// Lemma 4.5, equation (4.5) repaired: the coefficient of x^r in Φ is
//     q_{0,r} + Σ_{j=1..r} R_j(σ^r(γ))·σ^j(f_{r−j}) + R_0(σ^r(γ))·f_r.
std::optional<AffineSpace<WholeField>> literal::triangular_solutions(const FlrsCode& code,
                                                                     const InterpolationPolynomial& Q) {
    const Tower& tower = code.tower();
    const auto any_value = Subspace<WholeField>::everything(tower.whole_field(), 1);
    Progress progress("solving the key equation", code.k());

    AffineSpace<WholeField> prefixes = detail::empty_prefix(tower.whole_field()); // the possible (g_0, …, g_{r−1})
    for (std::int64_t r = 0; r < static_cast<std::int64_t>(code.k()); ++r, progress.advance()) {
        const Element gamma_r = tower.sigma(code.gamma(), r);
        const Element pivot = flrs::R(Q, 0, gamma_r);
        const auto earlier_terms = [&](const Vector& g) {
            const Vector f = flrs::from_twisted(tower, g);
            Element sum = Q[0][r];
            for (std::int64_t j = 1; j <= r; ++j) {
                sum += flrs::R(Q, j, gamma_r) * tower.sigma(f[r - j], j);
            }
            return sum;
        };

        if (!pivot.is_zero()) { // f_r is determined by f_0, …, f_{r−1}
            prefixes = prefixes.image([&](const Vector& g) {
                const Element f_r = -earlier_terms(g) / pivot;
                return joined(g, Vector{tower.sigma(f_r, -r)});
            });
        } else { // the earlier terms must vanish, and f_r is free
            const auto consistent =
                prefixes.zeros([&](const Vector& g) { return Vector{tower.sigma(earlier_terms(g), -r)}; });
            if (!consistent) {
                return std::nullopt;
            }
            prefixes = detail::cartesian_product(*consistent, any_value);
        }
    }
    return prefixes;
}

namespace flrs {

// Lemma 4.5: d = ⌈k/m⌉(s − 1).
std::size_t dimension_bound(std::size_t k, std::size_t m, std::size_t s) {
    SUMRANK_REQUIRE("Lemma 4.5", m >= 1 && s >= 1, "m = ", m, " and s = ", s, " must be positive");
    return (k + m - 1) / m * (s - 1);
}

// Φ(f·c) − Q_0 = (Φ(f) − Q_0)·c, so the twisted coordinates of Φ are affine in those of f.
std::optional<AffineSpace<WholeField>> solutions_within(const FlrsCode& code, const InterpolationPolynomial& Q,
                                                        const AffineSpace<WholeField>& twisted) {
    code.require_message(twisted.offset());
    const Tower& tower = code.tower();
    const std::size_t length = detail::key_equation_length(Q, code.k());
    return twisted.zeros([&](const Vector& g) {
        const SkewPolynomial f(tower, from_twisted(tower, g));
        return to_twisted(tower, key_equation(code, Q, f).padded(length));
    });
}

// Lemma 4.5, repaired: the solutions of Φ = 0 are none, or in the g_r an affine space of dimension at most d.
std::optional<AffineSpace<WholeField>> solutions(const FlrsCode& code, const InterpolationPolynomial& Q) {
    const std::size_t s = detail::s_of(Q);
    require_folded_s(code.lambda(), s);

    std::optional<AffineSpace<WholeField>> space = detail::triangular_solutions(code, divide_out_x(Q));
    if (space) {
        space = solutions_within(code, Q, *space); // the triangular system leaves out the coefficients from x^k on
    }

    const std::size_t d = dimension_bound(code.k(), code.m(), s);
    SUMRANK_ENSURE("Lemma 4.5", !space || space->dimension() <= d, "dimension ", space->dimension(),
                   " is above d = ", d);
    return space;
}

} // namespace flrs
} // namespace sumrank
