#include "paper/preliminaries/evaluation_pair.hpp"

#include <sumrank/conjugacy.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>

#include <algorithm>

// What Lemmas 2.3 and 2.4 and Definitions 3.1 and 4.1 ask of their points.

namespace sumrank {

void detail::require_one_block_per_class(const char* statement, const EvaluationPair& pair) {
    SUMRANK_REQUIRE(statement, pair.a.size() == pair.beta.size(), "wrong length: there are ", pair.a.size(),
                    " elements a_i for ", pair.beta.size(), " blocks of points");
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
    detail::require_one_block_per_class(statement, pair);
    for (std::size_t i = 0; i < pair.beta.size(); ++i) {
        const std::size_t rank = rank_over(tower.fixed_field(), pair.beta[i]);
        SUMRANK_REQUIRE(statement, rank == pair.beta[i].size(), "the ", pair.beta[i].size(), " points of block ", i + 1,
                        " are linearly dependent over ", tower.fixed_field(), " (their rank is ", rank,
                        "), and must be independent");
    }
}

} // namespace sumrank
