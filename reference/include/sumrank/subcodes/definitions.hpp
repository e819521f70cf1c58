#pragma once

#include <sumrank/subspace.hpp>

// Definitions 2.5, 2.6 and 2.10, by exhaustion. They are for tiny fields, and refuse others.
// Here F_q is the whole field of the vectors' entries, and F_h is a subfield.

namespace sumrank {

/// Visits every subspace of F_q^m of this dimension, once.
void for_each_subspace(const Field& F_q, std::size_t m, std::size_t dimension,
                       const std::function<void(const Subspace<WholeField>&)>& visit);
/// Visits every affine subspace of F_q^k of this dimension, once.
void for_each_affine_space(const Field& F_q, std::size_t k, std::size_t dimension,
                           const std::function<void(const AffineSpace<WholeField>&)>& visit);

/// Definition 2.5: Σ dim(H_i ∩ W) over F_q.
std::size_t design_sum(const std::vector<Subspace<WholeField>>& H, const Subspace<WholeField>& W);
/// Definition 2.6: Σ dim(H_i ∩ W) over F_h, for F_h-linear H_i.
std::size_t design_sum(const std::vector<Subspace<FixedField>>& H, const Subspace<WholeField>& W);

/// Definition 2.5: whether the H_i are an (s, A) subspace design.
bool is_subspace_design(const std::vector<Subspace<WholeField>>& H, std::size_t s, std::size_t A);
/// Definition 2.6: whether the H_i are an (s, A, n) F_h-subspace design, where q = h^n.
bool is_subspace_design(const std::vector<Subspace<FixedField>>& H, std::size_t s, std::size_t A);

/// A set of vectors, as the test for being in it.
using Membership = std::function<bool(const Vector&)>;

/// Definition 2.10: S ∩ H, in increasing order, by trying every point of H.
std::vector<Vector> members_in(const Membership& S, const AffineSpace<WholeField>& H);
/// Definition 2.10: whether S ⊆ F_q^k is (s, L)-subspace-evasive.
bool is_subspace_evasive(const Membership& S, const Field& F_q, std::size_t k, std::size_t s, std::size_t L);

} // namespace sumrank
