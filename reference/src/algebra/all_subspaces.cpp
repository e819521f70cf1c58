#include <sumrank/contract.hpp>
#include <sumrank/counting.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/subcodes/definitions.hpp>
#include <sumrank/subcodes/guarantees.hpp>

#include <algorithm>

#include "algebra/points.hpp"

namespace sumrank {
namespace {

using EchelonVisitor = std::function<void(const std::vector<Vector>& rows, const std::vector<std::size_t>& pivots)>;

/// The span of the unit vectors from position `first` on, without those at the pivots.
Subspace<WholeField> free_positions(const Field& F_q, std::size_t m, std::size_t first,
                                    const std::vector<std::size_t>& pivots) {
    std::vector<Vector> units;
    for (std::size_t j = first; j < m; ++j) {
        if (std::find(pivots.begin(), pivots.end(), j) == pivots.end()) {
            units.push_back(unit_vector(F_q, m, j));
        }
    }
    return {WholeField(F_q), m, units};
}

/// Every reduced echelon form that has `missing` more rows above these.
void extend_echelon_forms(const Field& F_q, std::size_t m, std::size_t missing, std::vector<Vector>& rows,
                          std::vector<std::size_t>& pivots, const EchelonVisitor& visit) {
    if (missing == 0) {
        visit(rows, pivots);
        return;
    }
    const std::size_t end = pivots.empty() ? m : pivots.back();
    for (std::size_t pivot = missing - 1; pivot < end; ++pivot) {
        pivots.push_back(pivot);
        AffineSpace<WholeField>(unit_vector(F_q, m, pivot), free_positions(F_q, m, pivot, pivots))
            .for_each_point([&](const Vector& row) {
                rows.push_back(row);
                extend_echelon_forms(F_q, m, missing - 1, rows, pivots, visit);
                rows.pop_back();
            });
        pivots.pop_back();
    }
}

void for_each_echelon_form(const Field& F_q, std::size_t m, std::size_t dimension, const EchelonVisitor& visit) {
    std::vector<Vector> rows;
    std::vector<std::size_t> pivots;
    extend_echelon_forms(F_q, m, dimension, rows, pivots, visit);
}

} // namespace

void detail::require_few_subspaces(const Field& F_q, std::size_t m, std::size_t dimension, std::size_t extra) {
    SUMRANK_REQUIRE("Definition 2.5", dimension <= m, "a space of length ", m, " has no subspace of dimension ",
                    dimension);
    limits::enforce("the length", m, limits::code_length);
    const auto at_least = WholeField(F_q).count_up_to(dimension * (m - dimension) + extra, limits::brute_force);
    if (!at_least ||
        gaussian_binomial(order(F_q), m, dimension) * Power{order(F_q), extra}.value() > limits::brute_force) {
        throw LimitExceeded(concat("trying every subspace of dimension ", dimension, " in (", F_q, ")^", m,
                                   " is past the limit of ", limits::brute_force, " cases"));
    }
}

void for_each_subspace(const Field& F_q, std::size_t m, std::size_t dimension,
                       const std::function<void(const Subspace<WholeField>&)>& visit) {
    detail::require_few_subspaces(F_q, m, dimension, 0);
    for_each_echelon_form(F_q, m, dimension, [&](const std::vector<Vector>& rows, const std::vector<std::size_t>&) {
        visit({WholeField(F_q), m, rows});
    });
}

void for_each_affine_space(const Field& F_q, std::size_t k, std::size_t dimension,
                           const std::function<void(const AffineSpace<WholeField>&)>& visit) {
    detail::require_few_subspaces(F_q, k, dimension, k - std::min(k, dimension));
    for_each_echelon_form(F_q, k, dimension, [&](const auto& rows, const auto& pivots) {
        const Subspace<WholeField> direction(WholeField(F_q), k, rows);
        AffineSpace<WholeField>(zero_vector(F_q, k), free_positions(F_q, k, 0, pivots))
            .for_each_point([&](const Vector& offset) { visit({offset, direction}); });
    });
}

} // namespace sumrank
