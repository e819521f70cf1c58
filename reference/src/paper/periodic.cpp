#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/periodic.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "algebra/parametrization.hpp"

namespace sumrank {
namespace {

void require_nested(const FixedField& scalars, const PointField& over) {
    SUMRANK_REQUIRE("Definition 2.7", over.contains(scalars), "the period's field ", over, " does not contain ",
                    scalars);
}

/// B on one domain, eliminated once for all the equations that use it.
class BlockSolver {
public:
    BlockSolver(const CanonicalRepresentation& equations, const Subfield& scalars, const Vector& domain_basis)
        : echelon_(scalars, 2, 1) {
        for (const Element& x : domain_basis) {
            if (const std::optional<Vector> remainder = echelon_.insert({equations.B(x), x})) {
                kernel_.push_back(remainder->back());
            }
        }
    }

    /// A basis of the kernel of B on the domain.
    [[nodiscard]] const Vector& kernel() const { return kernel_; }

    /// (b + B·x, x) for an x in the domain that makes the first entry zero if any does. Additive in b.
    [[nodiscard]] Vector cancel(const Element& b) const { return echelon_.reduce({b, b.field().zero()}); }

private:
    Echelon echelon_;
    Vector kernel_;
};

/// Σ_{j<i} A_{i,j} x_j.
Element earlier_blocks(const CanonicalRepresentation& equations, std::size_t i, const Vector& x) {
    Element sum = equations.scalars.field().zero();
    for (std::size_t j = 0; j < i; ++j) {
        if (!x[j].is_zero()) {
            sum += equations.A(i, j, x[j]);
        }
    }
    return sum;
}

/// Extends the prefixes by block i. They are kept over F_p, because BlockSolver::cancel is only additive.
bool extend_prefixes(detail::Parametrization& prefixes, const CanonicalRepresentation& equations, std::size_t i,
                     const BlockSolver& block) {
    const Field& field = equations.scalars.field();
    const Subfield F_p(field, 1);
    const auto extend = [&](Vector& x, const Element& constant) {
        const Vector cancelled = block.cancel(constant + earlier_blocks(equations, i, x));
        x.push_back(cancelled[1]);
        return Vector{cancelled[0]};
    };
    const Vector residue = extend(prefixes.offset, equations.a[i]);
    std::vector<Vector> slopes;
    slopes.reserve(prefixes.directions.size());
    for (Vector& direction : prefixes.directions) {
        slopes.push_back(extend(direction, field.zero()));
    }
    if (!prefixes.impose(F_p, residue, slopes)) {
        return false;
    }
    for (const Element& w : block.kernel()) {
        for (const Element& c : equations.scalars.basis_over(F_p)) {
            prefixes.directions.push_back(joined(zero_vector(field, i), Vector{c * w}));
        }
    }
    return true;
}

std::optional<AffineSpace<FixedField>> solve_blocks(const CanonicalRepresentation& equations,
                                                    const std::function<const BlockSolver&(std::size_t)>& block) {
    const std::size_t k = equations.a.size();
    Progress progress("solving block by block", k);
    detail::Parametrization prefixes;
    std::size_t bound = 0;
    for (std::size_t i = 0; i < k; ++i, progress.advance()) {
        const BlockSolver& solver = block(i);
        if (!extend_prefixes(prefixes, equations, i, solver)) {
            return std::nullopt;
        }
        bound += solver.kernel().size();
    }
    AffineSpace<FixedField> space(prefixes.offset, Subspace<FixedField>(equations.scalars, k, prefixes.directions));
    SUMRANK_ENSURE("Corollary 2.9", space.dimension() <= bound, "dimension ", space.dimension(), " is above ", bound);
    SUMRANK_ENSURE_COSTLY("Definition 2.8", satisfies(equations, space.offset()), space.offset(), " is no solution");
    return space;
}

/// The linear map that takes each source to its image and vanishes on a complement of their span.
/// Where the sources are dependent, the earlier ones decide.
VectorMap linear_extension(const Subfield& scalars, std::size_t length, std::vector<Vector> sources, Vector images) {
    const std::vector<Vector> complement = Subspace<Subfield>::everything(scalars, length).basis();
    sources.insert(sources.end(), complement.begin(), complement.end());
    images.resize(sources.size(), scalars.field().zero());
    return [combinations = std::make_shared<const Combinations>(scalars, length, sources), images = std::move(images)](
               const Vector& x) { return Vector{dot(combinations->express(x).value(), images)}; };
}

/// A map with kernel exactly W.
VectorMap projection_along(const Subspace<PointField>& W) {
    std::vector<Vector> sources = W.basis();
    Vector images = zero_vector(W.scalars().field(), sources.size());
    for (const Element& b : powers(W.scalars().field().z(), W.scalars().index())) {
        sources.push_back({b});
        images.push_back(b);
    }
    return linear_extension(W.scalars(), 1, std::move(sources), std::move(images));
}

} // namespace

// Two points with a common prefix differ by a direction that is zero on it, so W is spanned by the first nonzero
// blocks of the directions.
Subspace<PointField> period(const AffineSpace<FixedField>& H, const PointField& over) {
    require_nested(H.scalars(), over);
    Vector leading_blocks;
    detail::Parametrization zero_prefix{zero_vector(over.field(), H.length()), H.direction().basis()};
    for (std::size_t j = 0; j < H.length(); ++j) {
        std::vector<Vector> blocks;
        for (const Vector& direction : zero_prefix.directions) {
            leading_blocks.push_back(direction[j]);
            blocks.push_back({direction[j]});
        }
        zero_prefix.impose(H.scalars(), {over.field().zero()}, blocks);
    }
    return Subspace<PointField>::of_elements(over, leading_blocks);
}

bool is_periodic(const AffineSpace<FixedField>& H, const PointField& over, std::size_t s) {
    return period(H, over).dimension() <= s;
}

Subspace<PointField> period(const CanonicalRepresentation& equations) {
    const PointField& F_q = equations.period_scalars;
    return Subspace<PointField>::of_elements(
        F_q, BlockSolver(equations, F_q, powers(F_q.field().z(), F_q.index())).kernel());
}

bool satisfies(const CanonicalRepresentation& equations, const Vector& x) {
    SUMRANK_REQUIRE("Definition 2.8", x.size() == equations.a.size(), "the point has ", x.size(), " blocks, not ",
                    equations.a.size());
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (!(equations.a[i] + earlier_blocks(equations, i, x) + equations.B(x[i])).is_zero()) {
            return false;
        }
    }
    return true;
}

