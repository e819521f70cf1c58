#include <sumrank/contract.hpp>
#include <sumrank/flrs.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "algebra/parametrization.hpp"
#include "paper/decoder_stages.hpp"

namespace sumrank {
namespace flrs {
namespace {

void require_folded_s(std::size_t lambda, std::size_t s) {
    SUMRANK_REQUIRE("§4.1", s >= 1 && s <= lambda, "s = ", s, " must be between 1 and lambda = ", lambda);
}

void require_folded_parts(const FlrsCode& code, const InterpolationPolynomial& Q) {
    require_folded_s(code.lambda(), std::max<std::size_t>(Q.size(), 1) - 1);
}

/// n(λ − s + 1) − k + 1: the conditions to spare.
std::size_t slack(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
    require_folded_s(lambda, s);
    SUMRANK_REQUIRE("§4.1", n <= (std::uint64_t{1} << 63U) / lambda / lambda, "n = ", n, " and lambda = ", lambda,
                    " are too large for 64-bit arithmetic");
    SUMRANK_REQUIRE("§4.1", k >= 1 && k <= n * (lambda - s + 1), "with s = ", s, ", k = ", k,
                    " must be between 1 and n(λ − s + 1) = ", n * (lambda - s + 1), "; a smaller s allows a larger k");
    return n * (lambda - s + 1) - k + 1;
}

/// Lemma 4.5: R_j(x) = q_{1,j} + q_{2,j}·x + … + q_{s,j}·x^(s−1).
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

/// Forward substitution through the equations for x^0, …, x^(k−1).
std::optional<AffineSpace<WholeField>> solve_triangular(const FlrsCode& code, const InterpolationPolynomial& Q) {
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

} // namespace

std::size_t degree_bound(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
    return slack(n, lambda, k, s) / (s + 1);
}

std::size_t radius(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
    const std::size_t numerator = s * slack(n, lambda, k, s);
    const std::size_t e = (numerator - 1) / ((s + 1) * (lambda - s + 1));
    SUMRANK_ENSURE("Lemma 4.4", (n - e) * (lambda - s + 1) > degree_bound(n, lambda, k, s) + k - 1, "with e = ", e,
                   " errors the roots do not outnumber the degree");
    return e;
}

InterpolationProblem interpolation_problem(const FlrsCode& code, const Word& y, std::size_t s) {
    const std::size_t lambda = code.lambda();
    const std::size_t D = degree_bound(code.n(), lambda, code.k(), s);
    limits::enforce("s", s, limits::interpolation_parameter);
    code.metric().require_word(y);

    InterpolationProblem problem{code.tower(), code.k(), s, D, {}};
    for (std::size_t block = 0; block < code.blocks(); ++block) {
        for (std::size_t i = 0; i < code.eta(); ++i) {
            for (std::size_t j = 0; j <= lambda - s; ++j) {
                const Element& gamma_power = code.pair().beta[block][i * lambda + j];
                problem.conditions.push_back(
                    {code.pair().a[block], joined({gamma_power}, slice(y[block], i * lambda + j, s))});
            }
        }
    }

    SUMRANK_ENSURE("Lemma 4.2", problem.unknowns() > problem.conditions.size(), problem.unknowns(), " unknowns for ",
                   problem.conditions.size(), " conditions");
    return problem;
}

SkewPolynomial key_equation(const FlrsCode& code, const InterpolationPolynomial& Q, const SkewPolynomial& f) {
    require_folded_parts(code, Q);
    SkewPolynomial Phi = Q[0];
    for (std::size_t j = 1; j < Q.size(); ++j) {
        Phi = Phi + Q[j] * f * code.gamma().pow(j - 1);
    }
    return Phi;
}

Vector to_twisted(const Tower& tower, Vector f) {
    for (std::size_t r = 0; r < f.size(); ++r) {
        tower.apply_sigma(f[r], -static_cast<std::int64_t>(r));
    }
    return f;
}

Vector from_twisted(const Tower& tower, Vector g) {
    for (std::size_t r = 0; r < g.size(); ++r) {
        tower.apply_sigma(g[r], static_cast<std::int64_t>(r));
    }
    return g;
}

AffineSpace<FixedField> from_twisted(const Tower& tower, const AffineSpace<WholeField>& space) {
    return space.over(tower.fixed_field()).image([&](const Vector& g) { return from_twisted(tower, g); });
}

std::size_t dimension_bound(std::size_t k, std::size_t m, std::size_t s) {
    SUMRANK_REQUIRE("Lemma 4.5", m >= 1 && s >= 1, "m = ", m, " and s = ", s, " must be positive");
    return (k + m - 1) / m * (s - 1);
}

std::optional<AffineSpace<WholeField>> solutions_within(const FlrsCode& code, const InterpolationPolynomial& Q,
                                                        const AffineSpace<WholeField>& twisted) {
    code.require_message(twisted.offset());
    const Tower& tower = code.tower();
    const std::size_t length = detail::key_equation_length(Q, code.k());
    // Φ(f·c) − Q_0 = (Φ(f) − Q_0)·c, so the twisted coordinates of Φ are affine in those of f.
    return twisted.zeros([&](const Vector& g) {
        return to_twisted(tower, key_equation(code, Q, SkewPolynomial(tower, from_twisted(tower, g))).padded(length));
    });
}

std::optional<AffineSpace<WholeField>> solutions(const FlrsCode& code, const InterpolationPolynomial& Q) {
    require_folded_parts(code, Q);
    std::optional<AffineSpace<WholeField>> space = solve_triangular(code, divide_out_x(Q));
    if (space) {
        space = solutions_within(code, Q, *space); // the triangular system leaves out the coefficients from x^k on
    }

    const std::size_t d = dimension_bound(code.k(), code.m(), Q.size() - 1);
    SUMRANK_ENSURE("Lemma 4.5", !space || space->dimension() <= d, "dimension ", space->dimension(),
                   " is above d = ", d);
    return space;
}

Candidates<WholeField> find_candidates(const FlrsCode& code, const Word& y, const DecodeOptions& options) {
    const InterpolationProblem problem = interpolation_problem(code, y, options.s);
    const std::size_t strict = radius(code.n(), code.lambda(), code.k(), options.s);
    const std::size_t e = detail::chosen_radius("Lemma 4.4", options, strict, strict);
    return detail::solve_key_equations<WholeField>(code, problem, e, options, solutions, solutions_within);
}

} // namespace flrs

Decoding<WholeField> decode(const FlrsCode& code, const Word& y, const DecodeOptions& options) {
    return detail::list_candidates(
        code, y, flrs::find_candidates(code, y, options), options,
        [&](const AffineSpace<WholeField>& space) { return flrs::from_twisted(code.tower(), space); });
}

} // namespace sumrank
