#include <sumrank/error.hpp>
#include <sumrank/subcodes/definitions.hpp>
#include <sumrank/subcodes/subspace_design.hpp>

#include <algorithm>

#include "stakes.hpp"
#include "support/violations.hpp"

namespace sumrank::test {
namespace {

struct DesignShape {
    PrimePower h;
    std::size_t n, m;
    DesignParameters parameters;
    std::size_t count;

    [[nodiscard]] SubspaceDesign build() const { return {make_tower(h, n), m, parameters, count}; }
};

/// A nonzero vector in as many of the spaces as a greedy search from a random start finds.
template <class Scalars> Vector deep_member(const std::vector<Subspace<Scalars>>& spaces, Random& random) {
    const std::size_t start = random.below(spaces.size());
    Subspace<Scalars> common = spaces[start];
    for (std::size_t i = 1; i < spaces.size(); ++i) {
        if (Subspace<Scalars> smaller = common.intersection(spaces[(start + i) % spaces.size()]);
            smaller.dimension() > 0) {
            common = std::move(smaller);
        }
    }
    return common.basis()[random.below(common.dimension())];
}

TEST(Design, HoldsForEveryWOnTinyFields) {
    Stakes met("W meets an H_i, and the bound is below the trivial one", 300);
    Stakes tight("the V_i reach the Wronskian bound", 50);
    for (const DesignShape& shape : std::vector<DesignShape>{{{2, 1}, 3, 4, {1, 1, 1}, 7},
                                                             {{2, 1}, 3, 4, {1, 2, 1}, 3},
                                                             {{3, 1}, 2, 4, {1, 1, 1}, 8},
                                                             {{2, 1}, 4, 3, {1, 1, 1}, 15},
                                                             {{2, 2}, 2, 3, {1, 1, 1}, 15},
                                                             {{5, 1}, 1, 4, {1, 1, 2}, 10},
                                                             {{5, 1}, 1, 4, {2, 2, 1}, 2}}) {
        const SubspaceDesign design = shape.build();
        const std::vector<Subspace<WholeField>> V = design.V();
        const std::size_t v = shape.parameters.u;
        const std::size_t wronskian = wronskian_bound(shape.m, shape.parameters, shape.count, v);
        for_each_subspace(design.tower().field(), shape.m, v, [&](const Subspace<WholeField>& W) {
            const std::size_t over_F_q = design_sum(V, W);
            const std::size_t over_F_h = design_sum(design.H(), W);
            ASSERT_LE(over_F_q, wronskian);
            ASSERT_LE(over_F_h, design.bound(v));
            met.count(over_F_h > 0 && design.bound(v) < shape.count * shape.n * v);
            tight.count(over_F_q == wronskian);
        });
    }
}

TEST(Design, FailsWithARepeatedSubspaceOrWithoutS) {
    const SubspaceDesign design = DesignShape{{2, 1}, 4, 3, {1, 1, 1}, 6}.build();
    EXPECT_TRUE(is_subspace_design(design.H(), 1, design.bound(1)));
    EXPECT_FALSE(is_subspace_design(std::vector(6, design.H().front()), 1, design.bound(1)));
    std::vector<Subspace<FixedField>> without_S;
    for (const Subspace<WholeField>& V_i : design.V()) {
        without_S.push_back(V_i.over(design.tower().fixed_field()));
    }
    EXPECT_FALSE(is_subspace_design(without_S, 1, design.bound(1)));
}

TEST(Design, HoldsForWSpannedByMembersOnLargerFields) {
    Random random = announced_random(3);
    Stakes deep("W meets several H_i", 40);
    Stakes tight("the V_i reach the Wronskian bound", 15);
    for (const DesignShape& shape : std::vector<DesignShape>{{{2, 1}, 12, 9, {2, 2, 1}, 10},
                                                             {{3, 1}, 3, 14, {3, 3, 1}, 8},
                                                             {{2, 1}, 4, 13, {2, 2, 2}, 12},
                                                             {{3, 1}, 2, 8, {1, 1, 3}, 30},
                                                             {{2, 1}, 20, 7, {1, 1, 2}, 6}}) {
        const SubspaceDesign design = shape.build();
        const std::vector<Subspace<WholeField>> V = design.V();
        for (std::size_t trial = 0; trial < 16; ++trial) {
            std::vector<Vector> generators(1 + trial / 2 % (shape.parameters.u + 1));
            for (Vector& x : generators) {
                x = trial % 2 == 0 ? deep_member(V, random) : deep_member(design.H(), random);
            }
            const Subspace<WholeField> W(design.tower().whole_field(), shape.m, generators);
            const std::size_t wronskian = wronskian_bound(shape.m, shape.parameters, shape.count, W.dimension());
            const std::size_t over_F_q = design_sum(V, W);
            const std::size_t over_F_h = design_sum(design.H(), W);
            ASSERT_LE(over_F_q, wronskian);
            ASSERT_LE(over_F_h, design.bound(W.dimension()));
            deep.count(over_F_h >= 2);
            tight.count(over_F_q == wronskian);
        }
    }
}

TEST(Design, IsTheIntersectionOfVAndS) {
    const SubspaceDesign design = DesignShape{{2, 2}, 2, 7, {2, 2, 2}, 9}.build();
    const std::vector<Subspace<WholeField>> V = design.V();
    for (std::size_t i = 0; i < V.size(); ++i) {
        EXPECT_EQ(V[i].dimension(), 3U);
        EXPECT_TRUE(design.H()[i] == design.S().intersection(V[i].over(design.tower().fixed_field())));
    }
}

TEST(Design, OfDegreeOneVanishesAtConsecutivePowersOfGamma) {
    const SubspaceDesign design = DesignShape{{3, 1}, 2, 5, {1, 2, 1}, 4}.build();
    const std::vector<Subspace<WholeField>> V = design.V();
    for (std::size_t j = 0; j < 8; ++j) {
        for (const Vector& P : V[j / 2].basis()) {
            EXPECT_TRUE(dot(P, powers(design.gamma().pow(j), 5)).is_zero());
        }
    }
}

TEST(Design, CountsItsSubspaces) {
    const Tower F_8 = make_tower({2, 1}, 3);
    EXPECT_EQ(SubspaceDesign::available(F_8, 7, {1, 2, 1}, 100), 3U);
    EXPECT_EQ(SubspaceDesign::available(F_8, 7, {1, 1, 2}, 100), 28U) << "every irreducible quadratic";
    EXPECT_EQ(SubspaceDesign::available(F_8, 7, {1, 2, 2}, 100), 12U) << "four orbits of seven";
    EXPECT_EQ(SubspaceDesign::available(make_tower({5, 1}, 2), 5, {1, 1, 2}, 1000), 300U);
}

TEST(Design, RaisesROnlyWhenItNeedsMoreSubspaces) {
    const Tower F_25 = make_tower({5, 1}, 2);
    EXPECT_EQ(SubspaceDesign::parameters_for(F_25, 24, 1, {1, 4}, 4), (DesignParameters{1, 6, 1}));
    EXPECT_EQ(SubspaceDesign::parameters_for(F_25, 24, 1, {1, 4}, 5), (DesignParameters{1, 3, 2}));
    EXPECT_VIOLATION(SubspaceDesign::parameters_for(F_25, 24, 2, {1, 4}, 4), "use m ≥ 32");
    EXPECT_VIOLATION(SubspaceDesign::parameters_for(make_tower({7, 1}, 1), 6, 1, {2, 3}, 1000), "no r gives 1000");
}

TEST(Design, NamesTheHypothesisThatFails) {
    const Tower F_8 = make_tower({2, 1}, 3);
    EXPECT_VIOLATION(SubspaceDesign(F_8, 8, {1, 2}, 2), "needs q > m");
    EXPECT_VIOLATION(SubspaceDesign(F_8, 4, {1, 2, 2}, 2), "rt < m");
    EXPECT_VIOLATION(SubspaceDesign(F_8, 4, {2, 1}, 2), "u ≤ t");
    EXPECT_VIOLATION(SubspaceDesign(F_8, 4, {1, 2}, 4), "has 3 subspaces, not 4");
    EXPECT_THROW(SubspaceDesign(make_tower({2, 1}, 16), 256, {1, 2}, 100), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
