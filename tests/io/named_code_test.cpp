#include <sumrank/classical.hpp>
#include <sumrank/construction.hpp>

#include "samples.hpp"

namespace sumrank::test {
namespace {

using Coefficients = std::vector<std::uint64_t>;

Element value_at(const Coefficients& polynomial, const Element& x) {
    Element value = x.field().zero();
    for (auto c = polynomial.rbegin(); c != polynomial.rend(); ++c) {
        value = value * x + x.field().element(*c);
    }
    return value;
}

TEST(Conway, PolynomialsAreThoseOfGap) {
    EXPECT_EQ(conway_polynomial(2, 8), (Coefficients{1, 0, 1, 1, 1, 0, 0, 0, 1}));
    EXPECT_EQ(conway_polynomial(3, 4), (Coefficients{2, 0, 0, 2, 1}));
    EXPECT_EQ(conway_polynomial(2, 1), (Coefficients{1, 1}));
    EXPECT_EQ(conway_polynomial(41, 1), (Coefficients{35, 1}));
    EXPECT_FALSE(conway_polynomial(2, 1000));
    EXPECT_FALSE(conway_polynomial(9223372036854775783U, 2));
    EXPECT_FALSE(has_conway_modulus(Field::with_default_modulus(2, 8)));
}

TEST(Conway, ASubfieldsGeneratorIsARootOfItsOwnPolynomial) {
    for (const std::uint64_t p : {2U, 3U, 7U}) {
        const Field field = make_tower({p, 2}, 6, {ModulusChoice::Rule::conway}).field();
        for (const std::size_t degree : {1U, 2U, 3U, 4U, 6U, 12U}) {
            EXPECT_TRUE(value_at(*conway_polynomial(p, degree), *conway_generator(field, degree)).is_zero());
        }
        EXPECT_FALSE(conway_generator(field, 5));
    }
    EXPECT_FALSE(conway_generator(Field::with_default_modulus(2, 8), 4));
}

TEST(ModulusChoice, IsUsedOrRefusedWithTheCause) {
    const ModulusChoice given{ModulusChoice::Rule::given, {2, 0, 1, 0, 1}};
    EXPECT_EQ(make_code(FlrsParameters{{3, 1}, 2, 2, 2, 1, 4, given}).field().modulus(), given.coefficients);
    EXPECT_EQ(make_tower({3, 1}, 4, {}), make_tower({3, 1}, 4));
    EXPECT_REFUSED(make_tower({3, 2}, 4, given), "has degree 4, and this code's field needs one of degree 8");
    EXPECT_REFUSED(make_tower({2, 1}, 1000, {ModulusChoice::Rule::conway}), "no Conway polynomial for F_{2^1000}");
}

TEST(Classical, AGabidulinCodeEvaluatesALinearizedPolynomial) {
    const Tower tower = make_tower({2, 2}, 5);
    const Vector points = gabidulin_points(tower, 4);
    const LrsCode code = gabidulin_code(tower, points, 3);
    Random random(1);
    const Vector f = code.random_message(random);
    const Word word = code.encode(f);
    for (std::size_t j = 0; j < points.size(); ++j) {
        EXPECT_EQ(word[0][j], f[0] * points[j] + f[1] * points[j].pow(4) + f[2] * points[j].pow(16));
    }
    EXPECT_REFUSED(gabidulin_points(tower, 6), "n ≤ m");
}

TEST(Classical, AReedSolomonCodeEvaluatesAPolynomial) {
    for (const Field& field : {Field::with_default_modulus(2, 8), Field::with_default_modulus(257, 1)}) {
        const Vector points = reed_solomon_points(field, 255);
        EXPECT_EQ(points[1], field.element(3)) << "2 has order 51 and 16";
        const LrsCode code = reed_solomon_code(field, points, 3);
        const Vector f{field.element(5), field.element(77), field.element(200)};
        const Vector word = flatten(code.encode(f));
        for (std::size_t j = 0; j < points.size(); ++j) {
            EXPECT_EQ(word[j], f[0] + f[1] * points[j] + f[2] * points[j] * points[j]);
        }
        EXPECT_REFUSED(reed_solomon_points(field, 257), "n < q");
        EXPECT_REFUSED(reed_solomon_code(field, {field.zero()}, 1), "0 cannot be a point");
        EXPECT_REFUSED(reed_solomon_code(field, {field.one(), field.one()}, 1), "given twice");
    }
}

} // namespace
} // namespace sumrank::test
