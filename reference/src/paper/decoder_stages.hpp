#pragma once

#include <sumrank/decoding.hpp>

namespace sumrank::detail {

/// The radius to decode to, once the options are checked.
std::size_t chosen_radius(const char* statement, const DecodeOptions& options, std::size_t by_default,
                          std::size_t guaranteed);

/// The coefficients in which the key equation of Q can be nonzero, for messages of length k.
std::size_t key_equation_length(const InterpolationPolynomial& Q, std::size_t k);

/// Interpolates, solves the first key equation by the recursion, and imposes the others on its solutions.
template <class Scalars, class Code, class Solve, class SolveWithin>
Candidates<Scalars> solve_key_equations(const Code& code, const InterpolationProblem& problem, std::size_t radius,
                                        const DecodeOptions& options, Solve solve, SolveWithin solve_within) {
    std::vector<InterpolationPolynomial> polynomials = interpolate(problem, options.interpolator);
    if (options.key_equations == KeyEquations::one) {
        polynomials.resize(1);
    }
    std::optional<AffineSpace<Scalars>> space = solve(code, polynomials.front());
    for (std::size_t i = 1; i < polynomials.size() && space; ++i) {
        space = solve_within(code, polynomials[i], *space);
    }
    return {problem.s, problem.D, radius, std::move(polynomials), std::move(space)};
}

/// Puts the members where they belong: an incomplete list stays empty, so that nobody takes a part for the whole.
template <class Scalars> Decoding<Scalars> with_list(Candidates<Scalars> candidates, ListSearch search) {
    Decoding<Scalars> decoding{std::move(candidates), search.complete, {}, {}, search.effort};
    (search.complete ? decoding.list : decoding.found) = std::move(search.members);
    return decoding;
}

/// Adds the list. `messages_of` turns the space into one of messages.
template <class Scalars, class MessagesOf>
Decoding<Scalars> list_candidates(const EvaluationCode& code, const Word& y, Candidates<Scalars> candidates,
                                  const DecodeOptions& options, MessagesOf messages_of) {
    ListSearch search{{}, !candidates.space, {}};
    if (candidates.space && options.enumeration_limit > 0) {
        search = search_list(code, messages_of(*candidates.space), y, candidates.radius, options.enumeration_limit);
    }
    return with_list(std::move(candidates), std::move(search));
}

} // namespace sumrank::detail
