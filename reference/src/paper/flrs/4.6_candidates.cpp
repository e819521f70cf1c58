#include <sumrank/flrs.hpp>

#include "paper/candidates.hpp"

namespace sumrank::flrs {

// Theorem 4.6, repaired: interpolate (Lemma 4.2), and solve the key equation (Lemma 4.5). By Lemma 4.4 the solutions
// hold every message within the strict radius.
Candidates<WholeField> find_candidates(const FlrsCode& code, const Word& y, const DecodeOptions& options) {
    const std::size_t s = options.s;
    const InterpolationProblem problem = interpolation_problem(code, y, s);
    const std::size_t strict = radius(code.n(), code.lambda(), code.k(), s);
    const std::size_t e = detail::chosen_radius("Lemma 4.4", options, strict, strict);

    std::vector<InterpolationPolynomial> polynomials = detail::chosen_polynomials(problem, options);
    std::optional<AffineSpace<WholeField>> space = solutions(code, polynomials.front());
    for (std::size_t i = 1; i < polynomials.size() && space; ++i) {
        space = solutions_within(code, polynomials[i], *space);
    }
    return {s, problem.D, e, std::move(polynomials), std::move(space)};
}

} // namespace sumrank::flrs
