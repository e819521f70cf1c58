#include <sumrank/audit/output.hpp>

#include <gtest/gtest.h>

#include <atomic>

#include "audit/check.hpp"

namespace sumrank::audit {
namespace {

Settings product_rule_audit() { return {.seed = 5, .depth = Depth::quick, .ids = {"3.3"}}; }

Witness product_rule_witness(std::size_t degree) {
    const Tower tower(Field::with_default_modulus(2, degree), 1);
    const Element z = tower.field().z();
    const Element one = tower.field().one();
    return {"3.3/any-size", Case(tower).set("f", Vector{one, z}).set("g", Vector{z, z}).set("a", z).set("b", one)};
}

TEST(Engines, WorkerThreadsInheritTheChoice) {
    for (const Engine chosen : {Engine::literal, Engine::fast}) {
        std::atomic<std::size_t> on_the_other = 0;
        Subject subject;
        subject.multiply = [&](const SkewPolynomial& f, const SkewPolynomial& g) {
            on_the_other += engine() == chosen ? 0 : 1;
            return f * g;
        };
        const ScopedEngine scope(chosen);
        const Report report = run_against(subject, product_rule_audit(), 2);
        EXPECT_TRUE(passed(report));
        EXPECT_EQ(report.engine, chosen);
        EXPECT_EQ(on_the_other, 0U);
    }
}

TEST(Engines, AWitnessIsLiteralIfItIsSmallAndSaysWhenItIsNot) {
    for (const Witness& stored : stored_witnesses()) {
        EXPECT_EQ(replay(stored).engine, Engine::literal) << stored.stored_as;
    }
    const Witness large = replay(product_rule_witness(127));
    EXPECT_EQ(large.engine, Engine::fast);
    EXPECT_NE(to_text(large).find("on the fast engine"), std::string::npos);

    const ScopedEngine scope(Engine::literal);
    EXPECT_EQ(replay(large).engine, Engine::literal);
}

TEST(Engines, ABugInEitherOneIsNotExplainedAwayByTheOther) {
    for (const Engine faulty : {Engine::literal, Engine::fast}) {
        Subject subject;
        subject.multiply = [&](const SkewPolynomial& f, const SkewPolynomial& g) {
            return engine() == faulty ? g * f : f * g;
        };
        const Witness witness = examine(product_rule_witness(8), subject);
        EXPECT_EQ(witness.outcome, Outcome::error);
        EXPECT_EQ(witness.engine, faulty);
        EXPECT_EQ(passed(run_against(subject, product_rule_audit())), faulty == Engine::literal);
    }
}

} // namespace
} // namespace sumrank::audit
