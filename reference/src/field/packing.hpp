#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace sumrank::detail {

using Limb = std::uint64_t;

/// Vectors over F_p, several entries to a limb: 64 for p = 2, four for small p, and otherwise one.
/// The room left in a 16-bit lane lets a long sum of multiples be reduced once, at its end.
class Packing {
public:
    explicit Packing(std::uint64_t p);

    [[nodiscard]] std::uint64_t p() const { return p_; }
    [[nodiscard]] bool has_lanes() const { return lazy_terms_ != 0; }
    [[nodiscard]] std::size_t limbs(std::size_t entries) const { return (entries + per_limb() - 1) >> log_per_limb_; }
    [[nodiscard]] std::size_t limb_of(std::size_t entry) const { return entry >> log_per_limb_; }

    [[nodiscard]] std::uint64_t get(const Limb* v, std::size_t i) const { return (v[limb_of(i)] >> shift(i)) & mask_; }
    /// Entry i must be zero.
    void set(Limb* v, std::size_t i, std::uint64_t value) const { v[limb_of(i)] |= value << shift(i); }
    /// Overwrites all of v, with zeros past the entries.
    void pack(std::span<Limb> v, std::span<const std::uint64_t> entries) const;
    void unpack(std::span<std::uint64_t> entries, const Limb* v) const;
    /// The position of the first nonzero entry. There must be one.
    [[nodiscard]] std::size_t first_nonzero(const Limb* v) const;

    void add(std::span<Limb> v, const Limb* other) const;
    void subtract(std::span<Limb> v, const Limb* other) const;
    void scale(std::span<Limb> v, std::uint64_t c) const;
    [[nodiscard]] std::uint64_t inverse(std::uint64_t c) const;

    /// out = Σ x_i·row_i, for `count` consecutive rows as long as `out`.
    void combine(std::span<Limb> out, const Limb* x, const Limb* rows, std::size_t count) const;
    /// Clears each pivot of v in turn. Row i is as long as v, starts with 1 at pivot i, and is 0 at earlier pivots.
    void eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const;

private:
    [[nodiscard]] std::size_t per_limb() const { return std::size_t{1} << log_per_limb_; }
    [[nodiscard]] unsigned shift(std::size_t i) const {
        return static_cast<unsigned>(i & (per_limb() - 1)) << (6U - log_per_limb_);
    }
    [[nodiscard]] std::uint64_t lane_mod_p(std::uint64_t lane) const {
        return lane - p_ * ((lane * reciprocal_) >> 32U);
    }
    void eliminate_bits(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const;
    void reduce_lanes(std::span<Limb> v) const;
    /// v[from…] += c·row[from…], counting in `pending` the terms not yet reduced.
    void add_multiple(std::span<Limb> v, const Limb* row, std::uint64_t c, std::size_t from,
                      std::size_t& pending) const;

    std::uint64_t p_;
    unsigned log_per_limb_ = 0;
    Limb mask_ = ~Limb{0};
    std::uint64_t reciprocal_ = 0;
    std::size_t lazy_terms_ = 0;
};

} // namespace sumrank::detail
