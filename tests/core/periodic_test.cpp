#include <sumrank/engine.hpp>

#include "core/search.hpp"

namespace sumrank::test {
namespace {

TEST(Periodic, SolvingAndIntersectingMatchSearch) {
    int consistent = 0;
    for_all([&](gen::Choices& choices) {
        const ScopedEngine either(choices.flip() ? Engine::literal : Engine::fast);
        const Tower tower = gen::draw_tower(choices, 4, 2);
        const Field& F = tower.field();
        const Vector c = gen::draw_vector(choices, WholeField(F), 2);
        const CanonicalRepresentation equations{
            tower.fixed_field(), PointField(tower.fixed_field()), gen::draw_vector(choices, WholeField(F), 2),
            [&](std::size_t, std::size_t, const Element& x) { return c[0] * tower.sigma(x); },
            [&](const Element& x) { return tower.sigma(x) + c[1] * x; }};
        const std::set<Vector> all = vectors_where(F, 2, [&](const Vector& x) { return satisfies(equations, x); });
        RC_ASSERT(points_of(solve(equations)) == all);

        const Vector member = all.empty() ? c : *all.rbegin();
        std::vector<Subspace<FixedField>> H;
        for (const Element& x_i : member) {
            H.push_back(Subspace<FixedField>::of_elements(
                tower.fixed_field(), joined({x_i}, gen::draw_vector(choices, WholeField(F), choices.between(0, 1)))));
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
