#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

namespace sumrank::detail {

using Limb = std::uint64_t;

/// How a vector over F_p is stored: 64 entries to a limb for p = 2, four in 16-bit lanes for small p, and otherwise
/// one. Both engines store field elements and rows this way, so that either can work on what the other made.
class Packing {
public:
    explicit Packing(std::uint64_t p);

    [[nodiscard]] std::uint64_t p() const { return p_; }
    [[nodiscard]] bool has_lanes() const { return per_limb() == 4; }
    [[nodiscard]] std::size_t per_limb() const { return std::size_t{1} << log_per_limb_; }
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

private:
    [[nodiscard]] unsigned shift(std::size_t i) const {
        return static_cast<unsigned>(i & (per_limb() - 1)) << (6U - log_per_limb_);
    }

    std::uint64_t p_;
    unsigned log_per_limb_ = 0;
    Limb mask_ = ~Limb{0};
};

} // namespace sumrank::detail
