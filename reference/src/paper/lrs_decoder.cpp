#include <sumrank/contract.hpp>
#include <sumrank/lrs.hpp>

#include <algorithm>

#include "paper/decoder_stages.hpp"

namespace sumrank {
namespace lrs {
namespace {

void require_parameters(std::size_t n, std::size_t k, std::size_t s) {
    SUMRANK_REQUIRE("§3.1", k >= 1 && k <= n && s >= 1, "k = ", k, " must be between 1 and n = ", n, ", and s = ", s,
                    " at least 1");
}

void require_s(const LrsCode& code, std::size_t s) {
    if (s > 1) {
        code.require_subfield_points();
    }
    SUMRANK_REQUIRE("§3.1", s >= 1 && s <= code.m(), "s = ", s, " must be between 1 and m = ", code.m());
}

void require_parts(const LrsCode& code, const InterpolationPolynomial& Q) {
    require_s(code, std::max<std::size_t>(Q.size(), 1) - 1);
}

/// x^(q^i).
Element q_power(const Element& x, const PointField& F_q, std::size_t i) {
    return x.frobenius(static_cast<std::int64_t>(F_q.degree() * (i % F_q.index())));
}

/// Lemma 3.7: R_j(x) = q_{1,j}·x + q_{2,j}·x^q + … + q_{s,j}·x^(q^(s−1)).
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

std::size_t degree_bound(std::size_t n, std::size_t k, std::size_t s) {
    require_parameters(n, k, s);
    return s > n - k ? 0 : (n - k + 1) / (s + 1);
}

// ⌊s·r/(s + 1)⌋ = r − ⌈r/(s + 1)⌉, which cannot overflow.
std::size_t radius(std::size_t n, std::size_t k, std::size_t s) {
    require_parameters(n, k, s);
    const std::size_t r = n - k;
    return r == 0 ? 0 : r - 1 - (s >= r ? 0 : (r - 1) / (s + 1));
}

std::size_t guaranteed_radius(std::size_t n, std::size_t k, std::size_t s) {
    const std::size_t e = n - k - degree_bound(n, k, s);
    SUMRANK_ENSURE("Lemma 3.5", e >= radius(n, k, s), "n − k − D = ", e, " is below the printed radius");
    return e;
}

SkewPolynomial frobenius_twist(const SkewPolynomial& f, const PointField& F_q, std::size_t i) {
    SUMRANK_REQUIRE("Claim 3.2", F_q.contains(f.tower().fixed_field()), F_q, " does not contain the fixed field ",
                    f.tower().fixed_field());
    Vector twisted;
    for (const Element& f_j : f.coefficients()) {
        twisted.push_back(q_power(f_j, F_q, i));
    }
    return SkewPolynomial(f.tower(), std::move(twisted));
}

InterpolationProblem interpolation_problem(const LrsCode& code, const Word& y, std::size_t s) {
    require_s(code, s);
    limits::enforce("s", s, limits::interpolation_parameter);
    code.metric().require_word(y);

    InterpolationProblem problem{code.tower(), code.k(), s, degree_bound(code.n(), code.k(), s), {}};
    for (std::size_t i = 0; i < code.blocks(); ++i) {
        for (std::size_t j = 0; j < y[i].size(); ++j) {
            Vector arguments{code.pair().beta[i][j], y[i][j]};
            while (arguments.size() <= s) {
                arguments.push_back(q_power(arguments.back(), code.point_field(), 1));
            }
            problem.conditions.push_back({code.pair().a[i], std::move(arguments)});
        }
    }

    SUMRANK_ENSURE("Lemma 3.4", problem.unknowns() > code.n(), problem.unknowns(), " unknowns for n = ", code.n());
    return problem;
}

SkewPolynomial key_equation(const LrsCode& code, const InterpolationPolynomial& Q, const SkewPolynomial& f) {
    require_parts(code, Q);
    SkewPolynomial Phi = Q[0];
    SkewPolynomial twist = f;
    for (std::size_t j = 1; j < Q.size(); ++j) {
        twist = j == 1 ? f : frobenius_twist(twist, code.point_field());
        Phi = Phi + Q[j] * twist;
    }
    return Phi;
}

std::optional<CanonicalRepresentation> coefficient_recursion(const LrsCode& code, const InterpolationPolynomial& Q) {
    require_parts(code, Q);
    const InterpolationPolynomial divided = divide_out_x(Q);
    if (std::all_of(divided.begin() + 1, divided.end(), [](const SkewPolynomial& Q_j) { return Q_j[0].is_zero(); })) {
        return std::nullopt; // the constant term of Φ is q_{0,0} ≠ 0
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

    SUMRANK_ENSURE_COSTLY("Lemma 3.7", period(equations).dimension() + 2 <= Q.size(), "R_0 has a kernel of dimension ",
                          period(equations).dimension(), " for s = ", Q.size() - 1);
    return equations;
}

std::optional<AffineSpace<FixedField>> solutions_within(const LrsCode& code, const InterpolationPolynomial& Q,
                                                        const AffineSpace<FixedField>& messages) {
    code.require_message(messages.offset());
    const std::size_t length = detail::key_equation_length(Q, code.k());
    return messages.zeros(
        [&](const Vector& f) { return key_equation(code, Q, SkewPolynomial(code.tower(), f)).padded(length); });
}

std::optional<AffineSpace<FixedField>> solutions(const LrsCode& code, const InterpolationPolynomial& Q) {
    const std::optional<CanonicalRepresentation> recursion = coefficient_recursion(code, Q);
    std::optional<AffineSpace<FixedField>> space = recursion ? solve(*recursion) : std::nullopt;
    if (space) {
        space = solutions_within(code, Q, *space); // the recursion leaves out the coefficients from x^k on
    }

    SUMRANK_ENSURE_COSTLY("Lemma 3.7", !space || is_periodic(*space, code.point_field(), Q.size() - 2),
                          "the solutions are not (s − 1, m, k)-periodic for s = ", Q.size() - 1);
    return space;
}

Candidates<FixedField> find_candidates(const LrsCode& code, const Word& y, const DecodeOptions& options) {
    const InterpolationProblem problem = interpolation_problem(code, y, options.s);
    const std::size_t e = detail::chosen_radius("Lemma 3.5", options, radius(code.n(), code.k(), options.s),
                                                guaranteed_radius(code.n(), code.k(), options.s));
    return detail::solve_key_equations<FixedField>(code, problem, e, options, solutions, solutions_within);
}

} // namespace lrs

Decoding<FixedField> decode(const LrsCode& code, const Word& y, const DecodeOptions& options) {
    return detail::list_candidates(code, y, lrs::find_candidates(code, y, options), options,
                                   [](const AffineSpace<FixedField>& space) { return space; });
}

} // namespace sumrank
