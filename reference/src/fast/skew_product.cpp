#include "fast/skew_product.hpp"

#include <algorithm>

#include "fast/twins.hpp"

// A power X = x^P commutes with everything if m divides P, so Karatsuba's rule holds for polynomials that are cut at
// multiples of P. Beneath the cuts, f_i only ever meets σ^(i mod P)(g). Those twists are computed once, at the top:
// σ is additive, so the twists of a sum of pieces are the sums of their twists.

namespace sumrank::fast {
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

/// A left factor, and the f.length + g.length − 1 values that its product with g is added to.
struct LeftFactor {
    Limb* out;
    Piece f;
};

/// The part of each product that comes from the f_i with first ≤ i mod P < first + rows.
class BandProduct {
public:
    BandProduct(const BareRing& ring, std::size_t period, std::size_t first, std::size_t rows)
        : ring_(ring), period_(period), first_(first), rows_(rows) {}

    /// The factors go down the recursion together, and so share the sums of g's twists.
    void add(std::vector<LeftFactor> factors, Piece g) const {
        std::size_t longest = 0;
        std::erase_if(factors, [&](const LeftFactor& left) {
            if (left.f.length <= period_) {
                add_by_definition(left.out, left.f, g);
            }
            longest = std::max(longest, left.f.length);
            return left.f.length <= period_;
        });
        if (factors.empty()) {
            return;
        }
        const std::size_t cut = divided_up(std::max(longest, g.length), 2 * period_) * period_;
        // Three products of full halves beat four only if the upper halves are long enough.
        const auto rest = std::partition(factors.begin(), factors.end(),
                                         [&](const LeftFactor& left) { return left.f.length + g.length > 3 * cut; });
        if (rest != factors.begin()) {
            add_by_karatsuba({factors.begin(), rest}, g, cut);
            add({rest, factors.end()}, g);
        } else if (longest >= g.length) {
            add_with_left_cut(factors, g, cut);
        } else {
            add(factors, below(g, cut));
            for (LeftFactor& left : factors) {
                left.out += cut * ring_.width();
            }
            add(std::move(factors), above(g, cut));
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

    void add_with_left_cut(std::span<const LeftFactor> factors, Piece g, std::size_t cut) const {
        std::vector<LeftFactor> halves;
        for (const auto& [out, f] : factors) {
            halves.push_back({out, below(f, std::min(cut, f.length))});
            if (f.length > cut) {
                halves.push_back({out + cut * ring_.width(), above(f, cut)});
            }
        }
        add(std::move(halves), g);
    }

    /// The lower half plus the upper one, row by row. The rows repeat after m.
    [[nodiscard]] Values sum_of_halves(Piece piece, std::size_t cut) const {
        const std::size_t w = ring_.width();
        const std::size_t rows = piece.stride == 0 ? 1 : rows_;
        Values sum = ring_.zeros(rows * cut);
        for (std::size_t row = 0; row < rows; ++row) {
            Limb* const target = &sum[row * cut * w];
            if (row >= ring_.order()) {
                std::copy_n(target - ring_.order() * cut * w, cut * w, target);
                continue;
            }
            const Limb* lower = piece.data + row * piece.stride * w;
            std::copy_n(lower, cut * w, target);
            ring_.add(target, lower + cut * w, piece.length - cut);
        }
        return sum;
    }

    /// Each factor, and g, is longer than the cut and at most twice as long.
    void add_by_karatsuba(std::span<const LeftFactor> factors, Piece g, std::size_t cut) const {
        const std::size_t shift = cut * ring_.width();
        std::vector<LeftFactor> halves(factors.size());
        for (const bool upper : {false, true}) {
            const Piece right = upper ? above(g, cut) : below(g, cut);
            Values products(factors.size() * 2 * shift);
            for (std::size_t i = 0; i < factors.size(); ++i) {
                halves[i] = {&products[i * 2 * shift], upper ? above(factors[i].f, cut) : below(factors[i].f, cut)};
            }
            add(halves, right);
            for (std::size_t i = 0; i < factors.size(); ++i) {
                const std::size_t length = halves[i].f.length + right.length - 1;
                ring_.add(factors[i].out + (upper ? 2 * shift : 0), halves[i].out, length);
                ring_.subtract(factors[i].out + shift, halves[i].out, length);
            }
        }
        std::vector<Values> sums(factors.size());
        for (std::size_t i = 0; i < factors.size(); ++i) {
            sums[i] = sum_of_halves(factors[i].f, cut);
            halves[i] = {factors[i].out + shift, {sums[i].data(), cut}};
        }
        const Values g_sum = sum_of_halves(g, cut);
        add(std::move(halves), {g_sum.data(), cut, g.stride == 0 ? 0 : cut});
    }

    const BareRing& ring_;
    std::size_t period_;
    std::size_t first_;
    std::size_t rows_;
};

} // namespace

void add_products(const BareRing& ring, std::span<const SumOfProducts> terms, const Values& right) {
    std::size_t longest = 0;
    std::vector<LeftFactor> factors;
    for (const auto& [sum, left] : terms) {
        if (!left->empty() && !right.empty()) {
            longest = std::max(longest, ring.length(*left));
            sum->resize(std::max(sum->size(), left->size() + right.size() - ring.width()));
            factors.push_back({sum->data(), {left->data(), ring.length(*left)}});
        }
    }
    if (longest == 0) {
        return;
    }
    const std::size_t length = ring.length(right);
    const std::size_t period = divided_up(shortest_period, ring.order()) * ring.order();
    if (ring.order() == 1) {
        BandProduct(ring, period, 0, period).add(factors, {right.data(), length});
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
            const bool repeats = row >= ring.order();
            if (const Limb* source = repeats ? twist - ring.order() * right.size() : previous; source != twist) {
                std::copy_n(source, right.size(), twist);
            }
            ring.apply_sigma(twist, repeats || first + row == 0 ? 0 : length);
            previous = twist;
        }
        BandProduct(ring, period, first, rows).add(factors, {twists.data(), length, length});
    }
}

Values bare_product(const BareRing& ring, const Values& left, const Values& right) {
    Values product;
    const SumOfProducts term{&product, &left};
    add_products(ring, {&term, 1}, right);
    return product;
}

SkewPolynomial product(const SkewPolynomial& f, const SkewPolynomial& g) {
    const BareRing ring(f.tower());
    return SkewPolynomial(
        f.tower(), ring.elements(bare_product(ring, ring.values(f.coefficients()), ring.values(g.coefficients()))));
}

} // namespace sumrank::fast
