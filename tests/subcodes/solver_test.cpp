#include <sumrank/engine.hpp>
#include <sumrank/oracle.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>

#include <algorithm>
#include <limits>
#include <set>

#include "stakes.hpp"
#include "support/violations.hpp"

namespace sumrank::test {
namespace {

Polynomial random_polynomial(const Field& F, std::size_t unknowns, std::size_t degree, Random& random) {
    Polynomial f;
    for (std::size_t terms = 1 + random.below(5); terms-- > 0;) {
        Polynomial::Exponents exponents{};
        for (std::size_t factors = random.below(degree + 1); factors-- > 0;) {
            ++exponents[random.below(unknowns)];
        }
        f.add_term(exponents, F.random(random));
    }
    return f;
}

/// t_i − c, among three unknowns.
Polynomial unknown_minus(std::size_t i, const Element& c) {
    return Polynomial::affine(-c, unit_vector(c.field(), 3, i));
}

Polynomial combined(Polynomial f, const Element& c, const Polynomial& g) {
    f.add_multiple(c, g);
    return f;
}

std::vector<Vector> solved(const Field& F, std::size_t unknowns, const std::vector<Polynomial>& equations,
                           const std::vector<std::uint64_t>& weights = {}) {
    WorkBudget budget;
    return solve_system(F, unknowns, equations, budget, weights);
}

TEST(Roots, AreThoseThatTrialFinds) {
    Random random = announced_random(1);
    Stakes several("two or more roots", 20);
    for (const Field& F : {Field::with_default_modulus(2, 1), Field::with_default_modulus(2, 4),
                           Field::with_default_modulus(7, 1), Field::with_default_modulus(3, 2)}) {
        for (int trial = 0; trial < 40; ++trial) {
            const Vector f =
                joined(random_vector(F, random.below(9), random), Vector{F.random_nonzero(random), F.zero()});
            Vector expected = WholeField(F).elements();
            std::erase_if(expected, [&](const Element& x) { return !dot(f, powers(x, f.size())).is_zero(); });
            EXPECT_EQ(roots(f), expected) << f;
            several.count(expected.size() >= 2);
        }
        EXPECT_VIOLATION(roots({F.zero()}), "zero polynomial");
    }
}

// The fast engine has a twin for these fields. Their degrees are odd, so X² + X + 1 and X² + 1 have no root.
TEST(Roots, AreThosePlantedInALargeField) {
    Random random = announced_random(15);
    for (const Field& F : {Field::with_default_modulus(2, 77), Field::with_default_modulus(3, 65)}) {
        Vector f{F.one(), F.characteristic() == 2 ? F.one() : F.zero(), F.one()};
        std::set<Element> planted;
        EXPECT_TRUE(roots(f).empty());
        for (const Element& x : {F.random(random), F.zero(), F.zero(), F.random(random), F.one()}) {
            f = joined({F.zero()}, f) - x * joined(f, Vector{F.zero()});
            planted.insert(x);
            EXPECT_EQ(roots(f), Vector(planted.begin(), planted.end()));
        }
        const Vector by_the_twin = roots(f);
        {
            const ScopedEngine literal(Engine::literal);
            EXPECT_EQ(roots(f), by_the_twin);
        }
        EXPECT_EQ(roots({F.zero(), F.zero(), F.z()}), Vector{F.zero()});
    }
}

TEST(Solver, EqualsBruteForceOnSmallFields) {
    Random random = announced_random(2);
    Stakes several("two or more solutions, but not every point", 100);
    Stakes shared("a factor common to all equations", 60);
    const std::vector<Field> fields{Field::with_default_modulus(2, 1), Field::with_default_modulus(2, 2),
                                    Field::with_default_modulus(5, 1), Field::with_default_modulus(7, 1)};
    for (int trial = 0; trial < 400; ++trial) {
        const Field& F = fields[random.below(fields.size())];
        const std::size_t unknowns = 1 + random.below(3);
        const bool has_common_factor = random.below(4) == 0;
        const Polynomial common =
            has_common_factor ? random_polynomial(F, unknowns, 2, random) : Polynomial::affine(F.one());
        std::vector<Polynomial> equations(unknowns - 1 + random.below(3));
        for (Polynomial& f : equations) {
            f = common * random_polynomial(F, unknowns, 2, random) * random_polynomial(F, unknowns, 2, random);
        }
        std::vector<std::uint64_t> weights(unknowns);
        std::generate(weights.begin(), weights.end(), [&] { return 1 + random.below(3); });

        std::vector<Vector> expected;
        std::size_t points = 0;
        oracle::for_each_vector(F, unknowns, [&](const Vector& x) {
            ++points;
            if (std::all_of(equations.begin(), equations.end(),
                            [&](const auto& f) { return evaluate(f, x).is_zero(); })) {
                expected.push_back(x);
            }
        });
        std::sort(expected.begin(), expected.end());
        ASSERT_EQ(solved(F, unknowns, equations, weights), expected) << "trial " << trial;
        several.count(expected.size() >= 2 && expected.size() < points);
        shared.count(has_common_factor);
    }
}

// No field search can hide a fault here: F has 2^64 elements.
TEST(Solver, SolvesDegenerateSystemsOverALargeField) {
    const Field F = Field::with_default_modulus(2, 64);
    const Element a = F.element(3), b = F.element(1000), c = F.element(77777);
    const Polynomial xa = unknown_minus(0, a), xb = unknown_minus(0, b);
    const Polynomial ya = unknown_minus(1, a), yc = unknown_minus(1, c);

    const std::vector<Vector> grid{{a, a}, {a, c}, {b, a}, {b, c}};
    EXPECT_EQ(solved(F, 2, {combined(xa * xb, c, ya * yc), combined(xa * xb, b, ya * yc)}), grid)
        << "solutions share coordinates";
    EXPECT_EQ(
        solved(F, 2, {combined(xa * xa * xb, c, ya * ya * yc * yc), combined(ya * ya * yc * yc, a, xa * xa * xb)}),
        grid)
        << "repeated roots, and a derivative that is zero";
    EXPECT_EQ(solved(F, 2, {xa * ya, xa * yc, xb * ya}), (std::vector<Vector>{{a, a}}))
        << "the first two equations share a factor, so their resultant is zero";
    EXPECT_EQ(solved(F, 2, {xa, Polynomial(), yc, xa}), (std::vector<Vector>{{a, c}})) << "idle equations";
    EXPECT_TRUE(solved(F, 2, {xa * ya, combined(xa * ya, F.one(), Polynomial::affine(c))}).empty()) << "inconsistent";
    EXPECT_EQ(solved(F, 0, {}), std::vector<Vector>{Vector{}});
    EXPECT_TRUE(solved(F, 0, {Polynomial::affine(a)}).empty());
}

TEST(Solver, SolvesACurveWithoutRationalPointsAndGivesUpOnALine) {
    const Field F = Field::with_default_modulus(1000000007, 1); // −1 is no square
    const Polynomial y = unknown_minus(1, F.zero());
    EXPECT_TRUE(solved(F, 2, {combined(y * y, F.one(), Polynomial::affine(F.one()))}).empty());
    EXPECT_THROW(solved(F, 2, {y}), SolverLimitReached);
}

TEST(Solver, StopsAtItsLimit) {
    EXPECT_EQ(estimated_work({12, 11}), 4U * 132 * 132 * 11);
    EXPECT_EQ(estimated_work(std::vector<std::size_t>(8, 1000)), std::numeric_limits<std::uint64_t>::max());
    WorkBudget budget(36);
    EXPECT_NO_THROW(budget.admit({3}));
    EXPECT_THROW(budget.admit({4}), SolverLimitReached);
    EXPECT_THROW(budget.admit(std::vector<std::size_t>(9, 1)), SolverLimitReached);
    budget.spend(36);
    EXPECT_EQ(budget.spent(), 36U);
    EXPECT_THROW(budget.spend(1), SolverLimitReached);
}

TEST(Solver, RefusesMalformedSystems) {
    const Field F = Field::with_default_modulus(5, 1);
    EXPECT_VIOLATION(solved(F, 1, {unknown_minus(1, F.one())}), "in 1 unknowns");
    EXPECT_VIOLATION(solved(Field::with_default_modulus(7, 1), 3, {unknown_minus(1, F.one())}), "must be over F_7");
    EXPECT_VIOLATION(solved(F, 2, {}, {1, 0}), "positive weight");
    EXPECT_VIOLATION(evaluate(unknown_minus(2, F.one()), {F.one()}), "too short");
    EXPECT_THROW(solved(F, 9, {}), LimitExceeded);
}

} // namespace
} // namespace sumrank::test
