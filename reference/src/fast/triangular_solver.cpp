#include <sumrank/progress.hpp>

#include <algorithm>

#include "algebra/parametrization.hpp"
#include "fast/twins.hpp"

namespace sumrank::fast {
namespace {

/// R_j(x) of Lemma 4.5, by Horner's rule.
Element R(const InterpolationPolynomial& Q, std::size_t j, const Element& x) {
    Element value = Q.back()[j];
    for (std::size_t l = Q.size() - 2; l >= 1; --l) {
        value *= x;
        value += Q[l][j];
    }
    return value;
}

/// The coefficient of x^r in Φ is q_{0,r} + Σ_j R_j(σ^r(γ))·σ^j(f_{r−j}), and σ^j(f_{r−j}) = σ^r(g_{r−j}).
/// So σ^(−r) of it is linear in g. Returns its factors of g_{r−j}, for j = count − 1, …, 0.
Vector twisted_equation(const FlrsCode& code, const InterpolationPolynomial& Q, std::size_t r, std::size_t count) {
    const Tower& tower = code.tower();
    const Element gamma_r = tower.sigma(code.gamma(), static_cast<std::int64_t>(r));
    Vector factors;
    factors.reserve(count);
    for (std::size_t j = count; j-- > 0;) {
        factors.push_back(tower.sigma(R(Q, j, gamma_r), -static_cast<std::int64_t>(r)));
    }
    return factors;
}

/// The factors depend on r only modulo m, so they are kept for the equations to come, within a bound on memory.
class TwistedEquations {
public:
    TwistedEquations(const FlrsCode& code, const InterpolationPolynomial& Q) : code_(code), Q_(Q) {
        for (std::size_t l = 1; l < Q.size(); ++l) {
            terms_ = std::max(terms_, std::min(code.k(), Q[l].coefficients().size()));
        }
        const bool fits = code.m() * terms_ * (code.field().degree() + 64) <= std::size_t{1} << 25U;
        kept_.resize(code.k() > code.m() && fits ? code.m() : 0);
    }

    /// The factors of …, g_{r−1}, g_r, without those before them that are zero for every r. Valid until the next call.
    std::span<const Element> factors(std::size_t r) {
        const std::size_t count = std::min(r + 1, terms_);
        if (kept_.empty()) {
            return latest_ = twisted_equation(code_, Q_, r, count);
        }
        Vector& all = kept_[r % code_.m()];
        if (all.empty()) {
            all = twisted_equation(code_, Q_, r, terms_);
        }
        return std::span(all).last(count);
    }

private:
    const FlrsCode& code_;
    const InterpolationPolynomial& Q_;
    std::size_t terms_ = 1;
    std::vector<Vector> kept_;
    Vector latest_;
};

} // namespace

// Forward substitution through the equations for x^0, …, x^(k−1).
std::optional<AffineSpace<WholeField>> triangular_solutions(const FlrsCode& code, const InterpolationPolynomial& Q) {
    const WholeField F = code.tower().whole_field();
    Progress progress("solving the key equation", code.k());
    TwistedEquations equations(code, Q);
    detail::Parametrization g;
    for (std::size_t r = 0; r < code.k(); ++r, progress.advance()) {
        // A nonzero pivot R_0(σ^r(γ)) fixes g_r. A zero pivot leaves it free, and makes the equation a condition on
        // the earlier coordinates.
        g.offset.push_back(code.field().zero());
        for (Vector& direction : g.directions) {
            direction.push_back(code.field().zero());
        }
        const std::span<const Element> factors = equations.factors(r);
        const auto linear_part = [&](const Vector& v) { return dot(factors, std::span(v).last(factors.size())); };
        const Element constant = code.tower().sigma(Q[0][r], -static_cast<std::int64_t>(r)) + linear_part(g.offset);
        if (!factors.back().is_zero()) {
            const Element scale = -factors.back().inverse();
            g.offset[r] = scale * constant;
            for (Vector& direction : g.directions) {
                direction[r] = scale * linear_part(direction);
            }
            continue;
        }
        std::vector<Vector> slopes;
        slopes.reserve(g.directions.size());
        for (const Vector& direction : g.directions) {
            slopes.push_back({linear_part(direction)});
        }
        if (!g.impose(F, {constant}, slopes)) {
            return std::nullopt;
        }
        g.directions.push_back(unit_vector(code.field(), r + 1, r));
    }
    return AffineSpace<WholeField>(g.offset, Subspace<WholeField>(F, code.k(), g.directions));
}

} // namespace sumrank::fast
