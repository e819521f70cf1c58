#include "claims/support/cases.hpp"

// Remarks 3.10 and 4.9 are asymptotic. What can be tested is the arithmetic that carries them, with explicit constants.

namespace sumrank::audit {
namespace {

constexpr std::size_t longest_planned_code = 1U << 20U;

Case draw_length_and_gap(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t n = choices.between(1, 400);
    const std::size_t k = choices.between(1, n);
    return Case().set("n", n).set("k", k).set("epsilon", Fraction(1, choices.between(3, 40)));
}

/// 1/ε, for an ε of that form.
std::size_t inverse_gap(const Case& input) {
    const Fraction& epsilon = input.fraction("epsilon");
    Trial::assume(epsilon.numerator() == 1 && epsilon.denominator() >= 3 && epsilon.denominator() <= 200,
                  "epsilon must be 1/3, 1/4, and so on up to 1/200");
    return epsilon.denominator();
}

// With R = (1 − 2ε)k/n, (1 − R − cε)n = n − k + ε(2k − cn).

void test_printed_lrs_capacity(const Case& input, Trial& trial) {
    const std::size_t n = input.count("n", 1, longest_planned_code);
    const std::size_t k = input.count("k", 1, n);
    const std::size_t inverse = inverse_gap(input);
    const std::size_t promised = std::max((n - k) * inverse + 2 * k, n) - n;
    trial.at_stake();
    Trial::expect(promised / inverse <= n - k,
                  "With $R = (1 − 2ε)k/n$ the remark promises $⌊(1 − R − ε)n⌋ = ", promised / inverse,
                  "$ errors. The radius of Theorem 3.9 is at most $n − k = ", n - k, "$, for any $s$.");
}

void test_corrected_lrs_capacity(const Case& input, Trial& trial) {
    const std::size_t n = input.count("n", 1, longest_planned_code);
    const std::size_t k = input.count("k", 1, n);
    const std::size_t s = inverse_gap(input);
    const std::size_t promised = (n - k) * (s - 2) / s;
    trial.at_stake(promised > 0);
    trial.at_least("radius $≥ ⌊(1 − R − 2ε)n⌋$", trial.library.lrs_radius(n, k, s), promised);
}

Case draw_folded_length_and_gap(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t inverse = choices.between(3, 20);
    const std::size_t blocks = choices.between(1, 8);
    const std::size_t eta = choices.between(1, 40);
    const std::size_t N = blocks * eta * (inverse + 1) * (inverse + 1);
    const std::size_t k = choices.between(1, N * (inverse - 1) / inverse);
    return Case().set("blocks", blocks).set("eta", eta).set("k", k).set("epsilon", Fraction(1, inverse));
}

void test_folded_capacity(const Case& input, Trial& trial) {
    const std::size_t inverse = inverse_gap(input);
    const std::size_t s = inverse + 1;
    const std::size_t lambda = s * s;
    const std::size_t blocks = input.count("blocks");
    const std::size_t n = blocks * input.count("eta");
    const std::size_t k = input.count("k", 1, n * lambda * (inverse - 1) / inverse);
    const std::size_t promised = (n * lambda * (inverse - 1) - k * inverse) / (lambda * inverse);
    trial.at_stake(promised > 0);
    trial.at_least("radius $≥ ⌊(1 − R − ε)n⌋$", trial.library.flrs_radius(n, lambda, k, s), promised);
    trial.at_most("$d ≤ ℓ(s − 1)$", flrs::dimension_bound(k, input.count("eta") * lambda, s), blocks * (s - 1));
}

} // namespace

std::vector<Check> capacity_claims() {
    const Generator plain{"lengths and gaps", draw_length_and_gap, Method::sampled, 5000};
    return {{"3.10/printed", plain, test_printed_lrs_capacity},
            {"3.10/corrected", plain, test_corrected_lrs_capacity},
            {"4.9/corrected",
             {"folded lengths and gaps", draw_folded_length_and_gap, Method::sampled, 5000},
             test_folded_capacity}};
}

} // namespace sumrank::audit
