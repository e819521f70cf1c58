#include <sumrank/construction.hpp>
#include <sumrank/subcodes/plan.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include "stakes.hpp"
#include "support/violations.hpp"

namespace sumrank::test {
namespace {

Subcode built_from(const PlannedSubcode& planned, std::size_t blocks) {
    const SubcodeSpec& spec = planned.spec;
    const auto derive = [&](const auto& code) {
        return Subcode(code, derive_spec(code, spec.construction(), spec.s, spec.epsilon.value()));
    };
    if (spec.construction() == Construction::design) {
        return derive(make_code(
            LrsParameters{planned.base, std::vector<std::size_t>(blocks, planned.n / blocks), planned.k, planned.m}));
    }
    return derive(
        make_code(FlrsParameters{planned.base, blocks, planned.lambda, planned.n / blocks, planned.k, planned.m}));
}

TEST(Plan, MeetsItsTargetsByThePapersFormulas) {
    Stakes past_unique("the target is past unique decoding", 30);
    for (const Fraction& R : {Fraction(1, 100), Fraction(1, 4), Fraction(1, 2), Fraction(4, 5)}) {
        for (const Fraction& epsilon : {Fraction(1, 50), Fraction(1, 20), Fraction(1, 7), Fraction(3, 16)}) {
            const Plan plan = make_plan({R, epsilon, 1 + R.denominator() % 7});
            ASSERT_EQ(plan.subcodes.size(), 3U);
            for (const PlannedSubcode& p : plan.subcodes) {
                const std::size_t s = p.spec.s;
                const std::size_t e = p.guarantees.radius;
                EXPECT_GE(Rational(e, p.n), 1 - to_rational(R) - to_rational(epsilon));
                EXPECT_GE(p.guarantees.rate, to_rational(R));
                EXPECT_LE(p.guarantees.rate, (1 - to_rational(*p.spec.epsilon)) * Rational(p.k, p.lambda * p.n));
                EXPECT_TRUE(p.guarantees.beats_trivial_bound());
                EXPECT_EQ(p.n % plan.request.blocks, 0U);
                if (p.spec.construction() == Construction::design) {
                    EXPECT_LE(e * (s + 1), s * (p.n - p.k));
                } else {
                    EXPECT_LT(e * (s + 1) * (p.lambda - s + 1), s * (p.n * (p.lambda - s + 1) - p.k + 1));
                    EXPECT_GE(p.m, std::max(p.k, p.lambda * p.n / plan.request.blocks));
                }
                past_unique.count(2 * plan.relative_radius > 1 - to_rational(R));
            }
        }
    }
}

TEST(Plan, IsKeptByTheCodesThatItDescribes) {
    Stakes built("the plan is within the limits", 3);
    const Plan plan = make_plan({{1, 4}, {2, 3}, 2});
    for (const PlannedSubcode& planned : plan.subcodes) {
        built.count(!planned.past_limits);
        const Subcode subcode = built_from(planned, 2);
        const Guarantees exact = guarantees(subcode);
        EXPECT_EQ(subcode.code().field().degree(), planned.field_degree);
        EXPECT_GE(exact.rate, planned.guarantees.rate);
        EXPECT_EQ(exact.radius, planned.guarantees.radius);
        EXPECT_EQ(exact.unique_radius, planned.guarantees.unique_radius);
        EXPECT_EQ(exact.trivial_list_bound.value(), planned.guarantees.trivial_list_bound.value());
        EXPECT_EQ(exact.list_bound.value(), planned.guarantees.list_bound.value());
        EXPECT_EQ(exact.failure_exponent, planned.guarantees.failure_exponent);
    }
}

TEST(Plan, SaysWhyThereIsNone) {
    const Plan plan = make_plan({{3, 4}, {1, 4}});
    EXPECT_TRUE(plan.subcodes.empty());
    EXPECT_NE(plan.obstacle.value().find("below 1/4"), std::string::npos);
    EXPECT_TRUE(make_plan({{1, 2}, {1, 20}}).subcodes.front().past_limits);
    EXPECT_VIOLATION(make_plan({{1, 2}, {1, 4}, 0}), "at least one block");
    EXPECT_THROW(make_plan({{1, 2}, {1, 1001}}), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
