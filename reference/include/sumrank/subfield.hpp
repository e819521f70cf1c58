#pragma once

#include <sumrank/field.hpp>

#include <optional>

namespace sumrank {

/// F_{p^d} inside F_{p^D}. Its members are elements of the large field.
class Subfield {
public:
    /// `degree` is d, and divides D.
    Subfield(const Field& field, std::size_t degree);

    /// The large field.
    [[nodiscard]] const Field& field() const { return generator_.field(); }
    /// d, the degree over F_p.
    [[nodiscard]] std::size_t degree() const { return degree_; }
    /// D/d, the degree of the large field over this one.
    [[nodiscard]] std::size_t index() const { return field().degree() / degree_; }
    /// θ, such that this field is F_p(θ). It is z for the whole field.
    [[nodiscard]] const Element& generator() const { return generator_; }

    ///@{
    /// Whether it lies in this field.
    [[nodiscard]] bool contains(const Element& x) const;
    [[nodiscard]] bool contains(const Subfield& smaller) const;
    ///@}
    /// The size of a space of this dimension over this field, if it is at most `limit`.
    [[nodiscard]] std::optional<std::uint64_t> count_up_to(std::size_t dimension, std::uint64_t limit) const;

    /// Σ c_i θ^i, for at most d coefficients below p.
    [[nodiscard]] Element from_coefficients(std::span<const std::uint64_t> coefficients) const;
    /// The element Σ c_i θ^i with Σ c_i p^i = number.
    [[nodiscard]] Element element(std::uint64_t number) const;
    /// element(0), element(1) and so on.
    [[nodiscard]] std::vector<Element> elements() const;
    /// Uniform.
    [[nodiscard]] Element random(Random& random) const;

    /// 1, θ, …: a basis of this field over a smaller one.
    [[nodiscard]] std::vector<Element> basis_over(const Subfield& smaller) const;
    /// The degree of x over this field.
    [[nodiscard]] std::size_t degree_of(const Element& x) const;

    /// The same degree, in equal fields.
    friend bool operator==(const Subfield& left, const Subfield& right);

private:
    std::size_t degree_;
    Element generator_;
};

/// As "F_{2^4}".
std::ostream& operator<<(std::ostream& out, const Subfield& subfield);

// The paper's letters trade places between §3 and §4, so these types name a field by its role.

/// The fixed field of σ, over which ranks are taken: F_h in §3, and F_q in §2 and §4.
struct FixedField : Subfield {
    using Subfield::Subfield;
    /// Gives a subfield this role.
    explicit FixedField(const Subfield& subfield) : Subfield(subfield) {}
};

/// The field that holds the evaluation pair of an LRS code: F_q in §3.
struct PointField : Subfield {
    using Subfield::Subfield;
    /// Gives a subfield this role.
    explicit PointField(const Subfield& subfield) : Subfield(subfield) {}
};

/// The code's alphabet, F_{q^m}.
struct WholeField : Subfield {
    /// A field as a subfield of itself.
    explicit WholeField(const Field& field) : Subfield(field, field.degree()) {}
};

} // namespace sumrank
