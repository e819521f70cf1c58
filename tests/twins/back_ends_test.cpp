#include <sumrank/echelon.hpp>
#include <sumrank/engine.hpp>
#include <sumrank/error.hpp>
#include <sumrank/integer.hpp>
#include <sumrank/matrix.hpp>

#include <algorithm>

#include "fast/fields/native_arithmetic.hpp"
#include "twins/samples.hpp"

namespace sumrank::twins {
namespace {

/// Every operation of the field, against the same one in NTL or FLINT.
void expect_library_results(const Field& field, Random& random) {
    SCOPED_TRACE(concat(field, " with modulus ", ::testing::PrintToString(field.modulus())));
    const Field library(field.characteristic(), field.modulus(), FieldBackend::polynomial);
    const auto there = [&](const Element& x) { return library.from_coefficients(x.coefficients()); };
    // Comparing elements, not coefficients, also shows stray bits past the last coefficient.
    const auto here = [&](const Element& x) { return field.from_coefficients(x.coefficients()); };
    const std::size_t D = field.degree();
    const auto far = static_cast<std::int64_t>(random.below(D));

    // Enough rounds for a Frobenius map to go from composition to its table.
    for (std::size_t round = 0; round < (D > 256 ? 10 : rounds(24, 8)); ++round) {
        const Vector v = awkward_vector(field, 3, random);
        const Element x = there(v[0]);
        const Element y = there(v[1]);
        ASSERT_EQ(v[0] * v[1], here(x * y));
        Element sum = v[2];
        sum.add_product(v[0], v[1]);
        ASSERT_EQ(sum, here(there(v[2]) + x * y));
        Element aliased = v[0];
        aliased.add_product(aliased, aliased);
        aliased *= aliased;
        ASSERT_EQ(aliased, here((x + x * x).pow(2)));
        if (!x.is_zero()) {
            ASSERT_EQ(v[0].inverse(), here(x.inverse()));
        }
        ASSERT_EQ(v[0].frobenius(1), here(x.pow(field.characteristic())));
        for (const std::int64_t j : {std::int64_t{2}, far}) {
            ASSERT_EQ(v[1].frobenius(j), here(y.frobenius(j))) << "j = " << j;
        }
    }

    // The largest digits throughout are the worst case for a sum that is reduced late.
    const Element largest = field.from_coefficients(std::vector<std::uint64_t>(D, field.characteristic() - 1));
    for (const Vector& left : {Vector(40, largest), awkward_vector(field, 40, random)}) {
        const Vector right(left.rbegin(), left.rend());
        Element expected = library.zero();
        for (std::size_t i = 0; i < left.size(); ++i) {
            expected += there(left[i]) * there(right[i]);
        }
        ASSERT_EQ(dot(left, right), here(expected));
    }
}

TEST(BackEnds, TheNativeOnesAreUsedWhereTheProcessorHasThem) {
    const auto is_native = [](std::uint64_t p, std::size_t degree, FieldBackend backend) {
        const Field field(p, Field::with_default_modulus(p, degree).modulus(), backend);
        return dynamic_cast<const fast::NativeArithmetic*>(&detail::FieldAccess::core(field).arithmetic()) != nullptr;
    };
    EXPECT_EQ(is_native(2, 127, FieldBackend::automatic), fast::has_native_instructions());
    EXPECT_EQ(is_native(61, 8, FieldBackend::automatic), fast::has_native_instructions());
    EXPECT_FALSE(is_native(2, 127, FieldBackend::polynomial));
    EXPECT_FALSE(is_native(61, 8, FieldBackend::polynomial));
}

TEST(BackEnds, ElementsOfALargeFieldMixAcrossThem) {
    Random random = seeded();
    for (const Field& field : {Field::with_default_modulus(2, 300), Field::with_default_modulus(5, 21)}) {
        const Field library(field.characteristic(), field.modulus(), FieldBackend::polynomial);
        const Element x = field.random(random);
        const Element y = library.random(random);
        EXPECT_EQ(x * y, y * x);
    }
}

TEST(BackEnds, EachAgreesWithTheLiteralEngineOnTheSameElements) {
    Random random = seeded();
    for (const auto& [p, D] : {std::pair<std::uint64_t, std::size_t>(2, 1),
                               {2, 8},
                               {2, 14},
                               {2, 127},
                               {3, 1},
                               {3, 4},
                               {3, 5},
                               {3, 8},
                               {3, 20},
                               {5, 6},
                               {11, 4},
                               {23, 3},
                               {61, 2},
                               {67, 2},
                               {127, 2},
                               {16381, 1},
                               {65537, 3}}) {
        const Field field = Field::with_default_modulus(p, D);
        for (std::size_t round = 0; round < 50; ++round) {
            const Vector v = awkward_vector(field, 4, random);
            const auto results = [&] {
                const Element quotient = v[1].is_zero() ? v[1] : v[0] / v[1];
                return Vector{v[0] + v[1], v[0] - v[1],       v[0] * v[1],       quotient,
                              dot(v, v),   v[2].frobenius(1), v[3].frobenius(-1)};
            };
            const Vector tuned = results();
            const ScopedEngine literal(Engine::literal);
            ASSERT_EQ(tuned, results()) << field << ", " << v;
        }
    }
}

TEST(BackEnds, BinaryFieldsAgreeWithNtl) {
    Random random = seeded();
    for (const std::size_t D :
         {1, 2, 7, 15, 31, 32, 33, 63, 64, 65, 113, 127, 128, 129, 191, 192, 193, 255, 256, 257, 320, 321, 512, 577}) {
        expect_library_results(Field::with_default_modulus(2, D), random);
        expect_library_results(field_with_tail(2, D, D, random), random);
    }
    expect_library_results(Field(2, {0, 1}), random);
}

TEST(BackEnds, BinaryFieldsAgreeWhereTheReductionChanges) {
    Random random = seeded();
    for (const auto& [D, terms] : {std::pair(40, 20),
                                   {40, 21},
                                   {40, 23},
                                   {63, 31},
                                   {64, 32},
                                   {64, 33},
                                   {65, 32},
                                   {127, 63},
                                   {127, 64},
                                   {128, 64},
                                   {128, 65},
                                   {129, 64},
                                   {192, 64},
                                   {256, 64},
                                   {256, 65},
                                   {321, 64}}) {
        expect_library_results(field_with_tail(2, D, terms, random), random);
    }
}

TEST(BackEnds, TheWidestBinaryFieldsAgreeWithNtl) {
    Random random = seeded();
    std::vector<std::uint64_t> modulus(4097);
    for (const std::size_t i : {0, 1, 15, 27, 4096}) {
        modulus[i] = 1;
    }
    expect_library_results(Field(2, modulus), random);
    std::reverse(modulus.begin(), modulus.end());
    expect_library_results(Field(2, modulus), random);
}

TEST(BackEnds, OddFieldsAgreeWithFlint) {
    Random random = seeded();
    for (const std::uint64_t p : {3, 5, 7, 31, 61}) {
        for (const std::size_t D : {1, 2, 3, 4, 9, 15, 16, 17, 18, 19, 31, 32, 33, 63, 64, 65}) {
            expect_library_results(Field::with_default_modulus(p, D), random);
            expect_library_results(field_with_tail(p, D, D, random), random);
        }
    }
    for (const std::size_t D : {127, 128, 129}) {
        expect_library_results(field_with_tail(3, D, D, random), random);
    }
    for (const auto& [p, D] : {std::pair(5, 256), {3, 255}, {61, 256}, {3, 257}}) {
        expect_library_results(Field::with_default_modulus(p, D), random);
    }
}

TEST(BackEnds, LargePrimesAgreeWithFlint) {
    Random random = seeded();
    for (const std::uint64_t p : {67ULL, 257ULL, 65537ULL, 1073741827ULL, 2147483647ULL, 4294967291ULL, 4294967311ULL,
                                  9223372036854775783ULL}) {
        for (const std::size_t D : {1, 2, 3, 4, 5, 8, 16, 17}) {
            expect_library_results(Field::with_default_modulus(p, D), random);
            expect_library_results(field_with_tail(p, D, D, random), random);
        }
    }
}

TEST(Numbers, AreReadAWordOfDigitsAtATime) {
    Random random = seeded();
    for (const auto& [p, D] : {std::pair<std::uint64_t, std::size_t>(2, 1),
                               {2, 63},
                               {2, 64},
                               {2, 127},
                               {3, 40},
                               {3, 41},
                               {4294967291U, 5},
                               {9223372036854775783U, 3}}) {
        const Field field = Field::with_default_modulus(p, D);
        for (const Element& x : awkward_vector(field, 40, random)) {
            ASSERT_EQ(from_integer(field, to_integer(x)).coefficients(), x.coefficients()) << field;
        }
    }
}

TEST(PackedRows, SumsAreThoseOfTheDigits) {
    Random random = seeded();
    for (const std::uint64_t p : {2, 3, 5, 59, 61, 67}) {
        for (const std::size_t D : {15, 16, 17, 20, 65}) {
            const Field field = Field::with_default_modulus(p, D);
            for (std::size_t round = 0; round < 20; ++round) {
                const Vector v = awkward_vector(field, 2, random);
                std::vector<std::uint64_t> sum = v[0].coefficients();
                std::vector<std::uint64_t> difference = sum;
                const std::vector<std::uint64_t> other = v[1].coefficients();
                for (std::size_t i = 0; i < D; ++i) {
                    sum[i] = (sum[i] + other[i]) % p;
                    difference[i] = (difference[i] + p - other[i]) % p;
                }
                ASSERT_EQ(v[0] + v[1], field.from_coefficients(sum));
                ASSERT_EQ(v[0] - v[1], field.from_coefficients(difference));
            }
        }
    }
}

TEST(PackedRows, EveryLaneValueIsReducedExactly) {
    for (const std::uint64_t p : {3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61}) {
        const fast::VectorRows packing(p);
        std::vector<std::uint64_t> lanes(0x10000);
        std::generate(lanes.begin(), lanes.end(), [next = std::uint64_t{0}]() mutable { return next++; });
        std::vector<detail::Limb> row(packing.limbs(lanes.size()));
        packing.pack(row, lanes);
        // Combining one row with the digit 1 does nothing but reduce it.
        std::vector<detail::Limb> reduced(row.size());
        const detail::Limb one = 1;
        packing.combine(reduced, &one, row.data(), 1);
        std::for_each(lanes.begin(), lanes.end(), [p](std::uint64_t& lane) { lane %= p; });
        packing.pack(row, lanes);
        EXPECT_EQ(reduced, row) << "p = " << p;
    }
}

TEST(PackedRows, TheLargestSumOfProductsDoesNotOverflow) {
    for (const std::uint64_t p : {3ULL, 61ULL, 67ULL, 1073741827ULL, 2147483647ULL, 4294967291ULL, 4294967311ULL}) {
        const fast::VectorRows packing(p);
        for (std::size_t count = 1; count <= 40; ++count) {
            std::vector<detail::Limb> digits(packing.limbs(count));
            packing.pack(digits, std::vector<std::uint64_t>(count, p - 1));
            const std::vector<detail::Limb> rows(count, p - 1);
            detail::Limb sum = 0;
            packing.combine({&sum, 1}, digits.data(), rows.data(), count);
            ASSERT_EQ(sum, count % p) << "p = " << p; // (−1)² each time
        }
    }
}

TEST(PackedRows, RanksAreThoseOfTheMatrixOfDigits) {
    Random random = seeded();
    for (const auto& [p, D] : {std::pair(2, 63),
                               {2, 64},
                               {2, 65},
                               {2, 128},
                               {2, 129},
                               {2, 256},
                               {2, 257},
                               {2, 400},
                               {3, 20},
                               {3, 65},
                               {61, 63},
                               {67, 20},
                               {1073741827, 20},
                               {2147483647, 9}}) {
        const Field field = Field::with_default_modulus(p, D);
        const Field prime = Field::with_default_modulus(p, 1);
        const Subfield F_p(field, 1);
        // Every third element depends on earlier ones, and the sparse ones put pivots in every limb.
        Vector elements;
        std::vector<Vector> digits;
        for (std::size_t i = 0; i < 90; ++i) {
            Element x = awkward_element(field, random) * field.z().pow(random.below(D));
            if (i % 3 == 2) {
                x = F_p.random(random) * elements[random.below(i)] + elements[random.below(i)];
            }
            elements.push_back(x);
            digits.emplace_back();
            for (const std::uint64_t c : x.coefficients()) {
                digits.back().push_back(prime.element(c));
            }
        }
        const std::size_t expected = rank(Matrix(prime, D, digits));
        EXPECT_EQ(rank_over(F_p, elements), expected) << field;
        const ScopedEngine literal(Engine::literal);
        EXPECT_EQ(rank_over(F_p, elements), expected) << field;
    }
}

} // namespace
} // namespace sumrank::twins
