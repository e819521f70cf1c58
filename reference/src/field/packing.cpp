#include "field/packing.hpp"

#include <algorithm>
#include <bit>

#include "field/flint.hpp"

namespace sumrank::detail {
namespace {

constexpr std::uint64_t largest_lane_prime = 61; // leaves room for 18 products in a lane
constexpr Limb lane_mask = 0xffff;
constexpr Limb lane_ones = 0x0001000100010001;

/// Brings four lanes from [0, 2p) into [0, p).
Limb fold_lanes(Limb lanes, std::uint64_t p) {
    const Limb too_large = ((lanes + (0x8000 - p) * lane_ones) >> 15U) & lane_ones;
    return lanes - too_large * p;
}

nmod_t flint_modulus(std::uint64_t p, std::uint64_t reciprocal) {
    return {p, reciprocal, static_cast<flint_bitcnt_t>(std::countl_zero(p))};
}

} // namespace

Packing::Packing(std::uint64_t p) : p_(p) {
    if (p == 2) {
        log_per_limb_ = 6;
        mask_ = 1;
    } else if (p <= largest_lane_prime) {
        log_per_limb_ = 2;
        mask_ = lane_mask;
        reciprocal_ = (std::uint64_t{1} << 32U) / p + 1;
        lazy_terms_ = (lane_mask - (p - 1)) / ((p - 1) * (p - 1));
    } else {
        reciprocal_ = n_preinvert_limb(p);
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

void Packing::add(std::span<Limb> v, const Limb* other) const {
    const std::uint64_t p = p_;
    if (p == 2) {
        std::transform(v.begin(), v.end(), other, v.begin(), [](Limb x, Limb y) { return x ^ y; });
    } else if (has_lanes()) {
        std::transform(v.begin(), v.end(), other, v.begin(), [p](Limb x, Limb y) { return fold_lanes(x + y, p); });
    } else {
        std::transform(v.begin(), v.end(), other, v.begin(), [p](Limb x, Limb y) { return n_addmod(x, y, p); });
    }
}

void Packing::subtract(std::span<Limb> v, const Limb* other) const {
    const std::uint64_t p = p_;
    if (p == 2) {
        add(v, other);
    } else if (has_lanes()) {
        std::transform(v.begin(), v.end(), other, v.begin(),
                       [p](Limb x, Limb y) { return fold_lanes(x + p * lane_ones - y, p); });
    } else {
        std::transform(v.begin(), v.end(), other, v.begin(), [p](Limb x, Limb y) { return n_submod(x, y, p); });
    }
}

void Packing::scale(std::span<Limb> v, std::uint64_t c) const {
    if (c == 1) {
        return;
    }
    if (p_ > largest_lane_prime) {
        _nmod_vec_scalar_mul_nmod(v.data(), v.data(), static_cast<slong>(v.size()), c, flint_modulus(p_, reciprocal_));
        return;
    }
    for (Limb& limb : v) {
        limb *= c;
    }
    reduce_lanes(v);
}

std::uint64_t Packing::inverse(std::uint64_t c) const { return c == 1 ? 1 : n_invmod(c, p_); }

void Packing::reduce_lanes(std::span<Limb> v) const {
    if (!has_lanes()) {
        return;
    }
    for (Limb& limb : v) {
        Limb reduced = 0;
        for (unsigned offset = 0; offset < 64; offset += 16) {
            reduced |= lane_mod_p((limb >> offset) & lane_mask) << offset;
        }
        limb = reduced;
    }
}

inline void Packing::add_multiple(std::span<Limb> v, const Limb* row, std::uint64_t c, std::size_t from,
                                  std::size_t& pending) const {
    if (p_ == 2) {
        for (std::size_t i = from; i < v.size(); ++i) {
            v[i] ^= row[i];
        }
    } else if (has_lanes()) {
        for (std::size_t i = from; i < v.size(); ++i) {
            v[i] += c * row[i];
        }
        if (++pending == lazy_terms_) {
            reduce_lanes(v);
            pending = 0;
        }
    } else {
        _nmod_vec_scalar_addmul_nmod(v.data() + from, row + from, static_cast<slong>(v.size() - from), c,
                                     flint_modulus(p_, reciprocal_));
    }
}

void Packing::combine(std::span<Limb> out, const Limb* x, const Limb* rows, std::size_t count) const {
    const std::size_t width = out.size();
    if (p_ == 2) {
        // One output limb at a time, so that the sum stays in a register.
        for (std::size_t column = 0; column < width; ++column) {
            Limb sum = 0;
            for (std::size_t limb = 0; limb < limbs(count); ++limb) {
                for (Limb bits = x[limb]; bits != 0; bits &= bits - 1) {
                    sum ^= rows[(64 * limb + static_cast<std::size_t>(std::countr_zero(bits))) * width + column];
                }
            }
            out[column] = sum;
        }
        return;
    }
    std::fill(out.begin(), out.end(), 0);
    std::size_t pending = 0;
    for (std::size_t i = 0; i < count; ++i) {
        add_multiple(out, rows + i * width, get(x, i), 0, pending);
    }
    reduce_lanes(out);
}

void Packing::eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const {
    std::size_t pending = 0;
    for (std::size_t i = 0; i < pivots.size(); ++i) {
        const std::uint64_t entry = get(v.data(), pivots[i]);
        const std::uint64_t c = has_lanes() ? lane_mod_p(entry) : entry;
        if (c != 0) {
            add_multiple(v, rows + i * v.size(), p_ - c, limb_of(pivots[i]), pending);
        }
    }
    if (pending != 0) {
        reduce_lanes(v);
    }
}

} // namespace sumrank::detail
