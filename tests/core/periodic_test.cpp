#include <map>

#include "core/fixtures.hpp"

namespace sumrank::test {
namespace {

AffineSpace<FixedField> sparse_space(const Tower& tower, std::size_t k, Random& random) {
    std::vector<Vector> directions(between(0, 3));
    for (Vector& direction : directions) {
        const std::size_t zeros = between(0, k - 1);
        direction = joined(zero_vector(tower.field(), zeros), random_vector(tower.field(), k - zeros, random));
    }
    return {random_vector(tower.field(), k, random), Subspace(tower.fixed_field(), k, directions)};
}

/// Definition 2.7, point by point: the differences between blocks that follow the same prefix.
Subspace<PointField> period_by_search(const AffineSpace<FixedField>& H, const PointField& over) {
    std::map<Vector, Element> first_block_after;
    Vector differences;
    H.for_each_point([&](const Vector& x) {
        for (std::size_t j = 0; j < x.size(); ++j) {
            differences.push_back(x[j] - first_block_after.emplace(slice(x, 0, j), x[j]).first->second);
        }
    });
    return Subspace<PointField>::of_elements(over, differences);
}

TEST(Periodic, ThePeriodIsThatOfTheDefinition) {
    for_all(100, [](Random& random) {
        const Tower& tower = one_of(tiny_towers());
        const PointField over(tower.field(), tower.base_degree() * (tower.degree() % 2 == 0 ? between(1, 2) : 1));
        const AffineSpace<FixedField> H = sparse_space(tower, between(1, 3), random);
        const Subspace<PointField> W = period_by_search(H, over);
        RC_ASSERT(period(H, over) == W);
        RC_ASSERT(is_periodic(H, over, 1) == (W.dimension() <= 1));
        const CanonicalRepresentation equations = canonical_representation(H, over);
        RC_ASSERT(period(equations) == W);
        RC_ASSERT(satisfies(equations, H.random_point(random)));
    });
}

TEST(Periodic, SolvingAndIntersectingMatchSearch) {
    int consistent = 0;
    for_all(150, [&](Random& random) {
        const Tower& tower = tiny_towers()[between(0, 3)];
        const Field& F = tower.field();
        const Vector c = random_vector(F, 2, random);
        const CanonicalRepresentation equations{
            tower.fixed_field(), PointField(tower.fixed_field()), random_vector(F, 2, random),
            [&](std::size_t, std::size_t, const Element& x) { return c[0] * tower.sigma(x); },
            [&](const Element& x) { return tower.sigma(x) + c[1] * x; }};
        const std::set<Vector> all = vectors_where(F, 2, [&](const Vector& x) { return satisfies(equations, x); });
        RC_ASSERT(points_of(solve(equations)) == all);

        const Vector member = all.empty() ? c : *all.rbegin();
        std::vector<Subspace<FixedField>> H;
        for (const Element& x_i : member) {
            H.push_back(Subspace<FixedField>::of_elements(tower.fixed_field(),
                                                          joined({x_i}, random_vector(F, between(0, 1), random))));
        }
        std::set<Vector> inside = all;
        std::erase_if(inside,
                      [&](const Vector& x) { return !H[0].contains(Vector{x[0]}) || !H[1].contains(Vector{x[1]}); });
        RC_ASSERT(points_of(intersect(equations, H)) == inside);
        consistent += all.size() > 1 ? 1 : 0;
    });
    EXPECT_GE(consistent, 5);
}

TEST(Periodic, RejectsMismatchedFieldsAndLengths) {
    const Tower tower = make_tower({2, 2}, 2);
    const AffineSpace H({tower.field().one()}, Subspace(tower.fixed_field(), 1));
    const CanonicalRepresentation equations = canonical_representation(H, PointField(tower.fixed_field()));
    EXPECT_VIOLATION(period(H, PointField(tower.field(), 1)), "does not contain");
    EXPECT_VIOLATION(satisfies(equations, {}), "0 blocks");
    EXPECT_VIOLATION(intersect(equations, {}), "k = 1 subspaces");
}

} // namespace
} // namespace sumrank::test
