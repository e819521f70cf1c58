#include <sumrank/contract.hpp>
#include <sumrank/periodic.hpp>

#include "algebra/linear_maps.hpp"
#include "engine.hpp"
#include "paper/preliminaries/periodic_equations.hpp"

namespace sumrank {

Element detail::earlier_blocks(const CanonicalRepresentation& equations, std::size_t i, const Vector& x) {
    Element sum = equations.scalars.field().zero();
    for (std::size_t j = 0; j < i; ++j) {
        if (!x[j].is_zero()) {
            sum += equations.A(i, j, x[j]);
        }
    }
    return sum;
}

Element detail::left_side(const CanonicalRepresentation& equations, std::size_t i, const Vector& x) {
    return equations.a[i] + earlier_blocks(equations, i, x) + equations.B(x[i]);
}

bool satisfies(const CanonicalRepresentation& equations, const Vector& x) {
    SUMRANK_REQUIRE("Definition 2.8", x.size() == equations.a.size(), "the point has ", x.size(), " blocks, not ",
                    equations.a.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (!detail::left_side(equations, i, x).is_zero()) {
            return false;
        }
    }
    return true;
}

// Definition 2.8: W = ker B.
Subspace<PointField> period(const CanonicalRepresentation& equations) {
    const PointField& F_q = equations.period_scalars;
    std::vector<Vector> basis;
    std::vector<Vector> images;
    for (const Element& b : powers(F_q.field().z(), F_q.index())) {
        basis.push_back({b});
        images.push_back({equations.B(b)});
    }
    return {F_q, 1, detail::kernel_basis(F_q, basis, images)};
}

// Definition 2.8, repaired to "only if": every point of H satisfies a_i + Σ_{j<i} A_{i,j} x_j + B x_i = 0.
CanonicalRepresentation canonical_representation(const AffineSpace<FixedField>& H, const PointField& over) {
    // B is any map whose kernel is the period W.
    const auto B = detail::projection_along(period(H, over));

    // On the directions of H, −B·x_i is then a linear function of the earlier blocks. A_i is any extension of it.
    std::vector<detail::LinearForm> A(H.length());
    for (std::size_t i = 1; i < H.length(); ++i) {
        std::vector<Vector> prefixes;
        Vector values;
        for (const Vector& x : H.direction().basis()) {
            prefixes.push_back(slice(x, 0, i));
            values.push_back(-B(x[i]));
        }
        A[i] = detail::linear_extension(H.scalars(), i, std::move(prefixes), std::move(values));
    }
    const auto A_ij = [A](std::size_t i, std::size_t j, const Element& x_j) {
        return A.at(i)(x_j * unit_vector(x_j.field(), i, j));
    };

    // The a_i make one point of H a solution.
    CanonicalRepresentation equations{H.scalars(), over, {}, A_ij, B};
    for (std::size_t i = 0; i < H.length(); ++i) {
        equations.a.push_back(-(detail::earlier_blocks(equations, i, H.offset()) + B(H.offset()[i])));
    }

    SUMRANK_ENSURE_COSTLY("Definition 2.8", solve(equations).value().contains(H), "a point of H is no solution");
    return equations;
}

// The subspace that the equations define: Corollary 2.9, with no restriction on the blocks.
std::optional<AffineSpace<FixedField>> solve(const CanonicalRepresentation& equations) {
    detail::require_nested(equations.scalars, equations.period_scalars);

    std::optional<AffineSpace<FixedField>> H = detail::intersect_block_by_block(equations, nullptr);

    SUMRANK_ENSURE_COSTLY("Definition 2.8", !H || satisfies(equations, H->offset()), H->offset(), " is no solution");
    return H;
}

} // namespace sumrank
