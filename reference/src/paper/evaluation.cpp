#include <sumrank/conjugacy.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/evaluation.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "twins/block_evaluation.hpp"

namespace sumrank {
namespace {

void require_one_block_per_class(const char* statement, const EvaluationPair& pair) {
    SUMRANK_REQUIRE(statement, pair.a.size() == pair.beta.size(), "wrong length: there are ", pair.a.size(),
                    " elements a_i for ", pair.beta.size(), " blocks of points");
}

/// Makes M vanish at (b, a) too, given value = M(b)_a ≠ 0: by Lemma 3.3, x − D_a(value)/value kills that value.
SkewPolynomial with_root(const SkewPolynomial& M, const Element& value, const Element& a) {
    const Tower& tower = M.tower();
    return SkewPolynomial(tower, {-conjugate(tower, a, value), tower.field().one()}) * M;
}

} // namespace

Element operator_power(const Tower& tower, const Element& a, std::int64_t i, const Element& b) {
    if (i >= 0) {
        return tower.sigma(b, i) * generalized_power(tower, a, static_cast<std::uint64_t>(i));
    }
    SUMRANK_REQUIRE("§2.2", !a.is_zero(), "D_a^i has no inverse for a = 0, and i = ", i);
    return tower.sigma(b / generalized_power(tower, a, 0 - static_cast<std::uint64_t>(i)), i);
}

Vector operator_orbit(const Tower& tower, const Element& a, std::size_t count, const Element& b) {
    Vector orbit;
    orbit.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        orbit.push_back(i == 0 ? b : tower.sigma(orbit.back()) * a);
    }
    return orbit;
}

Element evaluate(const SkewPolynomial& f, const Element& b, const Element& a) {
    const Field& field = f.tower().field();
    SUMRANK_REQUIRE("Definition 2.2", b.field() == field && a.field() == field, "the point is not over ", field);
    if (f.is_zero()) {
        return field.zero();
    }
    return dot(f.coefficients(), operator_orbit(f.tower(), a, f.coefficients().size(), b));
}

Word evaluate(const SkewPolynomial& f, const EvaluationPair& pair) {
    require_one_block_per_class("Definition 3.1", pair);
    if (detail::fast_evaluation_pays(f, pair)) {
        return detail::fast_evaluation(f, pair);
    }
    Progress progress("evaluating", pair.a.size());
    Word word(pair.a.size());
    for (std::size_t i = 0; i < word.size(); ++i, progress.advance()) {
        for (const Element& b : pair.beta[i]) {
            word[i].push_back(evaluate(f, b, pair.a[i]));
        }
    }
    return word;
}

void require_distinct_classes(const char* statement, const Tower& tower, const Vector& a, const Subfield& within) {
    const auto zero = std::find_if(a.begin(), a.end(), [](const Element& a_i) { return a_i.is_zero(); });
    SUMRANK_REQUIRE(statement, zero == a.end(), "a_", zero - a.begin() + 1, " is zero, and every a_i must be nonzero");
    const auto clash = find_conjugates(tower, a, within);
    SUMRANK_REQUIRE(statement, !clash, "a_", clash->first + 1, " = ", a[clash->first], " and a_", clash->second + 1,
                    " = ", a[clash->second], " are conjugate in ", within, " (their norms are equal), and the a_i",
                    " must lie in distinct conjugacy classes");
}

void require_independent_points(const char* statement, const Tower& tower, const EvaluationPair& pair) {
    require_one_block_per_class(statement, pair);
    for (std::size_t i = 0; i < pair.beta.size(); ++i) {
        const std::size_t rank = rank_over(tower.fixed_field(), pair.beta[i]);
        SUMRANK_REQUIRE(statement, rank == pair.beta[i].size(), "the ", pair.beta[i].size(), " points of block ", i + 1,
                        " are linearly dependent over ", tower.fixed_field(), " (their rank is ", rank,
                        "), and must be independent");
    }
}

// Newton's form: M vanishes on the points so far, so adding a multiple of it fixes the next value alone.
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
            M = with_root(M, pivot, pair.a[i]);
        }
    }

    SUMRANK_ENSURE("Lemma 2.3", f.degree() < std::ssize(flatten(values)), "the interpolant has degree ", f.degree());
    SUMRANK_ENSURE_COSTLY("Lemma 2.3", evaluate(f, pair) == values, f, " does not take the values ", values);
    return f;
}

std::size_t root_bound(const Tower& tower, const EvaluationPair& pair) {
    require_distinct_classes("Lemma 2.4", tower, pair.a, tower.whole_field());
    require_one_block_per_class("Lemma 2.4", pair);
    std::size_t bound = 0;
    for (const Vector& block : pair.beta) {
        bound += rank_over(tower.fixed_field(), block);
    }
    return bound;
}

SkewPolynomial annihilator(const Tower& tower, const EvaluationPair& pair) {
    const std::size_t bound = root_bound(tower, pair);

    SkewPolynomial M(tower, {tower.field().one()});
    for (std::size_t i = 0; i < pair.a.size(); ++i) {
        for (const Element& b : pair.beta[i]) {
            if (const Element value = evaluate(M, b, pair.a[i]); !value.is_zero()) {
                M = with_root(M, value, pair.a[i]);
            }
        }
    }

    SUMRANK_ENSURE("Lemma 2.4", M.degree() == static_cast<std::int64_t>(bound), M, " does not have degree ", bound);
    SUMRANK_ENSURE_COSTLY("Lemma 2.4", is_zero(flatten(evaluate(M, pair))), M, " does not vanish on ", pair.beta);
    return M;
}

} // namespace sumrank
