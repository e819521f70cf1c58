#include "twin_checks.hpp"

#include <algorithm>
#include <numeric>

namespace sumrank::detail {
namespace {

template <class Holds> bool holds_for_spread_blocks(std::size_t blocks, std::size_t most, const Holds& holds) {
    const std::size_t checked = std::min(blocks, most);
    for (std::size_t i = 1; i <= checked; ++i) {
        if (!holds(i * blocks / checked - 1)) {
            return false;
        }
    }
    return true;
}

} // namespace

bool block_sums_agree(const SkewPolynomial& f, const EvaluationPair& pair, const Word& values, std::size_t most) {
    const auto sum = [&](const Vector& v) { return std::accumulate(v.begin(), v.end(), f.tower().field().zero()); };
    return holds_for_spread_blocks(pair.a.size(), most, [&](std::size_t i) {
        return evaluate(f, sum(pair.beta[i]), pair.a[i]) == sum(values[i]);
    });
}

bool block_sums_vanish(const std::vector<InterpolationPolynomial>& polynomials, const InterpolationProblem& problem,
                       std::size_t most) {
    std::vector<InterpolationCondition> sums;
    for (const InterpolationCondition& condition : problem.conditions) {
        if (sums.empty() || sums.back().a != condition.a) {
            sums.push_back(condition);
        } else {
            sums.back().arguments = std::move(sums.back().arguments) + condition.arguments;
        }
    }
    return holds_for_spread_blocks(sums.size(), most, [&](std::size_t i) {
        return std::all_of(polynomials.begin(), polynomials.end(),
                           [&](const InterpolationPolynomial& Q) { return evaluate(Q, sums[i]).is_zero(); });
    });
}

} // namespace sumrank::detail
