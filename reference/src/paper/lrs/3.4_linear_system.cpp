#include <sumrank/contract.hpp>
#include <sumrank/matrix.hpp>

#include <algorithm>

#include "engine.hpp"
#include "paper/candidates.hpp"
#include "paper/literal.hpp"

// Lemmas 3.4 and 4.2 differ only in their conditions. This is their common proof.

namespace sumrank {
namespace {

constexpr const char* interpolation_lemmas = "Lemmas 3.4 and 4.2";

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

/// The unknowns are the coefficients of Q_0, then those of Q_1, and so on.
Vector unknowns_of(const InterpolationPolynomial& Q, const InterpolationProblem& problem) {
    Vector unknowns;
    for (std::size_t j = 0; j <= problem.s; ++j) {
        unknowns = joined(std::move(unknowns), Q[j].padded(problem.coefficients(j)));
    }
    return unknowns;
}

InterpolationPolynomial polynomial_of(const Vector& unknowns, const InterpolationProblem& problem) {
    InterpolationPolynomial Q;
    std::size_t first = 0;
    for (std::size_t j = 0; j <= problem.s; ++j) {
        Q.emplace_back(problem.tower, slice(unknowns, first, problem.coefficients(j)));
        first += problem.coefficients(j);
    }
    return Q;
}

/// A condition is linear in the unknowns: the factor of q_{j,i} is D_a^i of argument j.
Vector equation_of(const InterpolationCondition& condition, const InterpolationProblem& problem) {
    Vector factors;
    for (std::size_t j = 0; j <= problem.s; ++j) {
        factors = joined(std::move(factors),
                         operator_orbit(problem.tower, condition.a, problem.coefficients(j), condition.arguments[j]));
    }
    return factors;
}

} // namespace

// §3.1: Q(β, y_1, …, y_s)_a = Q_0(β)_a + Q_1(y_1)_a + … + Q_s(y_s)_a.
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

bool detail::keeps_degree_bounds(const InterpolationPolynomial& Q, const InterpolationProblem& problem) {
    for (std::size_t j = 0; j < Q.size(); ++j) {
        if (Q[j].coefficients().size() > problem.coefficients(j)) {
            return false;
        }
    }
    return Q.size() == problem.s + 1 && !is_zero(Q);
}

bool is_valid(const InterpolationPolynomial& Q, const InterpolationProblem& problem) {
    require_well_formed(problem);
    const auto is_met = [&](const InterpolationCondition& condition) { return evaluate(Q, condition).is_zero(); };
    return detail::keeps_degree_bounds(Q, problem) &&
           std::all_of(problem.conditions.begin(), problem.conditions.end(), is_met);
}

bool detail::meet_each_condition(const std::vector<InterpolationPolynomial>& polynomials,
                                 const InterpolationProblem& problem) {
    std::vector<Vector> rows;
    rows.reserve(polynomials.size());
    for (const InterpolationPolynomial& Q : polynomials) {
        rows.push_back(unknowns_of(Q, problem));
    }
    const Matrix solutions(problem.tower.field(), problem.unknowns(), std::move(rows));
    const auto is_met = [&](const InterpolationCondition& c) { return is_zero(solutions * equation_of(c, problem)); };
    return std::all_of(problem.conditions.begin(), problem.conditions.end(), is_met);
}

// The valid Q are the nonzero solutions of a homogeneous linear system, with one equation for each condition.
std::vector<InterpolationPolynomial> literal::interpolate_by_linear_system(const InterpolationProblem& problem) {
    limits::enforce("the size of the interpolation matrix", problem.unknowns() * problem.unknowns(),
                    limits::linear_system_entries);
    std::vector<Vector> equations;
    equations.reserve(problem.conditions.size());
    for (const InterpolationCondition& condition : problem.conditions) {
        equations.push_back(equation_of(condition, problem));
    }
    std::vector<InterpolationPolynomial> basis;
    for (const Vector& solution : kernel(Matrix(problem.tower.field(), problem.unknowns(), std::move(equations)))) {
        basis.push_back(polynomial_of(solution, problem));
    }
    return basis;
}

// With more unknowns than conditions, there is a nonzero Q.
std::vector<InterpolationPolynomial> interpolate(const InterpolationProblem& problem, Interpolator interpolator) {
    require_well_formed(problem);
    SUMRANK_REQUIRE(interpolation_lemmas, problem.unknowns() > problem.conditions.size(), "the ", problem.unknowns(),
                    " unknowns must outnumber the ", problem.conditions.size(), " conditions");

    std::vector<InterpolationPolynomial> polynomials = detail::run_interpolator(problem, interpolator);

    SUMRANK_ENSURE(interpolation_lemmas, !polynomials.empty(), "there is no nonzero Q for D = ", problem.D);
    for (const InterpolationPolynomial& Q : polynomials) {
        SUMRANK_ENSURE(interpolation_lemmas, detail::keeps_degree_bounds(Q, problem),
                       "a Q is zero, or passes the degree bounds for D = ", problem.D);
    }
    SUMRANK_ENSURE_COSTLY(interpolation_lemmas, detail::meet_conditions(polynomials, problem, interpolator),
                          "a Q for D = ", problem.D, " and s = ", problem.s, " misses a condition");
    return polynomials;
}

} // namespace sumrank