// On the directions of H, B·x_i depends linearly on the earlier blocks alone. Any extension of that map gives A_i.
CanonicalRepresentation canonical_representation(const AffineSpace<FixedField>& H, const PointField& over) {
    const auto B = [project = projection_along(period(H, over))](const Element& x) { return project({x}).front(); };
    std::vector<VectorMap> rows;
    for (std::size_t i = 1; i < H.length(); ++i) {
        std::vector<Vector> prefixes;
        Vector images;
        for (const Vector& direction : H.direction().basis()) {
            prefixes.push_back(slice(direction, 0, i));
            images.push_back(-B(direction[i]));
        }
        rows.push_back(linear_extension(H.scalars(), i, std::move(prefixes), std::move(images)));
    }
    const auto A = [rows](std::size_t i, std::size_t j, const Element& x) {
        return rows.at(i - 1)(x * unit_vector(x.field(), i, j)).front();
    };
    CanonicalRepresentation equations{H.scalars(), over, {}, A, B};
    for (std::size_t i = 0; i < H.length(); ++i) {
        equations.a.push_back(-(earlier_blocks(equations, i, H.offset()) + B(H.offset()[i])));
    }
    SUMRANK_ENSURE_COSTLY("Definition 2.8", solve(equations).value().contains(H), "a point of H is no solution");
    return equations;
}

std::optional<AffineSpace<FixedField>> solve(const CanonicalRepresentation& equations) {
    const FixedField& F_h = equations.scalars;
    require_nested(F_h, equations.period_scalars);
    const BlockSolver anywhere(equations, F_h, powers(F_h.field().z(), F_h.index()));
    return solve_blocks(equations, [&](std::size_t) -> const BlockSolver& { return anywhere; });
}

std::optional<AffineSpace<FixedField>> intersect(const CanonicalRepresentation& equations,
                                                 const std::vector<Subspace<FixedField>>& H) {
    require_nested(equations.scalars, equations.period_scalars);
    const auto is_block = [&](const Subspace<FixedField>& H_i) {
        return H_i.length() == 1 && H_i.scalars() == equations.scalars;
    };
    SUMRANK_REQUIRE("Corollary 2.9", H.size() == equations.a.size() && std::all_of(H.begin(), H.end(), is_block),
                    "there must be k = ", equations.a.size(), " subspaces of the field, over ", equations.scalars);
    std::optional<BlockSolver> current;
    return solve_blocks(equations, [&](std::size_t i) -> const BlockSolver& {
        Vector basis;
        for (const Vector& v : H[i].basis()) {
            basis.push_back(v.front());
        }
        return current.emplace(equations, equations.scalars, basis);
    });
}

} // namespace sumrank
