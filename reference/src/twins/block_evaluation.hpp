#pragma once

#include <sumrank/evaluation.hpp>
#include <sumrank/interpolation.hpp>
#include <sumrank/progress.hpp>

#include "twins/bare_ring.hpp"

namespace sumrank::detail {

/// Rows (Q_0, …, Q_s) of bare polynomials, all with the same number of parts.
using PolynomialRows = std::vector<std::vector<Values>>;

/// Interpolation conditions: an a for each, and as many arguments for each as a row has parts.
struct BareConditions {
    std::span<const Limb> a;
    std::span<const Limb> arguments;
};

/// Σ_j Q_j(argument_j)_a, for each condition and then each row. Neighbours with the same a share most of the work.
/// `progress` advances by the conditions done.
Values evaluate_rows(const BareRing& ring, const PolynomialRows& rows, BareConditions conditions,
                     Progress* progress = nullptr);

/// The a and the arguments of a problem's conditions.
std::pair<Values, Values> bare_conditions(const BareRing& ring, const InterpolationProblem& problem);

/// False also for a point of another field, which the definition then refuses.
bool fast_evaluation_pays(const SkewPolynomial& f, const EvaluationPair& pair);
/// The twin of evaluate(f, pair), for a pair with one a_i for each block.
Word fast_evaluation(const SkewPolynomial& f, const EvaluationPair& pair);

/// The twin of evaluating each Q at each condition: whether every value is zero. Each Q has s + 1 parts.
bool fast_all_vanish(std::span<const InterpolationPolynomial> polynomials, const InterpolationProblem& problem);

} // namespace sumrank::detail
