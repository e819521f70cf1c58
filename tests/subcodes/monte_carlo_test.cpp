#include <sumrank/oracle.hpp>
#include <sumrank/subcodes/definitions.hpp>
#include <sumrank/subcodes/monte_carlo.hpp>

#include <set>

#include "spanned.hpp"
#include "stakes.hpp"
#include "support/violations.hpp"

namespace sumrank::test {
namespace {

std::set<Vector> all_members(const MonteCarloSet& set) {
    std::set<Vector> members;
    oracle::for_each_vector(set.field(), set.k(), [&](const Vector& x) {
        if (set.contains(x)) {
            members.insert(x);
        }
    });
    return members;
}

TEST(MonteCarlo, TakesTheLeastDegreeThatMeetsTheFailureBound) {
    for (std::size_t k = 8; k <= 40; ++k) {
        for (std::size_t d = 1; 6 * d <= k; ++d) {
            MonteCarloParameters set = MonteCarloSet::parameters_for(k, d, {1, 3}, 0);
            EXPECT_LE(set.t + 1, 2 * (d + 2) * 3) << "2(d + 2)/ε";
            EXPECT_GE(failure_exponent(k, set, d).value_or(0), k);
            --set.t;
            EXPECT_LT(failure_exponent(k, set, d).value_or(0), k);
        }
    }
    EXPECT_FALSE(failure_exponent(8, {2, 100}, 3));
}

TEST(MonteCarlo, EncodesExactlyTheInformationThatHasAMember) {
    Stakes retried("the first padding has no root", 20);
    Stakes hopeless("no padding has one", 3);
    for (std::uint64_t seed = 0; seed < 12; ++seed) {
        const MonteCarloSet set(Field::with_default_modulus(seed % 2 == 0 ? 2 : 3, seed % 2 == 0 ? 2 : 1), 4,
                                {1, 4, seed});
        std::set<Vector> carried;
        for (const Vector& x : all_members(set)) {
            carried.insert(set.information_of(x));
        }
        oracle::for_each_vector(set.field(), set.information_length(), [&](const Vector& information) {
            hopeless.count(!carried.contains(information));
            if (!carried.contains(information)) {
                EXPECT_THROW((void)set.encode(information), LimitExceeded);
                return;
            }
            const Vector x = set.encode(information);
            EXPECT_EQ(set.information_of(x), information);
            retried.count(!set.image(x)[set.information_length()].is_zero());
        });
    }
}

// With |F| = 2^9 a line has far more points than t. The failure bound is 2^−9 for each seed.
TEST(MonteCarlo, EvadesLinesThroughItsMembers) {
    Random random = announced_random(8);
    Stakes crowded("a line holds two or more members", 12);
    const Field F = Field::with_default_modulus(2, 9);
    const MonteCarloParameters parameters{2, 8, random.next()};
    ASSERT_TRUE(failure_exponent(4, parameters, 1));
    const MonteCarloSet set(F, 4, parameters);
    for (int trial = 0; trial < 12; ++trial) {
        const AffineSpace<WholeField> H = space_through(planted_members(set, 2, random));
        const std::vector<Vector> members = members_in([&](const Vector& x) { return set.contains(x); }, H);
        EXPECT_LE(members.size(), parameters.t);
        EXPECT_EQ(set.intersect(H), members);
        crowded.count(members.size() >= 2);
    }

    const MonteCarloSet flat(F, 4, {2, 1, parameters.seed});
    EXPECT_EQ(flat.intersect(space_through(planted_members(flat, 2, random))).size(), 512U)
        << "degree 1 evades nothing";
}

// Every line with two members is tried, and no other can break the bound. Here t = 8 and a line has 11 points.
TEST(MonteCarlo, EvadesEveryLineOnATinyField) {
    Stakes crowded("a line holds two or more members", 50);
    for (std::uint64_t seed = 0; seed < 10; ++seed) {
        const MonteCarloSet set(Field::with_default_modulus(11, 1), 3,
                                MonteCarloSet::parameters_for(3, 1, {2, 3}, seed));
        ASSERT_LT(set.parameters().t, 11U);
        const std::set<Vector> members = all_members(set);
        for (auto x = members.begin(); x != members.end(); ++x) {
            for (auto y = std::next(x); y != members.end(); ++y) {
                const auto line =
                    members_in([&](const Vector& z) { return members.contains(z); }, space_through({*x, *y}));
                EXPECT_LE(line.size(), set.parameters().t);
                crowded.count(line.size() >= 2);
            }
        }
    }
}

TEST(MonteCarlo, IntersectsAsBruteForceDoes) {
    Random random = announced_random(9);
    Stakes several("two or more members", 50);
    Stakes unplanted("members beyond those that span the space", 15);
    for (const MonteCarloSet& set : {MonteCarloSet(Field::with_default_modulus(3, 2), 4, {2, 5, 1}),
                                     MonteCarloSet(Field::with_default_modulus(2, 3), 4, {1, 3, 2}),
                                     MonteCarloSet(Field::with_default_modulus(7, 1), 5, {3, 7, 3})}) {
        for (std::size_t trial = 0; trial < 30; ++trial) {
            std::vector<Vector> planted;
            while (planted.size() <= trial % 3) {
                if (Vector x = random_vector(set.field(), set.k(), random); trial < 3 || set.contains(x)) {
                    planted.push_back(std::move(x));
                }
            }
            const AffineSpace<WholeField> H = space_through(planted);
            const std::vector<Vector> members = members_in([&](const Vector& x) { return set.contains(x); }, H);
            ASSERT_EQ(set.intersect(H), members) << "trial " << trial;
            several.count(members.size() >= 2);
            unplanted.count(members.size() > planted.size());
        }
    }
}

TEST(MonteCarlo, NamesTheHypothesisThatFails) {
    const Field F = Field::with_default_modulus(101, 1);
    EXPECT_VIOLATION(MonteCarloSet(F, 4, {4, 3}), "between 1 and k − 1");
    EXPECT_VIOLATION(MonteCarloSet::parameters_for(8, 2, {1, 4}, 0), "εk/2");
    EXPECT_THROW(MonteCarloSet(F, 4000, {4, 3}), LimitExceeded);
    const MonteCarloSet set(F, 4, {3, 100});
    EXPECT_VIOLATION(set.information_of(zero_vector(F, 4)), "not in the Monte Carlo set");
    EXPECT_THROW((void)set.intersect({zero_vector(F, 4), Subspace<WholeField>::everything(WholeField(F), 4)}),
                 SolverLimitReached);
}

} // namespace
} // namespace sumrank::test
