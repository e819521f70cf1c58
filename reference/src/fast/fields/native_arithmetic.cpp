#include "fast/fields/native_arithmetic.hpp"

#include <algorithm>
#include <array>
#include <bit>

namespace sumrank::fast {
namespace {

/// In a larger field, the tables for inverting by products would cost more than they save.
constexpr std::size_t largest_degree_inverted_by_norm = 256;

} // namespace

bool has_native_instructions() {
#ifdef SUMRANK_NATIVE
    __builtin_cpu_init(); // a field may be built before the constructor that does this has run
    return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("pclmul");
#else
    return false;
#endif
}

// Itoh and Tsujii: x times its other D − 1 conjugates is its norm, which lies in F_p.
void NativeArithmetic::invert(Limb* x) const {
    if (degree() > largest_degree_inverted_by_norm) {
        library().invert(x);
        return;
    }
    using Value = std::array<Limb, largest_degree_inverted_by_norm / 4>;
    Value others{1};
    if (const std::size_t wanted = degree() - 1; wanted > 0) {
        Value shifted;
        std::copy_n(x, limbs(), others.begin());
        std::size_t count = 1; // others = x·x^p⋯x^(p^(count−1))
        for (std::size_t bit = std::bit_floor(wanted) >> 1U; bit != 0; bit >>= 1U) {
            std::copy_n(others.begin(), limbs(), shifted.begin());
            frobenius(shifted.data(), count);
            multiply(others.data(), shifted.data());
            count *= 2;
            if ((wanted & bit) != 0) {
                frobenius(others.data(), 1);
                multiply(others.data(), x);
                ++count;
            }
        }
        frobenius(others.data(), 1);
    }
    multiply(x, others.data());
    packing().scale({others.data(), limbs()}, packing().inverse(packing().get(x, 0)));
    std::copy_n(others.begin(), limbs(), x);
}

// Brent and Kung: Horner's rule in y^step, on pieces that are combinations of 1, y, …, y^(step−1).
void NativeArithmetic::compose(Limb* x, const Limb* y) const {
    const std::size_t width = limbs();
    const std::size_t step = std::size_t{1} << (std::bit_width(degree()) / 2);
    std::vector<Limb> powers((step + 1) * width);
    powers[0] = 1;
    for (std::size_t i = 1; i <= step; ++i) {
        std::copy_n(y, width, &powers[i * width]);
        multiply(&powers[i * width], &powers[(i - 1) * width]);
    }
    std::vector<std::uint64_t> coefficients((degree() + step - 1) / step * step);
    packing().unpack({coefficients.data(), degree()}, x);
    std::vector<Limb> digits(packing().limbs(step));
    std::vector<Limb> piece(width);
    std::fill_n(x, width, 0);
    for (std::size_t end = coefficients.size(); end > 0; end -= step) {
        packing().pack(digits, std::span(coefficients).subspan(end - step, step));
        packing().combine(piece, digits.data(), powers.data(), step);
        multiply(x, &powers[step * width]);
        add(x, piece.data(), 1);
    }
}

} // namespace sumrank::fast
