#include <sumrank/conjugacy.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/evaluation.hpp>

#include <algorithm>

#include "paper/preliminaries/evaluation_pair.hpp"

namespace sumrank {

// x − σ(value)·a/value sends `value` to zero, so by Lemma 3.3 its product with M sends b there.
SkewPolynomial detail::with_root(const SkewPolynomial& M, const Element& value, const Element& a) {
    const Tower& tower = M.tower();
    return SkewPolynomial(tower, {-conjugate(tower, a, value), tower.field().one()}) * M;
}

// Lemma 2.3, repaired: there is one f of degree below n with f(b_ij)_{a_i} = c_ij.
// In Newton's form: M vanishes on the points so far, so adding a multiple of it fixes the next value alone.
SkewPolynomial lagrange_interpolation(const Tower& tower, const EvaluationPair& pair, const Word& values) {
    require_distinct_classes("Lemma 2.3", tower, pair.a, tower.whole_field());
    require_independent_points("Lemma 2.3", tower, pair);
    SUMRANK_REQUIRE("Lemma 2.3",
                    std::equal(values.begin(), values.end(), pair.beta.begin(), pair.beta.end(),
                               [](const Vector& c, const Vector& b) { return c.size() == b.size(); }),
                    "wrong length: there must be one value for each point");

    SkewPolynomial f(tower);
    SkewPolynomial M(tower, {tower.field().one()});
    for (std::size_t i = 0; i < pair.a.size(); ++i) {
        for (std::size_t j = 0; j < pair.beta[i].size(); ++j) {
            const Element pivot = evaluate(M, pair.beta[i][j], pair.a[i]);
            f = f + (values[i][j] - evaluate(f, pair.beta[i][j], pair.a[i])) / pivot * M;
            M = detail::with_root(M, pivot, pair.a[i]);
        }
    }

    SUMRANK_ENSURE("Lemma 2.3", f.degree() < std::ssize(flatten(values)), "the interpolant has degree ", f.degree());
    SUMRANK_ENSURE_COSTLY("Lemma 2.3", evaluate(f, pair) == values, f, " does not take the values ", values);
    return f;
}

} // namespace sumrank
