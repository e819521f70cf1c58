#include <sumrank/counting.hpp>

#include <cmath>
#include <map>

#include "core/search.hpp"

namespace sumrank::test {
namespace {

std::vector<SumRankMetric> metrics_small_enough_to_list() {
    const auto over = [](PrimePower q, std::size_t m) { return make_tower(q, m).fixed_field(); };
    return {{over({2, 1}, 2), {3, 1}},    {over({3, 1}, 2), {2, 1}},       {over({2, 2}, 2), {1, 1}},
            {over({2, 1}, 2), {1, 1}, 2}, {over({2, 1}, 1), {1, 2, 1, 1}}, {over({2, 1}, 3), {2, 1}}};
}

std::set<Vector> sphere_by_search(const SumRankMetric& metric, std::size_t radius) {
    return vectors_where(metric.scalars().field(), metric.lambda() * metric.length(),
                         [&](const Vector& flat) { return oracle::weight(metric, metric.split(flat)) == radius; });
}

TEST(Metric, SphereAndBallSizesAreThoseFoundBySearch) {
    for (const SumRankMetric& metric : metrics_small_enough_to_list()) {
        std::size_t ball = 0;
        for (std::size_t radius = 0; radius <= metric.length() + 1; ++radius) {
            const std::size_t sphere = sphere_by_search(metric, radius).size();
            ball += sphere;
            EXPECT_EQ(sphere_size(metric, radius), sphere);
            EXPECT_EQ(ball_size(metric, radius), ball);
        }
        EXPECT_EQ(rate(metric, Integer(metric.rows() * metric.length())), Rational(1));
    }
    EXPECT_EQ(gaussian_binomial(2, 4, 2), 35);
    EXPECT_EQ(matrices_of_rank(2, 3, 3, 3), 168);
}

TEST(Metric, ErrorsAreUniformOnTheSphere) {
    Random random(2024);
    for (const SumRankMetric& metric : metrics_small_enough_to_list()) {
        const std::set<Vector> sphere = sphere_by_search(metric, 2);
        constexpr std::size_t expected = 15;
        std::map<Vector, double> seen;
        for (std::size_t i = 0; i < expected * sphere.size(); ++i) {
            ++seen[flatten(random_error(metric, 2, random))];
        }
        double chi_squared = 0;
        for (const Vector& word : sphere) {
            chi_squared += std::pow(seen[word] - expected, 2) / expected;
        }
        const auto cells = static_cast<double>(sphere.size());
        EXPECT_EQ(seen.size(), sphere.size());
        EXPECT_LT(chi_squared, cells + 4 * std::sqrt(2 * cells));
    }
}

// Weighing rank profiles by their row spaces alone, with no rejection, would give 1/4 here.
TEST(Metric, RankProfilesComeInProportionToTheirWords) {
    Random random(2024);
    const SumRankMetric metric(make_tower({2, 1}, 3).fixed_field(), {2, 1});
    constexpr int draws = 12000;
    int in_first_block = 0;
    for (int i = 0; i < draws; ++i) {
        in_first_block += metric.ranks(random_error(metric, 2, random)).front() == 2 ? 1 : 0;
    }
    EXPECT_NEAR(in_first_block / double{draws}, 42.0 / (42 + 21 * 7), 0.014);
}

TEST(Metric, SplicesWholeColumns) {
    const Tower tower = make_tower({7, 1}, 1);
    const SumRankMetric metric(tower.fixed_field(), {2, 1}, 2);
    const Word ones = metric.split(Vector(6, tower.field().one()));
    EXPECT_EQ(concat(splice(metric, {metric.zero_word(), ones}, {0, 1, 0})), "((0, 0, 1, 1), (0, 0))");
    EXPECT_TRUE(metric.in_sphere(metric.zero_word(), 2, ones) && metric.in_ball(metric.zero_word(), 3, ones));
    EXPECT_FALSE(metric.in_sphere(metric.zero_word(), 3, ones) || metric.in_ball(metric.zero_word(), 1, ones));
    EXPECT_VIOLATION(splice(metric, {ones}, {0, 1, 0}), "must name");
}

TEST(Metric, RejectsWordsOfAnotherShape) {
    const Tower tower = make_tower({2, 2}, 2);
    const SumRankMetric metric(tower.fixed_field(), {2, 1});
    const Element x = tower.field().z();
    const Element foreign = Field(2, {1, 1}).one();
    Random random(1);
    EXPECT_VIOLATION(SumRankMetric(tower.fixed_field(), {2, 0}), "no block may be empty");
    EXPECT_VIOLATION(metric.weight({{x, x}}), "1 blocks");
    EXPECT_VIOLATION(metric.weight({{x}, {x, x}}), "block 1 has 1");
    EXPECT_VIOLATION(metric.weight({{x, x}, {foreign}}), "not over the code's field");
    EXPECT_VIOLATION(metric.split(Vector{x}), "should have 3");
    EXPECT_VIOLATION(metric.zero_word() + Word{}, "cannot be combined");
    EXPECT_VIOLATION(random_error(metric, 4, random), "the most is 3");
    EXPECT_VIOLATION(random_error(metric, 3, random, tower.fixed_field()), "the most is 2");
    EXPECT_VIOLATION(random_error(metric, 1, random, Subfield(tower.field(), 1)), "does not contain");
    EXPECT_VIOLATION(gaussian_binomial(1, 2, 1), "at least 2");
}

} // namespace
} // namespace sumrank::test
