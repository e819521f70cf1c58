#pragma once

#include <sumrank/subfield.hpp>

namespace sumrank {

/// F_{q^m} over F_q with σ(x) = x^q, in the letters of §2. §3 calls the two fields F_{h^t} and F_h.
class Tower {
public:
    /// q = p^base_degree.
    Tower(const Field& field, std::size_t base_degree);

    [[nodiscard]] const Field& field() const { return fixed_field_.field(); }
    [[nodiscard]] const FixedField& fixed_field() const { return fixed_field_; }
    [[nodiscard]] WholeField whole_field() const { return WholeField(field()); }
    [[nodiscard]] std::size_t base_degree() const { return fixed_field_.degree(); }
    /// m, the order of σ.
    [[nodiscard]] std::size_t degree() const { return fixed_field_.index(); }

    /// σ^i(x), for any integer i.
    [[nodiscard]] Element sigma(Element x, std::int64_t i = 1) const;
    void apply_sigma(Element& x, std::int64_t i = 1) const;

    friend bool operator==(const Tower& left, const Tower& right) = default;

private:
    FixedField fixed_field_;
};

/// F_{q^m} over F_q, with the default modulus.
Tower make_tower(PrimePower q, std::size_t m);

} // namespace sumrank
