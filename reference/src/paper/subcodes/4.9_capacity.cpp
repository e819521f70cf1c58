#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>

#include "paper/subcodes/capacity.hpp"

namespace sumrank::detail {
namespace {

/// A third of the margin pays for the evasive set, and a third for the folding.
Rational evasion_loss(const PlanTargets& targets) { return targets.margin / (3 * targets.R + targets.margin); }

std::size_t planned_folding(const PlanTargets& targets) {
    return rounded_up(Integer(targets.s - 1) * (3 * targets.R + 2 * targets.margin) / targets.margin);
}

/// With the trivial list bound. m ≥ k keeps d = s − 1.
std::optional<PlannedSubcode> plan_folded(const PlanTargets& targets, std::size_t n, std::size_t k,
                                          std::size_t information, SubcodeSpec spec) {
    const std::size_t s = targets.s;
    const std::size_t lambda = planned_folding(targets);
    if (k > n * (lambda - s + 1)) {
        return std::nullopt;
    }
    const std::size_t m = std::max(k, n / targets.blocks * lambda);
    const std::size_t message_columns = rounded_up(Rational(k, lambda));
    const Power trivial{targets.base.p, targets.base.degree * m * (s - 1)};
    const Guarantees promised{.s = s,
                              .rate = Rational(information, lambda * n),
                              .radius = flrs::radius(n, lambda, k, s),
                              .unique_radius = (n - message_columns) / 2,
                              .candidate_dimension = s - 1,
                              .trivial_list_bound = trivial,
                              .list_bound = trivial};
    return PlannedSubcode{.spec = std::move(spec),
                          .base = targets.base,
                          .n = n,
                          .lambda = lambda,
                          .m = m,
                          .k = k,
                          .field_degree = targets.base.degree * m,
                          .guarantees = promised};
}

} // namespace

// Remark 4.9, with the explicit set of Theorem 4.7.
PlannedSubcode plan_dvir_lovett(const PlanTargets& targets) {
    const std::size_t d = targets.s - 1;
    const std::size_t w = rounded_up(Integer(d) / evasion_loss(targets));
    const std::size_t lambda = planned_folding(targets);
    return shortest_plan(targets, [&](std::size_t n) {
        const std::size_t count = rounded_up(targets.R * Rational(lambda * n, w - d));
        std::optional<PlannedSubcode> planned = plan_folded(targets, n, count * w, count * (w - d),
                                                            {targets.s, DvirLovettParameters{d, w}, Fraction(d, w)});
        if (planned && targets.radius * Integer(n) <= planned->guarantees.radius) {
            // Only the coprime degrees can pass w, so a shorter block shows the largest, without listing all w.
            const std::size_t e_1 =
                std::max(w, least_degrees({targets.base.p, planned->field_degree}, d, d + 1).front());
            planned->guarantees.list_bound = {e_1, d};
            planned->solver_work = estimated_work(std::vector<std::size_t>(d, e_1));
        }
        return planned;
    });
}

// The same, with the random set of Theorem 4.10.
PlannedSubcode plan_monte_carlo(const PlanTargets& targets) {
    const std::size_t d = targets.s - 1;
    const Rational loss = evasion_loss(targets);
    const std::size_t lambda = planned_folding(targets);
    return shortest_plan(targets, [&](std::size_t n) {
        const std::size_t information = rounded_up(targets.R * Integer(lambda * n));
        const std::size_t c = std::max(2 * d, rounded_up(Integer(information) * loss / (1 - loss)));
        const std::size_t k = information + 1 + c;
        const MonteCarloParameters set = MonteCarloSet::parameters_for(k, d, Fraction(c, k), 0);
        std::optional<PlannedSubcode> planned =
            plan_folded(targets, n, k, information, {targets.s, set, Fraction(c, k)});
        if (planned) {
            planned->guarantees.list_bound = {set.t};
            planned->guarantees.failure_exponent = failure_exponent(k, set, d);
            planned->solver_work = estimated_work(std::vector<std::size_t>(d, set.t));
        }
        return planned;
    });
}

} // namespace sumrank::detail
