#include "beyond/list_stage.hpp"

namespace sumrank {
namespace {

/// A space of this many points is walked sooner than another interpolation is done.
constexpr std::uint64_t points_not_worth_narrowing = 64;

/// A smaller space that still holds the list. The paper's D is the least that leaves a Q, but for radius e the key
/// equation holds up to `largest_D`, and a larger D gives more Q. With s = m the paper's own are often too few to cut
/// the candidates down at all. docs/lists.md has an example.
template <class Code, class Scalars, class Problem, class SolveWithin>
std::optional<AffineSpace<Scalars>> narrowed(const Code& code, const Word& y, const Candidates<Scalars>& candidates,
                                             std::optional<AffineSpace<Scalars>> space, std::size_t largest_D,
                                             Problem interpolation_problem, SolveWithin solutions_within) {
    if (!space || largest_D <= candidates.D || space->size_up_to(points_not_worth_narrowing)) {
        return space;
    }
    InterpolationProblem problem = interpolation_problem(code, y, candidates.s);
    problem.D = largest_D;
    for (const InterpolationPolynomial& Q : interpolate(problem, Interpolator::divide_and_conquer)) {
        if (space && space->dimension() > 0) {
            space = solutions_within(code, Q, *space);
        }
    }
    return space;
}

} // namespace

ListSearch detail::search_candidates(const LrsCode& code, const Word& y, const Candidates<FixedField>& candidates,
                                     const std::optional<AffineSpace<FixedField>>& space,
                                     const DecodeOptions& options) {
    if (options.enumeration_limit == 0) {
        return {{}, !space, {}};
    }
    const std::size_t e = candidates.radius;
    const auto messages = narrowed(code, y, candidates, space, code.n() - e - code.k(), lrs::interpolation_problem,
                                   lrs::solutions_within);
    return messages ? search_list(code, *messages, y, e, options.enumeration_limit) : ListSearch{{}, true, {}};
}

ListSearch detail::search_candidates(const FlrsCode& code, const Word& y, const Candidates<WholeField>& candidates,
                                     const DecodeOptions& options) {
    if (options.enumeration_limit == 0) {
        return {{}, !candidates.space, {}};
    }
    const std::size_t e = candidates.radius;
    const std::size_t roots = (code.n() - e) * (code.lambda() - candidates.s + 1);
    const auto twisted = narrowed(code, y, candidates, candidates.space, roots - code.k(), flrs::interpolation_problem,
                                  flrs::solutions_within);
    return twisted ? search_list(code, flrs::from_twisted(code.tower(), *twisted), y, e, options.enumeration_limit)
                   : ListSearch{{}, true, {}};
}

Decoding<FixedField> decode(const LrsCode& code, const Word& y, const DecodeOptions& options) {
    Candidates<FixedField> candidates = lrs::find_candidates(code, y, options);
    ListSearch search = detail::search_candidates(code, y, candidates, candidates.space, options);
    return detail::with_list(std::move(candidates), std::move(search));
}

Decoding<WholeField> decode(const FlrsCode& code, const Word& y, const DecodeOptions& options) {
    Candidates<WholeField> candidates = flrs::find_candidates(code, y, options);
    ListSearch search = detail::search_candidates(code, y, candidates, options);
    return detail::with_list(std::move(candidates), std::move(search));
}

} // namespace sumrank
