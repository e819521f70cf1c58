#include <sumrank/contract.hpp>
#include <sumrank/periodic.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "algebra/linear_maps.hpp"
#include "engine.hpp"
#include "paper/literal.hpp"
#include "paper/preliminaries/periodic_equations.hpp"

namespace sumrank {
namespace {

/// Σ dim(W ∩ H_i), for W = ker B.
std::size_t intersection_bound(const CanonicalRepresentation& equations, const std::vector<Subspace<FixedField>>& H) {
    const Subspace<FixedField> W = period(equations).over(equations.scalars);
    std::size_t sum = 0;
    for (const Subspace<FixedField>& H_i : H) {
        sum += W.intersection(H_i).dimension();
    }
    return sum;
}

} // namespace

// The induction in the proof of Corollary 2.9: extend each prefix by each x_i in H_i, and keep what meets equation i.
std::optional<AffineSpace<FixedField>> literal::intersect_block_by_block(const CanonicalRepresentation& equations,
                                                                         const std::vector<Subspace<FixedField>>& H) {
    Progress progress("solving block by block", H.size());
    std::optional<AffineSpace<FixedField>> prefixes = detail::empty_prefix(equations.scalars);
    for (std::size_t i = 0; i < H.size() && prefixes; ++i, progress.advance()) {
        const auto equation_i = [&](const Vector& x) { return Vector{detail::left_side(equations, i, x)}; };
        prefixes = detail::cartesian_product(*prefixes, H[i]).zeros(equation_i);
    }
    return prefixes;
}

// Corollary 2.9: a periodic subspace meets H_1 × … × H_k in dimension at most Σ dim(W ∩ H_i).
std::optional<AffineSpace<FixedField>> intersect(const CanonicalRepresentation& equations,
                                                 const std::vector<Subspace<FixedField>>& H) {
    detail::require_nested(equations.scalars, equations.period_scalars);
    const auto is_block = [&](const Subspace<FixedField>& H_i) {
        return H_i.length() == 1 && H_i.scalars() == equations.scalars;
    };
    SUMRANK_REQUIRE("Corollary 2.9", H.size() == equations.a.size() && std::all_of(H.begin(), H.end(), is_block),
                    "there must be k = ", equations.a.size(), " subspaces of the field, over ", equations.scalars);

    std::optional<AffineSpace<FixedField>> common = detail::intersect_block_by_block(equations, &H);

    const std::size_t dimension = common ? common->dimension() : 0;
    SUMRANK_ENSURE_COSTLY("Corollary 2.9", dimension == 0 || dimension <= intersection_bound(equations, H),
                          "dimension ", dimension, " is above Σ dim(W ∩ H_i)");
    SUMRANK_ENSURE_COSTLY("Definition 2.8", !common || satisfies(equations, common->offset()), common->offset(),
                          " is no solution");
    return common;
}

} // namespace sumrank
