#include "fast/fields/native_arithmetic.hpp"
#include "fast/twins.hpp"

#ifdef SUMRANK_NATIVE

#include <algorithm>
#include <cstring>
#include <utility>

#include <immintrin.h>

namespace sumrank::fast {
namespace {

/// Not far past this, FLINT's subquadratic products catch up.
constexpr std::size_t largest_lane_degree = 256;

/// F_{p^D} for the odd p whose digits are packed in 16-bit lanes, sixteen digits to a register.
///
/// A product, a reduction and a Frobenius map are each a sum of rows times digits. One instruction multiplies the two
/// bytes of every lane by two digits and adds them, so digits are taken in pairs, and two rows share their lanes.
class LaneArithmetic final : public NativeArithmetic {
public:
    LaneArithmetic(const FieldCore& field, std::uint64_t p)
        : NativeArithmetic(field), pairs_((degree() + 1) / 2), row_lanes_((degree() + tile - 1) / tile * tile),
          lazy_pairs_((0xffff - (p - 1)) / (2 * (p - 1) * (p - 1))), p_(static_cast<short>(p)),
          reciprocal_(static_cast<short>(0x10000 / p)), reduction_(table_limbs()) {
        // Row i is z^(D+i), and z times a row is its shift plus its last digit times z^D.
        std::vector<std::uint64_t> digits(degree());
        std::transform(field.modulus.begin(), field.modulus.end() - 1, digits.begin(),
                       [p](std::uint64_t c) { return (p - c) % p; });
        std::vector<Limb> matrix(degree() * limbs());
        packing().pack({matrix.data(), limbs()}, digits);
        for (std::size_t i = 1; i < degree(); ++i) {
            const std::span<Limb> row(&matrix[i * limbs()], limbs());
            packing().unpack(digits, row.data() - limbs());
            std::rotate(digits.begin(), digits.end() - 1, digits.end());
            std::vector<Limb> folded(matrix.data(), matrix.data() + limbs());
            packing().scale(folded, std::exchange(digits[0], 0));
            packing().pack(row, digits);
            packing().add(row, folded.data());
        }
        fill_table(reduction_.data(), matrix);
    }

    SUMRANK_NATIVE void multiply(Limb* x, const Limb* y) const override {
        alignas(32) Lane sum[2 * most_lanes];
        start(sum, nullptr);
        accumulate(sum, x, y);
        reduce(x, sum);
    }

    SUMRANK_NATIVE void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const override {
        alignas(32) Lane sum[2 * most_lanes];
        start(sum, x);
        for (std::size_t i = 0; i < count; ++i) {
            accumulate(sum, a[i], b[i]);
        }
        reduce(x, sum);
    }

private:
    using Lane = std::uint16_t;
    /// Two digits as bytes, twice over, so that spreading them through a register is a plain load.
    using DigitPair = std::int32_t;
    /// Lanes that are summed together: two registers.
    static constexpr std::size_t tile = 32;
    static constexpr std::size_t most_lanes = largest_lane_degree;

    SUMRANK_NATIVE static __m256i load(const void* from) {
        return _mm256_loadu_si256(static_cast<const __m256i*>(from));
    }
    SUMRANK_NATIVE static void store(void* to, __m256i value) { _mm256_storeu_si256(static_cast<__m256i*>(to), value); }

    /// Which of the four limbs from this lane on are part of an element.
    [[nodiscard]] SUMRANK_NATIVE __m256i present(std::size_t lane) const {
        return _mm256_cmpgt_epi64(_mm256_set1_epi64x(static_cast<long long>(limbs() - lane / 4)),
                                  _mm256_setr_epi64x(0, 1, 2, 3));
    }

    /// Sixteen digits of x, which are zero past its end.
    [[nodiscard]] SUMRANK_NATIVE __m256i digits_at(const Limb* x, std::size_t lane) const {
        if (lane / 4 + 4 <= limbs()) {
            return load(x + lane / 4);
        }
        return lane / 4 < limbs()
                   ? _mm256_maskload_epi64(reinterpret_cast<const long long*>(x + lane / 4), present(lane))
                   : _mm256_setzero_si256();
    }

    SUMRANK_NATIVE static __m256i paired(__m256i digits) {
        return _mm256_shuffle_epi8(digits, _mm256_setr_epi32(0x02000200, 0x06040604, 0x0a080a08, 0x0e0c0e0c, 0x02000200,
                                                             0x06040604, 0x0a080a08, 0x0e0c0e0c));
    }

    /// The quotient by p may be one short, and then the smaller of the two candidates is the remainder.
    [[nodiscard]] SUMRANK_NATIVE __m256i modulo_p(__m256i lanes) const {
        const __m256i p = _mm256_set1_epi16(p_);
        const __m256i quotient = _mm256_mulhi_epu16(lanes, _mm256_set1_epi16(reciprocal_));
        const __m256i rest = _mm256_sub_epi16(lanes, _mm256_mullo_epi16(quotient, p));
        return _mm256_min_epu16(rest, _mm256_sub_epi16(rest, p));
    }

    /// One tile of `sum` += Σ pairs_i·rows_i modulo p, for `count` rows that are `stride` lanes apart.
    SUMRANK_NATIVE [[gnu::always_inline]] void add_rows(Lane* sum, const DigitPair* pairs, const Lane* rows,
                                                        std::ptrdiff_t stride, std::size_t count) const {
        __m256i low = load(sum);
        __m256i high = load(sum + 16);
        for (std::size_t i = 0; i < count;) {
            const std::size_t stop = std::min(count, i + lazy_pairs_);
#pragma GCC unroll 2
            for (; i < stop; ++i) {
                const Lane* row = rows + static_cast<std::ptrdiff_t>(i) * stride;
                const __m256i pair = _mm256_set1_epi32(pairs[i]);
                low = _mm256_add_epi16(low, _mm256_maddubs_epi16(pair, load(row)));
                high = _mm256_add_epi16(high, _mm256_maddubs_epi16(pair, load(row + 16)));
            }
            low = modulo_p(low);
            high = modulo_p(high);
        }
        store(sum, low);
        store(sum + 16, high);
    }

