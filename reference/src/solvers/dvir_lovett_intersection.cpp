#include <sumrank/contract.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/subcodes/dvir_lovett.hpp>
#include <sumrank/subcodes/guarantees.hpp>

#include <algorithm>
#include <numeric>

#include "algebra/points.hpp"

namespace sumrank {
namespace {

/// Directions that are in echelon form on one block, and those that are zero on it.
struct BlockDirections {
    std::vector<Vector> moving;
    std::vector<std::size_t> pivots; ///< Within the block.
    std::vector<Vector> still;
};

BlockDirections split_at_block(const Field& field, std::size_t k, const std::vector<Vector>& directions,
                               std::size_t first, std::size_t w) {
    std::vector<Vector> keyed;
    keyed.reserve(directions.size());
    for (const Vector& direction : directions) {
        keyed.push_back(joined(slice(direction, first, w), direction));
    }
    const RowReduction reduced = row_reduce(Matrix(field, w + k, std::move(keyed)));
    BlockDirections split;
    for (std::size_t i = 0; i < reduced.rows.size(); ++i) {
        if (reduced.pivots[i] < w) {
            split.pivots.push_back(reduced.pivots[i]);
        }
        (reduced.pivots[i] < w ? split.moving : split.still).push_back(slice(reduced.rows[i], w, k));
    }
    return split;
}

/// Appends the first `count` equations of a block, at the point offset + Σ t_i·directions_i.
void append_block_equations(const DvirLovettSet& set, std::size_t first, std::size_t count, const Vector& offset,
                            const std::vector<Vector>& directions, std::vector<Polynomial>& equations,
                            WorkBudget& budget) {
    const std::size_t start = equations.size();
    equations.resize(start + count);
    for (std::size_t j = 0; j < set.parameters().w; ++j) {
        Vector slopes;
        for (const Vector& direction : directions) {
            slopes.push_back(direction[first + j]);
        }
        const Polynomial x_j = Polynomial::affine(offset[first + j], slopes);
        Polynomial raised = x_j;
        for (std::size_t e = 1; e < set.parameters().degrees[j]; ++e) {
            budget.spend(raised.terms().size() * x_j.terms().size());
            raised = raised * x_j;
        }
        budget.spend(count * raised.terms().size());
        for (std::size_t i = 0; i < count; ++i) {
            equations[start + i].add_multiple(set.gammas()[j].pow(i + 1), raised);
        }
    }
}

/// The points offset + Σ t_i·moving_i that meet as many of the block's equations as there are unknowns.
///
/// Coordinate j depends only on the t_i whose pivot is at most j, and the degrees decrease. So if t_i weighs
/// 1/e_{pivot i}, the terms t_i^(e_{pivot i}) are the heaviest, and their matrix is Vandermonde. The equations then
/// span a Gröbner basis with those leading terms, and have Π e_{pivot i} solutions at most, in any characteristic.
std::vector<Vector> solve_block(const DvirLovettSet& set, std::size_t first, const Vector& offset,
                                const BlockDirections& directions, WorkBudget& budget) {
    if (directions.moving.empty()) {
        return {offset};
    }
    std::vector<std::size_t> degrees;
    degrees.reserve(directions.pivots.size());
    for (const std::size_t pivot : directions.pivots) {
        degrees.push_back(set.parameters().degrees[pivot]);
    }
    budget.admit(degrees);
    const std::uint64_t product =
        std::accumulate(degrees.begin(), degrees.end(), std::uint64_t{1}, std::multiplies<>());
    std::vector<std::uint64_t> weights(degrees.size());
    std::transform(degrees.begin(), degrees.end(), weights.begin(), [&](std::size_t e) { return product / e; });

    std::vector<Polynomial> equations;
    append_block_equations(set, first, degrees.size(), offset, directions.moving, equations, budget);
    std::vector<Vector> points;
    for (const Vector& t : solve_system(set.field(), degrees.size(), equations, budget, weights)) {
        points.push_back(detail::point_at(offset, directions.moving, t));
    }
    return points;
}

/// Past dimension d one block leaves infinitely many solutions, but all the blocks together need not.
std::vector<Vector> solve_all_blocks(const DvirLovettSet& set, const AffineSpace<WholeField>& space,
                                     WorkBudget& budget) {
    budget.admit(std::vector<std::size_t>(space.dimension(), set.parameters().degrees.front()));
    std::vector<Polynomial> equations;
    for (std::size_t first = 0; first < set.k(); first += set.parameters().w) {
        append_block_equations(set, first, set.parameters().d, space.offset(), space.direction().basis(), equations,
                               budget);
    }
    std::vector<Vector> points;
    for (const Vector& t : solve_system(set.field(), space.dimension(), equations, budget)) {
        points.push_back(detail::point_at(space.offset(), space.direction().basis(), t));
    }
    return points;
}

} // namespace

std::vector<Vector> DvirLovettSet::intersect(const AffineSpace<WholeField>& space, std::uint64_t work_limit) const {
    detail::require_entries("Theorem 4.7", "a point of the space", space.offset(), field(), k_);
    const std::size_t w = parameters_.w;
    WorkBudget budget(work_limit);

    // The members lie in points + span(directions). Each block fixes the directions that move it.
    std::vector<Vector> points{space.offset()};
    std::vector<Vector> directions = space.direction().basis();
    for (std::size_t first = 0; first < k_ && !points.empty(); first += w) {
        BlockDirections split = split_at_block(field(), k_, directions, first, w);
        if (split.moving.size() > parameters_.d) {
            points = solve_all_blocks(*this, space, budget);
            break;
        }
        std::vector<Vector> survivors;
        for (const Vector& offset : points) {
            for (Vector& point : solve_block(*this, first, offset, split, budget)) {
                if (is_zero(syndrome(std::span(point).subspan(first, w)))) {
                    survivors.push_back(std::move(point));
                }
            }
        }
        points = std::move(survivors);
        directions = std::move(split.still);
    }
    std::sort(points.begin(), points.end());

    SUMRANK_ENSURE("Theorem 4.7",
                   space.dimension() > parameters_.d || points.size() <= product_of(bound_factors(space.dimension())),
                   points.size(), " members lie in a space of dimension ", space.dimension());
    for (const Vector& x : points) {
        SUMRANK_ENSURE_COSTLY("Theorem 4.7", contains(x) && space.contains(x), x, " is not in the intersection");
    }
    return points;
}

} // namespace sumrank
