#pragma once

#include <sumrank/subcodes/parameters.hpp>
#include <sumrank/subspace.hpp>
#include <sumrank/tower.hpp>

namespace sumrank {

/// Theorem 3.8: the F_h-subspaces H_i = V_i ∩ S of F_q^m, where q = h^n > m. Copies share their data.
///
/// A vector (x_1, …, x_m) is read as the polynomial P = Σ x_j X^(j−1).
/// Guruswami–Kopparty: V_i = {P : P(α_i γ^j) = 0 for j < t}, with α_i of degree r over F_q.
/// Guruswami–Wang: S = {x : Σ_j γ^(ij) x_j^(h^(m−j)) = 0 for i = 1, …, u}.
class SubspaceDesign {
public:
    /// `tower` is F_q over F_h, and `count` the number of subspaces.
    SubspaceDesign(const Tower& tower, std::size_t m, const DesignParameters& parameters, std::size_t count);

    /// The parameters of Theorem 3.8 for W of dimension u ≤ εm/4: t = ⌊εm/r⌋, with the least r that gives `count`
    /// subspaces.
    static DesignParameters parameters_for(const Tower& tower, std::size_t m, std::size_t u, const Fraction& epsilon,
                                           std::size_t count);
    /// How many subspaces the construction has, or `wanted` if that is fewer.
    static std::size_t available(const Tower& tower, std::size_t m, const DesignParameters& parameters,
                                 std::size_t wanted);

    /// F_q over F_h.
    [[nodiscard]] const Tower& tower() const;
    /// The length of its vectors.
    [[nodiscard]] std::size_t m() const;
    /// u, t and r.
    [[nodiscard]] const DesignParameters& parameters() const;
    /// γ.
    [[nodiscard]] const Element& gamma() const;

    /// The V_i, which are a design in the sense of Definition 2.5.
    [[nodiscard]] std::vector<Subspace<WholeField>> V() const;
    /// The subspace of Guruswami and Wang.
    [[nodiscard]] Subspace<FixedField> S() const;
    /// The H_i, which are a design in the sense of Definition 2.6. Their bases are canonical.
    [[nodiscard]] const std::vector<Subspace<FixedField>>& H() const;

    /// An A with Σ dim_{F_h}(H_i ∩ W) ≤ A for every F_q-space W of dimension at most v.
    [[nodiscard]] std::size_t bound(std::size_t v) const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

/// For `count` spaces V_i and dim W = v ≤ m: Σ dim(V_i ∩ W) ≤ v(m − v)/(r(t − v + 1)) if v ≤ t, and ≤ count·v.
std::size_t wronskian_bound(std::size_t m, const DesignParameters& parameters, std::size_t count, std::size_t v);
/// The Wronskian bound, times the F_h-dimensions that S leaves of each F_q-dimension: n, and m − 1 if v ≤ u.
std::size_t design_bound(std::size_t n, std::size_t m, const DesignParameters& parameters, std::size_t count,
                         std::size_t v);

} // namespace sumrank
