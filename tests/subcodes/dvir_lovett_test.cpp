#include <sumrank/oracle.hpp>
#include <sumrank/subcodes/definitions.hpp>
#include <sumrank/subcodes/dvir_lovett.hpp>

#include <numeric>
#include <set>

#include "spanned.hpp"
#include "stakes.hpp"
#include "support/violations.hpp"

namespace sumrank::test {
namespace {

using Degrees = std::vector<std::size_t>;

/// The defining equations, written apart from the library's.
Membership by_equations(const Field& F, std::size_t d, const Degrees& e) {
    return [=](const Vector& x) {
        for (std::size_t first = 0; first < x.size(); first += e.size()) {
            for (std::size_t i = 1; i <= d; ++i) {
                Element sum = F.zero();
                for (std::size_t j = 0; j < e.size(); ++j) {
                    sum += F.element(j + 1).pow(i) * x[first + j].pow(e[j]);
                }
                if (!sum.is_zero()) {
                    return false;
                }
            }
        }
        return true;
    };
}

Membership by_equations(const DvirLovettSet& set) {
    return by_equations(set.field(), set.parameters().d, set.parameters().degrees);
}

std::size_t bound_for(const DvirLovettSet& set, std::size_t v) {
    const Degrees factors = set.bound_factors(v);
    return std::accumulate(factors.begin(), factors.end(), std::size_t{1}, std::multiplies<>());
}

TEST(DvirLovett, ChoosesTheLeastDegrees) {
    EXPECT_EQ(least_degrees({5, 32}, 3, 6), (Degrees{7, 5, 4, 3, 2, 1})) << "2 and 3 divide 5^32 − 1";
    EXPECT_EQ(least_degrees({5, 32}, 2, 6), (Degrees{6, 5, 4, 3, 2, 1}));
    EXPECT_EQ(least_degrees({31, 1}, 2, 3), (Degrees{7, 2, 1})) << "above the paper's d/ε = 3";
    EXPECT_EQ(DvirLovettSet::parameters_for(32, 2, {1, 4}).w, 8U);
    EXPECT_EQ(DvirLovettSet::parameters_for(30, 2, {1, 4}).w, 10U);
}

TEST(DvirLovett, EncodesOntoTheSet) {
    for (const DvirLovettSet& set : {DvirLovettSet(Field::with_default_modulus(7, 1), 4, {2, 4}),
                                     DvirLovettSet(Field::with_default_modulus(2, 2), 6, {1, 3}),
                                     DvirLovettSet(Field::with_default_modulus(3, 2), 3, {2, 3, {7, 4, 3}})}) {
        const Membership is_member = by_equations(set);
        std::set<Vector> members;
        oracle::for_each_vector(set.field(), set.k(), [&](const Vector& x) {
            ASSERT_EQ(set.contains(x), is_member(x));
            if (is_member(x)) {
                members.insert(x);
            }
        });
        std::set<Vector> encodings;
        oracle::for_each_vector(set.field(), set.information_length(), [&](const Vector& information) {
            const Vector x = set.encode(information);
            ASSERT_EQ(set.information_of(x), information);
            encodings.insert(x);
        });
        EXPECT_EQ(encodings, members);
    }
}

TEST(DvirLovett, EvadesEverySpaceOnTinyFields) {
    Stakes tight("the space holds as many members as the bound, and more points", 50);
    for (const DvirLovettSet& set : {DvirLovettSet(Field::with_default_modulus(7, 1), 3, {1, 3}),
                                     DvirLovettSet(Field::with_default_modulus(2, 3), 2, {1, 2}),
                                     DvirLovettSet(Field::with_default_modulus(3, 1), 4, {1, 2}),
                                     DvirLovettSet(Field::with_default_modulus(2, 3), 3, {2, 3})}) {
        const std::size_t d = set.parameters().d;
        const Membership is_member = by_equations(set);
        for_each_affine_space(set.field(), set.k(), d, [&](const AffineSpace<WholeField>& H) {
            const std::vector<Vector> members = members_in(is_member, H);
            ASSERT_LE(members.size(), bound_for(set, d));
            if (members.size() >= 2) {
                ASSERT_EQ(set.intersect(H), members);
            }
            tight.count(members.size() == bound_for(set, d));
        });
    }
}

TEST(DvirLovett, WouldNotEvadeWithTwoEqualDegrees) {
    const Field F = Field::with_default_modulus(7, 1);
    EXPECT_FALSE(is_subspace_evasive(by_equations(F, 1, {3, 1, 1}), F, 3, 1, 3));
}

TEST(DvirLovett, IntersectsAsBruteForceDoes) {
    Random random = announced_random(4);
    Stakes several("two or more members", 100);
    Stakes unplanted("members beyond those that span the space", 15);
    Stakes beyond("a dimension above d", 10);
    for (const DvirLovettSet& set : {DvirLovettSet(Field::with_default_modulus(2, 4), 8, {2, 4}),
                                     DvirLovettSet(Field::with_default_modulus(13, 1), 5, {2, 5}),
                                     DvirLovettSet(Field::with_default_modulus(3, 2), 6, {1, 3}),
                                     DvirLovettSet(Field::with_default_modulus(2, 3), 5, {3, 5}),
                                     DvirLovettSet(Field::with_default_modulus(5, 1), 9, {2, 3})}) {
        const std::size_t d = set.parameters().d;
        const std::size_t dimensions = WholeField(set.field()).count_up_to(d + 1, 200) ? d + 2 : d + 1;
        for (std::size_t trial = 0; trial < 48; ++trial) {
            std::vector<Vector> planted = planted_members(set, 1 + trial % dimensions, random, random.below(2) == 0);
            if (random.below(6) == 0) {
                planted.front() = random_vector(set.field(), set.k(), random);
            }
            const AffineSpace<WholeField> H = space_through(planted);
            const std::vector<Vector> members = members_in(by_equations(set), H);
            ASSERT_EQ(set.intersect(H), members) << "trial " << trial;
            ASSERT_TRUE(H.dimension() > d || members.size() <= bound_for(set, H.dimension()));
            several.count(members.size() >= 2);
            unplanted.count(members.size() > planted.size());
            beyond.count(H.dimension() > d);
        }
    }
}

TEST(DvirLovett, FindsPlantedMembersOverLargeFields) {
    Random random = announced_random(5);
    Stakes spanning("the planted members span d dimensions", 12);
    for (const DvirLovettSet& set : {DvirLovettSet(Field::with_default_modulus(2, 32), 10, {2, 5}),
                                     DvirLovettSet(Field::with_default_modulus(2147483659, 1), 8, {2, 4}),
                                     DvirLovettSet(Field::with_default_modulus(2, 31), 8, {3, 4})}) {
        for (std::size_t trial = 0; trial < 6; ++trial) {
            const std::vector<Vector> planted = planted_members(set, set.parameters().d + 1, random, trial > 1);
            const AffineSpace<WholeField> H = space_through(planted);
            EXPECT_TRUE(holds_all(set.intersect(H), planted));
            spanning.count(H.dimension() == set.parameters().d);
        }
    }
}

TEST(DvirLovett, ReachesItsBoundOnAProductOfBlocks) {
    Random random = announced_random(6);
    const Field F = Field::with_default_modulus(2, 32);
    const DvirLovettSet block(F, 2, {1, 2});
    const std::vector<Vector> two = planted_members(block, 2, random);
    const AffineSpace<WholeField> H =
        space_through({joined(two[0], two[0]), joined(two[0], two[1]), joined(two[1], two[0])});
    EXPECT_EQ(DvirLovettSet(F, 4, {1, 2}).intersect(H).size(), 4U);
}

TEST(DvirLovett, GivesUpPastTheLimit) {
    Random random = announced_random(7);
    const DvirLovettSet set(Field::with_default_modulus(2, 32), 16, {4, 16});
    EXPECT_THROW((void)set.intersect(space_through(planted_members(set, 5, random))), SolverLimitReached);
    EXPECT_THROW((void)set.intersect(space_through(planted_members(set, 2, random)), 10), SolverLimitReached);
}

TEST(DvirLovett, NamesTheHypothesisThatFails) {
    const Field F = Field::with_default_modulus(7, 1);
    EXPECT_VIOLATION(DvirLovettSet(F, 4, {2, 2}), "below the block length");
    EXPECT_VIOLATION(DvirLovettSet(F, 4, {1, 3}), "must divide k");
    EXPECT_VIOLATION(DvirLovettSet(F, 7, {1, 7}), "distinct nonzero elements");
    EXPECT_VIOLATION(DvirLovettSet(F, 3, {2, 3}, Vector(3, F.one())), "distinct if d > 1");
    EXPECT_VIOLATION(DvirLovettSet(F, 3, {1, 3, {3, 1, 1}}), "strictly decreasing");
    EXPECT_VIOLATION(DvirLovettSet(F, 3, {2, 3, {3, 2, 1}}), "degrees coprime to");
    EXPECT_VIOLATION(DvirLovettSet::parameters_for(6, 2, {1, 4}), "must fit in k = 6");
    const DvirLovettSet set(F, 2, {1, 2});
    EXPECT_VIOLATION(set.information_of({F.one(), F.zero()}), "not in the Dvir–Lovett set");
    EXPECT_VIOLATION(set.bound_factors(2), "up to d = 1");
    EXPECT_VIOLATION(set.encode({}), "has 0 entries, not 1");
    EXPECT_VIOLATION(set.encode({Field::with_default_modulus(5, 1).one()}), "another field");
}

} // namespace
} // namespace sumrank::test
