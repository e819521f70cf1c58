#pragma once

#include <sumrank/tower.hpp>
#include <sumrank/vector.hpp>

#include <limits>

namespace sumrank {

/// §2.2: Σ f_i x^i in F_{q^m}[x; σ], where x·c = σ(c)·x.
class SkewPolynomial {
public:
    /// The degree of the zero polynomial: below every other, and safe to add to itself.
    static constexpr std::int64_t minus_infinity = std::numeric_limits<std::int64_t>::min() / 4;

    /// Lowest coefficient first.
    explicit SkewPolynomial(Tower tower, Vector coefficients = {});
    /// c·x^i.
    static SkewPolynomial monomial(const Tower& tower, const Element& c, std::size_t i);

    /// The field, with σ.
    [[nodiscard]] const Tower& tower() const { return tower_; }
    /// Whether it is the zero polynomial.
    [[nodiscard]] bool is_zero() const { return coefficients_.empty(); }
    /// minus_infinity for the zero polynomial.
    [[nodiscard]] std::int64_t degree() const;
    /// f_0, …, f_deg.
    [[nodiscard]] const Vector& coefficients() const { return coefficients_; }
    /// f_0, …, f_{count−1}, for count > deg f.
    [[nodiscard]] Vector padded(std::size_t count) const;
    /// f_i, which is zero past the degree.
    Element operator[](std::size_t i) const;

    /// The same ring and coefficients.
    friend bool operator==(const SkewPolynomial& f, const SkewPolynomial& g) = default;

private:
    Tower tower_;
    Vector coefficients_;
};

///@{
/// Coefficient by coefficient, for polynomials of one ring.
SkewPolynomial operator+(const SkewPolynomial& f, const SkewPolynomial& g);
SkewPolynomial operator-(const SkewPolynomial& f, const SkewPolynomial& g);
///@}
/// §2.2: f·g = Σ_i Σ_j f_i σ^i(g_j) x^(i+j).
SkewPolynomial operator*(const SkewPolynomial& f, const SkewPolynomial& g);
/// c·f = Σ c f_i x^i.
SkewPolynomial operator*(const Element& c, const SkewPolynomial& f);
/// f·c = Σ f_i σ^i(c) x^i.
SkewPolynomial operator*(const SkewPolynomial& f, const Element& c);

/// The result of dividing f by g.
struct SkewDivision {
    SkewPolynomial quotient;  ///< On the side that the function names.
    SkewPolynomial remainder; ///< Of degree below that of g.
};

/// f = quotient·g + remainder, with deg remainder < deg g.
SkewDivision divide_right(const SkewPolynomial& f, const SkewPolynomial& g);
/// f = g·quotient + remainder, with deg remainder < deg g.
SkewDivision divide_left(const SkewPolynomial& f, const SkewPolynomial& g);

/// As "7 + 3·x^2", with coefficients as their numbers.
std::ostream& operator<<(std::ostream& out, const SkewPolynomial& f);

} // namespace sumrank
