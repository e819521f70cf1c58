#include "field/library_arithmetic.hpp"

#include <bit>

namespace sumrank::detail {

void Arithmetic::raise(Limb* x, std::uint64_t exponent) const {
    thread_local std::vector<Limb> base;
    base.assign(x, x + limbs());
    for (std::uint64_t bit = std::bit_floor(exponent) >> 1U; bit != 0; bit >>= 1U) {
        multiply(x, x);
        if ((exponent & bit) != 0) {
            multiply(x, base.data());
        }
    }
}

LibraryArithmetic::LibraryArithmetic(std::uint64_t p, std::size_t degree)
    : Arithmetic(Packing(p).limbs(degree)), rows_(p), degree_(degree) {}

void LibraryArithmetic::frobenius(Limb* x, std::size_t j) const {
    for (; j > 0; --j) {
        raise(x, rows_.p());
    }
}

} // namespace sumrank::detail
