#include <sumrank/contract.hpp>
#include <sumrank/lrs.hpp>

#include <algorithm>

namespace sumrank {
namespace {

/// Why the pair does not lie in F_{h^u}, or nothing if it does.
std::string find_subfield_obstacle(const Tower& tower, const EvaluationPair& pair, std::size_t u) {
    if (u == 0 || tower.degree() % u != 0) {
        return concat("u = ", u, " does not divide t = ", tower.degree(), ", so there is no such subfield");
    }
    const auto outside = [&](const Element& x) { return tower.sigma(x, static_cast<std::int64_t>(u)) != x; };
    for (std::size_t i = 0; i < pair.a.size(); ++i) {
        if (outside(pair.a[i])) {
            return concat("a_", i + 1, " is outside the subfield for u = ", u);
        }
    }
    for (std::size_t i = 0; i < pair.beta.size(); ++i) {
        if (std::any_of(pair.beta[i].begin(), pair.beta[i].end(), outside)) {
            return concat("a point of block ", i + 1, " is outside the subfield for u = ", u);
        }
    }
    return {};
}

} // namespace

// Definition 3.1, repaired: 1 ≤ k ≤ n, the points of each block are independent, and the a_i are nonzero and lie in
// distinct conjugacy classes. For §3 the pair lies in the subfield F_q = F_{h^u}, and the classes are taken there.
LrsCode::LrsCode(Tower tower, EvaluationPair pair, std::size_t k, std::optional<std::size_t> subfield_degree)
    : EvaluationCode(std::move(tower), std::move(pair), 1, k), subfield_degree_(subfield_degree.value_or(n())),
      subfield_obstacle_(find_subfield_obstacle(this->tower(), this->pair(), subfield_degree_)),
      point_field_(field(), has_subfield_points() ? subfield_degree_ * this->tower().base_degree() : field().degree()) {
    SUMRANK_REQUIRE("Definition 3.1", k >= 1 && k <= n(), "k = ", k, " must be between 1 and n = ", n());
    require_independent_points("Definition 3.1", this->tower(), this->pair());
    require_distinct_classes("Definition 3.1", this->tower(), this->pair().a, point_field_);
}

void LrsCode::require_subfield_points() const {
    SUMRANK_REQUIRE(
        "§3", has_subfield_points(),
        "s > 1 and subcodes need a and β in the subfield F_{h^u}, where u is subfield_degree (by default n),", " but ",
        subfield_obstacle_);
}

} // namespace sumrank
