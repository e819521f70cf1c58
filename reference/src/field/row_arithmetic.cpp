#include "field/row_arithmetic.hpp"

#include <algorithm>
#include <vector>

#include "field/flint.hpp"

namespace sumrank::detail {

RowArithmetic::RowArithmetic(std::uint64_t p) : Packing(p), flint_reciprocal_(n_preinvert_limb(p)) {}

std::uint64_t RowArithmetic::inverse(std::uint64_t c) const { return c == 1 ? 1 : n_invmod(c, p()); }

void RowArithmetic::add_multiple(std::span<Limb> v, std::uint64_t c, const Limb* row) const {
    const nmod_t modulus = flint_modulus(p(), flint_reciprocal_);
    for (std::size_t limb = 0; c != 0 && limb < v.size(); ++limb) {
        if (p() == 2) {
            v[limb] ^= row[limb];
        } else if (row[limb] != 0) {
            Limb sum = 0;
            for (std::size_t i = 0; i < per_limb(); ++i) {
                set(&sum, i, nmod_add(get(&v[limb], i), nmod_mul(c, get(&row[limb], i), modulus), modulus));
            }
            v[limb] = sum;
        }
    }
}

void RowArithmetic::add(std::span<Limb> v, const Limb* other) const { add_multiple(v, 1, other); }

void RowArithmetic::subtract(std::span<Limb> v, const Limb* other) const { add_multiple(v, p() - 1, other); }

void RowArithmetic::scale(std::span<Limb> v, std::uint64_t c) const {
    const std::vector<Limb> unscaled(v.begin(), v.end());
    std::fill(v.begin(), v.end(), 0);
    add_multiple(v, c, unscaled.data());
}

void RowArithmetic::combine(std::span<Limb> out, const Limb* x, const Limb* rows, std::size_t count) const {
    std::fill(out.begin(), out.end(), 0);
    for (std::size_t i = 0; i < count; ++i) {
        add_multiple(out, get(x, i), rows + i * out.size());
    }
}

void RowArithmetic::eliminate(std::span<Limb> v, const Limb* rows, std::span<const std::size_t> pivots) const {
    for (std::size_t i = 0; i < pivots.size(); ++i) {
        add_multiple(v, n_negmod(get(v.data(), pivots[i]), p()), rows + i * v.size());
    }
}

} // namespace sumrank::detail
