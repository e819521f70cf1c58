#include "core/fixtures.hpp"

#include <sumrank/conjugacy.hpp>
#include <sumrank/echelon.hpp>

#include <rapidcheck/detail/TestListenerAdapter.h>

#include <cstdlib>
#include <iostream>

namespace sumrank::test {
namespace {

std::size_t most_dimensions(const Field& field, std::size_t most, std::uint64_t most_messages) {
    while (most > 1 && !WholeField(field).count_up_to(most, most_messages)) {
        --most;
    }
    return most;
}

Vector random_classes(const Tower& tower, const Subfield& within, Random& random) {
    const std::size_t available = tower.fixed_field().count_up_to(1, 5).value_or(5) - 1;
    Vector a = class_representatives(tower, between(1, available), within);
    for (Element& a_i : a) {
        const Element c = within.random(random);
        a_i = c.is_zero() ? a_i : conjugate(tower, a_i, c);
    }
    return a;
}

} // namespace

void for_all(int cases, const std::function<void(Random&)>& property) {
    // The seed is fixed, because the tests also count how often a bound was at stake.
    const char* seed = std::getenv("SUMRANK_TEST_SEED");
    rc::detail::TestParams parameters;
    parameters.seed = seed == nullptr ? 1 : std::stoull(seed);
    std::cout << "SUMRANK_TEST_SEED=" << parameters.seed << '\n';
    parameters.maxSuccess = cases;
    rc::detail::TestListenerAdapter quiet;
    const rc::detail::TestResult result = rc::detail::checkTestable(
        [&] {
            Random random(*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<std::uint64_t>())));
            property(random);
        },
        rc::detail::TestMetadata{}, parameters, quiet);
    if (!result.is<rc::detail::SuccessResult>()) {
        std::ostringstream report;
        rc::detail::printResultMessage(result, report);
        ADD_FAILURE() << report.str();
    }
}

std::size_t between(std::size_t low, std::size_t high) {
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

const std::vector<Tower>& tiny_towers() {
    static const std::vector<Tower> towers{make_tower({2, 1}, 2), make_tower({3, 1}, 2), make_tower({2, 1}, 4),
                                           make_tower({2, 2}, 2), make_tower({5, 1}, 1), make_tower({5, 1}, 2),
                                           make_tower({2, 1}, 6), make_tower({2, 2}, 3), make_tower({3, 1}, 4),
                                           make_tower({3, 2}, 2), make_tower({2, 1}, 8), make_tower({2, 2}, 4)};
    return towers;
}

const std::vector<Tower>& all_towers() {
    static const std::vector<Tower> towers = [] {
        std::vector<Tower> all = tiny_towers();
        for (const auto& [q, m] : std::vector<std::pair<PrimePower, std::size_t>>{
                 {{2, 1}, 66}, {{2, 3}, 6}, {{3, 2}, 10}, {{61, 1}, 21}, {{67, 2}, 3}, {{(1ULL << 61U) - 1, 1}, 6}}) {
            all.push_back(make_tower(q, m));
        }
        return all;
    }();
    return towers;
}

EvaluationPair random_pair(const Tower& tower, const Subfield& within, Random& random) {
    EvaluationPair pair{random_classes(tower, within, random), {}};
    const std::size_t most = std::min<std::size_t>(within.degree() / tower.base_degree(), 4);
    for (std::size_t i = 0; i < pair.a.size(); ++i) {
        Vector& block = pair.beta.emplace_back();
        for (const std::size_t n_i = std::min(most, between(1, 2 * most)); block.size() < n_i;) {
            block.push_back(within.random(random));
            if (rank_over(tower.fixed_field(), block) < block.size()) {
                block.pop_back();
            }
        }
    }
    return pair;
}

SkewPolynomial random_polynomial(const Tower& tower, std::size_t most_coefficients, Random& random) {
    return SkewPolynomial(tower, random_vector(tower.field(), between(0, most_coefficients), random));
}

LrsCode tiny_lrs_code(std::uint64_t most_messages, Random& random) {
    const Tower& tower = one_of(tiny_towers());
    std::vector<std::size_t> divisors;
    for (std::size_t u = 1; u <= tower.degree(); ++u) {
        if (tower.degree() % u == 0) {
            divisors.push_back(u);
        }
    }
    // The largest proper subfield gives the longest codes that can be list decoded.
    const std::size_t u = divisors.size() > 1 && between(0, 1) == 1 ? divisors[divisors.size() - 2] : one_of(divisors);
    const EvaluationPair pair = random_pair(tower, Subfield(tower.field(), u * tower.base_degree()), random);
    return {tower, pair, between(1, most_dimensions(tower.field(), flatten(pair.beta).size(), most_messages)), u};
}

FlrsCode tiny_flrs_code(std::uint64_t most_messages, Random& random) {
    const Tower& tower = one_of(tiny_towers());
    const std::size_t lambda = between(1, tower.degree());
    const std::size_t eta = tower.degree() / lambda;
    const Vector a = random_classes(tower, tower.whole_field(), random);
    Element gamma = tower.field().random(random);
    while (tower.fixed_field().degree_of(gamma) < tower.degree()) {
        gamma = tower.field().random(random);
    }
    return {tower,  a,   gamma,
            lambda, eta, between(1, most_dimensions(tower.field(), a.size() * eta * lambda, most_messages))};
}

Word received_word(const EvaluationCode& code, std::size_t radius, const Subfield& subfield, Random& random) {
    const SumRankMetric& metric = code.metric();
    std::vector<Word> codewords{code.encode(code.random_message(random))};
    const std::size_t shape = between(0, 3);
    if (shape == 0) {
        return codewords[0] + random_error(metric, between(0, std::min(radius + 1, code.n())), random);
    }
    if (shape == 1) {
        return codewords[0] + random_error(metric, radius, random, subfield);
    }
    while (codewords.size() < shape) {
        codewords.push_back(code.encode(code.random_message(random)));
    }
    std::vector<std::size_t> source(code.n());
    for (std::size_t j = 0; j < source.size(); ++j) {
        source[j] = j % shape;
    }
    return splice(metric, codewords, source);
}

std::set<Vector> vectors_where(const Field& field, std::size_t length, const std::function<bool(const Vector&)>& test) {
    std::set<Vector> passing;
    oracle::for_each_vector(field, length, [&](const Vector& v) {
        if (test(v)) {
            passing.insert(v);
        }
    });
    return passing;
}

} // namespace sumrank::test
