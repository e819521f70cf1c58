// One test for each claim in properties/src/claims that has a name there. The main claims have a second, on the
// literal engine.

#include <gtest/gtest.h>

#include <algorithm>
#include <iostream>

#include "properties/property.hpp"

namespace sumrank::test {
namespace {

/// With fewer, a sound generator may put nothing at stake.
constexpr std::size_t cases_to_judge_stakes = 100;

class Claim : public testing::Test {
public:
    Claim(const audit::Check& check, Engine chosen) : check_(check), engine_(chosen) {}

    void TestBody() override {
        const ScopedEngine scope(engine_);
        const AlgorithmLog log;
        const PropertyRun run = check_property(check_, audit::Subject());
        ASSERT_TRUE(run.held) << check_.name << " fails. The witness above can be saved for `sumrank replay`.";
        const bool aimed = check_.generator.method == audit::Method::sampled; // the others are made for exhaustion
        EXPECT_TRUE(run.at_stake > 0 || run.cases < cases_to_judge_stakes || !aimed) << "no case could have failed";
        for (const std::string_view algorithm : log.algorithms()) {
            EXPECT_TRUE(engine_ == Engine::fast || !algorithm.starts_with("fast/")) << algorithm;
        }
        if (check_.generator.tiered) {
            std::cerr << "  largest field degree " << run.largest_degree
                      << (run.largest_length > 0 ? concat(", longest code ", run.largest_length) : "") << '\n';
        }
    }

private:
    const audit::Check& check_;
    Engine engine_;
};

bool is_main_claim(std::string_view property) {
    return property == "Msrd" || property == "FoldedDistance" || property == "ProductRule" ||
           property == "PeriodicStructure" || property.starts_with("ListSize");
}

void register_claim(const char* suite, const audit::Check& check, Engine chosen) {
    testing::RegisterTest(suite, check.property, nullptr, nullptr, __FILE__, __LINE__,
                          [&check, chosen]() -> testing::Test* { return new Claim(check, chosen); });
}

[[maybe_unused]] const bool claims_are_registered = [] {
    for (const audit::Check& check : audit::all_checks()) {
        if (check.property != nullptr) {
            register_claim("Claims", check, Engine::fast);
        }
        if (check.property != nullptr && is_main_claim(check.property)) {
            register_claim("LiteralEngine", check, Engine::literal);
        }
    }
    return true;
}();

TEST(Names, EveryCorrectedReadingRunsUnderRapidCheck) {
    const std::vector<audit::Check>& checks = audit::all_checks();
    for (const audit::Check& check : checks) {
        const auto runs_its_test = [&](const audit::Check& other) {
            return other.property != nullptr && other.test == check.test;
        };
        // Counting operations has one fixed input, so there is nothing to generate.
        EXPECT_TRUE(!audit::ledger().must_hold(check.name) || check.generator.method == audit::Method::counted ||
                    std::any_of(checks.begin(), checks.end(), runs_its_test))
            << check.name;
    }
}

} // namespace
} // namespace sumrank::test
