#pragma once

#include <sumrank/subcodes/parameters.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>
#include <sumrank/subspace.hpp>

namespace sumrank {

/// Theorem 4.7: the x ∈ F^k each of whose blocks of length w has Σ_j γ_j^i x_j^(e_j) = 0 for i = 1, …, d.
class DvirLovettSet {
public:
    /// `gammas` are γ_1, …, γ_w: nonzero and, if d > 1, distinct. By default they are the elements numbered 1, …, w.
    DvirLovettSet(const Field& field, std::size_t k, DvirLovettParameters parameters, Vector gammas = {});

    /// The parameters of Theorem 4.7: w is the least divisor of k that is at least d/ε.
    static DvirLovettParameters parameters_for(std::size_t k, std::size_t d, const Fraction& epsilon);

    /// F.
    [[nodiscard]] const Field& field() const { return gammas_.front().field(); }
    /// The length of its vectors.
    [[nodiscard]] std::size_t k() const { return k_; }
    /// With the degrees filled in.
    [[nodiscard]] const DvirLovettParameters& parameters() const { return parameters_; }
    /// γ_1, …, γ_w.
    [[nodiscard]] const Vector& gammas() const { return gammas_; }
    /// (1 − d/w)k. The set has exactly |F| to this power members.
    [[nodiscard]] std::size_t information_length() const;

    /// Whether x meets the equations of every block.
    [[nodiscard]] bool contains(const Vector& x) const;
    /// A bijection from F^information_length onto the set. The information stands unchanged in the free positions.
    [[nodiscard]] Vector encode(const Vector& information) const;
    /// Undoes encode().
    [[nodiscard]] Vector information_of(const Vector& member) const;

    /// The members in an affine space of any dimension, in increasing order. Throws SolverLimitReached.
    [[nodiscard]] std::vector<Vector> intersect(const AffineSpace<WholeField>& space,
                                                std::uint64_t work_limit = limits::default_solver_work) const;

    /// For v ≤ d, the v largest degrees of the k coordinates. Their product, at most e_1^v, bounds the members in an
    /// affine space of dimension v.
    [[nodiscard]] std::vector<std::size_t> bound_factors(std::size_t v) const;

private:
    /// The d sums of one block.
    [[nodiscard]] Vector syndrome(std::span<const Element> block) const;
    [[nodiscard]] bool is_free(std::size_t position) const;

    std::size_t k_;
    DvirLovettParameters parameters_;
    Vector gammas_;
    std::vector<std::size_t> solved_; ///< The d positions of a block that the others determine.
};

/// e_1 > … > e_w for a field of this size: the d least that are coprime to |F| − 1, and the w − d least others.
std::vector<std::size_t> least_degrees(PrimePower field_size, std::size_t d, std::size_t w);

} // namespace sumrank
