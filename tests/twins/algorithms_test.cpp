#include <sumrank/construction.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/engine.hpp>

#include <algorithm>

#include "fast/central_division.hpp"
#include "fast/twins.hpp"
#include "support/violations.hpp"
#include "twin_checks.hpp"
#include "twins/samples.hpp"

namespace sumrank::twins {
namespace {

/// Every back end and element width, with m from 1 to past one band of twists.
const std::vector<Tower>& twin_towers() {
    static const std::vector<Tower> towers{make_tower({2, 1}, 1),
                                           make_tower({2, 1}, 3),
                                           make_tower({3, 1}, 2),
                                           make_tower({2, 12}, 1),
                                           make_tower({2, 2}, 5),
                                           make_tower({2, 4}, 16),
                                           make_tower({2, 1}, 63),
                                           make_tower({2, 5}, 13),
                                           make_tower({2, 1}, 127),
                                           make_tower({2, 3}, 43),
                                           make_tower({2, 8}, 32),
                                           make_tower({2, 10}, 33),
                                           make_tower({5, 1}, 17),
                                           make_tower({3, 2}, 9),
                                           make_tower({61, 1}, 6),
                                           make_tower({3, 7}, 1),
                                           make_tower({9223372036854775783U, 1}, 3)};
    return towers;
}

SkewPolynomial awkward_polynomial(const Tower& tower, std::size_t length, Random& random) {
    return SkewPolynomial(tower, awkward_vector(tower.field(), length, random));
}

/// Σ f_i σ^i(g_j) x^(i+j), term by term.
SkewPolynomial product_by_definition(const SkewPolynomial& f, const SkewPolynomial& g) {
    Vector product = zero_vector(f.tower().field(), f.coefficients().size() + g.coefficients().size());
    for (std::size_t j = 0; j < g.coefficients().size(); ++j) {
        Element twisted = g[j];
        for (std::size_t i = 0; i < f.coefficients().size(); ++i, f.tower().apply_sigma(twisted)) {
            product[i + j].add_product(f.coefficients()[i], twisted);
        }
    }
    return SkewPolynomial(f.tower(), product);
}

TEST(SkewProduct, IsThatOfTheDefinition) {
    Random random = seeded();
    for (const Tower& tower : twin_towers()) {
        const std::size_t period = (15 / tower.degree() + 1) * tower.degree();
        // Lengths at and beside the cuts, and then any, up to three levels of Karatsuba's rule.
        std::vector<std::pair<std::size_t, std::size_t>> lengths{{0, 3},
                                                                 {3, 0},
                                                                 {1, 1},
                                                                 {period, 3 * period + 1},
                                                                 {period + 1, 1},
                                                                 {period + 1, period + 1},
                                                                 {2 * period, period + 1},
                                                                 {2 * period, 2 * period},
                                                                 {2 * period + 1, 2 * period - 1}};
        for (std::size_t round = 0; round < rounds(8, 1); ++round) {
            const std::size_t most = std::min<std::size_t>(8 * period, 300);
            lengths.emplace_back(random.below(most), random.below(most));
        }
        for (const auto& [left, right] : lengths) {
            const SkewPolynomial f = awkward_polynomial(tower, left, random);
            const SkewPolynomial g = awkward_polynomial(tower, right, random);
            const SkewPolynomial expected = product_by_definition(f, g);
            ASSERT_TRUE(fast::product(f, g) == expected) << tower.field() << ", lengths " << left << " and " << right;
            ASSERT_TRUE(f * g == expected);
        }
    }
}

TEST(SkewProduct, NeedsOnlyOneTwistOfAHugeFactorAtATime) {
    Random random = seeded();
    const Tower tower = make_tower({9223372036854775783U, 1}, 24);
    const SkewPolynomial f(tower, random_vector(tower.field(), 3, random));
    Vector sparse = zero_vector(tower.field(), 44000); // two copies would pass the limit on a band
    sparse.front() = sparse[30001] = sparse.back() = tower.field().random(random);
    Vector expected = zero_vector(tower.field(), sparse.size() + 2);
    for (const std::size_t j : {0, 30001, 43999}) {
        for (std::size_t i = 0; i < 3; ++i) {
            expected[i + j] = f[i] * tower.sigma(sparse[j], static_cast<std::int64_t>(i));
        }
    }
    EXPECT_TRUE(fast::product(f, SkewPolynomial(tower, sparse)).coefficients() == expected);
}

TEST(CentralDivision, LeavesTheRemainderOfRightDivision) {
    Random random = seeded();
    const ScopedContractLevel level(ContractLevel::cheap);
    for (const Tower& tower :
         {make_tower({2, 6}, 1), make_tower({3, 2}, 3), make_tower({2, 40}, 2), make_tower({7, 3}, 2)}) {
        const fast::BareRing ring(tower);
        for (const std::size_t degree : {1, 2, 3, 7, 20, 37}) {
            Vector norms;
            SkewPolynomial M(tower, {tower.field().one()});
            while (norms.size() < degree) {
                norms.push_back(tower.fixed_field().random(random));
                M = product_by_definition(M, SkewPolynomial::monomial(tower, tower.field().one(), tower.degree()) -
                                                 SkewPolynomial(tower, {norms.back()}));
            }
            const fast::CentralDivisor divisor(ring, ring.values(norms));
            const std::size_t reach = degree * tower.degree();
            for (const std::size_t length : {reach, reach + 1, 2 * reach, reach + random.below(3 * reach)}) {
                const SkewPolynomial f = awkward_polynomial(tower, length, random);
                ASSERT_EQ(SkewPolynomial(tower, ring.elements(divisor.remainder(ring.values(f.coefficients())))),
                          divide_right(f, M).remainder);
            }
        }
    }
}

void expect_values_of_the_definition(const SkewPolynomial& f, const EvaluationPair& pair) {
    Word expected(pair.a.size());
    for (std::size_t i = 0; i < expected.size(); ++i) {
        for (const Element& b : pair.beta[i]) {
            expected[i].push_back(evaluate(f, b, pair.a[i]));
        }
    }
    EXPECT_TRUE(fast::evaluate_at_pair(f, pair) == expected) << f.tower().field() << ", degree " << f.degree();
    EXPECT_TRUE(evaluate(f, pair) == expected);
}

TEST(BlockEvaluation, IsThatOfTheDefinition) {
    Random random = seeded();
    for (const Tower& tower : twin_towers()) {
        const std::size_t m = tower.degree();
        for (const std::size_t length :
             {std::size_t{0}, std::size_t{1}, m - 1, m, m + 1, 2 * m, 2 * m + 1, 9 + random.below(4 * m)}) {
            // The a_i may be zero or repeat, and a block may be empty.
            EvaluationPair pair{awkward_vector(tower.field(), 4, random), {}};
            for (const std::size_t points : {1, 0, 17, 8}) {
                pair.beta.push_back(awkward_vector(tower.field(), points, random));
            }
            expect_values_of_the_definition(awkward_polynomial(tower, length, random), pair);
        }
    }
}

TEST(BlockEvaluation, DividesFirstWhenTheBlocksAreMany) {
    Random random = seeded();
    for (const auto& [tower, blocks, length] :
         {std::tuple(make_tower({2, 12}, 1), 1100, 1100), {make_tower({3, 4}, 2), 301, 1500}}) {
        EvaluationPair pair{random_vector(tower.field(), blocks, random), {}};
        while (pair.beta.size() < pair.a.size()) {
            pair.beta.push_back(random_vector(tower.field(), 1, random));
        }
        expect_values_of_the_definition(awkward_polynomial(tower, length, random), pair);
    }
}

TEST(BlockEvaluation, ItsPostconditionSeesOneWrongValue) {
    Random random = seeded();
    const LrsCode code = make_code(LrsParameters{{5, 1}, {3, 1, 4, 2}, 9, 2, 4});
    const SkewPolynomial f(code.tower(), code.random_message(random));
    const Vector values = flatten(evaluate(f, code.pair()));
    EXPECT_TRUE(detail::block_sums_agree(f, code.pair(), code.metric().split(values), 256));
    for (std::size_t j = 0; j < code.n(); ++j) {
        const Word wrong = code.metric().split(values + unit_vector(code.field(), code.n(), j));
        EXPECT_FALSE(detail::block_sums_agree(f, code.pair(), wrong, 256)) << "value " << j;
        const bool in_second_or_fourth_block = j == 3 || j >= 8;
        EXPECT_EQ(detail::block_sums_agree(f, code.pair(), wrong, 2), !in_second_or_fourth_block) << "value " << j;
    }
}

TEST(BlockEvaluation, RefusesAPointOfAnotherField) {
    Random random = seeded();
    const Tower tower = make_tower({2, 1}, 20);
    const SkewPolynomial f(tower, random_vector(tower.field(), 30, random));
    const Element foreign = Field::with_default_modulus(2, 21).z();
    EXPECT_VIOLATION(evaluate(f, {{tower.field().one()}, {{foreign}}}), "the point is not over");
    EXPECT_VIOLATION(evaluate(f, {{foreign}, {{tower.field().one()}}}), "the point is not over");
    EXPECT_VIOLATION(interpolate({tower, 1, 1, 1, {{f[0], {f[1], foreign}}}}, Interpolator::divide_and_conquer),
                     "different fields");
}

/// Conditions that no code would give: a may be zero or come back, and arguments may be zero or repeat.
InterpolationProblem awkward_problem(const Tower& tower, std::size_t count, std::size_t s, Random& random) {
    InterpolationProblem problem{tower, 1 + random.below(count / 2 + 1), s, 0, {}};
    const std::size_t block = 1 + random.below(2 * tower.degree());
    const bool sparse = random.below(2) == 0;
    Element a = tower.field().one();
    while (problem.conditions.size() < count) {
        if (random.below(block) == 0) {
            a = awkward_element(tower.field(), random);
        }
        problem.conditions.push_back(
            {a, sparse ? awkward_vector(tower.field(), s + 1, random) : random_vector(tower.field(), s + 1, random)});
        if (random.below(16) == 0) {
            problem.conditions.back() = problem.conditions[random.below(problem.conditions.size())];
        }
    }
    while (problem.unknowns() <= count) {
        ++problem.D;
    }
    problem.D += random.below(3) == 0 ? random.below(count + 1) : 0;
    return problem;
}

/// Returns whether a generator was dropped at the degree bound.
bool expect_koetters_polynomials(const InterpolationProblem& problem) {
    const ScopedContractLevel level(ContractLevel::cheap); // so that a wrong result reaches the comparison
    const std::vector<InterpolationPolynomial> expected = interpolate(problem, Interpolator::koetter);
    EXPECT_TRUE(interpolate(problem, Interpolator::divide_and_conquer) == expected)
        << problem.tower.field() << ", " << problem.conditions.size() << " conditions, s = " << problem.s;
    if (problem.conditions.size() <= 24 && problem.tower.field().degree() <= 64) {
        const ScopedEngine literal(Engine::literal);
        EXPECT_TRUE(interpolate(problem, Interpolator::koetter) == expected) << problem.tower.field();
    }
    return expected.size() <= problem.s;
}

TEST(DivideAndConquer, GivesKoettersPolynomialsForAnyConditions) {
    Random random = seeded();
    std::size_t dropped = 0;
    std::size_t kept = 0;
    for (const Tower& tower : twin_towers()) {
        expect_koetters_polynomials(awkward_problem(tower, 0, 1, random));
        for (std::size_t round = 0; round < rounds(24, 3); ++round) {
            const std::size_t count = 1 + random.below(round % 8 == 7 ? 300 : 90);
            ++(expect_koetters_polynomials(awkward_problem(tower, count, 1 + random.below(5), random)) ? dropped
                                                                                                       : kept);
        }
    }
    EXPECT_GE(dropped, 5U);
    EXPECT_GE(kept, 5U);
}

TEST(DivideAndConquer, GivesKoettersPolynomialsForManyBlocksOrALargeS) {
    Random random = seeded();
    const Tower tower = make_tower({2, 12}, 1);
    InterpolationProblem problem{tower, 700, 1, 300, {}};
    while (problem.conditions.size() < 1300) {
        problem.conditions.push_back({tower.field().random(random), random_vector(tower.field(), 2, random)});
    }
    expect_koetters_polynomials(problem);
    expect_koetters_polynomials(awkward_problem(make_tower({2, 4}, 3), 200, 20, random));
}

TEST(DivideAndConquer, ItsPostconditionSeesOneMissedCondition) {
    Random random = seeded();
    const Tower tower = make_tower({2, 4}, 16);
    const InterpolationProblem problem = awkward_problem(tower, 60, 2, random);
    const std::vector<InterpolationPolynomial> polynomials = interpolate(problem, Interpolator::divide_and_conquer);
    EXPECT_TRUE(detail::block_sums_vanish(polynomials, problem, 256));
    for (std::size_t c = 0; c < problem.conditions.size(); ++c) {
        InterpolationProblem changed = problem;
        changed.conditions[c].arguments = random_vector(tower.field(), 3, random);
        EXPECT_FALSE(detail::block_sums_vanish(polynomials, changed, 256)) << "condition " << c;
    }
}

TEST(DivideAndConquer, IsTheDefaultForAllButSmallProblems) {
    EXPECT_EQ(DecodeOptions().interpolator, Interpolator::automatic);
    EXPECT_EQ(chosen_interpolator(Interpolator::automatic, 16, 3), Interpolator::koetter);
    EXPECT_EQ(chosen_interpolator(Interpolator::automatic, 113, 1), Interpolator::divide_and_conquer);
    EXPECT_EQ(chosen_interpolator(Interpolator::koetter, 2000, 1), Interpolator::koetter);
    const ScopedEngine literal(Engine::literal);
    EXPECT_EQ(chosen_interpolator(Interpolator::automatic, 113, 1), Interpolator::linear_system);
    EXPECT_EQ(chosen_interpolator(Interpolator::automatic, 2000, 1), Interpolator::koetter);
    EXPECT_EQ(chosen_interpolator(Interpolator::divide_and_conquer, 16, 1), Interpolator::koetter);
}

/// The first half of the columns from one codeword, and the rest from another.
template <class Code> void expect_both_halves_listed(const Code& code, std::size_t s, Random& random) {
    const std::vector<Vector> messages{code.random_message(random), code.random_message(random)};
    std::vector<std::size_t> source(code.n() / 2, 0);
    source.resize(code.n(), 1);
    const Word y = splice(code.metric(), {code.encode(messages[0]), code.encode(messages[1])}, source);
    for (const KeyEquations equations : {KeyEquations::all, KeyEquations::one}) {
        const auto fast = decode(code, y, {s, std::nullopt, equations, Interpolator::divide_and_conquer, 1});
        const auto slow = decode(code, y, {s, std::nullopt, equations, Interpolator::koetter, 1});
        EXPECT_TRUE(fast.polynomials == slow.polynomials);
        ASSERT_TRUE(fast.space.has_value());
        for (const Vector& f : messages) {
            EXPECT_TRUE(fast.space->contains(std::is_same_v<Code, FlrsCode> ? flrs::to_twisted(code.tower(), f) : f));
        }
    }
}

TEST(DivideAndConquer, DecodesSplicedWordsAtRealSizes) {
    Random random = seeded();
    expect_both_halves_listed(make_code(FlrsParameters{{2, 8}, rounds(20, 10), 8, 4, 35}), 3, random);
    expect_both_halves_listed(make_code(FlrsParameters{{13, 1}, 12, 8, 1, 17}), 3, random);
    expect_both_halves_listed(make_code(LrsParameters{{2, 4}, std::vector<std::size_t>(14, 8), 10, 4, 8}), 3, random);
}

// With k > m the recursion reuses its equations, and zero pivots come back every m steps.
TEST(FoldedRecursion, FindsWhatImposingTheWholeKeyEquationFinds) {
    Random random = seeded();
    std::size_t with_directions = 0;
    for (std::size_t round = 0; round < rounds(60, 20); ++round) {
        const FlrsCode code = make_code(
            FlrsParameters{{round % 2 == 0 ? 13U : 2U, round % 2 == 0 ? 1U : 4U}, 6, 4, 1, 1 + random.below(12)});
        const Tower& tower = code.tower();
        // Q_1 + Q_2·γ has the constant term zero in some equations, and Q_0 makes f a solution.
        const SkewPolynomial Q_2 =
            awkward_polynomial(tower, 1 + random.below(5), random) + SkewPolynomial::monomial(tower, code.gamma(), 5);
        const SkewPolynomial Q_1 = round % 3 == 0 ? awkward_polynomial(tower, 14, random)
                                                  : Q_2 * -tower.sigma(code.gamma(), static_cast<std::int64_t>(round));
        InterpolationPolynomial Q{SkewPolynomial(tower), Q_1, Q_2};
        Q[0] = Q[0] - flrs::key_equation(code, Q, SkewPolynomial(tower, code.random_message(random)));

        const AffineSpace<WholeField> everything(zero_vector(code.field(), code.k()),
                                                 Subspace<WholeField>::everything(tower.whole_field(), code.k()));
        const auto expected = flrs::solutions_within(code, Q, everything);
        ASSERT_TRUE(flrs::solutions(code, Q) == expected);
        {
            const ScopedEngine literal(Engine::literal);
            ASSERT_TRUE(flrs::solutions(code, Q) == expected);
        }
        with_directions += code.k() > code.m() && expected.value().dimension() > 0 ? 1 : 0;
    }
    EXPECT_GE(with_directions, 3U);
}

} // namespace
} // namespace sumrank::twins
