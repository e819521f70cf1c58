#include <sumrank/echelon.hpp>
#include <sumrank/matrix.hpp>

#include "core/search.hpp"

namespace sumrank::test {
namespace {

Vector combination(const Field& field, std::size_t length, const Vector& c, const std::vector<Vector>& vectors) {
    Vector sum = zero_vector(field, length);
    for (std::size_t i = 0; i < c.size(); ++i) {
        sum = sum + c[i] * vectors[i];
    }
    return sum;
}

/// Vectors of which some are combinations of earlier ones.
std::vector<Vector> related_vectors(const Subfield& K, std::size_t length, std::size_t count, gen::Choices& choices) {
    std::vector<Vector> vectors;
    while (vectors.size() < count) {
        vectors.push_back(choices.between(0, 2) == 0 ? gen::draw_member(choices, K, vectors, length)
                                                     : gen::draw_vector(choices, WholeField(K.field()), length));
    }
    return vectors;
}

/// The span, by closing under addition of multiples.
std::set<Vector> closure(const Subfield& K, std::size_t length, const std::vector<Vector>& vectors) {
    std::set<Vector> span{zero_vector(K.field(), length)};
    for (const Vector& v : vectors) {
        for (const Vector& u : std::set(span)) {
            for (const Element& c : K.elements()) {
                span.insert(u + c * v);
            }
        }
    }
    return span;
}

Subfield fixed_or_whole(gen::Choices& choices, const Tower& tower) {
    return choices.between(0, 2) == 0 ? Subfield(tower.whole_field()) : Subfield(tower.fixed_field());
}

TEST(LinearAlgebra, RankOverASubfieldIsTheMooreRank) {
    for_all([](gen::Choices& choices) {
        const FixedField K = draw_any_tower(choices).fixed_field();
        const std::size_t length = choices.between(1, 3);
        const std::size_t count = choices.between(1, 5);
        const Vector block = flatten(related_vectors(K, length, count, choices));
        RC_ASSERT(rank_over(K, block, length) == oracle::weight(SumRankMetric(K, {count}, length), {block}));
    });
}

TEST(LinearAlgebra, CombinationsFindEveryRelationAndCoordinate) {
    for_all([](gen::Choices& choices) {
        const Subfield K = fixed_or_whole(choices, draw_any_tower(choices));
        const std::size_t length = choices.between(1, 3);
        const std::vector<Vector> vectors = related_vectors(K, length, choices.between(1, 5), choices);
        const Subspace<Subfield> span(K, length, vectors);
        const Combinations combinations(K, length, vectors);
        RC_ASSERT(Subspace<Subfield>(K, vectors.size(), combinations.relations()).dimension() ==
                  vectors.size() - span.dimension());
        for (const Vector& c : combinations.relations()) {
            RC_ASSERT(is_zero(combination(K.field(), length, c, vectors)));
        }
        const Vector target = choices.between(0, 1) == 0 ? gen::draw_member(choices, K, vectors, length)
                                                         : gen::draw_vector(choices, WholeField(K.field()), length);
        const std::optional<Vector> c = combinations.express(target);
        RC_ASSERT(c.has_value() == span.contains(target));
        RC_ASSERT((!c || combination(K.field(), length, *c, vectors) == target));

        const Coordinates coordinates(K);
        const Vector x = coordinates.of(target[0]);
        RC_ASSERT(std::all_of(x.begin(), x.end(), [&](const Element& x_i) { return K.contains(x_i); }));
        RC_ASSERT(coordinates.element(x) == target[0]);
    });
}

TEST(LinearAlgebra, KernelsAndSolutionsAreThoseFoundBySearch) {
    for_all([](gen::Choices& choices) {
        const WholeField F = gen::draw_tower(choices, 3).whole_field();
        const std::size_t columns = choices.between(1, 3);
        const Matrix A(F.field(), columns, related_vectors(F, columns, choices.between(0, 3), choices));
        const std::set<Vector> null =
            vectors_where(F.field(), columns, [&](const Vector& x) { return is_zero(A * x); });
        RC_ASSERT(closure(F, columns, kernel(A)) == null);
        RC_ASSERT(F.count_up_to(columns - rank(A), 1000) == null.size());
        const Vector b = gen::draw_vector(choices, F, A.rows().size());
        const std::optional<Vector> x = solve(A, b);
        RC_ASSERT(
            (x ? A * *x == b : vectors_where(F.field(), columns, [&](const Vector& v) { return A * v == b; }).empty()));
    });
}

TEST(Subspace, OperationsAreThoseOfSets) {
    int proper_intersections = 0;
    for_all([&](gen::Choices& choices) {
        const Subfield K = fixed_or_whole(choices, gen::draw_tower(choices, 4, 2));
        const Vector zero = zero_vector(K.field(), 2);
        const std::vector<Vector> u = related_vectors(K, 2, choices.between(0, 3), choices);
        std::vector<Vector> v = related_vectors(K, 2, choices.between(0, 1), choices);
        const Subspace<Subfield> U(K, 2, u);
        v.push_back(gen::draw_member(choices, K, u, 2));
        const Subspace<Subfield> V(K, 2, v);
        const std::set<Vector> in_u = closure(K, 2, u);
        const std::set<Vector> in_v = closure(K, 2, v);
        std::set<Vector> in_both;
        std::set_intersection(in_u.begin(), in_u.end(), in_v.begin(), in_v.end(),
                              std::inserter(in_both, in_both.end()));

        RC_ASSERT(vectors_where(K.field(), 2, [&](const Vector& x) { return U.contains(x); }) == in_u);
        RC_ASSERT(points_of(std::optional(AffineSpace(zero, U.intersection(V)))) == in_both);
        RC_ASSERT(U.sum(V).dimension() + U.intersection(V).dimension() == U.dimension() + V.dimension());
        RC_ASSERT((U == V) == (in_u == in_v));
        RC_ASSERT(points_of(std::optional(AffineSpace(zero, U).over(Subfield(K.field(), 1)))) == in_u);
        proper_intersections += in_both.size() > 1 && in_both.size() < in_u.size() ? 1 : 0;
    });
    EXPECT_GE(proper_intersections, 5);
}

TEST(AffineSpace, ZerosAndImagesAreThoseOfItsPoints) {
    for_all([](gen::Choices& choices) {
        const Tower tower = gen::draw_tower(choices, 4, 2);
        const FixedField& K = tower.fixed_field();
        const std::vector<Vector> spanning = related_vectors(K, 2, choices.between(1, 4), choices);
        const auto space = AffineSpace<FixedField>::through(K, spanning);
        const Vector c = gen::draw_vector(choices, WholeField(K.field()), 2);
        const VectorMap map = [&](const Vector& x) { return Vector{c[0] * tower.sigma(x[0]) + x[1] + c[1]}; };
        std::set<Vector> zeros;
        std::set<Vector> image;
        for (const Vector& x : points_of(std::optional(space))) {
            image.insert(map(x));
            if (is_zero(map(x))) {
                zeros.insert(x);
            }
        }
        RC_ASSERT(points_of(space.zeros(map)) == zeros);
        RC_ASSERT(points_of(std::optional(space.image(map))) == image);
        RC_ASSERT(space.contains(spanning.back()));
        Random random(choices.value(UINT64_MAX));
        RC_ASSERT(space == AffineSpace(space.random_point(random), space.direction()));
    });
}

TEST(LinearAlgebra, RejectsMismatchedShapes) {
    const Tower tower = make_tower({2, 1}, 40);
    const Field& F = tower.field();
    const FixedField& K = tower.fixed_field();
    const Vector v{F.one(), F.z()};
    EXPECT_EQ(concat(v), "(1, 2)");
    EXPECT_THROW(v + Vector{}, InputError);
    EXPECT_THROW(rank_over(K, v, 3), InputError);
    EXPECT_VIOLATION(unit_vector(F, 2, 2), "outside");
    EXPECT_VIOLATION(slice(v, 1, 2), "do not fit");
    EXPECT_VIOLATION(Matrix(F, 3, {v}), "3 entries");
    EXPECT_VIOLATION(solve(Matrix(F, 2, {v}), v), "right-hand sides");
    EXPECT_VIOLATION(Matrix(F, 3) * v, "cannot multiply");
    EXPECT_VIOLATION(Echelon(K, 1, 2), "does not fit");
    EXPECT_VIOLATION(Echelon(K, 1, 1).insert(v), "not 1");
    EXPECT_VIOLATION(Combinations(K, 1, {v}), "not 1");
    EXPECT_VIOLATION(Subspace(K, 1).sum(Subspace(K, 2)), "cannot be combined");
    EXPECT_VIOLATION(AffineSpace(v, Subspace(K, 1)), "offset");
    EXPECT_VIOLATION(AffineSpace<FixedField>::through(K, {}), "at least one point");
    EXPECT_THROW(points_of(std::optional(AffineSpace(v, Subspace<FixedField>::everything(K, 2)))), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
