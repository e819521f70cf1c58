#include <sumrank/contract.hpp>
#include <sumrank/flrs.hpp>

#include "paper/flrs/hypotheses.hpp"

namespace sumrank::flrs {

void require_folded_s(std::size_t lambda, std::size_t s) {
    SUMRANK_REQUIRE("§4.1", s >= 1 && s <= lambda, "s = ", s, " must be between 1 and lambda = ", lambda);
}

void require_folded_parameters(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
    require_folded_s(lambda, s);
    SUMRANK_REQUIRE("§4.1", n <= (std::uint64_t{1} << 63U) / lambda / lambda, "n = ", n, " and lambda = ", lambda,
                    " are too large for 64-bit arithmetic");
    SUMRANK_REQUIRE("§4.1", k >= 1 && k <= n * (lambda - s + 1), "with s = ", s, ", k = ", k,
                    " must be between 1 and n(λ − s + 1) = ", n * (lambda - s + 1), "; a smaller s allows a larger k");
}

// §4.1: D = ⌊(n(λ − s + 1) − k + 1)/(s + 1)⌋.
std::size_t degree_bound(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s) {
    require_folded_parameters(n, lambda, k, s);
    return (n * (lambda - s + 1) - k + 1) / (s + 1);
}

// Lemma 4.2: Q(γ^(iλ+j), y_{iλ+j}, …, y_{iλ+j+s−1})_a = 0 in each block, for i < η and j ≤ λ − s. There are more
// unknowns than these n(λ − s + 1) conditions, so interpolate() finds a nonzero Q.
InterpolationProblem interpolation_problem(const FlrsCode& code, const Word& y, std::size_t s) {
    const std::size_t lambda = code.lambda();
    const std::size_t eta = code.eta();
    const std::size_t D = degree_bound(code.n(), lambda, code.k(), s);
    limits::enforce("s", s, limits::interpolation_parameter);
    code.metric().require_word(y);

    InterpolationProblem problem{code.tower(), code.k(), s, D, {}};
    for (std::size_t block = 0; block < code.blocks(); ++block) {
        for (std::size_t i = 0; i < eta; ++i) {
            for (std::size_t j = 0; j <= lambda - s; ++j) {
                const Element& gamma_power = code.pair().beta[block][i * lambda + j];
                problem.conditions.push_back(
                    {code.pair().a[block], joined({gamma_power}, slice(y[block], i * lambda + j, s))});
            }
        }
    }

    SUMRANK_ENSURE("Lemma 4.2", problem.unknowns() > problem.conditions.size(), problem.unknowns(), " unknowns for ",
                   problem.conditions.size(), " conditions");
    return problem;
}

} // namespace sumrank::flrs
