#include <sumrank/limits.hpp>

#include "fast/fields/native_arithmetic.hpp"
#include "fast/twins.hpp"

#ifdef SUMRANK_NATIVE

#include <algorithm>
#include <bit>

#include <immintrin.h>

namespace sumrank::fast {
namespace {

/// ⌊z^(D + 64·limbs)/modulus⌋ without its leading term, by long division.
std::vector<Limb> barrett_reciprocal(const std::vector<Limb>& tail, std::size_t degree) {
    std::vector<Limb> quotient(tail.size());
    std::vector<Limb> remainder = tail; // its bits from z^D up are never read
    for (std::size_t bit = 64 * tail.size(); bit-- > 0;) {
        const Limb leading = (remainder.back() >> ((degree - 1) % 64)) & 1U;
        quotient[bit / 64] |= leading << (bit % 64);
        for (std::size_t i = tail.size(); i-- > 0;) {
            remainder[i] = (remainder[i] << 1U | (i > 0 ? remainder[i - 1] >> 63U : 0)) ^ (tail[i] & (0 - leading));
        }
    }
    return quotient;
}

/// F_{2^D} on the processor's 64-bit carry-less product. Elements have `Width` limbs, or any number if that is 0.
///
/// A *word* is the low half of a register, whatever its high half holds. *Column* k of a product is the 128-bit sum
/// of the a_i·b_j with i + j = k. Columns add up without carries, so an inner product is reduced only once.
template <std::size_t Width> class CarrylessArithmetic final : public NativeArithmetic {
public:
    explicit CarrylessArithmetic(const FieldCore& field)
        : NativeArithmetic(field), tail_(limbs()), top_bits_(static_cast<int>((degree() - 1) % 64 + 1)) {
        packing().pack(tail_, std::span(field.modulus).first(degree()));
        short_tail_ = std::all_of(tail_.begin() + 1, tail_.end(), [](Limb limb) { return limb == 0; }) &&
                      2 * static_cast<std::size_t>(std::bit_width(tail_[0])) <= degree();
        if (!short_tail_) {
            reciprocal_ = barrett_reciprocal(tail_, degree());
        }
    }

    SUMRANK_NATIVE void multiply(Limb* x, const Limb* y) const override {
        __m128i columns[2 * capacity];
        start(columns, nullptr);
        accumulate(columns, x, y);
        reduce(x, columns);
    }

    SUMRANK_NATIVE void add_product(Limb* x, const Limb* a, const Limb* b) const override {
        __m128i columns[2 * capacity];
        start(columns, x);
        accumulate(columns, a, b);
        reduce(x, columns);
    }

    SUMRANK_NATIVE void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const override {
        __m128i columns[2 * capacity];
        start(columns, x);
        for (std::size_t i = 0; i < count; ++i) {
            accumulate(columns, a[i], b[i]);
        }
        reduce(x, columns);
    }

    SUMRANK_NATIVE void frobenius(Limb* x, std::size_t j) const override {
        if (j > (windowed ? 1 : 16)) {
            NativeArithmetic::frobenius(x, j);
            return;
        }
        const std::size_t n = width();
        for (; j > 0; --j) {
            __m128i columns[2 * capacity];
#pragma GCC unroll 8
            for (std::size_t i = 0; i < n; ++i) {
                columns[2 * i] = times(word(x[i]), word(x[i]));
                columns[2 * i + 1] = _mm_setzero_si128();
            }
            reduce(x, columns);
        }
    }

private:
    static constexpr std::size_t capacity = Width != 0 ? Width : limits::field_degree / 64;
    /// A linear map is then a table of the images of each four bits, in rows of one register.
    static constexpr bool windowed = Width != 0;
    static constexpr std::size_t row_limbs = Width <= 2 ? 2 : 4;

    [[nodiscard]] std::size_t width() const { return Width != 0 ? Width : limbs(); }

    SUMRANK_NATIVE static __m128i word(const Limb& limb) { return _mm_cvtsi64_si128(static_cast<long long>(limb)); }
    SUMRANK_NATIVE static __m128i times(__m128i a, __m128i b) { return _mm_clmulepi64_si128(a, b, 0); }
    SUMRANK_NATIVE static __m128i high_word(__m128i column) { return _mm_unpackhi_epi64(column, column); }

    /// The word that starts at z^D, within a number's last limb and the one above it.
    [[nodiscard]] SUMRANK_NATIVE __m128i overhang(__m128i last, __m128i above) const {
        return _mm_srl_epi64(last, _mm_cvtsi32_si128(top_bits_)) ^
               _mm_sll_epi64(above, _mm_cvtsi32_si128(64 - top_bits_));
    }

    SUMRANK_NATIVE [[gnu::always_inline]] void start(__m128i* columns, const Limb* x) const {
        const std::size_t n = width();
#pragma GCC unroll 8
        for (std::size_t i = 0; i < n; ++i) {
            columns[i] = x != nullptr ? word(x[i]) : _mm_setzero_si128();
            columns[n + i] = _mm_setzero_si128();
        }
    }

    SUMRANK_NATIVE [[gnu::always_inline]] void accumulate(__m128i* columns, const Limb* a, const Limb* b) const {
        const std::size_t n = width();
#pragma GCC unroll 2
        for (std::size_t i = 0; i + 1 < n; i += 2) {
            const __m128i left = _mm_loadu_si128(reinterpret_cast<const __m128i*>(a + i));
#pragma GCC unroll 2
            for (std::size_t j = 0; j + 1 < n; j += 2) {
                const __m128i right = _mm_loadu_si128(reinterpret_cast<const __m128i*>(b + j));
                columns[i + j] ^= _mm_clmulepi64_si128(left, right, 0x00);
                columns[i + j + 1] ^= _mm_clmulepi64_si128(left, right, 0x01) ^ _mm_clmulepi64_si128(left, right, 0x10);
                columns[i + j + 2] ^= _mm_clmulepi64_si128(left, right, 0x11);
            }
        }
        if (n % 2 == 1) {
#pragma GCC unroll 2
            for (std::size_t i = 0; i + 1 < n; ++i) {
                columns[n - 1 + i] ^= times(word(a[n - 1]), word(b[i])) ^ times(word(a[i]), word(b[n - 1]));
            }
            columns[2 * n - 2] ^= times(word(a[n - 1]), word(b[n - 1]));
        }
    }

    /// Column k of words·limbs, for numbers of the elements' width.
    SUMRANK_NATIVE [[gnu::always_inline]] __m128i column(const __m128i* words, const Limb* limbs, std::size_t k) const {
        __m128i sum = _mm_setzero_si128();
        const std::size_t last = std::min(k, width() - 1);
#pragma GCC unroll 4
        for (std::size_t i = k - last; i <= last; ++i) {
            sum ^= times(words[i], word(limbs[k - i]));
        }
        return sum;
    }

    /// x = the sum of the columns, modulo z^D + tail. The columns are used up.
    SUMRANK_NATIVE [[gnu::always_inline]] void reduce(Limb* x, __m128i* columns) const {
        const std::size_t n = width();
        __m128i* const words = columns;
#pragma GCC unroll 8
        for (std::size_t k = 1; k < 2 * n; ++k) {
            words[2 * n - k] ^= high_word(columns[2 * n - k - 1]);
        }
        __m128i high[capacity];
#pragma GCC unroll 4
        for (std::size_t i = 0; i < n; ++i) {
            high[i] = overhang(words[n - 1 + i], words[n + i]);
        }
        if (short_tail_) {
            fold(words, high);
        } else {
            divide(words, high);
        }
        words[n - 1] &= word(~Limb{0} >> static_cast<unsigned>(64 - top_bits_));
#pragma GCC unroll 2
        for (std::size_t i = 0; i + 1 < n; i += 2) {
            _mm_storeu_si128(reinterpret_cast<__m128i*>(x + i), _mm_unpacklo_epi64(words[i], words[i + 1]));
        }
        if (n % 2 == 1) {
            x[n - 1] = static_cast<Limb>(_mm_cvtsi128_si64(words[n - 1]));
        }
    }

    /// z^D = tail, applied twice: the first pass overshoots by less than the tail, and the second not at all.
    SUMRANK_NATIVE [[gnu::always_inline]] void fold(__m128i* low, const __m128i* high) const {
        const std::size_t n = width();
        const __m128i tail = word(tail_[0]);
        __m128i last = _mm_setzero_si128();
        __m128i carry = _mm_setzero_si128();
#pragma GCC unroll 4
        for (std::size_t i = 0; i < n; ++i) {
            const __m128i product = times(high[i], tail);
            last = product ^ carry;
            low[i] ^= last;
            carry = high_word(product);
        }
        const __m128i rest = times(overhang(last, carry), tail);
        low[0] ^= rest;
        if (n > 1) {
            low[1] ^= high_word(rest);
        }
    }

    /// Barrett's reduction, whose quotient is exact for polynomials. It replaces `high`.
    SUMRANK_NATIVE [[gnu::always_inline]] void divide(__m128i* low, __m128i* high) const {
        const std::size_t n = width();
        __m128i below = column(high, reciprocal_.data(), n - 1);
#pragma GCC unroll 4
        for (std::size_t i = 0; i < n; ++i) {
            const __m128i current = column(high, reciprocal_.data(), n + i); // reads only the words above i
            high[i] ^= current ^ high_word(below);
            below = current;
        }
        below = _mm_setzero_si128();
#pragma GCC unroll 4
        for (std::size_t i = 0; i < n; ++i) {
            const __m128i current = column(high, tail_.data(), i);
            low[i] ^= current ^ high_word(below);
            below = current;
        }
    }

    [[nodiscard]] std::size_t table_limbs() const override {
        return windowed ? 16 * Width * 16 * row_limbs : NativeArithmetic::table_limbs();
    }

    void fill_table(Limb* table, std::span<const Limb> matrix) const override {
        if (!windowed) {
            NativeArithmetic::fill_table(table, matrix);
            return;
        }
        for (std::size_t bit = 0; bit < degree(); ++bit) {
            Limb* window = table + bit / 4 * 16 * row_limbs;
            const std::size_t known = std::size_t{1} << (bit % 4);
            for (std::size_t row = 0; row < known; ++row) {
                for (std::size_t i = 0; i < width(); ++i) {
                    window[(known + row) * row_limbs + i] = window[row * row_limbs + i] ^ matrix[bit * Width + i];
                }
            }
        }
    }

    SUMRANK_NATIVE void apply_table(Limb* x, const Limb* table) const override {
        if constexpr (windowed) {
            using Row [[gnu::vector_size(8 * row_limbs)]] = Limb;
            Row image{};
            for (std::size_t i = 0; i < Width; ++i) {
                const Limb bits = x[i];
#pragma GCC unroll 16
                for (std::size_t window = 0; window < 16; ++window) {
                    Row row;
                    __builtin_memcpy(&row, table + (16 * window + ((bits >> (4 * window)) & 15U)) * row_limbs,
                                     sizeof row);
                    image ^= row;
                }
                table += row_limbs * 16 * 16;
            }
            __builtin_memcpy(x, &image, Width * sizeof(Limb));
        } else {
            NativeArithmetic::apply_table(x, table);
        }
    }

    std::vector<Limb> tail_; ///< The modulus without z^D.
    int top_bits_;           ///< Coefficients in an element's last limb: 1 to 64.
    bool short_tail_ = false;
    std::vector<Limb> reciprocal_;
};

} // namespace

std::unique_ptr<Arithmetic> make_carryless_arithmetic(const FieldCore& field) {
    if (!has_native_instructions()) {
        return nullptr;
    }
    switch (field.limbs) {
    case 1:
        return std::make_unique<CarrylessArithmetic<1>>(field);
    case 2:
        return std::make_unique<CarrylessArithmetic<2>>(field);
    case 3:
        return std::make_unique<CarrylessArithmetic<3>>(field);
    case 4:
        return std::make_unique<CarrylessArithmetic<4>>(field);
    default:
        return std::make_unique<CarrylessArithmetic<0>>(field);
    }
}

} // namespace sumrank::fast

#else

std::unique_ptr<sumrank::detail::Arithmetic> sumrank::fast::make_carryless_arithmetic(const FieldCore&) {
    return nullptr;
}

#endif
