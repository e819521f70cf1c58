#pragma once

#include "field/row_arithmetic.hpp"

namespace sumrank::fast {

using detail::Limb;

/// Rows over F_p, many entries at a time. The room left in a 16-bit lane lets a long sum of multiples be reduced once,
/// at its end.
class VectorRows final : public detail::RowArithmetic {
public:
    explicit VectorRows(std::uint64_t p);

    void add(std::span<Limb> v, const Limb* other) const override;
    void subtract(std::span<Limb> v, const Limb* other) const override;
    void scale(std::span<Limb> v, std::uint64_t c) const override;
    void combine(std::span<Limb> out, const Limb* x, const Limb* rows, std::size_t count) const override;
    void eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const override;

private:
    [[nodiscard]] std::uint64_t lane_mod_p(std::uint64_t lane) const {
        return lane - p() * ((lane * lane_reciprocal_) >> 32U);
    }
    void eliminate_bits(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const;
    void reduce_lanes(std::span<Limb> v) const;
    void reduce_limbs(std::span<Limb> v) const;
    /// v[from…] += c·row[from…], counting in `pending` the terms not yet reduced.
    void add_multiple(std::span<Limb> v, const Limb* row, std::uint64_t c, std::size_t from,
                      std::size_t& pending) const;

    std::uint64_t lane_reciprocal_ = 0;
    std::size_t lazy_terms_ = 0;
};

} // namespace sumrank::fast
