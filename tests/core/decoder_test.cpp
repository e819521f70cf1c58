#include "core/fixtures.hpp"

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

/// A Q that is often divisible by x, and that mostly has a solution.
template <class KeyEquation>
InterpolationPolynomial planted_q(const EvaluationCode& code, std::size_t s, KeyEquation key_equation, Random& random) {
    const Tower& tower = code.tower();
    InterpolationPolynomial Q{SkewPolynomial(tower)};
    while (Q.size() <= s) {
        // Coefficients from the prime field often give R_0 a kernel.
        Q.emplace_back(tower, Vector{Subfield(tower.field(), 1).random(random),
                                     between(0, 1) == 0 ? tower.field().zero() : tower.field().random(random)});
    }
    Q[0] = random_polynomial(tower, between(0, 1), random) -
           key_equation(Q, SkewPolynomial(tower, code.random_message(random)));
    const SkewPolynomial shift = SkewPolynomial::monomial(tower, tower.field().one(), between(0, 2));
    for (SkewPolynomial& Q_j : Q) {
        Q_j = shift * Q_j;
    }
    Q[0] = is_zero(Q) ? shift : Q[0];
    return Q;
}

TEST(LrsDecoder, ListsExactlyTheBall) {
    Stakes stakes;
    for_all(400, [&](Random& random) {
        const LrsCode code = tiny_lrs_code(700, random);
        const std::size_t s = std::min(between(1, 4), code.max_s());
        const std::size_t radius = lrs::guaranteed_radius(code.n(), code.k(), s);
        check_against_search(code, received_word(code, radius, code.point_field(), random), {s, radius}, stakes);
    });
    expect_real_stakes(stakes);
}

TEST(FlrsDecoder, ListsExactlyTheBall) {
    Stakes stakes;
    for_all(500, [&](Random& random) {
        const FlrsCode code = tiny_flrs_code(700, random);
        const std::size_t s = std::min(between(1, 3), code.max_s());
        const std::size_t radius = flrs::radius(code.n(), code.lambda(), code.k(), s);
        check_against_search(code, received_word(code, radius, code.tower().whole_field(), random), {s}, stakes);
    });
    expect_real_stakes(stakes);
}

TEST(LrsDecoder, SolvesAnyKeyEquationAsAPeriodicSpace) {
    int tight = 0;
    for_all(200, [&](Random& random) {
        const LrsCode code = tiny_lrs_code(300, random);
        const std::size_t s = std::min(between(1, 3), code.max_s());
        const auto Phi = [&](const InterpolationPolynomial& Q, const SkewPolynomial& f) {
            return lrs::key_equation(code, Q, f);
        };
        const InterpolationPolynomial Q = planted_q(code, s, Phi, random);
        const auto space = lrs::solutions(code, Q);
        RC_ASSERT(points_of(space) == vectors_where(code.field(), code.k(), [&](const Vector& f) {
                      return Phi(Q, SkewPolynomial(code.tower(), f)).is_zero();
                  }));
        RC_ASSERT((!space || is_periodic(*space, code.point_field(), s - 1)));
        tight += space && s > 1 && !is_periodic(*space, code.point_field(), s - 2) ? 1 : 0;
    });
    EXPECT_GE(tight, 3);
}

TEST(FlrsDecoder, SolvesAnyKeyEquationInTwistedCoordinates) {
    int positive_dimension = 0;
    for_all(200, [&](Random& random) {
        const FlrsCode code = tiny_flrs_code(300, random);
        const Tower& tower = code.tower();
        const auto Phi = [&](const InterpolationPolynomial& Q, const SkewPolynomial& f) {
            return flrs::key_equation(code, Q, f);
        };
        InterpolationPolynomial Q = planted_q(code, std::min<std::size_t>(2, code.lambda()), Phi, random);
        if (Q.size() == 3 && !Q[2].is_zero() && between(0, 1) == 0) {
            // Every R_j then vanishes at a conjugate of γ.
            Q[1] = Q[2] * -tower.sigma(code.gamma(), static_cast<std::int64_t>(between(0, code.k() - 1)));
            Q[0] = Q[0] - Phi(Q, SkewPolynomial(tower, code.random_message(random)));
        }
        const auto space = flrs::solutions(code, Q);
        RC_ASSERT(points_of(space) == vectors_where(code.field(), code.k(), [&](const Vector& g) {
                      return Phi(Q, SkewPolynomial(tower, flrs::from_twisted(tower, g))).is_zero();
                  }));
        positive_dimension += space && space->dimension() > 0 ? 1 : 0;
    });
    EXPECT_GE(positive_dimension, 10);
}

TEST(LrsDecoder, TheTwistCommutesWithEvaluationAtSubfieldPoints) {
    for_all(60, [](Random& random) {
        const LrsCode code = tiny_lrs_code(1U << 24U, random);
        const SkewPolynomial f(code.tower(), code.random_message(random));
        const Element& b = code.pair().beta[0][0];
        const std::uint64_t q = code.point_field().elements().size();
        RC_ASSERT(evaluate(lrs::frobenius_twist(f, code.point_field(), 2), b, code.pair().a[0]) ==
                  evaluate(f, b, code.pair().a[0]).pow(q * q));
    });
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

TEST(Decoder, CorrectsErrorsOverEveryBackEnd) {
    for_all(40, [](Random& random) {
        const Tower& tower = one_of(all_towers());
        const EvaluationPair pair = random_pair(tower, tower.whole_field(), random);
        const LrsCode code(tower, pair, between(1, flatten(pair.beta).size()));
        const Vector f = code.random_message(random);
        const Word y = code.encode(f) + random_error(code.metric(), code.unique_radius(), random);
        RC_ASSERT(decode(code, y).list == (std::vector<ListEntry>{{f, code.unique_radius()}}));
    });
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
