#include <sumrank/subcodes/guarantees.hpp>

#include <algorithm>
#include <array>

#include "claims/subcodes/evasive_sets.hpp"

namespace sumrank::audit {
namespace {

MonteCarloSet monte_carlo_of(const Case& input, Trial& trial, std::size_t d) {
    const std::size_t k = input.count("k");
    return {input.tower().field(), k, monte_carlo_parameters(input, trial, k, d)};
}

/// From ε, the bound t is several times what a space holds. So half of the cases take t = d + 1 and c = k − 2, which a
/// space through d + 1 members meets exactly. Their E is 7 and 8.
Case draw_space_through_random_set(gen::Choices& choices, Depth /*depth*/) {
    // In characteristic 2 a quadratic P is additive, and can miss every padding. So the binary field comes last.
    constexpr std::array<PrimePower, 5> fields{{{5, 2}, {3, 3}, {29, 1}, {31, 1}, {2, 5}}};
    const bool tight = choices.flip();
    const std::size_t d = 1 + choices.pick(2);
    const Tower& tower = gen::cached_tower(fields.at(choices.pick(fields.size() - (tight ? 1 : 0))), 1);
    const std::size_t k = tight ? 8 * (d + 1) : choices.between(2 * d + 2, 2 * d + 5);
    Case input(tower);
    input.set("k", k).set("seed", choices.value(largest_set_seed));
    std::size_t c = k - 2;
    if (tight) {
        input.set("c", c).set("t", d + 1);
    } else {
        const Fraction epsilon = draw_epsilon(choices, {2 * d, k}, {k - 2, k});
        input.set("epsilon", epsilon);
        c = MonteCarloSet::parameters_for(k, d, epsilon, 0).c;
    }
    return input.set("information", draw_distinct_information(choices, tower, d + 1, k - c - 1));
}

/// Theorem 4.10: the set is (d, t)-evasive.
void test_monte_carlo_intersection(const Case& input, Trial& trial) {
    const std::size_t points = input.vectors("information").size();
    Trial::assume(points >= 2, "the space must pass through two members or more");
    const MonteCarloSet set = monte_carlo_of(input, trial, points - 1);
    const Membership in_set = [&](const Vector& x) { return trial.library.monte_carlo_contains(set, x); };
    std::vector<Vector> through;
    for (const Vector& information : input.vectors("information", set.information_length())) {
        const Vector& x = through.emplace_back(set.encode(information));
        Trial::expect(in_set(x) && set.information_of(x) == information, "The encoding of ", information,
                      " is no member.");
    }
    const auto H = AffineSpace<WholeField>::through(input.tower().whole_field(), through);
    const std::size_t count = expect_members(H, in_set, set.intersect(H));
    trial.at_stake(count > 1 && !H.size_up_to(set.parameters().t));
    trial.at_most("$|S ∩ H| ≤ t$", count, set.parameters().t);
}

// A set is expected to have at least 128 members. Were they independent, fewer than one in 10^9 would have half that.
Case draw_small_random_set(gen::Choices& choices, Depth /*depth*/) {
    const bool odd = choices.pick(3) == 0;
    const std::size_t k = odd ? 8 : 10 + choices.pick(2);
    const Fraction epsilon = draw_epsilon(choices, {2, k}, {3, k});
    return Case(gen::cached_tower({odd ? 3U : 2U, 1}, 1))
        .set("k", k)
        .set("epsilon", epsilon)
        .set("seed", choices.value(largest_set_seed));
}

std::size_t count_members(const MonteCarloSet& set, Trial& trial) {
    std::size_t size = 0;
    oracle::for_each_vector(set.field(), set.k(),
                            [&](const Vector& x) { size += trial.library.monte_carlo_contains(set, x) ? 1 : 0; });
    trial.at_stake();
    return size;
}

void expect_printed_size(const Case& input, Trial& trial, const MonteCarloSet& set, const char* rounded) {
    const std::size_t size = count_members(set, trial);
    const Integer q = order(set.field());
    const std::size_t b = epsilon_of(input).denominator();
    const std::size_t kept = (b - epsilon_of(input).numerator()) * set.k();
    Trial::expect(Power{q, kept} < Power{2 * size, b}, "With $c = ", rounded, " = ", set.parameters().c,
                  "$ the set has ", size, " members. That is not above $q^{(1−ε)k}/2 = ", q, "^{", kept, '/', b,
                  "}/2$.");
}

/// c = ⌊εk⌋ and t = ⌊3(s + 2)/ε⌋.
MonteCarloParameters rounded_down(const Case& input, std::size_t s, std::uint64_t seed) {
    const std::size_t k = input.count("k");
    const std::size_t a = epsilon_of(input).numerator();
    const std::size_t b = epsilon_of(input).denominator();
    Trial::assume(2 * s * b <= a * k, "the dimension must be at most εk/2");
    return {a * k / b, 3 * (s + 2) * b / a, seed};
}

/// s ≤ εk/2.
Case draw_random_set_numbers(gen::Choices& choices, Depth /*depth*/) {
    const Fraction epsilon = draw_epsilon(choices, {1, 40}, {99, 100});
    const std::size_t k =
        choices.between((2 * epsilon.denominator() + epsilon.numerator() - 1) / epsilon.numerator(), 256);
    const std::size_t s = choices.between(1, epsilon.numerator() * k / (2 * epsilon.denominator()));
    return Case().set("k", k).set("s", s).set("epsilon", epsilon);
}

/// Theorem 4.10 as printed: lists of size O(s/ε), except with probability q^(−k).
void test_printed_monte_carlo_constants(const Case& input, Trial& trial) {
    const std::size_t k = input.count("k");
    const std::size_t s = input.count("s");
    trial.at_stake(epsilon_of(input).numerator() * k % epsilon_of(input).denominator() != 0);
    trial.at_least("$E ≥ k$", trial.library.failure_exponent(k, rounded_down(input, s, 0), s).value_or(0), k);
}

/// Theorem 4.10 as printed: |S| > q^((1−ε)k)/2.
void test_printed_monte_carlo_size(const Case& input, Trial& trial) {
    const MonteCarloSet set(input.tower().field(), input.count("k"),
                            rounded_down(input, 1, input.count("seed", 0, largest_set_seed)));
    expect_printed_size(input, trial, set, "⌊εk⌋");
}

void test_size_when_rounded_up(const Case& input, Trial& trial) {
    trial.note("This is the cost of the library's rounding, and no fault of the paper.");
    expect_printed_size(input, trial, monte_carlo_of(input, trial, 1), "⌈εk⌉");
}

void test_monte_carlo_size(const Case& input, Trial& trial) {
    const MonteCarloSet set = monte_carlo_of(input, trial, 1);
    const std::size_t size = count_members(set, trial);
    trial.at_least("$|S| > q^{k−c}/2$", size,
                   capped_power(literal::size_of(input.tower().whole_field()), set.k() - set.parameters().c) / 2 + 1);
}

constexpr Generator small_random_sets{"small random sets", draw_small_random_set, Method::sampled, 24};

} // namespace

std::vector<Vector> draw_distinct_information(gen::Choices& choices, const Tower& tower, std::size_t count,
                                              std::size_t length) {
    std::vector<Vector> all;
    while (all.size() < count) {
        Vector information = gen::draw_vector(choices, tower.whole_field(), length);
        for (std::uint64_t number = 0; std::count(all.begin(), all.end(), information) > 0; ++number) {
            information.front() = tower.field().element(number);
        }
        all.push_back(std::move(information));
    }
    return all;
}

MonteCarloParameters monte_carlo_parameters(const Case& input, Trial& trial, std::size_t k, std::size_t d) {
    const std::uint64_t seed = input.count("seed", 0, largest_set_seed);
    if (!input.has("epsilon")) {
        const MonteCarloParameters given{input.count("c", d + 1, k - 1), input.count("t"), seed};
        Trial::assume((given.c - d) * (given.t + 1) > k * (d + 1), "E must be positive");
        return given;
    }
    const std::size_t a = epsilon_of(input).numerator();
    const std::size_t b = epsilon_of(input).denominator();
    Trial::assume(2 * d * b <= a * k, "the dimension must be at most εk/2");
    const MonteCarloParameters derived = trial.library.monte_carlo_parameters(k, d, epsilon_of(input), seed);
    Trial::expect(derived.c == (a * k + b - 1) / b, "$c = ", derived.c, "$ is not $⌈εk⌉$.");
    trial.at_least("$(c − s)(t + 1) ≥ k(s + 2)$", (derived.c - d) * (derived.t + 1), k * (d + 2));
    trial.at_most("$t ≤ 2(s + 2)/ε$", derived.t, 2 * (d + 2) * b / a);
    return derived;
}

const Check& retired_rounding_up() {
    static const Check check{"4.10/printed", small_random_sets, test_size_when_rounded_up};
    return check;
}

std::vector<Check> random_sets_claims() {
    return {{"4.10/constants",
             {"lengths, dimensions and gaps", draw_random_set_numbers, Method::sampled, 2000},
             test_printed_monte_carlo_constants,
             "RandomSetConstants"},
            {"4.10/rounded-down", small_random_sets, test_printed_monte_carlo_size, "RandomSetSizeAsPrinted"},
            {"4.10/intersection",
             {"spaces through a random set", draw_space_through_random_set, Method::sampled, 60},
             test_monte_carlo_intersection,
             "RandomEvasiveSet"},
            {"4.10/size", small_random_sets, test_monte_carlo_size, "RandomSetSize"}};
}

} // namespace sumrank::audit
