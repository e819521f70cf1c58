#pragma once

#include <sumrank/decoding.hpp>

namespace sumrank {

/// Definition 4.1, repaired: FLRS[a, γ; λ, n, k] over F_{q^m}, with n = ℓη, ηλ ≤ m, k ≤ N and every a_i ≠ 0.
///
/// Each block evaluates at 1, γ, …, γ^(ηλ−1), λ points to a column. γ needs degree m over F_q, not to be primitive.
class FlrsCode : public EvaluationCode {
public:
    /// There is one block for each a_i.
    FlrsCode(const Tower& tower, const Vector& a, const Element& gamma, std::size_t lambda, std::size_t eta,
             std::size_t k);

    /// γ.
    [[nodiscard]] const Element& gamma() const { return gamma_; }
    /// η, the columns in a block.
    [[nodiscard]] std::size_t eta() const { return n() / blocks(); }
    /// The degree of the alphabet over F_q.
    [[nodiscard]] std::size_t m() const { return tower().degree(); }
    /// The largest s for which the code can be decoded: s ≤ λ and k ≤ n(λ − s + 1).
    [[nodiscard]] std::size_t max_s() const;

private:
    Element gamma_;
};

/// §4, in the order of the paper.
namespace flrs {

/// §4.1: D = ⌊(n(λ − s + 1) − k + 1)/(s + 1)⌋.
std::size_t degree_bound(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s);
/// Lemma 4.4, repaired: the largest e strictly below s/(s + 1) · (n(λ − s + 1) − k + 1)/(λ − s + 1).
std::size_t radius(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s);

/// Lemma 4.2: the n(λ − s + 1) conditions Q(γ^j, y_j, …, y_{j+s−1})_{a_i} = 0, one for each window of s
/// entries in a column. See interpolate().
InterpolationProblem interpolation_problem(const FlrsCode& code, const Word& y, std::size_t s);

/// Lemma 4.4: Φ = Q_0 + Σ Q_j·f·γ^(j−1), which is zero for every f within the radius.
SkewPolynomial key_equation(const FlrsCode& code, const InterpolationPolynomial& Q, const SkewPolynomial& f);
/// Lemma 4.4, repaired: Φ, which is zero, for a Q that is valid for y and an f within the radius of y.
SkewPolynomial vanishing_key_equation(const FlrsCode& code, const Word& y, const InterpolationPolynomial& Q,
                                      const SkewPolynomial& f);

/// The twisted coordinates g_r = σ^(−r)(f_r), so that f = Σ x^r·g_r.
Vector to_twisted(const Tower& tower, Vector f);
/// f_r = σ^r(g_r).
Vector from_twisted(const Tower& tower, Vector g);
/// The messages (f_r) of a space of (g_r). They are affine over the fixed field only.
AffineSpace<FixedField> from_twisted(const Tower& tower, const AffineSpace<WholeField>& space);

/// Lemma 4.5: d = ⌈k/m⌉(s − 1).
std::size_t dimension_bound(std::size_t k, std::size_t m, std::size_t s);

/// The points (g_r) of a space that solve the whole key equation of Q.
std::optional<AffineSpace<WholeField>> solutions_within(const FlrsCode& code, const InterpolationPolynomial& Q,
                                                        const AffineSpace<WholeField>& twisted);

/// Lemma 4.5, repaired: in twisted coordinates the solutions of Φ = 0 are none, or F_{q^m}-affine of dimension ≤ d.
std::optional<AffineSpace<WholeField>> solutions(const FlrsCode& code, const InterpolationPolynomial& Q);

/// Theorem 4.6, repaired: interpolates and solves, without enumerating. The space is in twisted coordinates.
Candidates<WholeField> find_candidates(const FlrsCode& code, const Word& y, const DecodeOptions& options = {});

} // namespace flrs

/// Theorem 4.6, and then the list. The space is in twisted coordinates; the list holds messages (f_0, …, f_{k−1}).
Decoding<WholeField> decode(const FlrsCode& code, const Word& y, const DecodeOptions& options = {});

} // namespace sumrank
