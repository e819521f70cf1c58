#include <sumrank/conjugacy.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/contract.hpp>

#include <algorithm>
#include <numeric>

#include "field/primes.hpp"

// Each hypothesis is checked before the search for a modulus, which can be slow.

namespace sumrank {
namespace {

void require_enough_classes(const char* statement, PrimePower base, std::size_t blocks) {
    detail::require_field_size(base.p, base.degree);
    limits::enforce("the number of blocks", blocks, limits::code_length);
    const std::optional<std::uint64_t> too_small = detail::power_up_to(base.p, base.degree, blocks);
    SUMRANK_REQUIRE(statement, !too_small, blocks,
                    " blocks need as many nonzero conjugacy classes, and a base field of ", *too_small,
                    " elements gives ", *too_small - 1, ": use a base field of more than ", blocks,
                    " elements, or fewer blocks");
}

void require_dimension(const char* statement, std::size_t k, std::size_t elements) {
    SUMRANK_REQUIRE(statement, k >= 1 && k <= elements, "k = ", k, " must be between 1 and the ", elements,
                    " elements of a word: lower k, or add points");
}

} // namespace

LrsCode make_code(const LrsParameters& parameters) {
    const std::vector<std::size_t>& columns = parameters.columns;
    SUMRANK_REQUIRE("Definition 3.1",
                    !columns.empty() && std::count(columns.begin(), columns.end(), 0) == 0 && parameters.m >= 1,
                    "there must be at least one block, and m and every block's length must be positive");
    require_enough_classes("Definition 3.1", parameters.h, columns.size());
    const std::size_t widest = *std::max_element(columns.begin(), columns.end());
    limits::enforce("the length of a block", widest, limits::field_degree);
    const std::size_t n = std::accumulate(columns.begin(), columns.end(), std::size_t{0});
    require_dimension("Definition 3.1", parameters.k, n);
    const std::size_t u = parameters.subfield_degree.value_or(n);
    SUMRANK_REQUIRE("Definition 3.1", u >= widest, "a subfield of degree ", u, " has no ", widest,
                    " independent points: use a subfield degree of at least ", widest, ", or shorter blocks");
    limits::enforce("m", parameters.m, limits::field_degree);
    limits::enforce("the subfield degree", u, limits::code_length);
    limits::enforce(concat("the field's degree, which is the subfield degree ", u,
                           u > widest ? concat(" (by default n; ", widest, " would do)") : "", " times m = ",
                           parameters.m, parameters.h.degree > 1 ? concat(" times ", parameters.h.degree) : "", ','),
                    parameters.h.degree * u * parameters.m, limits::field_degree);
    enforce_word_limits(n, parameters.h.degree * u * parameters.m);

    const Tower tower = make_tower(parameters.h, u * parameters.m, parameters.modulus);
    const PointField F_q(tower.field(), parameters.h.degree * u);
    EvaluationPair pair{class_representatives(tower, columns.size(), F_q), {}};
    for (const std::size_t n_i : columns) {
        pair.beta.push_back(powers(F_q.generator(), n_i));
    }
    return {tower, std::move(pair), parameters.k, u};
}

FlrsCode make_code(const FlrsParameters& parameters) {
    SUMRANK_REQUIRE("Definition 4.1", parameters.blocks >= 1 && parameters.lambda >= 1 && parameters.eta >= 1,
                    "the number of blocks, lambda and eta must be positive");
    require_enough_classes("Definition 4.1", parameters.q, parameters.blocks);
    limits::enforce("lambda", parameters.lambda, limits::field_degree);
    limits::enforce("eta", parameters.eta, limits::field_degree);
    const std::size_t points = parameters.eta * parameters.lambda;
    const std::size_t m = parameters.m.value_or(points);
    SUMRANK_REQUIRE("Definition 4.1", points <= m, "eta·lambda = ", points, " exceeds m = ", m,
                    ", and ηλ ≤ m is needed: use m ≥ ", points, ", or more and shorter blocks");
    require_dimension("Definition 4.1", parameters.k, parameters.blocks * points);
    limits::enforce("m", m, limits::field_degree);
    enforce_word_limits(parameters.blocks * points, parameters.q.degree * m);

    const Tower tower = make_tower(parameters.q, m, parameters.modulus);
    const Element gamma = m == 1 ? tower.field().one() : tower.field().z();
    return {tower,          class_representatives(tower, parameters.blocks, tower.whole_field()),
            gamma,          parameters.lambda,
            parameters.eta, parameters.k};
}

} // namespace sumrank
