#pragma once

#include <sumrank/subfield.hpp>
#include <sumrank/vector.hpp>

#include "field/arithmetic.hpp"

namespace sumrank::detail {

/// Gaussian elimination over F_p on packed rows, with pivots in the first `key_limbs` limbs only.
/// A span over F_{p^d} is the F_p-span of its vectors times 1, θ, …, θ^(d−1), so this serves every subfield.
/// The field must outlive it.
class PackedRows {
public:
    PackedRows(const FieldCore& field, std::size_t limbs, std::size_t key_limbs)
        : field_(&field), limbs_(limbs), key_limbs_(key_limbs) {}

    [[nodiscard]] std::size_t limbs() const { return limbs_; }
    [[nodiscard]] std::size_t rank() const { return pivots_.size(); }
    void reserve(std::size_t rows);

    /// Reduces the row in place, and returns whether its key is then zero.
    bool reduce(std::span<Limb> row) const;
    /// Reduces the row in place, and keeps it unless its key is then zero.
    bool insert(std::span<Limb> row);

private:
    const FieldCore* field_;
    std::size_t limbs_;
    std::size_t key_limbs_;
    std::vector<Limb> rows_;
    std::vector<std::size_t> pivots_;
};

/// Writes the elements' coefficients at the start of `row`, each from a new limb.
void pack_elements(std::span<Limb> row, const Field& field, std::span<const Element> elements);
Vector unpack_elements(const Limb* row, const Field& field, std::size_t count);

/// Inserts v with its multiples by the scalars. If its key is dependent, returns false with the remainder in `row`.
bool insert_over(const Subfield& scalars, PackedRows& rows, std::span<Limb> row, std::span<const Element> v);

} // namespace sumrank::detail
