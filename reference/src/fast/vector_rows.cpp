#include "fast/vector_rows.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

#include "fast/twins.hpp"

#include "field/flint.hpp"

namespace sumrank::fast {
namespace {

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

/// Brings each lane from [0, 2p) into [0, p).
inline EightLanes fold_lanes(EightLanes lanes, std::uint16_t p) {
    const EightLanes lowered = lanes - p;
    return lowered + (-(lowered >> 15U) & p);
}

/// Up to 64 rows over F_2 that are to be added to one vector. They are picked without a branch, since whether a row is
/// needed is a coin toss, and added a strip at a time, so that the sums stay in registers.
class PickedRows {
public:
    void pick(const Limb* row, Limb needed) {
        rows_[count_] = row;
        count_ += needed;
    }

    /// The rows must be zero before limb `from`.
    void add_to(std::span<Limb> v, std::size_t from) const {
        std::size_t i = from;
        for (; i + 8 <= v.size(); i += 8) {
            add_strip<TwoLimbs, 4>(v.data(), i);
        }
        if (i + 4 <= v.size()) {
            add_strip<TwoLimbs, 2>(v.data(), i);
            i += 4;
        }
        if (i + 2 <= v.size()) {
            add_strip<TwoLimbs, 1>(v.data(), i);
            i += 2;
        }
        if (i < v.size()) {
            add_strip<Limb, 1>(v.data(), i);
        }
    }

private:
    template <class Register, std::size_t Count> void add_strip(Limb* v, std::size_t first) const {
        constexpr std::size_t step = sizeof(Register) / 8;
        Register sums[Count];
        std::memcpy(sums, v + first, sizeof sums);
        for (std::size_t r = 0; r < count_; ++r) {
#pragma GCC unroll 4
            for (std::size_t i = 0; i < Count; ++i) {
                Register part;
                std::memcpy(&part, rows_[r] + first + i * step, sizeof part);
                sums[i] ^= part;
            }
        }
        std::memcpy(v + first, sums, sizeof sums);
    }

