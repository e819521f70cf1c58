#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>

namespace sumrank::cli {

/// What one statement of the paper did in a decoding.
struct ExplanationStep {
    std::string statement;
    std::string title;
    std::vector<std::string> lines;
};

using Explanation = std::vector<ExplanationStep>;

/// The decoding of y, lemma by lemma, with its actual values.
Explanation explain(const LrsCode& code, const Word& y, const Decoding<FixedField>& decoding);
Explanation explain(const FlrsCode& code, const Word& y, const Decoding<WholeField>& decoding);

/// One line for each part of each Q.
std::vector<std::string> polynomial_lines(const std::vector<InterpolationPolynomial>& polynomials);

} // namespace sumrank::cli
