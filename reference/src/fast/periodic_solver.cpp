#include <sumrank/echelon.hpp>
#include <sumrank/progress.hpp>

#include "algebra/parametrization.hpp"
#include "fast/twins.hpp"
#include "paper/preliminaries/periodic_equations.hpp"

namespace sumrank::fast {
namespace {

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

/// Extends the prefixes by block i. They are kept over F_p, because BlockSolver::cancel is only additive.
bool extend_prefixes(detail::Parametrization& prefixes, const CanonicalRepresentation& equations, std::size_t i,
                     const BlockSolver& block) {
    const Field& field = equations.scalars.field();
    const Subfield F_p(field, 1);
    const auto extend = [&](Vector& x, const Element& constant) {
        const Vector cancelled = block.cancel(constant + detail::earlier_blocks(equations, i, x));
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

} // namespace

std::optional<AffineSpace<FixedField>> intersect_block_by_block(const CanonicalRepresentation& equations,
                                                                const std::vector<Subspace<FixedField>>* H) {
    const FixedField& F_h = equations.scalars;
    const std::size_t k = equations.a.size();
    Progress progress("solving block by block", k);
    detail::Parametrization prefixes;
    std::optional<BlockSolver> block;
    for (std::size_t i = 0; i < k; ++i, progress.advance()) {
        if (H != nullptr) {
            block.emplace(equations, F_h, flatten((*H)[i].basis()));
        } else if (!block) {
            block.emplace(equations, F_h, powers(F_h.field().z(), F_h.index()));
        }
        if (!extend_prefixes(prefixes, equations, i, *block)) {
            return std::nullopt;
        }
    }
    return AffineSpace<FixedField>(prefixes.offset, Subspace<FixedField>(F_h, k, prefixes.directions));
}

} // namespace sumrank::fast
