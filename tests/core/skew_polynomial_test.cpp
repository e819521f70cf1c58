#include "core/search.hpp"

namespace sumrank::test {
namespace {

TEST(SkewPolynomial, DivisionRecoversQuotientAndRemainderOnEitherSide) {
    for_all([](gen::Choices& choices) {
        const Tower tower = draw_any_tower(choices);
        const SkewPolynomial r = gen::draw_polynomial(choices, tower, 3);
        const SkewPolynomial g = gen::draw_polynomial(choices, tower, 3) +
                                 SkewPolynomial::monomial(tower, gen::draw_nonzero(choices, tower.whole_field()), 3);
        const SkewPolynomial q = gen::draw_polynomial(choices, tower, 4);
        const Element c = gen::draw_element(choices, tower.whole_field());
        RC_ASSERT(c * g - g * c == SkewPolynomial(tower, {c}) * g - g * SkewPolynomial(tower, {c}));
        RC_ASSERT(divide_right(q * g + r, g).quotient == q);
        RC_ASSERT(divide_right(q * g + r, g).remainder == r);
        RC_ASSERT(divide_left(g * q + r, g).quotient == q);
        RC_ASSERT(divide_left(g * q + r, g).remainder == r);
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
