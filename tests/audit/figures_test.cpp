// The figures and examples that the ledger's prose quotes, computed.

#include <sumrank/io/file.hpp>
#include <sumrank/subcodes/guarantees.hpp>

#include <gtest/gtest.h>

#include <functional>
#include <numeric>

#include "audit/check.hpp"
#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

TEST(Figures, TheFieldAloneDoesNotGiveTheListBoundOfTheoremOneTwo) {
    const auto list_bound = [](std::size_t k) {
        const DvirLovettSet set(Field::with_default_modulus(2, 127), k, DvirLovettSet::parameters_for(k, 2, {1, 3}));
        const std::vector<std::size_t> factors = set.bound_factors(2);
        return std::accumulate(factors.begin(), factors.end(), std::size_t{1}, std::multiplies<>());
    };
    EXPECT_EQ(list_bound(12), 36U);
    EXPECT_EQ(list_bound(13), 156U);
}

TEST(Figures, TheWitnessOfDefinitionThreeOneKeepsItsLimitOnTheBlocks) {
    const Witness witness = read_witness(io::load(SUMRANK_SOURCE_DIR "/spec/witnesses/3.1-zero-class.json"));
    EXPECT_LT(witness.input.vector("a").size(), literal::size_of(witness.input.tower().fixed_field()));
}

// The solutions of equations that are linear over F_q are affine over F_q, with a period inside ker B. So if they held
// the space, they would hold its span over F_q, and that would have the same period.
TEST(Figures, NoEquationsOverTheSubfieldDescribeSomeSolutionsOfLemmaThreeSeven) {
    std::size_t examples = 0;
    for (std::uint64_t seed = 0; seed < 60; ++seed) {
        gen::Choices choices(seed);
        const Case input = find_check("3.7/corrected").generator.draw(choices, Depth::quick);
        const auto& code = input.code<LrsCode>();
        const InterpolationPolynomial Q = polynomials_of(code.tower(), input.vectors("Q"));
        if (const auto H = lrs::solutions(code, Q)) {
            const FixedField& F_h = code.tower().fixed_field();
            const Subspace<PointField> span(code.point_field(), code.k(), H->direction().basis());
            const AffineSpace<FixedField> hull(H->offset(), {F_h, code.k(), span.basis_over(F_h)});
            examples += period(hull, code.point_field()).dimension() > Q.size() - 2 ? 1 : 0;
        }
    }
    EXPECT_GT(examples, 0U);
}

// With ρ = γ^λ, the codeword of f·ρ/(u + ρ) differs by rank 1 in each block from (0 | the second column of f's).
TEST(Figures, ListsOfTheoremFourSixSpanEverMoreDimensions) {
    for (const auto& [k, q] : {std::pair<std::size_t, std::uint64_t>(2, 3), {4, 5}, {6, 7}, {10, 11}}) {
        const FlrsCode code = make_code(FlrsParameters{{q, 1}, k, 3, 2, k, 4 * k});
        const Vector zero = zero_vector(code.field(), k);
        const Vector f(k, code.field().one());
        const Element rho = code.gamma().pow(3);
        std::vector<Vector> messages{zero};
        for (std::uint64_t u = 0; u < q; ++u) {
            messages.push_back(literal::product(code.tower(), f, {rho / (code.field().element(u) + rho)}));
        }
        const std::vector<Vector> list =
            within_radius(code, dealt_word(code, {zero, f}), messages, FoldedRadius(code, 2).below());
        EXPECT_EQ(flrs::dimension_bound(k, code.m(), 2), 1U);
        EXPECT_GE(literal::affine_dimension(list), k - 1) << "k = " << k;
    }
}

TEST(Figures, TheDimensionOfRemarkFourNineGrowsOnlyPastThePrintedLength) {
    constexpr std::size_t n = 1000;
    for (const std::size_t s : {4U, 8U, 16U}) {
        const std::size_t lambda = s * s;
        EXPECT_EQ(flrs::dimension_bound(n, n, s), s - 1);
        EXPECT_EQ(flrs::dimension_bound(n * lambda / 2, n, s), lambda / 2 * (s - 1));
    }
}

} // namespace
} // namespace sumrank::audit
