#include <sumrank/contract.hpp>
#include <sumrank/subcodes/plan.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>

#include "field/primes.hpp"
#include "paper/subcodes/capacity.hpp"

namespace sumrank {
namespace {

PrimePower least_prime_power_above(std::uint64_t bound) {
    std::uint64_t q = bound + 1;
    while (detail::prime_divisors(q).size() != 1) {
        ++q;
    }
    return split_prime_power(q);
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

/// The bounds are where one core takes about five seconds.
std::optional<std::string> slow_step(const PlannedSubcode& planned) {
    const std::uint64_t D = planned.field_degree;
    if (planned.spec.construction() == Construction::design && planned.k * D * D * D > 50'000'000'000) {
        return concat("every command rebuilds the design, by ", planned.k, " eliminations in dimension ", D,
                      ": expect many seconds");
    }
    const auto* set = std::get_if<MonteCarloParameters>(&planned.spec.parameters);
    if (set != nullptr && set->t * planned.k * D > 30'000) {
        return concat("each encoding finds a root of a polynomial of degree ", set->t, " over a field of degree ",
                      planned.k * D, ": expect many seconds");
    }
    return std::nullopt;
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
    const std::size_t s = std::max<std::size_t>(detail::rounded_up(3 * plan.relative_radius / (2 * epsilon)), 2);
    const detail::PlanTargets targets{R,
                                      plan.relative_radius,
                                      request.blocks,
                                      least_prime_power_above(request.blocks),
                                      s,
                                      epsilon - plan.relative_radius / Integer(s)};
    plan.subcodes = {plan_design(targets), plan_dvir_lovett(targets), plan_monte_carlo(targets)};
    for (PlannedSubcode& planned : plan.subcodes) {
        try {
            enforce_plan_limits(planned);
            planned.slow = slow_step(planned);
        } catch (const LimitExceeded& limit) {
            planned.past_limits = limit.what();
        }
    }
    return plan;
}

} // namespace sumrank
