#include <sumrank/integer.hpp>

#include <thread>

#include "core/search.hpp"

namespace sumrank::test {
namespace {

using Coefficients = std::vector<std::uint64_t>;

std::uint64_t multiply_add(std::uint64_t c, std::uint64_t x, std::uint64_t y, std::uint64_t p) {
    return static_cast<std::uint64_t>((__extension__ static_cast<unsigned __int128>(x) * y + c) % p);
}

Coefficients schoolbook_product(const Field& field, const Coefficients& x, const Coefficients& y) {
    const std::uint64_t p = field.characteristic();
    const std::size_t D = field.degree();
    Coefficients product(2 * D);
    for (std::size_t i = 0; i < D; ++i) {
        for (std::size_t j = 0; j < D; ++j) {
            product[i + j] = multiply_add(product[i + j], x[i], y[j], p);
        }
    }
    for (std::size_t i = D; i-- > 0;) {
        for (std::size_t j = 0; j < D; ++j) {
            product[i + j] = multiply_add(product[i + j], p - product[i + D], field.modulus()[j], p);
        }
    }
    product.resize(D);
    return product;
}

const std::vector<Field>& fields_on_every_back_end() {
    static const std::vector<Field> fields = [] {
        std::vector<Field> all{Field(2, {1, 1}),
                               Field(2, {0, 1}, FieldBackend::polynomial),
                               Field(7, {3, 1}, FieldBackend::polynomial),
                               Field(3, {2, 2, 1}, FieldBackend::polynomial),
                               Field::with_default_modulus(2, 14),
                               Field::with_default_modulus(2, 64),
                               Field::with_default_modulus(2, 300),
                               Field::with_default_modulus(5, 6),
                               Field::with_default_modulus(9223372036854775783U, 1),
                               Field::with_default_modulus(9223372036854775783U, 5)};
        return all;
    }();
    return fields;
}

Field draw_any_field(gen::Choices& choices) {
    return choices.flip() ? draw_any_tower(choices).field()
                          : fields_on_every_back_end()[choices.pick(fields_on_every_back_end().size())];
}

TEST(Field, ArithmeticIsThatOfPolynomials) {
    for_all([](gen::Choices& choices) {
        const Field F = draw_any_field(choices);
        const Element x = gen::draw_element(choices, WholeField(F));
        const Element y = gen::draw_element(choices, WholeField(F));
        Coefficients sum = x.coefficients();
        for (std::size_t i = 0; i < sum.size(); ++i) {
            sum[i] = multiply_add(sum[i], 1, y.coefficients()[i], F.characteristic());
        }
        RC_ASSERT((x + y).coefficients() == sum);
        RC_ASSERT((x * y).coefficients() == schoolbook_product(F, x.coefficients(), y.coefficients()));
        RC_ASSERT(x - y + y == x);
        RC_ASSERT((x + -x).is_zero());
        RC_ASSERT((y.is_zero() || x / y * y == x));
        RC_ASSERT(dot(Vector{x, y, F.zero(), F.one()}, Vector{y, y, x, x}) == x * y + y * y + x);
        Element aliased = x;
        aliased.add_product(aliased, aliased);
        RC_ASSERT(aliased == x + x * x);
    });
}

TEST(Field, FrobeniusIsAPowerBeforeAndAfterItIsCached) {
    for_all([](gen::Choices& choices) {
        const Field F = draw_any_field(choices);
        const auto j = static_cast<unsigned>(choices.between(0, std::min<std::size_t>(2 * F.degree(), 12)));
        for (int use = 0; use < 6; ++use) {
            const Element x = gen::draw_element(choices, WholeField(F));
            RC_ASSERT(x.frobenius(j) == power(x, pow(Integer(F.characteristic()), j)));
            RC_ASSERT(x.frobenius(j).frobenius(-std::int64_t{j}) == x);
        }
    });
}

TEST(Field, ElementsAreNumberedByTheirCoefficients) {
    for_all([](gen::Choices& choices) {
        const Field F = draw_any_field(choices);
        Random random(choices.value(UINT64_MAX));
        const Integer i = random_below(order(F), random);
        const Integer j = random_below(order(F), random);
        RC_ASSERT(to_integer(from_integer(F, i)) == i);
        RC_ASSERT((from_integer(F, i) < from_integer(F, j)) == (i < j));
        const Element x = F.random_nonzero(random);
        RC_ASSERT(power(x, -3) * x.pow(3) == F.one());
    });
    const Field F9(3, {2, 2, 1});
    EXPECT_EQ(concat(F9, ' ', F9.z(), ' ', F9.z() * F9.z()), "F_{3^2} 3 4");
    const Field F7(7, {3, 1});
    EXPECT_EQ(concat(F7, ' ', F7.z(), ' ', WholeField(F7)), "F_7 4 F_7");
}

// Code files made without a modulus depend on these.
TEST(Field, DefaultModuliAreStable) {
    EXPECT_EQ(Field::with_default_modulus(2, 8).modulus(), (Coefficients{1, 1, 0, 1, 1, 0, 0, 0, 1}));
    EXPECT_EQ(Field::with_default_modulus(3, 2).modulus(), (Coefficients{1, 0, 1}));
    EXPECT_EQ(Field::with_default_modulus(101, 3).modulus(), (Coefficients{1, 1, 0, 1}));
    const Field stretched = Field::with_default_modulus(3, 512);
    EXPECT_EQ(stretched.z().pow(512) + stretched.z().pow(256) + stretched.element(2), stretched.zero());
}

TEST(Field, IrreducibilityMatchesGausssCount) {
    const auto irreducibles = [](std::uint64_t p, std::size_t degree) {
        int count = 0;
        for (const Element& low : WholeField(Field::with_default_modulus(p, degree)).elements()) {
            Coefficients modulus = low.coefficients();
            modulus.push_back(1);
            count += violates([&] { Field(p, modulus, FieldBackend::polynomial); }, "reducible") ? 0 : 1;
        }
        return count;
    };
    EXPECT_EQ(irreducibles(2, 6), (64 - 8 - 4 + 2) / 6);
    EXPECT_EQ(irreducibles(3, 6), (729 - 27 - 9 + 3) / 6);
    EXPECT_EQ(irreducibles(5, 4), (625 - 25) / 4);
    EXPECT_EQ(irreducibles(3, 8), (6561 - 81) / 8);
}

TEST(Field, ReachesDegree2048) {
    Random random(1);
    const Tower tower = make_tower({2, 4}, 512);
    const Element x = tower.field().random_nonzero(random);
    EXPECT_EQ(tower.sigma(x), x.pow(16));
    EXPECT_EQ(tower.sigma(x.pow(16), -1), x);
    EXPECT_EQ(tower.fixed_field().generator().pow(15), tower.field().one());
}

// This p is one of FLINT's pooled integers. Under ASan, the test also shows that the pool is freed, and not too soon.
TEST(Field, OutlivesTheThreadThatMadeIt) {
    std::optional<Field> F;
    std::thread([&] { F = Field::with_default_modulus(9223372036854775783U, 2); }).join();
    Random random(1);
    const Element x = F->random(random);
    EXPECT_EQ(x * x.inverse(), F->one());
}

TEST(Field, ThreadsMayShareOne) {
    const Field F = Field::with_default_modulus(3, 24);
    const auto work = [&](std::uint64_t seed) {
        Random random(seed);
        for (std::int64_t i = 0; i < 200; ++i) {
            const Element x = F.random(random);
            EXPECT_EQ(x.frobenius(i), x.frobenius(i - 1).pow(3));
        }
    };
    std::thread other(work, 1);
    work(2);
    other.join();
}

TEST(Field, CountsItsOperations) {
    const Field F = Field::with_default_modulus(2, 20);
    const Element z = F.z();
    const OperationCounts before = F.operation_counts();
    (void)((z * z + z) / z).frobenius(3);
    const OperationCounts used = F.operation_counts() - before;
    EXPECT_EQ(used.additions, 1U);
    EXPECT_EQ(used.multiplications, 2U);
    EXPECT_EQ(used.inversions, 1U);
    EXPECT_EQ(used.automorphisms, 1U);
    EXPECT_EQ(used.total(), 5U);
}

TEST(Field, SplitsPrimePowers) {
    EXPECT_EQ(split_prime_power(64).degree, 6U);
    EXPECT_EQ(split_prime_power(4052555153018976267U).degree, 39U); // 3^39
    EXPECT_EQ(split_prime_power(9223372036854775783U).degree, 1U);
    EXPECT_VIOLATION(split_prime_power(36), "not a prime power");
    EXPECT_VIOLATION(split_prime_power(1), "not a prime power");
    EXPECT_VIOLATION(split_prime_power(0), "not a prime power");
}

TEST(Field, RejectsWhatIsNoField) {
    EXPECT_VIOLATION(Field(6, {1, 1}), "not prime");
    EXPECT_VIOLATION(Field(18446744073709551557U, {1, 1}), "not below 2^63");
    EXPECT_VIOLATION(Field(2, {1}), "degree at least 1");
    EXPECT_VIOLATION(Field(2, {}), "degree at least 1");
    EXPECT_VIOLATION(Field(3, {3, 0, 1}), "out of range");
    EXPECT_VIOLATION(Field(3, {1, 2, 2}), "not monic");
    EXPECT_THROW(Field::with_default_modulus(2, limits::field_degree + 1), LimitExceeded);
    EXPECT_THROW(Field::with_default_modulus(9223372036854775783U, 4000), LimitExceeded);
}

TEST(Field, RejectsForeignAndImpossibleElements) {
    const Field F(3, {2, 2, 1});
    EXPECT_EQ(F.z() + Field(3, {2, 2, 1}).z(), F.element(6));
    EXPECT_VIOLATION(F.z() * Field(3, {1, 0, 1}).z(), "different fields");
    EXPECT_EQ(F.z(), Field(3, {2, 2, 1}, FieldBackend::polynomial).z());
    EXPECT_VIOLATION(F.element(9), "out of range");
    EXPECT_VIOLATION(from_integer(F, 9), "out of range");
    EXPECT_VIOLATION(from_integer(F, -1), "out of range");
    EXPECT_VIOLATION(F.one() / F.zero(), "division by zero");
    EXPECT_THROW(dot(Vector{F.one()}, Vector{}), InputError);
    Random random(1);
    EXPECT_VIOLATION(random_below(0, random), "below 0");
}

TEST(Rational, ComparesWithIntegers) {
    EXPECT_EQ(Rational(8, 2), 4);
    EXPECT_EQ(std::size_t{4}, Rational(8, 2));
    EXPECT_NE(Rational(9, 2), Integer(4));
    EXPECT_NE(Rational(9, 2), 4U);
    EXPECT_NE(Rational(9, 2), std::int64_t{4});
}

TEST(Rational, RoundsTowardsTheRightSide) {
    EXPECT_EQ(floor(Rational(-7, 2)), -4);
    EXPECT_EQ(ceil(Rational(-7, 2)), -3);
    EXPECT_EQ(floor(Rational(7, 2)), 3);
    EXPECT_EQ(ceil(Rational(6, 2)), 3);
}

} // namespace
} // namespace sumrank::test