    std::array<const Limb*, 64> rows_;
    std::size_t count_ = 0;
};

/// Whether a whole limb has room for a digit plus this many products of two.
bool products_fit_in_limb(std::uint64_t p, std::size_t count) {
    return p < (std::uint64_t{1} << 32U) && count <= (~Limb{0} - p) / ((p - 1) * (p - 1));
}

void add_unreduced_multiple(std::span<Limb> v, const Limb* row, std::uint64_t c, std::size_t from) {
    for (std::size_t i = from; i < v.size(); ++i) {
        v[i] += c * row[i];
    }
}

} // namespace

std::unique_ptr<detail::RowArithmetic> make_vector_rows(std::uint64_t p) { return std::make_unique<VectorRows>(p); }

VectorRows::VectorRows(std::uint64_t p) : RowArithmetic(p) {
    if (has_lanes()) {
        lane_reciprocal_ = (std::uint64_t{1} << 32U) / p + 1;
        lazy_terms_ = (lane_mask - (p - 1)) / ((p - 1) * (p - 1));
    }
}

void VectorRows::add(std::span<Limb> v, const Limb* other) const {
    const std::uint64_t p = this->p();
    if (p == 2) {
        update_limbs(v, other, 0, [](EightLanes x, EightLanes y) { return x ^ y; });
    } else if (has_lanes()) {
        update_limbs(v, other, 0, [lane = static_cast<std::uint16_t>(p)](EightLanes x, EightLanes y) {
            return fold_lanes(x + y, lane);
        });
    } else {
        std::transform(v.begin(), v.end(), other, v.begin(), [p](Limb x, Limb y) { return n_addmod(x, y, p); });
    }
}

void VectorRows::subtract(std::span<Limb> v, const Limb* other) const {
    const std::uint64_t p = this->p();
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

void VectorRows::scale(std::span<Limb> v, std::uint64_t c) const {
    if (c == 1) {
        return;
    }
    if (p() != 2 && !has_lanes()) {
        _nmod_vec_scalar_mul_nmod(detail::for_flint(v.data()), detail::for_flint(v.data()),
                                  static_cast<slong>(v.size()), c, detail::flint_modulus(p(), flint_reciprocal()));
        return;
    }
    for (Limb& limb : v) {
        limb *= c;
    }
    reduce_lanes(v);
}

void VectorRows::reduce_limbs(std::span<Limb> v) const {
    _nmod_vec_reduce(detail::for_flint(v.data()), detail::for_flint(v.data()), std::ssize(v),
                     detail::flint_modulus(p(), flint_reciprocal()));
}

void VectorRows::reduce_lanes(std::span<Limb> v) const {
    if (!has_lanes()) {
        return;
    }
    // Two lanes at a time have 32 bits each for their product with ⌊2^16/p⌋. The quotients may be one short.
    const std::uint64_t p = this->p();
    const std::uint64_t factor = lane_reciprocal_ >> 16U;
    for (Limb& limb : v) {
        const Limb even = (((limb & even_lanes) * factor) >> 16U) & even_lanes;
        const Limb odd = (((limb >> 16U) & even_lanes) * factor) & ~even_lanes;
        const Limb below_twice_p = limb - (even | odd) * p;
        limb = TwoLimbs(fold_lanes(EightLanes(TwoLimbs{below_twice_p, 0}), static_cast<std::uint16_t>(p)))[0];
    }
}

inline void VectorRows::add_multiple(std::span<Limb> v, const Limb* row, std::uint64_t c, std::size_t from,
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
        _nmod_vec_scalar_addmul_nmod(detail::for_flint(v.data() + from), detail::for_flint(row + from),
                                     static_cast<slong>(v.size() - from), c,
                                     detail::flint_modulus(p(), flint_reciprocal()));
    }
}

void VectorRows::combine(std::span<Limb> out, const Limb* x, const Limb* rows, std::size_t count) const {
    const std::size_t width = out.size();
    std::fill(out.begin(), out.end(), 0);
    if (p() == 2) {
        for (std::size_t limb = 0; limb < limbs(count); ++limb) {
            PickedRows picked;
            for (Limb bits = x[limb]; bits != 0; bits &= bits - 1) {
                picked.pick(rows + (64 * limb + static_cast<std::size_t>(std::countr_zero(bits))) * width, 1);
            }
            picked.add_to(out, 0);
        }
        return;
    }
    if (!has_lanes() && products_fit_in_limb(p(), count)) {
        for (std::size_t i = 0; i < count; ++i) {
            add_unreduced_multiple(out, rows + i * width, x[i], 0);
        }
        reduce_limbs(out);
        return;
    }
    std::size_t pending = 0;
    for (std::size_t i = 0; i < count; ++i) {
        add_multiple(out, rows + i * width, get(x, i), 0, pending);
    }
    reduce_lanes(out);
}

void VectorRows::eliminate_bits(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const {
    // While the pivots stay in one limb, that limb alone says which rows are needed.
    for (std::size_t i = 0; i < pivots.size();) {
        const std::size_t limb = limb_of(pivots[i]);
        Limb bits = v[limb];
        PickedRows picked;
        for (; i < pivots.size() && pivots[i] / 64 == limb; ++i, rows += v.size()) {
            const Limb needed = (bits >> (pivots[i] % 64)) & 1U;
            bits ^= rows[limb] & (0 - needed);
            picked.pick(rows, needed);
        }
        picked.add_to(v, limb & ~std::size_t{1});
    }
}

void VectorRows::eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const {
    if (p() == 2) {
        eliminate_bits(v, rows, pivots);
        return;
    }
    if (!has_lanes() && !pivots.empty() && products_fit_in_limb(p(), pivots.size())) {
        for (std::size_t i = 0; i < pivots.size(); ++i) {
            if (const std::uint64_t c = v[pivots[i]] % p(); c != 0) {
                add_unreduced_multiple(v, rows + i * v.size(), p() - c, pivots[i]);
            }
        }
        reduce_limbs(v);
        return;
    }
    std::size_t pending = 0;
    for (std::size_t i = 0; i < pivots.size(); ++i) {
        const std::uint64_t entry = get(v.data(), pivots[i]);
        const std::uint64_t c = has_lanes() ? lane_mod_p(entry) : entry;
        if (c != 0) {
            add_multiple(v, rows + i * v.size(), p() - c, limb_of(pivots[i]), pending);
        }
    }
    if (pending != 0) {
        reduce_lanes(v);
    }
}

} // namespace sumrank::fast
