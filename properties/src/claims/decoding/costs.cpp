#include <sumrank/contract.hpp>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// Lower-order terms bend a fit by less than this. The linear system, with exponent 3, is far outside it.
constexpr double exponent_tolerance = 0.25;

/// The case is the number of doublings, from a size of 16.
Case draw_doublings(gen::Choices& /*choices*/, Depth depth) {
    return Case().set("doublings", by_depth<std::size_t>(depth, 2, 3, 4));
}

/// Of the algorithm alone: the costly postconditions would redo its work.
std::uint64_t operations_of(const Field& field, const std::function<void()>& work) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const OperationCounts before = field.operation_counts();
    work();
    return (field.operation_counts() - before).total();
}

void expect_growth(const Case& input, Trial& trial, Growth growth, std::size_t first,
                   const std::function<std::uint64_t(std::size_t)>& operations_at) {
    for (std::size_t step = 0; step <= input.count("doublings", 1, 4); ++step) {
        growth.points.emplace_back(first << step, operations_at(first << step));
    }
    trial.at_stake();
    trial.growth.push_back(growth);
    Trial::expect(growth.fitted_exponent() <= static_cast<double>(growth.claimed_exponent) + exponent_tolerance,
                  "The operations grow as $", growth.variable, "^{", growth.fitted_exponent(), "}$.");
}

/// A word at the radius, the same in every run.
template <class Code> Word noisy_word(const Code& code, std::size_t s) {
    Random random(code.N());
    const Word codeword = code.encode(code.random_message(random));
    return codeword + random_error(code.metric(), gen::default_radius(code, s), random);
}

std::uint64_t lrs_interpolation_cost(const Subject& library, std::size_t n, std::size_t s, std::size_t m) {
    const LrsCode code = make_code(LrsParameters{{2, 8}, Case::Sizes(n / 2, 2), n / 4, m, 2});
    const InterpolationProblem problem = lrs::interpolation_problem(code, noisy_word(code, s), s);
    return operations_of(code.field(), [&] { library.interpolate(problem, Interpolator::koetter); });
}

void test_lrs_cost_in_n(const Case& input, Trial& trial) {
    expect_growth(input, trial, {"n", 2, {}}, 16,
                  [&](std::size_t n) { return lrs_interpolation_cost(trial.library, n, 2, 2); });
}

void test_lrs_cost_in_s(const Case& input, Trial& trial) {
    const std::size_t largest = std::size_t{1} << input.count("doublings", 1, 4);
    expect_growth(input, trial, {"s", 1, {}}, 1,
                  [&](std::size_t s) { return lrs_interpolation_cost(trial.library, 8 * largest, s, largest); });
}

/// Two blocks over F_4 at rate 1/4, with m = N/2 as §4 assumes.
FlrsCode folded_code_of_length(std::size_t N, std::size_t lambda = 4) {
    return make_code(FlrsParameters{{2, 2}, 2, lambda, N / (2 * lambda), N / 4});
}

std::uint64_t folded_interpolation_cost(const Subject& library, const FlrsCode& code, std::size_t s) {
    const InterpolationProblem problem = flrs::interpolation_problem(code, noisy_word(code, s), s);
    return operations_of(code.field(), [&] { library.interpolate(problem, Interpolator::koetter); });
}

void test_folded_interpolation_cost(const Case& input, Trial& trial) {
    expect_growth(input, trial, {"N", 2, {}}, 16,
                  [&](std::size_t N) { return folded_interpolation_cost(trial.library, folded_code_of_length(N), 2); });
    const std::size_t largest = std::size_t{1} << input.count("doublings", 1, 4);
    const FlrsCode code = folded_code_of_length(16 * largest, 8 * largest);
    expect_growth(input, trial, {"s", 1, {}}, 1,
                  [&](std::size_t s) { return folded_interpolation_cost(trial.library, code, s); });
}

void test_folded_solving_cost(const Case& input, Trial& trial) {
    expect_growth(input, trial, {"N", 2, {}}, 16, [&](std::size_t N) {
        const FlrsCode code = folded_code_of_length(N);
        const InterpolationPolynomial Q =
            interpolate(flrs::interpolation_problem(code, noisy_word(code, 2), 2)).front();
        return operations_of(code.field(), [&] { trial.library.flrs_solutions(code, Q); });
    });
}

void test_folded_decoding_cost(const Case& input, Trial& trial) {
    expect_growth(input, trial, {"N", 2, {}}, 16, [&](std::size_t N) {
        const FlrsCode code = folded_code_of_length(N);
        const Word y = noisy_word(code, 2);
        return operations_of(code.field(), [&] {
            trial.library.flrs_candidates(code, y, {.s = 2, .interpolator = Interpolator::koetter});
        });
    });
}

} // namespace

std::vector<Check> costs_claims() {
    const Generator sizes{"doubling sizes", draw_doublings, Method::counted};
    return {{"3.4/cost", sizes, test_lrs_cost_in_n},
            {"3.4/cost-in-s", sizes, test_lrs_cost_in_s},
            {"4.3/cost", sizes, test_folded_interpolation_cost},
            {"4.5/cost", sizes, test_folded_solving_cost},
            {"4.6/cost", sizes, test_folded_decoding_cost}};
}

} // namespace sumrank::audit
