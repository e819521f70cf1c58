#include "field/packing.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "field/flint.hpp"

namespace sumrank::detail {
namespace {

constexpr std::uint64_t largest_lane_prime = 61; // leaves room for 18 products in a lane
constexpr Limb lane_mask = 0xffff;
constexpr Limb even_lanes = 0x0000ffff0000ffff;

/// Two limbs in one register. Every 64-bit processor has such registers, so this needs no choice at run time.
using EightLanes [[gnu::vector_size(16)]] = std::uint16_t;
using TwoLimbs [[gnu::vector_size(16)]] = Limb;

/// v[i] = operation(v[i], other[i]) from limb `from` on, two limbs at a time.
template <class Operation>
inline void update_limbs(std::span<Limb> v, const Limb* other, std::size_t from, Operation operation) {
    std::size_t i = from;
    for (; i + 2 <= v.size(); i += 2) {
        EightLanes x;
        EightLanes y;
        std::memcpy(&x, &v[i], sizeof x);
        std::memcpy(&y, other + i, sizeof y);
        x = operation(x, y);
        std::memcpy(&v[i], &x, sizeof x);
    }
    if (i < v.size()) {
        v[i] = TwoLimbs(operation(EightLanes(TwoLimbs{v[i], 0}), EightLanes(TwoLimbs{other[i], 0})))[0];
    }
}

inline void add_bits(std::span<Limb> v, const Limb* other, std::size_t from) {
    update_limbs(v, other, from, [](EightLanes x, EightLanes y) { return x ^ y; });
}

/// Brings each lane from [0, 2p) into [0, p).
inline EightLanes fold_lanes(EightLanes lanes, std::uint16_t p) {
    const EightLanes lowered = lanes - p;
    return lowered + (-(lowered >> 15U) & p);
}

/// Elimination over F_2 in registers, with no branch: whether a row is needed is a coin toss.
template <std::size_t Width> void eliminate_narrow(Limb* v, const Limb* rows, std::span<const std::size_t> pivots) {
    std::array<Limb, Width> x{};
    std::copy_n(v, Width, x.begin());
    for (const std::size_t pivot : pivots) {
        Limb holder = 0;
#pragma GCC unroll 4
        for (std::size_t i = 0; i < Width; ++i) {
            holder |= x[i] & (0 - static_cast<Limb>(pivot / 64 == i));
        }
        const Limb needed = 0 - ((holder >> (pivot % 64)) & 1U);
#pragma GCC unroll 4
        for (std::size_t i = 0; i < Width; ++i) {
            x[i] ^= rows[i] & needed;
        }
        rows += Width;
    }
    std::copy_n(x.begin(), Width, v);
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
        add_bits(v, other, 0);
    } else if (has_lanes()) {
        update_limbs(v, other, 0, [lane = static_cast<std::uint16_t>(p)](EightLanes x, EightLanes y) {
            return fold_lanes(x + y, lane);
        });
    } else {
        std::transform(v.begin(), v.end(), other, v.begin(), [p](Limb x, Limb y) { return n_addmod(x, y, p); });
    }
}

void Packing::subtract(std::span<Limb> v, const Limb* other) const {
    const std::uint64_t p = p_;
    if (p == 2) {
        add(v, other);
    } else if (has_lanes()) {
        update_limbs(v, other, 0, [lane = static_cast<std::uint16_t>(p)](EightLanes x, EightLanes y) {
            return fold_lanes(x + lane - y, lane);
        });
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
    // Two lanes at a time have 32 bits each for their product with ⌊2^16/p⌋. The quotients may be one short.
    const std::uint64_t p = p_;
    const std::uint64_t factor = reciprocal_ >> 16U;
    for (Limb& limb : v) {
        const Limb even = (((limb & even_lanes) * factor) >> 16U) & even_lanes;
        const Limb odd = (((limb >> 16U) & even_lanes) * factor) & ~even_lanes;
        const Limb below_twice_p = limb - (even | odd) * p;
        limb = TwoLimbs(fold_lanes(EightLanes(TwoLimbs{below_twice_p, 0}), static_cast<std::uint16_t>(p)))[0];
    }
}

inline void Packing::add_multiple(std::span<Limb> v, const Limb* row, std::uint64_t c, std::size_t from,
                                  std::size_t& pending) const {
    if (has_lanes()) {
        // Starting at an even limb lets each load take its value from one earlier store.
        update_limbs(v, row, from & ~std::size_t{1},
                     [lane = static_cast<std::uint16_t>(c)](EightLanes x, EightLanes y) { return x + lane * y; });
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
    if (p_ == 2 && width <= 4) {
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
    if (p_ == 2) {
        for (std::size_t limb = 0; limb < limbs(count); ++limb) {
            for (Limb bits = x[limb]; bits != 0; bits &= bits - 1) {
                add_bits(out, rows + (64 * limb + static_cast<std::size_t>(std::countr_zero(bits))) * width, 0);
            }
        }
        return;
    }
    std::size_t pending = 0;
    for (std::size_t i = 0; i < count; ++i) {
        add_multiple(out, rows + i * width, get(x, i), 0, pending);
    }
    reduce_lanes(out);
}

void Packing::eliminate_bits(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const {
    static constexpr std::array narrow{eliminate_narrow<1>, eliminate_narrow<2>, eliminate_narrow<3>,
                                       eliminate_narrow<4>};
    if (!v.empty() && v.size() <= narrow.size()) {
        narrow[v.size() - 1](v.data(), rows, pivots);
        return;
    }
    for (const std::size_t pivot : pivots) {
        if (get(v.data(), pivot) != 0) {
            add_bits(v, rows, limb_of(pivot) & ~std::size_t{1});
        }
        rows += v.size();
    }
}

void Packing::eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const {
    if (p_ == 2) {
        eliminate_bits(v, rows, pivots);
        return;
    }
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
