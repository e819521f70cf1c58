#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/lrs.hpp>

// From the paper's candidates to a list.

namespace sumrank::detail {

/// The points of `space`, which is all or part of the candidates for y, whose codewords are within the radius.
ListSearch search_candidates(const LrsCode& code, const Word& y, const Candidates<FixedField>& candidates,
                             const std::optional<AffineSpace<FixedField>>& space, const DecodeOptions& options);
/// The same, for all the candidates.
ListSearch search_candidates(const FlrsCode& code, const Word& y, const Candidates<WholeField>& candidates,
                             const DecodeOptions& options);

/// Puts the members where they belong: an incomplete list stays empty, so that nobody takes a part for the whole.
template <class Scalars> Decoding<Scalars> with_list(Candidates<Scalars> candidates, ListSearch search) {
    Decoding<Scalars> decoding{std::move(candidates), search.complete, {}, {}, search.effort};
    (search.complete ? decoding.list : decoding.found) = std::move(search.members);
    return decoding;
}

} // namespace sumrank::detail
