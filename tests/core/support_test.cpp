#include <sumrank/contract.hpp>
#include <sumrank/progress.hpp>
#include <sumrank/version.hpp>

#include <thread>

#include "core/search.hpp"

namespace sumrank::test {
namespace {

TEST(Contract, AViolationNamesTheStatementAndTheValues) {
    const int n = 7;
    EXPECT_VIOLATION([&] { SUMRANK_REQUIRE("Lemma 9.9", n < 3, "n = ", n); }(), "Lemma 9.9: n = 7");
    try {
        SUMRANK_ENSURE("Lemma 9.9", n < 3, "n = ", n);
        FAIL() << "the postcondition passed";
    } catch (const PostconditionViolation& violation) {
        EXPECT_STREQ(violation.what(), "Lemma 9.9: its conclusion failed: n = 7");
        EXPECT_STREQ(violation.clause().statement, "Lemma 9.9");
    }
}

TEST(Contract, OnlyCostlyPostconditionsCanBeTurnedOff) {
    const auto costly = [] { SUMRANK_ENSURE_COSTLY("test", false, "costly"); };
    {
        const ScopedContractLevel cheap(ContractLevel::cheap);
        EXPECT_NO_THROW(costly());
        EXPECT_THROW(SUMRANK_ENSURE("test", false, "cheap"), PostconditionViolation);
        EXPECT_THROW(SUMRANK_REQUIRE("test", false, "input"), PreconditionViolation);
    }
    EXPECT_EQ(contract_level(), ContractLevel::full);
    EXPECT_THROW(costly(), PostconditionViolation);
}

TEST(Contract, OneThreadsCheckDoesNotHideAnothers) {
    const auto other_thread_throws = [] {
        bool threw = false;
        std::thread([&] {
            try {
                SUMRANK_ENSURE("test", false, "in another thread");
            } catch (const PostconditionViolation&) {
                threw = true;
            }
        }).join();
        return threw;
    };
    EXPECT_NO_THROW(SUMRANK_ENSURE("test", other_thread_throws(), "the other thread's contract was skipped"));
}

TEST(Random, IsSplitMix64) {
    Random random(0);
    EXPECT_EQ(random.next(), 0xe220a8397b1dcdafU);
    EXPECT_EQ(random.next(), 0x6e789e6aa1b965f4U);
    EXPECT_THROW(random.below(0), InputError);
}

TEST(Random, HasNoBiasTowardsSmallNumbers) {
    Random random(1);
    const std::uint64_t third = std::uint64_t{1} << 62U;
    int small = 0;
    for (int i = 0; i < 3000; ++i) {
        small += random.below(3 * third) < third ? 1 : 0;
    }
    EXPECT_NEAR(small, 1000, 130); // a plain remainder would give 1500
}

TEST(Progress, ReachesTheListenerOnlyWhileItLives) {
    std::vector<std::pair<std::uint64_t, bool>> seen;
    {
        const ScopedProgressListener listener([&](const ProgressUpdate& u) { seen.emplace_back(u.done, u.finished); });
        Progress("task", 5).advance(2);
    }
    Progress("unheard", 1).advance();
    EXPECT_EQ(seen, (decltype(seen){{2, false}, {2, true}}));
}

TEST(Version, HasThreeParts) {
    const std::string text = version();
    EXPECT_EQ(std::count(text.begin(), text.end(), '.'), 2);
}

} // namespace
} // namespace sumrank::test
