#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "field/arithmetic.hpp"

namespace sumrank::detail {

/// An affine space over F_p, as packed rows: the offset, and then independent directions. It is AffineSpace for work
/// that cuts one space many thousands of times.
class PackedFlat {
public:
    /// All rows start as zero.
    PackedFlat(const FieldCore& field, std::size_t dimension, std::size_t limbs)
        : field_(&field), dimension_(dimension), limbs_(limbs), rows_((dimension + 1) * limbs) {}

    [[nodiscard]] std::size_t dimension() const { return dimension_; }
    /// The number of points, or 2^63 if there are more.
    [[nodiscard]] std::uint64_t size() const;
    [[nodiscard]] std::span<Limb> row(std::size_t r) { return {rows_.data() + r * limbs_, limbs_}; }
    [[nodiscard]] std::span<const Limb> row(std::size_t r) const { return {rows_.data() + r * limbs_, limbs_}; }

    /// The points that a linear map sends to zero. `images` holds the image of each row in turn.
    [[nodiscard]] std::optional<PackedFlat> zeros(std::span<const Limb> images) const;
    /// Stops once `visit` returns false.
    void for_each_point(const std::function<bool(std::span<const Limb>)>& visit) const;

private:
    const FieldCore* field_;
    std::size_t dimension_;
    std::size_t limbs_;
    std::vector<Limb> rows_;
};

} // namespace sumrank::detail
