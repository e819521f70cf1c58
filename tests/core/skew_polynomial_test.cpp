#include <sumrank/conjugacy.hpp>

#include "core/fixtures.hpp"

namespace sumrank::test {
namespace {

TEST(SkewPolynomial, FormsARing) {
    int noncommuting = 0;
    for_all(150, [&](Random& random) {
        const Tower& tower = one_of(all_towers());
        const SkewPolynomial f = random_polynomial(tower, 4, random);
        const SkewPolynomial g = random_polynomial(tower, 4, random);
        const SkewPolynomial h = random_polynomial(tower, 4, random);
        const SkewPolynomial x = SkewPolynomial::monomial(tower, tower.field().one(), 1);
        const Element c = tower.field().random(random);
        RC_ASSERT((f * g) * h == f * (g * h));
        RC_ASSERT(f * (g + h) == f * g + f * h);
        RC_ASSERT((f - g) * h == f * h - g * h);
        RC_ASSERT(x * c == tower.sigma(c) * x);
        RC_ASSERT((f.is_zero() || g.is_zero() || (f * g).degree() == f.degree() + g.degree()));
        noncommuting += f * g != g * f ? 1 : 0;
    });
    EXPECT_GE(noncommuting, 30);
}

TEST(SkewPolynomial, DivisionRecoversQuotientAndRemainderOnEitherSide) {
    for_all(150, [](Random& random) {
        const Tower& tower = one_of(all_towers());
        const SkewPolynomial r = random_polynomial(tower, 3, random);
        const SkewPolynomial g = random_polynomial(tower, 3, random) +
                                 SkewPolynomial::monomial(tower, tower.field().random_nonzero(random), 3);
        const SkewPolynomial q = random_polynomial(tower, 4, random);
        RC_ASSERT(divide_right(q * g + r, g).quotient == q);
        RC_ASSERT(divide_right(q * g + r, g).remainder == r);
        RC_ASSERT(divide_left(g * q + r, g).quotient == q);
        RC_ASSERT(divide_left(g * q + r, g).remainder == r);
    });
}

TEST(Evaluation, OperatorPowersAddForAllIntegers) {
    for_all(200, [](Random& random) {
        const Tower& tower = one_of(all_towers());
        const Element a = tower.field().random_nonzero(random);
        const Element b = tower.field().random(random);
        const auto i = static_cast<std::int64_t>(between(0, 24)) - 12;
        const auto j = static_cast<std::int64_t>(between(0, 24)) - 12;
        RC_ASSERT(operator_power(tower, a, j, operator_power(tower, a, i, b)) == operator_power(tower, a, i + j, b));
        RC_ASSERT(operator_power(tower, a, 6, b) == operator_orbit(tower, a, 7, b).back());
    });
}

TEST(Evaluation, MatchesItsClosedFormAndTheProductRule) {
    for_all(200, [](Random& random) {
        const Tower& tower = one_of(all_towers());
        const SkewPolynomial f = random_polynomial(tower, 5, random);
        const SkewPolynomial g = random_polynomial(tower, 5, random);
        const Element a = tower.field().random(random);
        const Element b = tower.field().random(random);
        RC_ASSERT(evaluate(f, b, a) == oracle::evaluate(tower, f.coefficients(), b, a));
        RC_ASSERT(evaluate(f * g, b, a) == evaluate(f, evaluate(g, b, a), a));
    });
}

TEST(Evaluation, LagrangeInterpolationInvertsIt) {
    for_all(100, [](Random& random) {
        const Tower& tower = one_of(all_towers());
        const EvaluationPair pair = random_pair(tower, tower.whole_field(), random);
        const SkewPolynomial f = random_polynomial(tower, flatten(pair.beta).size(), random);
        RC_ASSERT(lagrange_interpolation(tower, pair, oracle::encode(tower, pair, f.coefficients())) == f);
    });
}

TEST(Evaluation, NothingBelowTheRootBoundVanishes) {
    for_all(40, [](Random& random) {
        const Tower& tower = tiny_towers()[between(0, 1)];
        EvaluationPair pair = random_pair(tower, tower.whole_field(), random);
        pair.beta[0].push_back(pair.beta[0].front() + pair.beta[0].back());
        const std::size_t bound = root_bound(tower, pair);
        const auto vanishes = [&](const Vector& f) { return is_zero(flatten(oracle::encode(tower, pair, f))); };
        RC_ASSERT(vectors_where(tower.field(), bound, vanishes).size() == 1U);
        RC_ASSERT(annihilator(tower, pair).coefficients().size() == bound + 1);
        RC_ASSERT(vanishes(annihilator(tower, pair).coefficients()));
    });
}

TEST(SkewPolynomial, PrintsAndRejects) {
    const Tower tower = make_tower({3, 1}, 2);
    const Field& F = tower.field();
    const SkewPolynomial f(tower, {F.element(7), F.one(), F.zero(), F.z(), F.zero()});
    const SkewPolynomial zero(tower);
    const Element foreign = Field(2, {1, 1}).one();
    EXPECT_EQ(concat(f, "; ", zero), "7 + x + 3·x^3; 0");
    EXPECT_EQ(zero.degree(), SkewPolynomial::minus_infinity);
    EXPECT_VIOLATION(f * SkewPolynomial(Tower(F, 2)), "different rings");
    EXPECT_VIOLATION(SkewPolynomial(tower, {foreign}), "not an element");
    EXPECT_VIOLATION(f.padded(3), "does not fit");
    EXPECT_VIOLATION(divide_left(f, zero), "zero polynomial");
    EXPECT_VIOLATION(evaluate(f, foreign, F.one()), "not over");
    EXPECT_VIOLATION(operator_power(tower, F.zero(), -1, F.one()), "no inverse");
    EXPECT_VIOLATION(lagrange_interpolation(tower, {{F.one()}, {{F.one()}}}, {{}}), "one value for each point");
    EXPECT_VIOLATION(lagrange_interpolation(tower, {{F.zero()}, {{F.one()}}}, {{F.one()}}), "Lemma 2.3: a_1 is zero");
}

} // namespace
} // namespace sumrank::test
