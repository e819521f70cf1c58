#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>

#include "field/primes.hpp"
#include "paper/subcodes/capacity.hpp"

namespace sumrank::detail {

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
        const bool q_is_too_small =
            power_up_to(targets.base.p, targets.base.degree * n, std::max(m, k * design.t)).has_value();
        if (k > n || q_is_too_small) {
            return std::nullopt;
        }
        const std::size_t dimension = design.u * n * k;
        const Guarantees promised{.s = s,
                                  .rate = kept * Rational(k, n),
                                  .radius = lrs::radius(n, k, s),
                                  .unique_radius = (n - k) / 2,
                                  .candidate_dimension = dimension,
                                  .trivial_list_bound = {h, dimension},
                                  .list_bound = {h, design_bound(n, m, design, k, design.u)}};
        return PlannedSubcode{.spec = {s, design, Fraction(design.t, m)},
                              .base = targets.base,
                              .n = n,
                              .lambda = 1,
                              .m = m,
                              .k = k,
                              .field_degree = targets.base.degree * n * m,
                              .guarantees = promised};
    });
}

} // namespace sumrank::detail
