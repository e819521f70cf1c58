#include <sumrank/contract.hpp>
#include <sumrank/subcodes/plan.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>

#include "field/primes.hpp"

namespace sumrank {
namespace {

std::size_t rounded_up(const Rational& x) { return ceil(x).convert_to<std::size_t>(); }

/// What the three recipes share. Decoding with s reaches the radius at any effective rate up to R + margin.
struct PlanTargets {
    Rational R;
    Rational radius;
    std::size_t blocks;
    PrimePower base;
    std::size_t s;
    Rational margin;

    [[nodiscard]] bool met_by(const PlannedSubcode& planned) const {
        return planned.guarantees.rate >= R && radius * Integer(planned.n) <= planned.guarantees.radius &&
               planned.guarantees.beats_trivial_bound();
    }
};

PrimePower least_prime_power_above(std::uint64_t bound) {
    std::uint64_t q = bound + 1;
    while (detail::prime_divisors(q).size() != 1) {
        ++q;
    }
    return split_prime_power(q);
}

/// The first length, in whole blocks, at which the recipe meets the targets. Each recipe keeps a share of the margin
/// for rounding, so there is one.
template <class Recipe> PlannedSubcode shortest_plan(const PlanTargets& targets, const Recipe& at_length) {
    for (std::size_t n = targets.blocks;; n += targets.blocks) {
        if (std::optional<PlannedSubcode> planned = at_length(n); planned && targets.met_by(*planned)) {
            return std::move(*planned);
        }
    }
}

// Remark 3.10. Half of the margin pays for the design, at the least t that Theorem 3.8 allows.
PlannedSubcode plan_design(const PlanTargets& targets) {
    const std::size_t s = targets.s;
    const DesignParameters design{s - 1, 4 * (s - 1)};
    const Rational loss = targets.margin / (2 * targets.R + targets.margin);
    const std::size_t m = std::max(rounded_up(Integer(design.t + design.u) / loss), 2 * design.t + 1);
    const Rational kept(m - design.t - design.u, m);
    const Integer h = Power{targets.base.p, targets.base.degree}.value();

    return shortest_plan(targets, [&](std::size_t n) -> std::optional<PlannedSubcode> {
        const std::size_t k = rounded_up(targets.R * Integer(n) / kept);
        if (k > n || detail::power_up_to(targets.base.p, targets.base.degree * n, std::max(m, k * design.t))) {
            return std::nullopt;
        }
        const std::size_t dimension = design.u * n * k;
        return PlannedSubcode{{s, design, Fraction(design.t, m)},
                              targets.base,
                              n,
                              1,
                              m,
                              k,
                              targets.base.degree * n * m,
                              {s,
                               kept * Rational(k, n),
                               lrs::radius(n, k, s),
                               (n - k) / 2,
                               dimension,
                               {h, dimension},
                               {h, design_bound(n, m, design, k, design.u)}}};
    });
}

// Remark 4.9. A third of the margin pays for the evasive set, and a third for the folding.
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
    const Power trivial{targets.base.p, targets.base.degree * m * (s - 1)};
    return PlannedSubcode{std::move(spec),
                          targets.base,
                          n,
                          lambda,
                          m,
                          k,
                          targets.base.degree * m,
                          {s, Rational(information, lambda * n), flrs::radius(n, lambda, k, s),
                           (n - (k + lambda - 1) / lambda) / 2, s - 1, trivial, trivial}};
}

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

/// The limits that building the plan would meet first.
void enforce_plan_limits(const PlannedSubcode& planned) {
    const std::uint64_t D = planned.field_degree;
    limits::enforce("the degree of the field", D, limits::field_degree);
    enforce_word_limits(planned.lambda * planned.n, D);
    limits::enforce("s", planned.spec.s, limits::interpolation_parameter);
    if (const auto* set = std::get_if<MonteCarloParameters>(&planned.spec.parameters)) {
        limits::enforce("the degree of the set's extension field", planned.k * D, limits::monte_carlo_extension);
        limits::enforce("the degree t", set->t, limits::monte_carlo_degree);
    } else if (const auto* blocks = std::get_if<DvirLovettParameters>(&planned.spec.parameters)) {
        limits::enforce("d²·w", blocks->d * blocks->d * blocks->w, limits::dvir_lovett_work);
    } else {
        limits::enforce("the size of the design's bases", planned.k * D * D, limits::design_coefficients);
    }
}

} // namespace

Plan make_plan(const PlanRequest& request) {
    const Rational R = to_rational(request.rate);
    const Rational epsilon = to_rational(request.epsilon);
    SUMRANK_REQUIRE("Plan", request.blocks >= 1, "there must be at least one block");
    limits::enforce("the number of blocks in a plan", request.blocks, limits::plan_resolution);
    if (std::min(R, epsilon) < Rational(1, limits::plan_resolution)) {
        throw LimitExceeded(
            concat("the rate and ε of a plan must be at least the limit of 1/", limits::plan_resolution));
    }

    Plan plan{request, 1 - R - epsilon};
    if (plan.relative_radius <= 0) {
        plan.obstacle =
            concat("R + ε ≥ 1 leaves no errors to correct: at rate ", request.rate, ", ε must be below ",
                   Fraction(request.rate.denominator() - request.rate.numerator(), request.rate.denominator()));
        return plan;
    }

    // The radius s/(s + 1)·(1 − R − margin) is the target for margin = ε − target/s, and s makes that at least ε/3.
    const std::size_t s = std::max<std::size_t>(rounded_up(3 * plan.relative_radius / (2 * epsilon)), 2);
    const PlanTargets targets{R,
                              plan.relative_radius,
                              request.blocks,
                              least_prime_power_above(request.blocks),
                              s,
                              epsilon - plan.relative_radius / Integer(s)};
    plan.subcodes = {plan_design(targets), plan_dvir_lovett(targets), plan_monte_carlo(targets)};
    for (PlannedSubcode& planned : plan.subcodes) {
        try {
            enforce_plan_limits(planned);
        } catch (const LimitExceeded& limit) {
            planned.past_limits = limit.what();
        }
    }
    return plan;
}

} // namespace sumrank
