#pragma once

#include <sumrank/random.hpp>

#include <array>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace sumrank {

namespace detail {
struct FieldCore;
struct FieldAccess;
} // namespace detail

class Element;

/// The arithmetic that the fast engine uses for a field. The literal engine always uses NTL's or FLINT's.
enum class FieldBackend {
    automatic,  ///< Tables for tiny fields, native instructions where they suit, and otherwise as `polynomial`.
    polynomial, ///< NTL for p = 2 and FLINT for odd p, whatever the size.
};

/// Operations done so far on the elements of one field. Exact while a single thread uses it.
struct OperationCounts {
    std::uint64_t additions = 0;       ///< Subtractions included.
    std::uint64_t multiplications = 0; ///< Each term of an inner product counts.
    std::uint64_t inversions = 0;      ///< A division is one, and a multiplication.
    std::uint64_t automorphisms = 0;   ///< Maps x ↦ x^(p^j), for any j.

    /// Of all four kinds.
    [[nodiscard]] std::uint64_t total() const { return additions + multiplications + inversions + automorphisms; }
    /// The operations between two readings.
    friend OperationCounts operator-(const OperationCounts& later, const OperationCounts& earlier);
};

/// F_{p^D} = F_p[z]/(modulus). A cheap handle that threads may share.
class Field {
public:
    /// `modulus` is monic and irreducible, lowest coefficient first; p is a prime below 2^63.
    Field(std::uint64_t p, std::vector<std::uint64_t> modulus, FieldBackend backend = FieldBackend::automatic);

    /// F_{p^D} with a modulus that depends on p and D alone; docs/fields.md gives the rule.
    static Field with_default_modulus(std::uint64_t p, std::size_t degree);

    /// p.
    [[nodiscard]] std::uint64_t characteristic() const;
    /// D.
    [[nodiscard]] std::size_t degree() const;
    /// Lowest coefficient first.
    [[nodiscard]] const std::vector<std::uint64_t>& modulus() const;

    /// 0.
    [[nodiscard]] Element zero() const;
    /// 1.
    [[nodiscard]] Element one() const;
    /// The class of z.
    [[nodiscard]] Element z() const;
    /// Σ c_i z^i, for at most D coefficients below p.
    [[nodiscard]] Element from_coefficients(std::span<const std::uint64_t> coefficients) const;
    /// The element Σ c_i z^i whose number is Σ c_i p^i. integer.hpp has the same for larger numbers.
    [[nodiscard]] Element element(std::uint64_t number) const;
    /// Uniform.
    [[nodiscard]] Element random(Random& random) const;
    /// Uniform among the nonzero elements.
    [[nodiscard]] Element random_nonzero(Random& random) const;

    /// On this field and its copies, in all threads.
    [[nodiscard]] OperationCounts operation_counts() const;

    /// The same p and modulus. Only elements of equal fields may be combined.
    friend bool operator==(const Field& left, const Field& right);

private:
    friend struct detail::FieldAccess;
    std::shared_ptr<const detail::FieldCore> core_;
};

/// A value that keeps its field alive. Combining elements of different fields throws PreconditionViolation.
class Element {
public:
    /// The field that it belongs to.
    [[nodiscard]] const Field& field() const { return field_; }
    /// Whether it is 0.
    [[nodiscard]] bool is_zero() const;
    /// c_0, …, c_{D−1}, for the element Σ c_i z^i.
    [[nodiscard]] std::vector<std::uint64_t> coefficients() const;

    ///@{
    /// Arithmetic in place. Division by zero throws.
    Element& operator+=(const Element& other);
    Element& operator-=(const Element& other);
    Element& operator*=(const Element& other);
    Element& operator/=(const Element& other);
    ///@}
    /// *this += a·b, with no temporary.
    void add_product(const Element& a, const Element& b);
    /// *this = (*this)^(p^j), for any integer j, with no temporary.
    void apply_frobenius(std::int64_t j);

    /// 1/x, for x ≠ 0.
    [[nodiscard]] Element inverse() const;
    /// x^exponent, where 0^0 = 1.
    [[nodiscard]] Element pow(std::uint64_t exponent) const;
    /// x^(p^j), for any integer j.
    [[nodiscard]] Element frobenius(std::int64_t j) const;

    /// Throws for elements of different fields.
    friend bool operator==(const Element& left, const Element& right);
    /// The order of the elements' numbers.
    friend std::strong_ordering operator<=>(const Element& left, const Element& right);

private:
    friend struct detail::FieldAccess;
    Element(Field field, std::size_t limbs);

    Field field_;
    std::array<std::uint64_t, 4> small_{}; ///< The value, if it fits,
    std::vector<std::uint64_t> large_;     ///< and otherwise.
};

///@{
/// The field's arithmetic. Division by zero throws.
Element operator+(Element left, const Element& right);
Element operator-(Element left, const Element& right);
Element operator*(Element left, const Element& right);
Element operator/(Element left, const Element& right);
Element operator-(const Element& x);
///@}

/// Σ left_i·right_i, for equally long, non-empty sequences. It reduces once instead of once per term.
Element dot(std::span<const Element> left, std::span<const Element> right);

///@{
/// The element's number, in decimal.
std::string to_string(const Element& x);
std::ostream& operator<<(std::ostream& out, const Element& x);
///@}
/// As "F_{3^4}".
std::ostream& operator<<(std::ostream& out, const Field& field);

/// q = p^degree.
struct PrimePower {
    std::uint64_t p;    ///< A prime.
    std::size_t degree; ///< At least 1.
};

/// Splits a prime power, without factoring.
PrimePower split_prime_power(std::uint64_t q);
/// Exact for every 64-bit n.
bool is_prime(std::uint64_t n);

} // namespace sumrank
