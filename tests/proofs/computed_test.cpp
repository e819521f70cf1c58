// Compares the library with values that Coq computes from the definitions in spec/proofs.

#include <sumrank/construction.hpp>
#include <sumrank/evaluation.hpp>
#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/subcodes/dvir_lovett.hpp>
#include <sumrank/subcodes/guarantees.hpp>
#include <sumrank/subcodes/monte_carlo.hpp>
#include <sumrank/subcodes/subspace_design.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <fstream>
#include <set>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace sumrank {
namespace {

using nlohmann::json;

json computed(const std::string& key) {
    std::ifstream file(SUMRANK_SOURCE_DIR "/spec/proofs/computed.json");
    json value = json::parse(file).at(key);
    if (value.empty()) {
        throw std::runtime_error("computed.json has nothing under " + key);
    }
    return value;
}

std::size_t number(const json& row, const char* column) { return row.at(column).get<std::size_t>(); }

TEST(CoqValues, LrsDegreeAndRadii) {
    for (const json& row : computed("lrs")) {
        SCOPED_TRACE(row.dump());
        const std::size_t n = number(row, "n");
        const std::size_t k = number(row, "k");
        const std::size_t s = number(row, "s");
        EXPECT_EQ(lrs::degree_bound(n, k, s), number(row, "D"));
        EXPECT_EQ(lrs::radius(n, k, s), number(row, "radius"));
        EXPECT_EQ(lrs::guaranteed_radius(n, k, s), number(row, "guaranteed_radius"));
    }
}

TEST(CoqValues, FlrsDegreeAndRadius) {
    for (const json& row : computed("flrs")) {
        SCOPED_TRACE(row.dump());
        const std::size_t n = number(row, "n");
        const std::size_t lambda = number(row, "lambda");
        const std::size_t k = number(row, "k");
        const std::size_t s = number(row, "s");
        EXPECT_EQ(flrs::degree_bound(n, lambda, k, s), number(row, "D"));
        EXPECT_EQ(flrs::radius(n, lambda, k, s), number(row, "radius"));
    }
}

TEST(CoqValues, FlrsDimensionBound) {
    for (const json& row : computed("flrs_dimensions")) {
        SCOPED_TRACE(row.dump());
        EXPECT_EQ(flrs::dimension_bound(number(row, "k"), number(row, "m"), number(row, "s")),
                  number(row, "dimension_bound"));
    }
}

TEST(CoqValues, FlrsMinimumDistance) {
    for (const json& row : computed("flrs_distances")) {
        SCOPED_TRACE(row.dump());
        const FlrsCode code = make_code(FlrsParameters{.q = {3, 1},
                                                       .blocks = number(row, "blocks"),
                                                       .lambda = number(row, "lambda"),
                                                       .eta = number(row, "eta"),
                                                       .k = number(row, "k")});
        EXPECT_EQ(code.minimum_distance(), number(row, "distance"));
    }
}

TEST(CoqValues, MonteCarloParametersFromEpsilon) {
    for (const json& row : computed("monte_carlo")) {
        SCOPED_TRACE(row.dump());
        const std::size_t k = number(row, "k");
        const std::size_t d = number(row, "d");
        const Fraction epsilon(number(row, "numerator"), number(row, "denominator"));
        const MonteCarloParameters parameters = MonteCarloSet::parameters_for(k, d, epsilon, 0);
        EXPECT_EQ(parameters.c, number(row, "c"));
        EXPECT_EQ(parameters.t, number(row, "t"));
        EXPECT_EQ(failure_exponent(k, parameters, d).value_or(0), number(row, "E"));
    }
}

TEST(CoqValues, MonteCarloFailureExponent) {
    for (const json& row : computed("failure_exponents")) {
        SCOPED_TRACE(row.dump());
        const MonteCarloParameters parameters{number(row, "c"), number(row, "t")};
        EXPECT_EQ(failure_exponent(number(row, "k"), parameters, number(row, "d")).value_or(0), number(row, "E"));
    }
}

Tower over_prime_field(const PrimePower& size) { return {Field::with_default_modulus(size.p, size.degree), 1}; }

TEST(CoqValues, DesignBounds) {
    for (const json& row : computed("designs")) {
        SCOPED_TRACE(row.dump());
        const std::size_t n = number(row, "n");
        const std::size_t m = number(row, "m");
        const std::size_t count = number(row, "count");
        const std::size_t v = number(row, "v");
        const DesignParameters parameters{number(row, "u"), number(row, "t"), number(row, "r")};
        EXPECT_EQ(wronskian_bound(m, parameters, count, v), number(row, "wronskian_bound"));
        EXPECT_EQ(design_bound(n, m, parameters, count, v), number(row, "A"));
        if (v == parameters.u) {
            const SubspaceDesign design(over_prime_field({3, n}), m, parameters, count);
            EXPECT_EQ(design.bound(v), number(row, "A"));
            for (const Subspace<FixedField>& H : design.H()) {
                EXPECT_LE(n * m - H.dimension(), number(row, "codimension"));
            }
        }
    }
}

TEST(CoqValues, DesignFoldingFromEpsilon) {
    const Tower tower = over_prime_field({19, 1});
    std::set<std::size_t> degrees_chosen;
    for (const json& row : computed("design_foldings")) {
        SCOPED_TRACE(row.dump());
        const Fraction epsilon(number(row, "numerator"), number(row, "denominator"));
        for (const std::size_t count : {2U, 20U, 200U}) {
            const DesignParameters chosen = SubspaceDesign::parameters_for(tower, number(row, "m"), 1, epsilon, count);
            EXPECT_EQ(chosen.t, row.at("t_by_r").at(chosen.r - 1).get<std::size_t>());
            degrees_chosen.insert(chosen.r);
        }
    }
    EXPECT_EQ(degrees_chosen, (std::set<std::size_t>{1, 2, 3}));
}

TEST(CoqValues, TheSearchFindsTheSubspacesThatAreProvedToExist) {
    for (const json& row : computed("design_supplies")) {
        SCOPED_TRACE(row.dump());
        const DesignParameters parameters{1, number(row, "t"), number(row, "r")};
        const std::size_t q = number(row, "q");
        const std::size_t count = number(row, "count");
        EXPECT_EQ(SubspaceDesign::available(over_prime_field(split_prime_power(q)), q - 1, parameters, count), count);
    }
}

TEST(CoqValues, DvirLovettDegrees) {
    for (const json& row : computed("least_degrees")) {
        SCOPED_TRACE(row.dump());
        EXPECT_EQ(least_degrees(split_prime_power(number(row, "q")), number(row, "d"), number(row, "w")),
                  row.at("degrees").get<std::vector<std::size_t>>());
    }
}

TEST(CoqValues, DvirLovettBoundAndDimension) {
    const Field field = Field::with_default_modulus(2, 4);
    for (const json& row : computed("evasive_bounds")) {
        SCOPED_TRACE(row.dump());
        const DvirLovettSet set(field, number(row, "k"), {number(row, "d"), number(row, "w")});
        EXPECT_EQ(product_of(set.bound_factors(number(row, "v"))), number(row, "bound"));
        EXPECT_EQ(set.information_length(), number(row, "dimension"));
    }
}

Tower coq_tower(FieldBackend backend) {
    const json field = computed("field");
    return {Field(number(field, "p"), field.at("modulus").get<std::vector<std::uint64_t>>(), backend),
            number(field, "base_degree")};
}

Element element(const Tower& tower, const json& decimal) {
    return tower.field().element(std::stoull(decimal.get<std::string>()));
}

SkewPolynomial polynomial(const Tower& tower, const json& decimals) {
    Vector coefficients;
    for (const json& decimal : decimals) {
        coefficients.push_back(element(tower, decimal));
    }
    return SkewPolynomial(tower, std::move(coefficients));
}

TEST(CoqValues, SkewProducts) {
    for (const FieldBackend backend : {FieldBackend::automatic, FieldBackend::polynomial}) {
        const Tower tower = coq_tower(backend);
        std::size_t noncommuting = 0;
        for (const json& row : computed("products")) {
            SCOPED_TRACE(row.dump());
            const SkewPolynomial f = polynomial(tower, row.at("f"));
            const SkewPolynomial g = polynomial(tower, row.at("g"));
            const SkewPolynomial product = polynomial(tower, row.at("product"));
            EXPECT_EQ(f * g, product);
            noncommuting += g * f != product ? 1U : 0U;
        }
        EXPECT_GT(noncommuting, 0U) << "a commutative product would pass";
    }
}

TEST(CoqValues, OperatorEvaluations) {
    for (const FieldBackend backend : {FieldBackend::automatic, FieldBackend::polynomial}) {
        const Tower tower = coq_tower(backend);
        for (const json& row : computed("evaluations")) {
            SCOPED_TRACE(row.dump());
            const SkewPolynomial f = polynomial(tower, row.at("f"));
            EXPECT_EQ(evaluate(f, element(tower, row.at("b")), element(tower, row.at("a"))),
                      element(tower, row.at("value")));
        }
    }
}

} // namespace
} // namespace sumrank
