// The lemmas whose functions return a value that their conclusion fixes.

#include <sumrank/construction.hpp>
#include <sumrank/oracle.hpp>
#include <sumrank/subcodes/definitions.hpp>

#include "support/violations.hpp"

namespace sumrank {
namespace {

TEST(Lemmas, ACodeIsListDecodableFromItsLargestList) {
    const LrsCode code = make_code(LrsParameters{{2, 1}, {2}, 1, 1});
    EXPECT_TRUE(is_list_decodable(code, 0, 1));
    EXPECT_FALSE(is_list_decodable(code, 1, 2)); // (1, 0) has rank distance 1 from three of the four codewords
    EXPECT_TRUE(is_list_decodable(code, 1, 3));
}

TEST(Lemmas, TheTwistAndTheProductRuleGiveTheValuesOfTheDefinition) {
    const Tower tower = make_tower({3, 1}, 6);
    const PointField F_q(tower.field(), 2);
    Random random(1);
    const SkewPolynomial f(tower, random_vector(tower.field(), 4, random));
    const SkewPolynomial g(tower, random_vector(tower.field(), 3, random));
    const Element& a = F_q.generator();
    const Element beta = a + tower.field().one();

    EXPECT_EQ(lrs::evaluate_twist(f, F_q, 2, beta, a), oracle::evaluate(tower, f.coefficients(), beta, a).pow(81));
    EXPECT_EQ(product_rule(f, g, beta, a), oracle::evaluate(tower, (f * g).coefficients(), beta, a));
    EXPECT_VIOLATION(lrs::evaluate_twist(f, F_q, 1, tower.field().z(), a), "must lie in");
    EXPECT_VIOLATION(product_rule(f, SkewPolynomial(Tower(tower.field(), 2)), beta, a), "one ring");
}

TEST(Lemmas, CloseMatricesShareRows) {
    const Field F = Field::with_default_modulus(5, 1);
    const auto e = [&](std::size_t i) { return unit_vector(F, 4, i); };
    const Matrix X(F, 4, {e(0), e(1), e(2)});
    const Matrix Y(F, 4, {e(0) + e(3), e(1) + e(3), e(2)});
    EXPECT_EQ(lrs::common_row_space(X, Y), Subspace(WholeField(F), 4, {e(0) - e(1), e(2)}));
    EXPECT_VIOLATION(lrs::common_row_space(X, Matrix(F, 4)), "the same shape");
}

template <class Code, class Problem, class Lemma>
void expect_phi_to_vanish_within(const Code& code, std::size_t radius, Problem problem, Lemma lemma) {
    Random random(2);
    const SkewPolynomial f(code.tower(), code.random_message(random));
    const Word near = code.encode(f.padded(code.k())) + random_error(code.metric(), radius, random);
    const Word far = code.encode(f.padded(code.k())) + random_error(code.metric(), radius + 1, random);
    const InterpolationPolynomial Q = interpolate(problem(code, near, 2)).front();

    EXPECT_TRUE(lemma(code, near, Q, f).is_zero());
    EXPECT_VIOLATION(lemma(code, far, Q, f), "not an interpolation polynomial");
    EXPECT_VIOLATION(lemma(code, far, interpolate(problem(code, far, 2)).front(), f), "past the radius");
}

TEST(Lemmas, TheKeyEquationsVanishWithinTheRadius) {
    expect_phi_to_vanish_within(make_code(LrsParameters{{3, 1}, {4, 4}, 2, 2}), 4, lrs::interpolation_problem,
                                lrs::vanishing_key_equation);
    expect_phi_to_vanish_within(make_code(FlrsParameters{{5, 1}, 4, 4, 2, 4}), 4, flrs::interpolation_problem,
                                flrs::vanishing_key_equation);
}

} // namespace
} // namespace sumrank