    SUMRANK_NATIVE void start(Lane* sum, const Limb* x) const {
        for (std::size_t lane = 0; lane < row_lanes_; lane += 16) {
            store(sum + lane, x != nullptr ? digits_at(x, lane) : _mm256_setzero_si256());
            store(sum + row_lanes_ + lane, _mm256_setzero_si256());
        }
    }

    /// sum += a·b, as polynomials over F_p.
    SUMRANK_NATIVE void accumulate(Lane* sum, const Limb* a, const Limb* b) const {
        // Lane t of `rows` holds b_t and b_(t−1), so the rows for a's pair i are those lanes moved up by 2i.
        alignas(32) DigitPair pairs[most_lanes / 2];
        alignas(32) Lane padded[most_lanes + 2 * tile];
        Lane* const rows = padded + tile;
        __m256i previous = _mm256_setzero_si256();
        store(padded, previous);
        store(padded + 16, previous);
        for (std::size_t lane = 0; lane < row_lanes_; lane += 16) {
            store(pairs + lane / 2, paired(digits_at(a, lane)));
            const __m256i digits = digits_at(b, lane);
            store(rows + lane, digits | preceding(previous, digits));
            previous = digits;
        }
        store(rows + row_lanes_, preceding(previous, _mm256_setzero_si256()));
        store(rows + row_lanes_ + 16, _mm256_setzero_si256());

        for (std::size_t lane = 0; lane < 2 * degree() - 1; lane += tile) {
            const std::size_t first = lane > degree() ? (lane - degree() + 1) / 2 : 0;
            add_rows(sum + lane, pairs + first, rows + (lane - 2 * first), -2,
                     std::min(pairs_, (lane + tile) / 2) - first);
        }
    }

    /// In the high byte of each lane, the digit of the lane before it.
    SUMRANK_NATIVE static __m256i preceding(__m256i previous, __m256i digits) {
        return _mm256_slli_epi16(_mm256_alignr_epi8(digits, _mm256_permute2x128_si256(previous, digits, 0x21), 14), 8);
    }

    /// x = sum + the table's image of the pairs.
    SUMRANK_NATIVE void finish(Limb* x, Lane* sum, const DigitPair* pairs, const Limb* table) const {
        for (std::size_t lane = 0; lane < row_lanes_; lane += tile) {
            add_rows(sum + lane, pairs, reinterpret_cast<const Lane*>(table) + lane * pairs_, tile, pairs_);
        }
        for (std::size_t lane = 0; lane / 4 < limbs(); lane += 16) {
            if (lane / 4 + 4 <= limbs()) {
                store(x + lane / 4, load(sum + lane));
            } else {
                std::memcpy(x + lane / 4, sum + lane, (limbs() - lane / 4) * sizeof(Limb));
            }
        }
    }

    SUMRANK_NATIVE void reduce(Limb* x, Lane* sum) const {
        alignas(32) DigitPair pairs[most_lanes / 2];
        for (std::size_t lane = 0; lane < degree(); lane += 16) {
            store(pairs + lane / 2, paired(load(sum + degree() + lane)));
        }
        if (degree() % 4 != 0) {
            std::fill_n(sum + degree(), 3, 0); // these lanes share the element's last limb
        }
        finish(x, sum, pairs, reduction_.data());
    }

    [[nodiscard]] std::size_t table_limbs() const override { return pairs_ * row_lanes_ / 4; }

    /// Tile after tile, and in each tile pair after pair of rows.
    void fill_table(Limb* table, std::span<const Limb> matrix) const override {
        constexpr std::size_t tile_limbs = tile / 4;
        for (std::size_t row = 0; row < degree(); ++row) {
            for (std::size_t i = 0; i < limbs(); ++i) {
                table[(i / tile_limbs * pairs_ + row / 2) * tile_limbs + i % tile_limbs] |= matrix[row * limbs() + i]
                                                                                            << (row % 2 * 8);
            }
        }
    }

    SUMRANK_NATIVE void apply_table(Limb* x, const Limb* table) const override {
        alignas(32) DigitPair pairs[most_lanes / 2];
        alignas(32) Lane sum[most_lanes];
        for (std::size_t lane = 0; lane < row_lanes_; lane += 16) {
            store(pairs + lane / 2, paired(digits_at(x, lane)));
            store(sum + lane, _mm256_setzero_si256());
        }
        finish(x, sum, pairs, table);
    }

    std::size_t pairs_;      ///< In an element.
    std::size_t row_lanes_;  ///< D, rounded up to whole tiles.
    std::size_t lazy_pairs_; ///< How many a reduced lane can take before it might overflow.
    short p_;
    short reciprocal_;
    AlignedLimbs reduction_; ///< The table of multiplication by z^D.
};

} // namespace

std::unique_ptr<Arithmetic> make_lane_arithmetic(const FieldCore& field) {
    if (!has_native_instructions() || !field.packing.has_lanes() || field.degree > largest_lane_degree) {
        return nullptr;
    }
    return std::make_unique<LaneArithmetic>(field, field.packing.p());
}

} // namespace sumrank::fast

#else

std::unique_ptr<sumrank::detail::Arithmetic> sumrank::fast::make_lane_arithmetic(const FieldCore&) { return nullptr; }

#endif
