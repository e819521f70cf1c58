#pragma once

#include <sumrank/subcodes/plan.hpp>

// Remarks 3.10 and 4.9 as numbers. docs/subcodes.md gives the recipe.

namespace sumrank::detail {

inline std::size_t rounded_up(const Rational& x) { return ceil(x).convert_to<std::size_t>(); }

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

/// The first length, in whole blocks, at which the recipe meets the targets. Each recipe keeps a share of the margin
/// for rounding, so there is one.
template <class Recipe> PlannedSubcode shortest_plan(const PlanTargets& targets, const Recipe& at_length) {
    for (std::size_t n = targets.blocks;; n += targets.blocks) {
        if (std::optional<PlannedSubcode> planned = at_length(n); planned && targets.met_by(*planned)) {
            return std::move(*planned);
        }
    }
}

PlannedSubcode plan_design(const PlanTargets& targets);
PlannedSubcode plan_dvir_lovett(const PlanTargets& targets);
PlannedSubcode plan_monte_carlo(const PlanTargets& targets);

} // namespace sumrank::detail
