#include <sumrank/error.hpp>
#include <sumrank/subcodes/definitions.hpp>

#include <set>

#include "support/violations.hpp"

namespace sumrank::test {
namespace {

TEST(Definitions, EverySpaceIsVisitedOnce) {
    const Field F = Field::with_default_modulus(3, 1);
    const Membership all = [](const Vector&) { return true; };
    std::vector<std::vector<Vector>> planes;
    for_each_subspace(F, 4, 2, [&](const auto& W) { planes.push_back(members_in(all, {zero_vector(F, 4), W})); });
    EXPECT_EQ(planes.size(), 130U);
    EXPECT_EQ(std::set(planes.begin(), planes.end()).size(), 130U);

    std::vector<std::vector<Vector>> lines;
    for_each_affine_space(F, 3, 1, [&](const auto& H) { lines.push_back(members_in(all, H)); });
    EXPECT_EQ(lines.size(), 117U);
    EXPECT_EQ(std::set(lines.begin(), lines.end()).size(), 117U);

    EXPECT_VIOLATION(for_each_subspace(F, 2, 3, [](const auto&) {}), "no subspace of dimension 3");
    EXPECT_THROW(for_each_subspace(F, 40, 20, [](const auto&) {}), LimitExceeded);
}

TEST(Definitions, TwoAxesAreADesignAndOneAxisTwiceIsNot) {
    const Field F = Field::with_default_modulus(2, 2);
    const Subspace<WholeField> x(WholeField(F), 2, {unit_vector(F, 2, 0)}), y(WholeField(F), 2, {unit_vector(F, 2, 1)});
    EXPECT_TRUE(is_subspace_design({x, y}, 1, 1));
    EXPECT_FALSE(is_subspace_design({x, x}, 1, 1));
    EXPECT_TRUE(is_subspace_design(std::vector<Subspace<WholeField>>(), 1, 0));
    EXPECT_EQ(design_sum(std::vector<Subspace<WholeField>>(), x), 0U);
    const FixedField F_2(F, 1);
    EXPECT_TRUE(is_subspace_design({x.over(F_2), y.over(F_2)}, 1, 2));
    EXPECT_FALSE(is_subspace_design({x.over(F_2), y.over(F_2)}, 1, 1));
}

TEST(Definitions, AParabolaMeetsALineTwice) {
    const Field F = Field::with_default_modulus(5, 1);
    const Membership parabola = [](const Vector& x) { return x[1] == x[0] * x[0]; };
    EXPECT_TRUE(is_subspace_evasive(parabola, F, 2, 1, 2));
    EXPECT_FALSE(is_subspace_evasive(parabola, F, 2, 1, 1));
}

} // namespace
} // namespace sumrank::test
