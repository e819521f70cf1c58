#pragma once

#include <sumrank/subcodes/parameters.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>
#include <sumrank/subspace.hpp>

namespace sumrank {

/// Theorem 4.10: the x ∈ F^k, read as the extension of F of degree k, for which the last c coordinates of P(x) are
/// zero. P has degree at most t and is drawn from the seed as docs/subcodes.md specifies. Copies share their data.
class MonteCarloSet {
public:
    /// P is drawn when it is first needed.
    MonteCarloSet(const Field& field, std::size_t k, const MonteCarloParameters& parameters);

    /// The parameters of Theorem 4.10 for dimension d ≤ εk/2: c = ⌈εk⌉, and the least t that fails with probability
    /// at most |F|^(−k).
    static MonteCarloParameters parameters_for(std::size_t k, std::size_t d, const Fraction& epsilon,
                                               std::uint64_t seed);

    /// F.
    [[nodiscard]] const Field& field() const;
    /// The length of its vectors.
    [[nodiscard]] std::size_t k() const;
    /// c, t and the seed.
    [[nodiscard]] const MonteCarloParameters& parameters() const;
    /// k − c − 1: one coordinate of P(x) is padding.
    [[nodiscard]] std::size_t information_length() const;

    /// The k coordinates of P(x).
    [[nodiscard]] Vector image(const Vector& x) const;
    /// Whether the last c coordinates of P(x) are zero.
    [[nodiscard]] bool contains(const Vector& x) const;
    /// The least x with P(x) = (information, padding, 0, …, 0), for the least padding that has one.
    /// Throws LimitExceeded if none does, which takes a tiny field or a tiny t.
    [[nodiscard]] Vector encode(const Vector& information) const;
    /// The first coordinates of P(member). It undoes encode(), and is defined on the other members too.
    [[nodiscard]] Vector information_of(const Vector& member) const;

    /// The members in an affine space of any dimension, in increasing order. Throws SolverLimitReached.
    [[nodiscard]] std::vector<Vector> intersect(const AffineSpace<WholeField>& space,
                                                std::uint64_t work_limit = limits::default_solver_work) const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

/// For a uniform P, the set is not (d, t)-evasive with probability at most |F|^(−E), for this
/// E = (c − d)(t + 1) − k(d + 1). None if that is not positive, and so promises nothing.
std::optional<std::uint64_t> failure_exponent(std::size_t k, const MonteCarloParameters& parameters, std::size_t d);

} // namespace sumrank
