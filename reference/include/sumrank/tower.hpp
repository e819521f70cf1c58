#pragma once

#include <sumrank/subfield.hpp>

namespace sumrank {

/// F_{q^m} over F_q with σ(x) = x^q, in the letters of §2. §3 calls the two fields F_{h^t} and F_h.
class Tower {
public:
    /// q = p^base_degree.
    Tower(const Field& field, std::size_t base_degree);

    /// F_{q^m}.
    [[nodiscard]] const Field& field() const { return fixed_field_.field(); }
    /// F_q.
    [[nodiscard]] const FixedField& fixed_field() const { return fixed_field_; }
    /// F_{q^m}, as the scalars of a space.
    [[nodiscard]] WholeField whole_field() const { return WholeField(field()); }
    /// The degree of F_q over F_p.
    [[nodiscard]] std::size_t base_degree() const { return fixed_field_.degree(); }
    /// m, the order of σ.
    [[nodiscard]] std::size_t degree() const { return fixed_field_.index(); }

    /// σ^i(x), for any integer i.
    [[nodiscard]] Element sigma(Element x, std::int64_t i = 1) const;
    /// x = σ^i(x), with no temporary.
    void apply_sigma(Element& x, std::int64_t i = 1) const;

    /// The same field and σ.
    friend bool operator==(const Tower& left, const Tower& right) = default;

private:
    FixedField fixed_field_;
};

/// F_{q^m} over F_q, with the default modulus.
Tower make_tower(PrimePower q, std::size_t m);

} // namespace sumrank
