#include <sumrank/contract.hpp>
#include <sumrank/flrs.hpp>

namespace sumrank {
namespace {

/// Every block has the points 1, γ, …, γ^(ηλ−1), which are independent if ηλ ≤ m and γ has degree m.
EvaluationPair folded_points(const Tower& tower, const Vector& a, const Element& gamma, std::size_t lambda,
                             std::size_t eta) {
    const std::size_t m = tower.degree();
    SUMRANK_REQUIRE("Definition 4.1", lambda >= 1 && eta >= 1, "lambda = ", lambda, " and eta = ", eta,
                    " must be positive");
    SUMRANK_REQUIRE("Definition 4.1", eta <= m / lambda, "eta·lambda = ", eta, "·", lambda, " exceeds m = ", m,
                    ", so the points of a block would be dependent: ηλ ≤ m is needed");
    enforce_word_limits(a.size() * eta * lambda, tower.field().degree());
    const std::size_t degree = tower.fixed_field().degree_of(gamma);
    SUMRANK_REQUIRE("Definition 4.1", degree == m, "gamma = ", gamma, " has degree ", degree, " over ",
                    tower.fixed_field(), ", and must have degree m = ", m);
    return {a, Word(a.size(), powers(gamma, eta * lambda))};
}

} // namespace

// Definition 4.1, repaired: block i holds f(γ^j)_{a_i} for j < ηλ, with λ values to a column.
FlrsCode::FlrsCode(const Tower& tower, const Vector& a, const Element& gamma, std::size_t lambda, std::size_t eta,
                   std::size_t k)
    : EvaluationCode(tower, folded_points(tower, a, gamma, lambda, eta), lambda, k), gamma_(gamma) {
    SUMRANK_REQUIRE("Definition 4.1", k >= 1 && k <= N(), "k = ", k, " must be between 1 and N = ", N());
    require_distinct_classes("Definition 4.1", tower, a, tower.whole_field());
}

// The largest s with k ≤ n(λ − s + 1).
std::size_t FlrsCode::max_s() const { return lambda() + 1 - (k() + n() - 1) / n(); }

} // namespace sumrank
