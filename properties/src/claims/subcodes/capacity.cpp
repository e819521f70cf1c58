#include <sumrank/subcodes/guarantees.hpp>

#include "claims/support/cases.hpp"

// The abstract, Theorem 1.3 and Remarks 3.10 and 4.9 are asymptotic. What can be tested is the arithmetic that carries
// them, with explicit constants.

namespace sumrank::audit {
namespace {

constexpr std::size_t longest_planned_code = 1U << 20U;

/// ε = a/b.
struct Gap {
    explicit Gap(const Fraction& epsilon) : a(epsilon.numerator()), b(epsilon.denominator()) {
        Trial::assume(2 * a < b && b <= 200 * a, "epsilon must be from 1/200 up to below 1/2");
    }

    /// ⌈1/ε⌉.
    [[nodiscard]] std::size_t inverse() const { return (b + a - 1) / a; }

    std::size_t a;
    std::size_t b;
};

Case draw_length_and_gap(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t n = choices.between(1, 400);
    const std::size_t k = choices.between(1, n);
    return Case().set("n", n).set("k", k).set("epsilon", draw_epsilon(choices, {1, 40}, {49, 100}));
}

// With R = (1 − 2ε)k/n, (1 − R − cε)n = n − k + ε(2k − cn).

void test_printed_lrs_capacity(const Case& input, Trial& trial) {
    const std::size_t n = input.count("n", 1, longest_planned_code);
    const std::size_t k = input.count("k", 1, n);
    const auto [a, b] = Gap(epsilon_of(input));
    const std::size_t promised = (std::max((n - k) * b + 2 * k * a, n * a) - n * a) / b;
    trial.at_stake();
    Trial::expect(promised <= n - k, "With $R = (1 − 2ε)k/n$ the remark promises $⌊(1 − R − ε)n⌋ = ", promised,
                  "$ errors. The radius of Theorem 3.9 is at most $n − k = ", n - k, "$, for any $s$.");
}

void test_corrected_lrs_capacity(const Case& input, Trial& trial) {
    const std::size_t n = input.count("n", 1, longest_planned_code);
    const std::size_t k = input.count("k", 1, n);
    const Gap gap(epsilon_of(input));
    const std::size_t promised = (n - k) * (gap.b - 2 * gap.a) / gap.b;
    trial.at_stake(promised > 0);
    trial.at_least("radius $≥ ⌊(1 − R − 2ε)n⌋$", trial.library.lrs_radius(n, k, gap.inverse()), promised);

    const std::size_t u = gap.inverse() - 1;
    const std::size_t m = (4 * u * gap.b + gap.a - 1) / gap.a;
    const std::size_t A = trial.library.design_bound(n, m, {u, gap.a * m / (2 * gap.b), 2}, k, u);
    trial.at_most("$log_h$ of the list size $≤ 8/ε^4$", A,
                  8 * gap.b * gap.b * gap.b * gap.b / (gap.a * gap.a * gap.a * gap.a));
}

/// ρ and ε in hundredths.
Case draw_share_of_errors(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t epsilon = choices.between(2, 98);
    const std::size_t rho = choices.between(1, 99 - epsilon);
    const std::size_t n = (900 + epsilon - 1) / epsilon + choices.between(0, 400);
    return Case().set("n", n).set("rho", Fraction(rho, 100)).set("epsilon", Fraction(epsilon, 100));
}

/// The abstract: with s = ⌈3/ε⌉ and the least k for which (1 − 2ε/3)k/n ≥ 1 − ρ − ε, the radius is at least ρn.
void test_capacity_over_any_field(const Case& input, Trial& trial) {
    const std::size_t n = input.count("n", 1, longest_planned_code);
    const Rational epsilon = to_rational(epsilon_of(input));
    const Rational rho = to_rational(input.fraction("rho"));
    const Rational one(1);
    Trial::assume(rho + epsilon < one && epsilon * Integer(n) >= Integer(9),
                  "ρ + ε must be below 1, and n at least 9/ε");
    const Integer k = ceil((one - rho - epsilon) * Integer(n) / (one - epsilon * Rational(2, 3)));
    const Integer s = ceil(Integer(3) / epsilon);
    trial.at_stake(rho * Integer(2 * n) > Integer(n - k));
    trial.at_least("radius $≥ ⌊ρn⌋$",
                   trial.library.lrs_radius(n, k.convert_to<std::size_t>(), s.convert_to<std::size_t>()),
                   floor(rho * Integer(n)).convert_to<std::size_t>());
}

/// d ≤ εk/4.
Case draw_dimension_and_gap(gen::Choices& choices, Depth /*depth*/) {
    const Fraction epsilon = draw_epsilon(choices, {1, 40}, {99, 100});
    const std::size_t d = choices.between(1, 8);
    const std::size_t least_k = (4 * d * epsilon.denominator() + epsilon.numerator() - 1) / epsilon.numerator();
    return Case().set("k", least_k + choices.between(0, 400)).set("d", d).set("epsilon", epsilon);
}

/// Theorem 1.3: the construction for ε/2 has the printed rate, even with the encoder's coordinate of padding.
void test_monte_carlo_rate(const Case& input, Trial& trial) {
    const std::size_t k = input.count("k", 1, longest_planned_code);
    const std::size_t d = input.count("d");
    const std::size_t a = epsilon_of(input).numerator();
    const std::size_t b = epsilon_of(input).denominator();
    Trial::assume(4 * d * b <= a * k, "d must be at most εk/4");
    const MonteCarloParameters parameters = trial.library.monte_carlo_parameters(k, d, {a, 2 * b}, 0);
    trial.at_stake(a * k % b != 0);
    trial.at_least("$k − c − 1 ≥ (1 − ε)k$", k - parameters.c - 1, k - a * k / b);
    trial.at_most("$t ≤ 4(d + 2)/ε$", parameters.t, 4 * (d + 2) * b / a);
}

Case draw_folded_length_and_gap(gen::Choices& choices, Depth /*depth*/) {
    const Fraction epsilon = draw_epsilon(choices, {1, 20}, {49, 100});
    const std::size_t s = Gap(epsilon).inverse() + 1;
    const std::size_t blocks = choices.between(1, 8);
    const std::size_t eta = choices.between(1, 40);
    const std::size_t k = choices.between(1, blocks * eta * (s * s - s + 1));
    return Case().set("blocks", blocks).set("eta", eta).set("k", k).set("epsilon", epsilon);
}

// With the subcode's rate R = (1 − ε)k/N, (1 − R − 2ε)n = ((1 − 2ε)N − (1 − ε)k)/λ.
void test_folded_capacity(const Case& input, Trial& trial) {
    const Gap gap(epsilon_of(input));
    const std::size_t s = gap.inverse() + 1;
    const std::size_t lambda = s * s;
    const std::size_t blocks = input.count("blocks");
    const std::size_t n = blocks * input.count("eta");
    const std::size_t k = input.count("k", 1, n * (lambda - s + 1));
    const std::size_t spent = (gap.b - gap.a) * k;
    const std::size_t promised = (std::max((gap.b - 2 * gap.a) * n * lambda, spent) - spent) / (lambda * gap.b);
    trial.at_stake(promised > 0);
    trial.at_least("radius $≥ ⌊(1 − R − 2ε)n⌋$", trial.library.flrs_radius(n, lambda, k, s), promised);
    trial.at_most("$d ≤ ℓ(s − 1)$", flrs::dimension_bound(k, input.count("eta") * lambda, s), blocks * (s - 1));
}

} // namespace

std::vector<Check> capacity_claims() {
    const Generator plain{"lengths and gaps", draw_length_and_gap, Method::sampled, 5000};
    return {{"abstract/capacity",
             {"shares of errors", draw_share_of_errors, Method::sampled, 2000},
             test_capacity_over_any_field,
             "CapacityOverAnyField"},
            {"1.3/rate",
             {"dimensions and gaps", draw_dimension_and_gap, Method::sampled, 2000},
             test_monte_carlo_rate,
             "MonteCarloRate"},
            {"3.10/printed", plain, test_printed_lrs_capacity},
            {"3.10/corrected", plain, test_corrected_lrs_capacity, "LrsCapacity"},
            {"4.9/corrected",
             {"folded lengths and gaps", draw_folded_length_and_gap, Method::sampled, 5000},
             test_folded_capacity,
             "FlrsCapacity"}};
}

} // namespace sumrank::audit
