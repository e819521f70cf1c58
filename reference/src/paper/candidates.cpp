#include "paper/candidates.hpp"

#include <sumrank/contract.hpp>

#include <algorithm>

namespace sumrank::detail {

std::size_t chosen_radius(const char* statement, const DecodeOptions& options, std::size_t by_default,
                          std::size_t guaranteed) {
    limits::enforce("the enumeration limit", options.enumeration_limit, limits::enumeration);
    const std::size_t radius = options.radius.value_or(by_default);
    SUMRANK_REQUIRE(statement, radius <= guaranteed, "radius ", radius, " is past the guarantee: with s = ", options.s,
                    " the key equation holds up to radius ", guaranteed);
    return radius;
}

std::vector<InterpolationPolynomial> chosen_polynomials(const InterpolationProblem& problem,
                                                        const DecodeOptions& options) {
    std::vector<InterpolationPolynomial> polynomials = interpolate(problem, options.interpolator);
    if (options.key_equations == KeyEquations::one) {
        polynomials.resize(1);
    }
    return polynomials;
}

std::size_t key_equation_length(const InterpolationPolynomial& Q, std::size_t k) {
    std::size_t longest = 0;
    for (std::size_t j = 0; j < Q.size(); ++j) {
        longest = std::max(longest, Q[j].coefficients().size() + (j == 0 ? 0 : k - 1));
    }
    return longest;
}

void require_near_codeword(const char* statement, const EvaluationCode& code, const Word& y, const SkewPolynomial& f,
                           std::size_t e, const InterpolationPolynomial& Q, const InterpolationProblem& problem) {
    SUMRANK_REQUIRE(statement, is_valid(Q, problem), "Q is not an interpolation polynomial for this word");
    const std::size_t distance = code.metric().distance(y, code.encode(f.padded(code.k())));
    SUMRANK_REQUIRE(statement, distance <= e, "the codeword of f is at distance ", distance, ", past the radius ", e);
}

} // namespace sumrank::detail
