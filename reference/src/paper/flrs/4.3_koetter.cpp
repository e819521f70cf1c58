#include <sumrank/progress.hpp>

#include <algorithm>

#include "paper/literal.hpp"
#include "paper/preliminaries/evaluation_pair.hpp"

// By Lemma 3.3, the Q that meet a set of conditions form a left module. Kötter's algorithm keeps a Gröbner basis of it
// for the weighted degree max(deg Q_0, deg Q_j + k − 1), and imposes the conditions one at a time.

namespace sumrank {
namespace {

struct Generator {
    InterpolationPolynomial Q;
    /// The weighted degree, and the j of the part that reaches it.
    std::pair<std::size_t, std::size_t> leading_term;
};

/// 1, y_1, …, y_s, which generate every Q.
std::vector<Generator> unit_generators(const InterpolationProblem& problem) {
    std::vector<Generator> basis;
    for (std::size_t j = 0; j <= problem.s; ++j) {
        InterpolationPolynomial Q(problem.s + 1, SkewPolynomial(problem.tower));
        Q[j] = SkewPolynomial(problem.tower, {problem.tower.field().one()});
        basis.push_back({std::move(Q), {j == 0 ? 0 : problem.k - 1, j}});
    }
    return basis;
}

} // namespace

// Remark 4.3: skew Kötter interpolation.
std::vector<InterpolationPolynomial> literal::interpolate_by_koetter(const InterpolationProblem& problem) {
    std::vector<Generator> basis = unit_generators(problem);
    Progress progress("interpolating", problem.conditions.size());
    for (const InterpolationCondition& condition : problem.conditions) {
        progress.advance();
        // The pivot is the least generator that misses the condition.
        const auto misses = [&](const Generator& G) { return !evaluate(G.Q, condition).is_zero(); };
        const auto pivot = std::find_if(basis.begin(), basis.end(), misses);
        if (pivot == basis.end()) {
            continue;
        }
        const Element value = evaluate(pivot->Q, condition);

        // A multiple of it mends each greater one, and leaves that one's leading term as it is.
        for (auto G = pivot + 1; G != basis.end(); ++G) {
            const Element c = evaluate(G->Q, condition) / value;
            for (std::size_t j = 0; j <= problem.s; ++j) {
                G->Q[j] = G->Q[j] - c * pivot->Q[j];
            }
        }

        // The pivot is mended by a factor of degree 1. Past the degree bound it could change only others that are too.
        if (++pivot->leading_term.first > problem.D + problem.k - 1) {
            basis.erase(pivot);
            continue;
        }
        for (SkewPolynomial& Q_j : pivot->Q) {
            Q_j = detail::with_root(Q_j, value, condition.a);
        }
        std::ranges::sort(basis, {}, &Generator::leading_term);
    }

    std::vector<InterpolationPolynomial> polynomials(basis.size());
    std::ranges::transform(basis, polynomials.begin(), &Generator::Q);
    return polynomials;
}

} // namespace sumrank
