#pragma once

#include <sumrank/decoding.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/periodic.hpp>

namespace sumrank {

/// Definition 3.1, repaired: LRS[a, β; n, k] over F_{h^t} with σ(x) = x^h and every a_i ≠ 0.
///
/// List decoding with s > 1 needs the pair (a, β) to lie in F_q, where q = h^u and t = u·m. The paper takes u = n.
/// For such a pair it is enough that the a_i are not conjugate within F_q.
class LrsCode : public EvaluationCode {
public:
    /// `subfield_degree` is u, by default n.
    LrsCode(Tower tower, EvaluationPair pair, std::size_t k, std::optional<std::size_t> subfield_degree = std::nullopt);

    /// u.
    [[nodiscard]] std::size_t subfield_degree() const { return subfield_degree_; }
    /// Whether u divides t and the pair lies in F_{h^u}.
    [[nodiscard]] bool has_subfield_points() const { return subfield_obstacle_.empty(); }
    /// Throws, naming the cause, unless has_subfield_points().
    void require_subfield_points() const;
    /// F_q. Without subfield points it is the whole field, which is all that s = 1 needs.
    [[nodiscard]] const PointField& point_field() const { return point_field_; }
    /// The degree of the whole field over F_q.
    [[nodiscard]] std::size_t m() const { return point_field_.index(); }
    /// The largest s for which the code can be decoded.
    [[nodiscard]] std::size_t max_s() const { return m(); }

private:
    std::size_t subfield_degree_;
    std::string subfield_obstacle_;
    PointField point_field_;
};

/// §3, in the order of the paper.
namespace lrs {

/// §3.1: D = ⌊(n − k + 1)/(s + 1)⌋.
std::size_t degree_bound(std::size_t n, std::size_t k, std::size_t s);
/// Lemma 3.5: ⌊s(n − k)/(s + 1)⌋.
std::size_t radius(std::size_t n, std::size_t k, std::size_t s);
/// n − k − D: as far as the proof of Lemma 3.5 reaches. It is the printed radius or one more.
std::size_t guaranteed_radius(std::size_t n, std::size_t k, std::size_t s);

/// Claim 3.2: f^(q^i) = Σ f_j^(q^i) x^j.
SkewPolynomial frobenius_twist(const SkewPolynomial& f, const PointField& F_q, std::size_t i = 1);
/// Claim 3.2: f^(q^i)(β)_a for a and β in F_q, which is (f(β)_a)^(q^i).
Element evaluate_twist(const SkewPolynomial& f, const PointField& F_q, std::size_t i, const Element& beta,
                       const Element& a);

/// Lemma 3.4: the n conditions Q(β_ij, y_ij, y_ij^q, …, y_ij^(q^(s−1)))_{a_i} = 0. See interpolate().
InterpolationProblem interpolation_problem(const LrsCode& code, const Word& y, std::size_t s);

/// Lemma 3.5: Φ = Q_0 + Σ Q_j·f^(q^(j−1)), which is zero for every f within the radius.
SkewPolynomial key_equation(const LrsCode& code, const InterpolationPolynomial& Q, const SkewPolynomial& f);
/// Lemma 3.5: Φ, which is zero, for a Q that is valid for y and an f whose codeword is within n − k − D of y.
SkewPolynomial vanishing_key_equation(const LrsCode& code, const Word& y, const InterpolationPolynomial& Q,
                                      const SkewPolynomial& f);

/// Lemma 3.6: ⟨X⟩ ∩ ⟨Y⟩, the span of the rows that X and Y share. Its dimension is at least rank X − rank(X − Y).
Subspace<WholeField> common_row_space(const Matrix& X, const Matrix& Y);

/// Lemma 3.7: the coefficients of x^0, …, x^(k−1) in Φ once x is divided out of Q, with B = R_0 and
/// A_{i,j} = R_{i−j}∘σ^(i−j). None if R_0 = 0, since Φ = 0 then has no solution.
std::optional<CanonicalRepresentation> coefficient_recursion(const LrsCode& code, const InterpolationPolynomial& Q);

/// The messages of a space that solve the whole key equation of Q.
std::optional<AffineSpace<FixedField>> solutions_within(const LrsCode& code, const InterpolationPolynomial& Q,
                                                        const AffineSpace<FixedField>& messages);

/// Lemma 3.7, repaired: the solutions of Φ = 0 are none, or F_h-affine and (s − 1, m, k)-periodic over F_q.
std::optional<AffineSpace<FixedField>> solutions(const LrsCode& code, const InterpolationPolynomial& Q);

/// Interpolates and solves, without enumerating.
Candidates<FixedField> find_candidates(const LrsCode& code, const Word& y, const DecodeOptions& options = {});

} // namespace lrs

/// Theorem 3.9 before any restriction of the messages. The space holds messages (f_0, …, f_{k−1}).
Decoding<FixedField> decode(const LrsCode& code, const Word& y, const DecodeOptions& options = {});

} // namespace sumrank
