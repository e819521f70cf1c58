#pragma once

#include <sumrank/subspace.hpp>

#include <functional>

namespace sumrank {

// A vector of F_q^{mk} is k blocks of F_q^m, and each block is written here as one element of F_{q^m}.

/// Definition 2.7: the least W, linear over `over`, such that each block of a point of H lies in a coset of W that the
/// earlier blocks determine. H may be affine over a smaller field only, as the solutions in Lemma 3.7 are.
Subspace<PointField> period(const AffineSpace<FixedField>& H, const PointField& over);

/// Definition 2.7: whether H is (s, m, k)-periodic.
bool is_periodic(const AffineSpace<FixedField>& H, const PointField& over, std::size_t s);

/// Definition 2.8: the equations a_i + Σ_{j<i} A_{i,j} x_j + B x_i = 0, for 0 ≤ i < k.
struct CanonicalRepresentation {
    FixedField scalars;        ///< The maps A_{i,j} are linear over this field,
    PointField period_scalars; ///< and B over this one.
    Vector a;                  ///< a_0, …, a_{k−1}
    std::function<Element(std::size_t i, std::size_t j, const Element& x)> A; ///< A_{i,j}·x, for j < i.
    std::function<Element(const Element& x)> B;                               ///< B·x.
};

/// W = ker B.
Subspace<PointField> period(const CanonicalRepresentation& equations);

/// Whether x satisfies all k equations.
bool satisfies(const CanonicalRepresentation& equations, const Vector& x);

/// Definition 2.8, repaired to "only if": equations with ker B = period(H) that every point of H satisfies.
CanonicalRepresentation canonical_representation(const AffineSpace<FixedField>& H, const PointField& over);

/// The periodic subspace that the equations define, found block by block.
std::optional<AffineSpace<FixedField>> solve(const CanonicalRepresentation& equations);

/// Corollary 2.9: its intersection with H_1 × … × H_k, found block by block. Its dimension is at most
/// Σ dim(W ∩ H_i). Each H_i is a subspace of F^1.
std::optional<AffineSpace<FixedField>> intersect(const CanonicalRepresentation& equations,
                                                 const std::vector<Subspace<FixedField>>& H);

} // namespace sumrank
