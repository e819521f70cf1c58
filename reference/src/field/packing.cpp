#include "field/packing.hpp"

#include <algorithm>
#include <bit>

namespace sumrank::detail {

Packing::Packing(std::uint64_t p) : p_(p) {
    constexpr std::uint64_t largest_lane_prime = 61; // leaves room for 18 products in a lane
    if (p == 2) {
        log_per_limb_ = 6;
        mask_ = 1;
    } else if (p <= largest_lane_prime) {
        log_per_limb_ = 2;
        mask_ = 0xffff;
    }
}

void Packing::pack(std::span<Limb> v, std::span<const std::uint64_t> entries) const {
    std::fill(v.begin(), v.end(), 0);
    for (std::size_t i = 0; i < entries.size(); ++i) {
        set(v.data(), i, entries[i]);
    }
}

void Packing::unpack(std::span<std::uint64_t> entries, const Limb* v) const {
    const Packing local = *this; // the stores below could alias the members
    for (std::size_t i = 0; i < entries.size(); ++i) {
        entries[i] = local.get(v, i);
    }
}

std::size_t Packing::first_nonzero(const Limb* v) const {
    std::size_t limb = 0;
    while (v[limb] == 0) {
        ++limb;
    }
    return (limb << log_per_limb_) + (static_cast<std::size_t>(std::countr_zero(v[limb])) >> (6U - log_per_limb_));
}

} // namespace sumrank::detail
