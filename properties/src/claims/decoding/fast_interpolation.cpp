#include <sumrank/contract.hpp>

#include <cmath>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// Remark 4.3's cost of a skew product is M = N^1.635.
constexpr double product_exponent = 1.635;
/// Room for the logarithms in Õ(M): up to N^1.7. A quadratic algorithm is near M^1.2.
constexpr double largest_exponent_in_M = 1.04;

Case draw_long_doublings(gen::Choices& /*choices*/, Depth depth) {
    return Case().set("doublings", by_depth<std::size_t>(depth, 2, 2, 4));
}

/// More and more blocks over one field, with m = 16 and rate 1/4. Shorter codes would hardly reach Karatsuba's rule.
void test_fast_interpolation_cost(const Case& input, Trial& trial) {
    const ScopedContractLevel level(ContractLevel::cheap); // the costly postconditions would add to the count
    const ScopedEngine tuned(Engine::fast);                // the literal engine has no divide and conquer
    Growth growth{"M", 1, {}};
    for (std::size_t step = 0; step <= input.count("doublings", 1, 4); ++step) {
        const std::size_t N = std::size_t{384} << step;
        const FlrsCode code = make_code(FlrsParameters{{2, 9}, N / 16, 4, 4, N / 4});
        Random random(N);
        const Word codeword = code.encode(code.random_message(random));
        const Word y =
            codeword + random_error(code.metric(), flrs::radius(code.n(), code.lambda(), code.k(), 2), random);
        const InterpolationProblem problem = flrs::interpolation_problem(code, y, 2);

        const OperationCounts before = code.field().operation_counts();
        const auto polynomials = trial.library.interpolate(problem, Interpolator::divide_and_conquer);
        const std::uint64_t operations = (code.field().operation_counts() - before).total();

        Trial::expect(!polynomials.empty() && is_valid(polynomials.front(), problem), "For $N = ", N,
                      "$ there is no valid $Q$ at the front.");
        trial.note("For $N = ", N, "$ it takes ", operations, " operations.");
        growth.points.emplace_back(std::llround(std::pow(static_cast<double>(N), product_exponent)), operations);
    }
    trial.at_stake();
    trial.growth.push_back(growth);
    Trial::expect(growth.fitted_exponent() <= largest_exponent_in_M, "The operations grow as $N^{",
                  growth.fitted_exponent() * product_exponent, "}$.");
}

} // namespace

std::vector<Check> fast_interpolation_claims() {
    return {
        {"4.3/fast-cost", {"doubling long codes", draw_long_doublings, Method::counted}, test_fast_interpolation_cost}};
}

} // namespace sumrank::audit
