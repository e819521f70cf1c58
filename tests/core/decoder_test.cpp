#include "core/search.hpp"

namespace sumrank::test {
namespace {

/// How often the decoder had something to get wrong.
struct Stakes {
    int several_codewords = 0;
    int positive_dimension = 0;
    int past_unique_radius = 0;
};

template <class Code>
void check_against_search(const Code& code, const Word& y, DecodeOptions options, Stakes& stakes) {
    const auto all = decode(code, y, options);
    const std::vector<ListEntry> ball = oracle::codewords_in_ball(code, y, all.radius);
    RC_ASSERT(all.complete);
    RC_ASSERT(all.list == ball);

    options.interpolator = Interpolator::linear_system;
    RC_ASSERT(decode(code, y, options).space == all.space);
    options.key_equations = KeyEquations::one;
    const auto one = decode(code, y, options);
    RC_ASSERT(one.list == ball);
    RC_ASSERT((!all.space || one.space->contains(*all.space)));

    stakes.several_codewords += ball.size() > 1 ? 1 : 0;
    stakes.positive_dimension += all.space && all.space->dimension() > 0 ? 1 : 0;
    stakes.past_unique_radius += !ball.empty() && ball.back().distance > code.unique_radius() ? 1 : 0;
}

void expect_real_stakes(const Stakes& stakes) {
    EXPECT_GE(stakes.several_codewords, 3);
    EXPECT_GE(stakes.positive_dimension, 3);
    EXPECT_GE(stakes.past_unique_radius, 3);
}

gen::CodeBounds searchable_codes(gen::Choices& choices) {
    return {.field_bits = 9, .message_bits = 9, .beyond_unique = choices.flip()};
}

TEST(LrsDecoder, ListsExactlyTheBall) {
    Stakes stakes;
    for_all([&](gen::Choices& choices) {
        const auto [code, s] = gen::draw_lrs(choices, searchable_codes(choices));
        const std::size_t radius = lrs::guaranteed_radius(code.n(), code.k(), s);
        check_against_search(code, gen::draw_received(choices, code, radius).y, {s, radius}, stakes);
    });
    expect_real_stakes(stakes);
}

TEST(FlrsDecoder, ListsExactlyTheBall) {
    Stakes stakes;
    for_all([&](gen::Choices& choices) {
        const auto drawn = gen::draw_flrs_instance(choices, searchable_codes(choices));
        check_against_search(drawn.code, drawn.y, {drawn.s}, stakes);
    });
    expect_real_stakes(stakes);
}

TEST(Decoder, RadiiAreThoseOfTheirInequalities) {
    for (std::size_t n = 1; n <= 12; ++n) {
        for (std::size_t s = 1; s <= 14; ++s) {
            for (std::size_t k = 1; k <= n; ++k) {
                EXPECT_EQ(lrs::degree_bound(n, k, s), (n - k + 1) / (s + 1));
                EXPECT_EQ(lrs::radius(n, k, s), s * (n - k) / (s + 1));
                const std::size_t e = flrs::radius(n, s + 2, 3 * k, s);
                EXPECT_LT(e * (s + 1) * 3, s * (3 * n - 3 * k + 1));
                EXPECT_GE((e + 1) * (s + 1) * 3, s * (3 * n - 3 * k + 1));
            }
        }
    }
}

TEST(Decoder, ReturnsTheSpaceWhenItIsTooLargeToList) {
    const LrsCode code = make_code(LrsParameters{{3, 1}, {4, 4}, 2, 3});
    Random random(7);
    const Vector f = code.random_message(random);
    const Word y = code.encode(f) + random_error(code.metric(), 4, random, code.point_field());
    const Decoding<FixedField> decoding = decode(code, y, {.s = 2, .enumeration_limit = 100});
    EXPECT_FALSE(decoding.complete);
    EXPECT_TRUE(decoding.list.empty());
    EXPECT_EQ(decoding.space->dimension(), code.n() * code.k());
    EXPECT_TRUE(decoding.space->contains(f));
}

TEST(Interpolation, ValidityIsDegreesAndConditions) {
    const FlrsCode code = make_code(FlrsParameters{{3, 1}, 2, 3, 2, 2});
    Random random(3);
    const InterpolationProblem problem = flrs::interpolation_problem(code, random_error(code.metric(), 4, random), 2);
    const InterpolationPolynomial Q = interpolate(problem).front();
    EXPECT_TRUE(is_valid(Q, problem));
    EXPECT_TRUE(evaluate(Q, problem.conditions.back()).is_zero());

    const SkewPolynomial high = SkewPolynomial::monomial(code.tower(), code.field().one(), problem.D + 1);
    EXPECT_FALSE(is_valid({high * Q[0], high * Q[1], high * Q[2]}, problem));
    EXPECT_FALSE(is_valid({Q[0] + SkewPolynomial(code.tower(), {code.gamma()}), Q[1], Q[2]}, problem));
    EXPECT_FALSE(is_valid(InterpolationPolynomial(3, SkewPolynomial(code.tower())), problem));
    EXPECT_EQ(divide_out_x({high * Q[0], high * Q[1], high * Q[2]}), divide_out_x(Q));
}

TEST(Decoder, RejectsParametersOutsideTheLemmas) {
    const LrsCode lrs = make_code(LrsParameters{{2, 1}, {4}, 1, 2});
    const FlrsCode flrs = make_code(FlrsParameters{{2, 1}, 1, 4, 2, 5});
    const Word y = lrs.metric().zero_word();
    const SkewPolynomial zero(lrs.tower());
    EXPECT_VIOLATION(decode(lrs, y, {3}), "between 1 and m = 2");
    EXPECT_VIOLATION(decode(lrs, y, {2, 3}), "past the guarantee");
    EXPECT_VIOLATION(lrs::radius(3, 4, 1), "between 1 and n = 3");
    EXPECT_VIOLATION(lrs::frobenius_twist(SkewPolynomial(Tower(lrs.field(), 2)), PointField(lrs.field(), 1)),
                     "fixed field");
    EXPECT_VIOLATION(lrs::solutions(lrs, {zero, zero}), "must not be zero");
    EXPECT_VIOLATION(decode(flrs, flrs.metric().zero_word(), {5}), "between 1 and lambda = 4");
    EXPECT_VIOLATION(decode(flrs, flrs.metric().zero_word(), {3}), "n(λ − s + 1) = 4");
    EXPECT_VIOLATION(flrs::radius(1ULL << 40U, 1ULL << 20U, 1, 1), "too large");
    EXPECT_VIOLATION(flrs::dimension_bound(1, 0, 1), "must be positive");

    const InterpolationCondition condition{lrs.field().one(), {lrs.field().one(), lrs.field().one()}};
    EXPECT_VIOLATION(interpolate({lrs.tower(), 0, 1, 0, {}}), "must be positive");
    EXPECT_VIOLATION(interpolate({lrs.tower(), 1, 2, 0, {condition}}), "2 arguments");
    EXPECT_VIOLATION(interpolate({lrs.tower(), 1, 1, 0, {condition, condition}}), "must outnumber");
    EXPECT_THROW(interpolate({lrs.tower(), 1, 1, 5000, {}}, Interpolator::linear_system), LimitExceeded);
    EXPECT_THROW(decode(lrs, y, {.enumeration_limit = limits::enumeration + 1}), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
