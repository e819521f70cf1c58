#include "twins/skew_product.hpp"

#include <algorithm>

// A power X = x^P commutes with everything if m divides P, so Karatsuba's rule holds for polynomials that are cut at
// multiples of P. Beneath the cuts, f_i only ever meets σ^(i mod P)(g). Those twists are computed once, at the top:
// σ is additive, so the twists of a sum of pieces are the sums of their twists.

namespace sumrank::detail {
namespace {

constexpr std::size_t shortest_period = 16;
/// The twists are made a band at a time, so that they stay in the cache and their memory is linear in deg g.
constexpr std::size_t most_rows_in_band = 32;
constexpr std::size_t most_limbs_in_band = std::size_t{1} << 21U;

std::size_t divided_up(std::size_t count, std::size_t by) { return (count + by - 1) / by; }

/// Consecutive coefficients. For the right factor, they are the first of the band's rows, which are `stride` apart.
struct Piece {
    const Limb* data;
    std::size_t length;
    std::size_t stride = 0;
};

/// The part of a product that comes from the f_i with first ≤ i mod P < first + rows.
class BandProduct {
public:
    BandProduct(const BareRing& ring, std::size_t period, std::size_t first, std::size_t rows)
        : ring_(ring), period_(period), first_(first), rows_(rows) {}

    /// Adds it to the f.length + g.length − 1 values at `out`.
    void add(Limb* out, Piece f, Piece g) const {
        if (f.length <= period_) {
            add_by_definition(out, f, g);
            return;
        }
        const std::size_t cut = divided_up(std::max(f.length, g.length), 2 * period_) * period_;
        Limb* const shifted = out + cut * ring_.width();
        // Three products of full halves beat four only if the upper halves are long enough.
        if (f.length > cut && g.length > cut && f.length + g.length > 3 * cut) {
            add_by_karatsuba(out, f, g, cut);
        } else if (f.length >= g.length) {
            add(out, below(f, cut), g);
            add(shifted, above(f, cut), g);
        } else {
            add(out, f, below(g, cut));
            add(shifted, f, above(g, cut));
        }
    }

private:
    static Piece below(Piece piece, std::size_t cut) { return {piece.data, cut, piece.stride}; }
    [[nodiscard]] Piece above(Piece piece, std::size_t cut) const {
        return {piece.data + cut * ring_.width(), piece.length - cut, piece.stride};
    }

    void add_by_definition(Limb* out, Piece f, Piece g) const {
        const std::size_t end = std::min(first_ + rows_, f.length);
        const std::size_t w = ring_.width();
        for (std::size_t t = first_; first_ < end && t + 1 < end + g.length; ++t) {
            const std::size_t i = t < first_ + g.length ? first_ : t + 1 - g.length;
            ring_.add_dot(out + t * w, f.data + i * w, g.data + ((i - first_) * g.stride + t - i) * w,
                          static_cast<std::ptrdiff_t>(g.stride) - 1, std::min(end, t + 1) - i);
        }
    }

    /// The lower half plus the upper one, row by row.
    [[nodiscard]] Values sum_of_halves(Piece piece, std::size_t cut) const {
        const std::size_t w = ring_.width();
        const std::size_t rows = piece.stride == 0 ? 1 : rows_;
        Values sum;
        sum.reserve(rows * cut * w);
        for (std::size_t row = 0; row < rows; ++row) {
            const Limb* lower = piece.data + row * piece.stride * w;
            sum.insert(sum.end(), lower, lower + cut * w);
            ring_.add(&sum[row * cut * w], lower + cut * w, piece.length - cut);
        }
        return sum;
    }

    void add_by_karatsuba(Limb* out, Piece f, Piece g, std::size_t cut) const {
        const std::size_t shift = cut * ring_.width();
        const auto add_outer = [&](Limb* at, Piece left, Piece right) {
            const std::size_t length = left.length + right.length - 1;
            Values product = ring_.zeros(length);
            add(product.data(), left, right);
            ring_.add(at, product.data(), length);
            ring_.subtract(out + shift, product.data(), length);
        };
        add_outer(out, below(f, cut), below(g, cut));
        add_outer(out + 2 * shift, above(f, cut), above(g, cut));
        const Values f_sum = sum_of_halves(f, cut);
        const Values g_sum = sum_of_halves(g, cut);
        add(out + shift, {f_sum.data(), cut}, {g_sum.data(), cut, g.stride == 0 ? 0 : cut});
    }

    const BareRing& ring_;
    std::size_t period_;
    std::size_t first_;
    std::size_t rows_;
};

} // namespace

void add_products(const BareRing& ring, std::span<const SumOfProducts> terms, const Values& right) {
    std::size_t longest = 0;
    for (const auto& [sum, left] : terms) {
        if (!left->empty() && !right.empty()) {
            longest = std::max(longest, ring.length(*left));
            sum->resize(std::max(sum->size(), left->size() + right.size() - ring.width()));
        }
    }
    if (longest == 0) {
        return;
    }
    const std::size_t length = ring.length(right);
    const std::size_t period = divided_up(shortest_period, ring.order()) * ring.order();
    const auto add_band = [&](std::size_t first, std::size_t rows, Piece twists) {
        for (const auto& [sum, left] : terms) {
            if (!left->empty()) {
                BandProduct(ring, period, first, rows).add(sum->data(), {left->data(), ring.length(*left)}, twists);
            }
        }
    };
    if (ring.order() == 1) {
        add_band(0, period, {right.data(), length});
        return;
    }

    const std::size_t needed = std::min(period, longest);
    const std::size_t most_rows = std::clamp<std::size_t>(most_limbs_in_band / right.size(), 1, most_rows_in_band);
    const std::size_t band = divided_up(needed, divided_up(needed, most_rows));
    Values twists(band * right.size());
    const Limb* previous = right.data();
    for (std::size_t first = 0; first < needed; first += band) {
        const std::size_t rows = std::min(band, needed - first);
        for (std::size_t row = 0; row < rows; ++row) {
            Limb* const twist = &twists[row * right.size()];
            if (twist != previous) {
                std::copy_n(previous, right.size(), twist);
            }
            ring.apply_sigma(twist, first + row == 0 ? 0 : length);
            previous = twist;
        }
        add_band(first, rows, {twists.data(), length, length});
    }
}

Values product_of(const BareRing& ring, const Values& left, const Values& right) {
    Values product;
    const SumOfProducts term{&product, &left};
    add_products(ring, {&term, 1}, right);
    return product;
}

SkewPolynomial fast_product(const SkewPolynomial& f, const SkewPolynomial& g) {
    const BareRing ring(f.tower());
    return SkewPolynomial(
        f.tower(), ring.elements(product_of(ring, ring.values(f.coefficients()), ring.values(g.coefficients()))));
}

} // namespace sumrank::detail
