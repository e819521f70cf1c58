#pragma once

#include <sumrank/lrs.hpp>
#include <sumrank/subcodes/subspace_design.hpp>

namespace sumrank {

/// Theorem 3.9: the messages of an LRS code with f_i ∈ H_{i+1}. They are linear over F_h. Copies share their data.
class DesignSubcode {
public:
    /// Builds the k subspaces.
    DesignSubcode(const LrsCode& code, const DesignParameters& parameters);

    /// Theorem 3.9's parameters, with the hypotheses that Theorem 3.8 needs: u = s − 1 ≤ εm/4, q > m and ε < 1/2.
    static DesignParameters parameters_for(const LrsCode& code, std::size_t s, const Fraction& epsilon);

    /// The whole code.
    [[nodiscard]] const LrsCode& code() const;
    /// The design, over a copy of F_q that stands on its own.
    [[nodiscard]] const SubspaceDesign& design() const;
    /// The element Σ x_j z^(j−1) of the code's field that a vector of the design stands for.
    [[nodiscard]] Element element(const Vector& x) const;
    /// H_1, …, H_k as subspaces of the code's field.
    [[nodiscard]] const std::vector<Subspace<FixedField>>& H() const;
    /// Σ dim H_i, in elements of F_h.
    [[nodiscard]] std::size_t information_length() const;

    /// Whether f_i ∈ H_{i+1} for every i.
    [[nodiscard]] bool contains(const Vector& message) const;
    /// The information symbols are the coordinates of f_0, then of f_1 and so on, in the bases of the H_i.
    [[nodiscard]] Vector message_of(const Vector& information) const;
    /// Undoes message_of(). Throws for a message outside the subcode.
    [[nodiscard]] Vector information_of(const Vector& message) const;

    /// Corollary 2.9: the candidates that lie in H_1 × … × H_k, found block by block.
    [[nodiscard]] std::optional<AffineSpace<FixedField>> intersect(const Candidates<FixedField>& candidates) const;

private:
    struct Data;
    std::shared_ptr<const Data> data_;
};

} // namespace sumrank
