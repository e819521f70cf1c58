#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/evaluation.hpp>

#include "paper/preliminaries/evaluation_pair.hpp"

namespace sumrank {

// Σ_i dim span(b_i).
std::size_t root_bound(const Tower& tower, const EvaluationPair& pair) {
    require_distinct_classes("Lemma 2.4", tower, pair.a, tower.whole_field());
    detail::require_one_block_per_class("Lemma 2.4", pair);
    std::size_t bound = 0;
    for (const Vector& block : pair.beta) {
        bound += rank_over(tower.fixed_field(), block);
    }
    return bound;
}

// Lemma 2.4, repaired: a nonzero f that vanishes on the points has at least that degree. This is the least such f: it
// takes one more factor for each point that it does not yet send to zero.
SkewPolynomial annihilator(const Tower& tower, const EvaluationPair& pair) {
    const std::size_t bound = root_bound(tower, pair);

    SkewPolynomial M(tower, {tower.field().one()});
    for (std::size_t i = 0; i < pair.a.size(); ++i) {
        for (const Element& b : pair.beta[i]) {
            if (const Element value = evaluate(M, b, pair.a[i]); !value.is_zero()) {
                M = detail::with_root(M, value, pair.a[i]);
            }
        }
    }

    SUMRANK_ENSURE("Lemma 2.4", M.degree() == static_cast<std::int64_t>(bound), M, " does not have degree ", bound);
    SUMRANK_ENSURE_COSTLY("Lemma 2.4", is_zero(flatten(evaluate(M, pair))), M, " does not vanish on ", pair.beta);
    return M;
}

} // namespace sumrank
