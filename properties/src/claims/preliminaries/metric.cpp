#include <algorithm>
#include <numeric>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// Three words, each a light error away from the last, so that the triangle inequality is often tight.
Case draw_word_triple(gen::Choices& choices, Depth depth) {
    const Tower tower = gen::draw_tower(choices, field_bits(depth));
    const std::size_t lambda = choices.between(1, 3);
    Case::Sizes columns(choices.between(1, 4));
    const std::size_t widest = choices.between(1, 4);
    std::generate(columns.begin(), columns.end(), [&] { return 1 + choices.pick(widest); });
    const SumRankMetric metric(tower.fixed_field(), columns, lambda);
    const Word x = gen::draw_word(choices, metric);
    const Word y = x + gen::draw_error(choices, metric, choices.between(0, metric.max_weight()));
    const Word z = y + gen::draw_error(choices, metric, choices.between(0, metric.max_weight()));
    return Case(tower).set("columns", columns).set("lambda", lambda).set("x", x).set("y", y).set("z", z);
}

void test_metric_axioms(const Case& input, Trial& trial) {
    const Case::Sizes& columns = input.sizes("columns");
    Trial::assume(std::count(columns.begin(), columns.end(), 0) == 0, "no block may be empty");
    const SumRankMetric metric(input.tower().fixed_field(), columns, input.count("lambda"));
    const Word x = input.word("x", metric);
    const Word y = input.word("y", metric);
    const Word z = input.word("z", metric);
    const auto d = [&](const Word& from, const Word& to) { return trial.library.weight(metric, from - to); };
    trial.at_stake(x != y && y != z);
    Trial::expect(d(x, y) == oracle::weight(metric, x - y), "$d(x, y) = ", d(x, y), "$ is not the sum of the ranks.");
    Trial::expect((d(x, y) == 0) == (x == y) && d(x, y) == d(y, x), "$d(x, y)$ is not symmetric and definite.");
    trial.at_most("$d(x, z) ≤ d(x, y) + d(y, z)$", d(x, z), d(x, y) + d(y, z));
    if (metric.length() == columns.size()) {
        const auto hamming =
            std::inner_product(x.begin(), x.end(), y.begin(), std::size_t{0}, std::plus<>(), std::not_equal_to<>());
        Trial::expect(d(x, y) == hamming, "With $ℓ = n$ the distance is not the Hamming distance ", hamming, '.');
    }
}

Case draw_tiny_code(gen::Choices& choices, Depth depth) {
    const std::vector<LrsParameters> shapes = gen::lrs_shapes(by_depth<std::size_t>(depth, 4, 7, 8));
    return Case(code_of_shape(shapes[choices.pick(shapes.size())]));
}

void test_balls_and_lists(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const SumRankMetric& metric = code.metric();
    std::vector<std::size_t> spheres(code.n() + 1);
    oracle::for_each_vector(code.field(), code.n(),
                            [&](const Vector& y) { ++spheres[oracle::weight(metric, metric.split(y))]; });
    trial.at_stake(code.n() > 1);
    for (std::size_t radius = 0, ball = 0; radius <= code.n(); ++radius) {
        ball += spheres[radius];
        Trial::expect(trial.library.ball_size(metric, radius) == ball, "A ball of radius ", radius, " holds ", ball,
                      " words, not ", trial.library.ball_size(metric, radius), '.');
    }
    if (code.k() < code.n()) {
        const std::size_t radius = code.unique_radius();
        trial.at_most("$L ≤ 1$ up to half the distance", oracle::largest_list(code, radius), 1);
        trial.at_least("$L ≥ 2$ one step further", oracle::largest_list(code, radius + 1), 2);
    }
}

/// log_q |C|, by listing the codewords.
std::size_t log_of_code_size(const LrsCode& code) {
    std::set<Word> codewords;
    oracle::for_each_vector(code.field(), code.k(),
                            [&](const Vector& f) { codewords.insert(oracle::encode(code.tower(), code.pair(), f)); });
    return literal::logarithm(code.tower().fixed_field(), codewords.size());
}

void test_printed_rate(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::size_t log_size = log_of_code_size(code);
    trial.at_stake(code.tower().degree() > 1);
    Trial::expect(log_size <= code.n(), "The code has $q^", log_size, "$ words of length $n = ", code.n(),
                  "$, so the printed formula gives it a rate of $", log_size, '/', code.n(), "$, which is above 1.");
}

void test_corrected_rate(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const auto [numerator, denominator] = trial.library.rate(code.metric(), log_of_code_size(code));
    trial.at_stake(code.tower().degree() > 1);
    Trial::expect(numerator * code.n() == denominator * code.k(), "The rate is $", numerator, '/', denominator,
                  "$, and not $k/n$.");
}

} // namespace

std::vector<Check> metric_claims() {
    const Generator tiny_codes{"every tiny LRS shape", draw_tiny_code, Method::exhausted};
    return {{"metric/axioms",
             {"word triples", draw_word_triple, Method::sampled, 2000},
             test_metric_axioms,
             "MetricAxioms"},
            {"2.1/balls", tiny_codes, test_balls_and_lists, "BallsAndLists"},
            {"rate/printed", tiny_codes, test_printed_rate},
            {"rate/corrected", tiny_codes, test_corrected_rate, "Rate"}};
}

} // namespace sumrank::audit
