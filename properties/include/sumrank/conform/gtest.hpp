#pragma once

#include <sumrank/conform/implementation.hpp>
#include <sumrank/conform/run.hpp>

#include <gtest/gtest.h>
#include <rapidcheck.h>

// The conformance checks as GoogleTest tests. This header alone uses GoogleTest, so the library does not link it.

namespace sumrank::conform {

/// Adversarial cases within the capabilities, which shrink within them. A draw that finds none is discarded.
inline rc::Gen<Case> cases(const Capabilities& capabilities, Operation operation) {
    return [capabilities, operation](const rc::Random& random, int size) {
        const unsigned clamped = std::min(static_cast<unsigned>(size), full_size);
        const std::optional<Case> drawn = seeded_case(capabilities, operation, rc::Random(random).next(), 0, clamped);
        if (!drawn) {
            throw rc::GenerationFailure("no case fits the capabilities");
        }
        return rc::shrinkable::shrinkRecur(*drawn, [capabilities](const Case& instance) {
            return rc::seq::fromContainer(simpler_cases(instance, capabilities));
        });
    };
}

/// Runs what `sumrank conform` runs, and explains each kind of failure.
inline testing::AssertionResult conforms(Subject& subject, RunOptions options = {}) {
    std::string explanations;
    options.on_failure = [&](const Failure& failure) {
        explanations += describe(failure) + "\n";
        return std::string();
    };
    const Report report = run(subject, options);
    return testing::AssertionResult(report.passed()) << "\n" << explanations << closing_text(report);
}

/// The same, for C++ functions.
inline testing::AssertionResult conforms(const Implementation& implementation, const RunOptions& options = {}) {
    return conforms(*in_process(implementation), options);
}

/// One RapidCheck property for each declared operation. RC_PARAMS sets the seed and the number of cases.
inline testing::AssertionResult holds_on_random_cases(Subject& subject) {
    const Capabilities capabilities = read_capabilities(io::parse(subject.hello().reply, "hello"));
    for (const Operation operation : capabilities.operations) {
        std::optional<Failure> smallest;
        const bool held = rc::check(std::string(name_of(operation)), [&] {
            const Case instance = *cases(capabilities, operation);
            const Verdict verdict = check(subject, instance);
            if (verdict.failed()) {
                smallest = Failure{instance, verdict};
                RC_FAIL(verdict.detail);
            }
            RC_PRE(verdict.outcome == Outcome::passed);
        });
        if (!held) {
            return testing::AssertionFailure()
                   << (smallest ? describe(diagnose(subject, capabilities, *smallest))
                                : concat("too few cases of ", name_of(operation), " could be judged"));
        }
    }
    return testing::AssertionSuccess();
}

/// The same, for C++ functions.
inline testing::AssertionResult holds_on_random_cases(const Implementation& implementation) {
    return holds_on_random_cases(*in_process(implementation));
}

} // namespace sumrank::conform

/// Defines the tests Suite.Conforms and Suite.HoldsOnRandomCases, for an Implementation or a Subject.
#define SUMRANK_CONFORMANCE_TESTS(Suite, ...)                                                                          \
    TEST(Suite, Conforms) { EXPECT_TRUE(::sumrank::conform::conforms(__VA_ARGS__)); }                                  \
    TEST(Suite, HoldsOnRandomCases) { EXPECT_TRUE(::sumrank::conform::holds_on_random_cases(__VA_ARGS__)); }
