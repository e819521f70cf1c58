#pragma once

#include <sumrank/evaluation.hpp>
#include <sumrank/interpolation.hpp>

// Postconditions of the fast evaluator and interpolator, by Definition 2.2 alone.
//
// Point by point that would take far longer than the twins do. But evaluation is additive, so the points of a block are
// added up and checked at once, and any one wrong value shows in the sum. Of more than `most` blocks, that many are
// checked, evenly spread and with the last among them.

namespace sumrank::detail {

bool block_sums_agree(const SkewPolynomial& f, const EvaluationPair& pair, const Word& values, std::size_t most);

/// A block is a run of conditions with the same a.
bool block_sums_vanish(const std::vector<InterpolationPolynomial>& polynomials, const InterpolationProblem& problem,
                       std::size_t most);

} // namespace sumrank::detail
