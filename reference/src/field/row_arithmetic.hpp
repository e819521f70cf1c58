#pragma once

#include "field/packing.hpp"

namespace sumrank::detail {

/// Arithmetic on packed vectors over F_p, one entry at a time. The fast engine overrides it.
class RowArithmetic : public Packing {
public:
    explicit RowArithmetic(std::uint64_t p);
    virtual ~RowArithmetic() = default;
    RowArithmetic(const RowArithmetic&) = delete;
    RowArithmetic& operator=(const RowArithmetic&) = delete;

    [[nodiscard]] std::uint64_t inverse(std::uint64_t c) const;

    virtual void add(std::span<Limb> v, const Limb* other) const;
    virtual void subtract(std::span<Limb> v, const Limb* other) const;
    virtual void scale(std::span<Limb> v, std::uint64_t c) const;
    /// out = Σ x_i·row_i, for `count` consecutive rows as long as `out`.
    virtual void combine(std::span<Limb> out, const Limb* x, const Limb* rows, std::size_t count) const;
    /// Clears each pivot of v in turn. Row i is as long as v, starts with 1 at pivot i, and is 0 at earlier pivots.
    virtual void eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const;

protected:
    /// What FLINT needs to reduce modulo p.
    [[nodiscard]] std::uint64_t flint_reciprocal() const { return flint_reciprocal_; }

private:
    void add_multiple(std::span<Limb> v, std::uint64_t c, const Limb* row) const;

    std::uint64_t flint_reciprocal_;
};

} // namespace sumrank::detail
