#include <sumrank/contract.hpp>
#include <sumrank/evaluation.hpp>
#include <sumrank/interpolation.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/matrix.hpp>

#include <algorithm>

#include "paper/koetter.hpp"
#include "twins/block_evaluation.hpp"
#include "twins/divide_and_conquer.hpp"

namespace sumrank {
namespace {

constexpr const char* interpolation_lemmas = "Lemmas 3.4 and 4.2";

/// One unknown for each coefficient of Q, and one equation for each condition.
std::vector<InterpolationPolynomial> interpolate_by_linear_system(const InterpolationProblem& problem) {
    limits::enforce("the size of the interpolation matrix", problem.unknowns() * problem.unknowns(),
                    limits::linear_system_entries);
    std::vector<Vector> equations;
    for (const InterpolationCondition& condition : problem.conditions) {
        Vector row;
        for (std::size_t j = 0; j <= problem.s; ++j) {
            row = joined(std::move(row),
                         operator_orbit(problem.tower, condition.a, problem.coefficients(j), condition.arguments[j]));
        }
        equations.push_back(std::move(row));
    }
    std::vector<InterpolationPolynomial> basis;
    for (const Vector& solution : kernel(Matrix(problem.tower.field(), problem.unknowns(), std::move(equations)))) {
        InterpolationPolynomial& Q = basis.emplace_back();
        for (std::size_t j = 0, first = 0; j <= problem.s; first += problem.coefficients(j++)) {
            Q.emplace_back(problem.tower, slice(solution, first, problem.coefficients(j)));
        }
    }
    return basis;
}

bool keeps_degree_bounds(const InterpolationPolynomial& Q, const InterpolationProblem& problem) {
    for (std::size_t j = 0; j < Q.size(); ++j) {
        if (Q[j].coefficients().size() > problem.coefficients(j)) {
            return false;
        }
    }
    return Q.size() == problem.s + 1;
}

/// Whether every Q meets the condition. They share the operator powers, which are most of the cost.
bool all_meet(std::span<const InterpolationPolynomial> polynomials, const InterpolationProblem& problem,
              const InterpolationCondition& condition) {
    Vector values = zero_vector(problem.tower.field(), polynomials.size());
    for (std::size_t j = 0; j <= problem.s; ++j) {
        const Vector orbit =
            operator_orbit(problem.tower, condition.a, problem.coefficients(j), condition.arguments[j]);
        for (std::size_t i = 0; i < polynomials.size(); ++i) {
            if (const Vector& Q_j = polynomials[i][j].coefficients(); !Q_j.empty()) {
                values[i] += dot(Q_j, std::span(orbit).first(Q_j.size()));
            }
        }
    }
    return is_zero(values);
}

bool all_in_bounds(std::span<const InterpolationPolynomial> polynomials, const InterpolationProblem& problem) {
    return std::all_of(polynomials.begin(), polynomials.end(), [&](const InterpolationPolynomial& Q) {
        return !is_zero(Q) && keeps_degree_bounds(Q, problem);
    });
}

bool all_valid(std::span<const InterpolationPolynomial> polynomials, const InterpolationProblem& problem) {
    return all_in_bounds(polynomials, problem) && std::all_of(problem.conditions.begin(), problem.conditions.end(),
                                                              [&](const InterpolationCondition& condition) {
                                                                  return all_meet(polynomials, problem, condition);
                                                              });
}

/// The same in subquadratic time. The fast interpolator relies on that evaluation too, so the last condition, which
/// depends on all of its levels, is also checked by the definition.
bool all_valid_by_blocks(std::span<const InterpolationPolynomial> polynomials, const InterpolationProblem& problem) {
    return all_in_bounds(polynomials, problem) && detail::fast_all_vanish(polynomials, problem) &&
           (problem.conditions.empty() || all_meet(polynomials, problem, problem.conditions.back()));
}

void require_arguments(const InterpolationCondition& condition, std::size_t parts) {
    SUMRANK_REQUIRE(interpolation_lemmas, parts >= 1 && condition.arguments.size() == parts, "Q has ", parts,
                    " parts, but a condition has ", condition.arguments.size(), " arguments");
}

void require_well_formed(const InterpolationProblem& problem) {
    SUMRANK_REQUIRE(interpolation_lemmas, problem.k >= 1 && problem.s >= 1, "k = ", problem.k, " and s = ", problem.s,
                    " must be positive");
    limits::enforce("s", problem.s, limits::interpolation_parameter);
    for (const InterpolationCondition& condition : problem.conditions) {
        require_arguments(condition, problem.s + 1);
    }
}

} // namespace

Element evaluate(const InterpolationPolynomial& Q, const InterpolationCondition& condition) {
    require_arguments(condition, Q.size());
    Element sum = condition.a.field().zero();
    for (std::size_t j = 0; j < Q.size(); ++j) {
        sum += evaluate(Q[j], condition.arguments[j], condition.a);
    }
    return sum;
}

bool is_zero(const InterpolationPolynomial& Q) {
    return std::all_of(Q.begin(), Q.end(), [](const SkewPolynomial& Q_j) { return Q_j.is_zero(); });
}

bool is_valid(const InterpolationPolynomial& Q, const InterpolationProblem& problem) {
    require_well_formed(problem);
    return all_valid({&Q, 1}, problem);
}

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

Interpolator chosen_interpolator(Interpolator asked, std::size_t conditions, std::size_t s) {
    if (asked != Interpolator::automatic) {
        return asked;
    }
    return conditions > 24 + 2 * s ? Interpolator::divide_and_conquer : Interpolator::koetter;
}

std::vector<InterpolationPolynomial> interpolate(const InterpolationProblem& problem, Interpolator interpolator) {
    require_well_formed(problem);
    SUMRANK_REQUIRE(interpolation_lemmas, problem.unknowns() > problem.conditions.size(), "the ", problem.unknowns(),
                    " unknowns must outnumber the ", problem.conditions.size(), " conditions");

    const Interpolator chosen = chosen_interpolator(interpolator, problem.conditions.size(), problem.s);
    const bool by_halves = chosen == Interpolator::divide_and_conquer;
    std::vector<InterpolationPolynomial> polynomials = by_halves ? detail::interpolate_by_halves(problem)
                                                       : chosen == Interpolator::koetter
                                                           ? detail::interpolate_by_koetter(problem)
                                                           : interpolate_by_linear_system(problem);

    SUMRANK_ENSURE(interpolation_lemmas, !polynomials.empty(), "there is no nonzero Q for D = ", problem.D);
    SUMRANK_ENSURE_COSTLY(interpolation_lemmas,
                          by_halves ? all_valid_by_blocks(polynomials, problem) : all_valid(polynomials, problem),
                          "a Q for D = ", problem.D, " and s = ", problem.s, " misses a condition or a degree bound");
    return polynomials;
}

} // namespace sumrank
