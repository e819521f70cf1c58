// The refusals and the corners of erasures and encodings. Their claims are in properties/src/claims/beyond.

#include <sumrank/classical.hpp>
#include <sumrank/conjugacy.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/encoding.hpp>
#include <sumrank/erasures.hpp>
#include <sumrank/oracle.hpp>

#include <gtest/gtest.h>

#include "support/violations.hpp"

namespace sumrank {
namespace {

/// Over F_{3^4}, with two blocks whose a_i are conjugate there, though not in the field F_9 of the points.
LrsCode code_with_conjugate_classes(std::size_t k) {
    return make_code(LrsParameters{.h = {3, 1}, .columns = {2, 2}, .k = k, .m = 2, .subfield_degree = 2});
}

Vector numbered(const Field& field, const std::vector<std::uint64_t>& numbers) {
    Vector elements;
    elements.reserve(numbers.size());
    for (const std::uint64_t number : numbers) {
        elements.push_back(field.element(number));
    }
    return elements;
}

TEST(Erasures, ThatDoNotFitAreRefused) {
    const LrsCode code = code_with_conjugate_classes(2);
    const Field& field = code.field();
    const Word y = code.metric().zero_word();
    const auto decode_with = [&](const Erasures& erasures) { return decode_with_erasures(code, y, erasures); };
    EXPECT_VIOLATION(decode_with({.positions = {4}}), "no position 4");
    EXPECT_VIOLATION(decode_with({.positions = {0, 1, 2}}), "too many");
    EXPECT_VIOLATION(decode_with({.rows = {{field.one()}}}), "one list for each of the 2 blocks");
    EXPECT_VIOLATION(decode_with({.columns = {{{field.one()}}, {}}}), "has 1 entries");
    EXPECT_VIOLATION(decode_with({.columns = {{}, {{field.one(), field.z()}}}}), "not in the fixed field");
    EXPECT_VIOLATION(erasure_ranks(SumRankMetric(code.tower().fixed_field(), {2}, 2), {}), "folded");
    Random random(1);
    EXPECT_VIOLATION(random_error_with_erasures(code.metric(), 2, {2, 1}, random, code.tower().whole_field()),
                     "more than the 4 columns");
    EXPECT_VIOLATION(random_error_beside(code.metric(), 3, {0, 1}, random, code.tower().whole_field()), "does not fit");
}

TEST(Erasures, CountByTheirSpan) {
    const LrsCode code = code_with_conjugate_classes(1);
    const Field& field = code.field();
    const Erasures repeated{{0, 0}, {{{-field.one(), field.zero()}}, {}}, {{}, {field.z(), -field.z(), field.zero()}}};
    const ErasureRanks ranks = erasure_ranks(code.metric(), repeated);
    EXPECT_EQ(ranks.columns, 1U);
    EXPECT_EQ(ranks.rows, 1U);
}

// The Λ of a row erasure in one block then hides an error in the other, which must still be counted.
TEST(Erasures, AnErrorThatLambdaHidesIsStillCounted) {
    const LrsCode code = code_with_conjugate_classes(2);
    const Field& field = code.field();
    const Erasures erasures{.rows = {{field.one()}, {}}};
    const SkewPolynomial Lambda = reduce_erasures(code, code.metric().zero_word(), erasures).Lambda;
    std::size_t hidden = 0;
    for (const Element& x : code.tower().whole_field().elements()) {
        if (!x.is_zero() && evaluate(Lambda, x, code.pair().a[1]).is_zero()) {
            ++hidden;
            const Word y{zero_vector(field, 2), {x, field.zero()}};
            const Decoding<FixedField> decoding = decode_with_erasures(code, y, erasures);
            EXPECT_EQ(decoding.radius, 0U);
            EXPECT_TRUE(decoding.complete && decoding.list.empty());
        }
    }
    EXPECT_EQ(hidden, 2U);
}

TEST(Erasures, DrawnOnesAreIndependentAndDecodeAtFullSize) {
    const Tower tower = make_tower({2, 1}, 127);
    const LrsCode code = gabidulin_code(tower, gabidulin_points(tower, 113), 3);
    Random random(7);
    const Vector f = code.random_message(random);
    const auto [error, erasures] =
        random_error_with_erasures(code.metric(), 25, {10, 20, 30}, random, tower.whole_field());
    const ErasureRanks ranks = erasure_ranks(code.metric(), erasures);
    EXPECT_EQ(ranks.columns, 30U);
    EXPECT_EQ(ranks.rows, 30U);
    const Decoding<FixedField> decoding = decode_with_erasures(code, code.encode(f) + error, erasures);
    EXPECT_EQ(decoding.list, (std::vector<ListEntry>{{f, 25}}));
    EXPECT_TRUE(decoding.space && decoding.space->contains(f));
}

TEST(Systematic, WorksWhereTheClassesDifferOnlyInTheSubfield) {
    const LrsCode code = code_with_conjugate_classes(3);
    ASSERT_TRUE(find_conjugates(code.tower(), code.pair().a, code.tower().whole_field()));
    const Vector message = numbered(code.field(), {5, 77, 31});
    const Vector f = polynomial_of(code, {.systematic = true}, message);
    EXPECT_EQ(slice(flatten(oracle::encode(code.tower(), code.pair(), f)), 0, 3), message);
}

TEST(ReedSolomon, ThePointZeroGivesTheConstantTerm) {
    const Field field = Field::with_default_modulus(7, 1);
    const auto [code, encoding] =
        generalized_reed_solomon_code(field, numbered(field, {1, 0, 2, 6}), numbered(field, {1, 1, 1, 2}), 3);
    const Vector message = numbered(field, {3, 1, 2});
    const Vector f = polynomial_of(code, encoding, message);
    EXPECT_EQ(flatten(code.encode(f)), numbered(field, {6, 3, 6, 1})); // 3 + x + 2x², and twice that at 6
    EXPECT_EQ(message_of(code, encoding, f), message);
    EXPECT_EQ(generator_matrix(code, encoding).rows()[1], numbered(field, {1, 0, 2, 5}));
}

TEST(ReedSolomon, CauchyMultipliersGiveACauchyMatrix) {
    const Field field = Field::with_default_modulus(11, 1);
    const Vector a = numbered(field, {0, 1, 2, 3, 4, 5});
    auto [code, encoding] = generalized_reed_solomon_code(field, a, cauchy_multipliers(a, 3), 3);
    encoding.systematic = true;
    const Matrix G = generator_matrix(code, encoding);
    for (std::size_t j = 0; j < 3; ++j) {
        EXPECT_EQ(slice(G.rows()[j], 0, 3), unit_vector(field, 3, j));
        for (std::size_t i = 3; i < 6; ++i) {
            EXPECT_EQ(G.rows()[j][i], (a[i] - a[j]).inverse());
        }
    }
}

TEST(Matrices, OfAFoldedCodeHaveItsCodewords) {
    const FlrsCode code = make_code(FlrsParameters{{5, 1}, 2, 2, 2, 3});
    const Matrix H = parity_check_matrix(code);
    EXPECT_EQ(rank(H), code.N() - code.k());
    for (std::size_t i = 0; i < code.k(); ++i) {
        const Vector codeword = flatten(oracle::encode(code.tower(), code.pair(), unit_vector(code.field(), 3, i)));
        EXPECT_EQ(generator_matrix(code).rows()[i], codeword);
        EXPECT_TRUE(is_zero(H * codeword));
    }
}

} // namespace
} // namespace sumrank
