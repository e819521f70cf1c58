#include <algorithm>

#include "field/arithmetic.hpp"
#include "field/polynomial_arithmetic.hpp"
#include "field/primes.hpp"

namespace sumrank::detail {
namespace {

/// A tiny field by tables. For a primitive g, the element g^i is stored as i + 1, and zero as 0.
class ZechArithmetic final : public Arithmetic {
public:
    ZechArithmetic(const Arithmetic& source, std::uint64_t p, std::size_t degree, std::uint32_t order)
        : packing_(p), degree_(degree), width_(source.limbs()), units_(order - 1), packed_(order * width_),
          stored_(order), successor_(units_), frobenius_factor_(degree, 1) {
        const std::vector<Limb> g = primitive_element(source);
        std::vector<Limb> x = packed_number(1);
        for (std::uint32_t i = 1; i <= units_; ++i) {
            std::copy(x.begin(), x.end(), &packed_[i * width_]);
            stored_[number(x.data())] = i;
            source.multiply(x.data(), g.data());
        }
        for (std::uint32_t i = 0; i < units_; ++i) {
            std::copy_n(&packed_[(i + 1) * width_], width_, x.begin());
            source.add(x.data(), &packed_[width_], 1);
            successor_[i] = stored_[number(x.data())];
        }
        minus_one_ = stored_[p - 1];
        for (std::size_t j = 1; j < degree; ++j) {
            frobenius_factor_[j] = frobenius_factor_[j - 1] * static_cast<std::uint32_t>(p);
        }
    }

    [[nodiscard]] std::size_t limbs() const override { return 1; }
    void to_packed(Limb* packed, const Limb* x) const override { std::copy_n(&packed_[*x * width_], width_, packed); }
    void from_packed(Limb* x, const Limb* packed) const override { *x = stored_[number(packed)]; }

    void add(Limb* x, const Limb* y, std::size_t count) const override {
        std::transform(x, x + count, y, x, [&](Limb a, Limb b) { return sum(a, b); });
    }

    void subtract(Limb* x, const Limb* y, std::size_t count) const override {
        std::transform(x, x + count, y, x, [&](Limb a, Limb b) { return sum(a, product(minus_one_, b)); });
    }

    void add_product(Limb* x, const Limb* a, const Limb* b) const override { *x = sum(*x, product(*a, *b)); }
    void multiply(Limb* x, const Limb* y) const override { *x = product(*x, *y); }
    void invert(Limb* x) const override { *x = *x == 1 ? 1 : units_ + 2 - *x; }

    void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const override {
        Limb total = *x;
        for (std::size_t i = 0; i < count; ++i) {
            total = sum(total, product(*a[i], *b[i]));
        }
        *x = total;
    }

    void frobenius(Limb* x, std::size_t j) const override {
        if (*x != 0) {
            *x = static_cast<std::uint32_t>(*x - 1) * frobenius_factor_[j] % units_ + 1;
        }
    }

private:
    [[nodiscard]] Limb product(Limb x, Limb y) const {
        if (x == 0 || y == 0) {
            return 0;
        }
        return x + y - 1 > units_ ? x + y - 1 - units_ : x + y - 1;
    }

    /// x + y = x·(1 + y/x).
    [[nodiscard]] Limb sum(Limb x, Limb y) const {
        if (x == 0 || y == 0) {
            return x + y;
        }
        return product(x, successor_[y >= x ? y - x : y + units_ - x]);
    }

    [[nodiscard]] std::size_t number(const Limb* packed) const {
        std::size_t value = 0;
        for (std::size_t i = degree_; i-- > 0;) {
            value = value * packing_.p() + packing_.get(packed, i);
        }
        return value;
    }

    [[nodiscard]] std::vector<Limb> packed_number(std::uint64_t value) const {
        std::vector<Limb> packed(width_);
        packing_.pack(packed, digits(value, packing_.p()));
        return packed;
    }

    [[nodiscard]] std::vector<Limb> primitive_element(const Arithmetic& source) const {
        const std::vector<std::uint64_t> primes = prime_divisors(units_);
        for (std::uint64_t candidate = 1;; ++candidate) {
            if (std::none_of(primes.begin(), primes.end(), [&](std::uint64_t r) {
                    std::vector<Limb> x = packed_number(candidate);
                    raise(source, x, units_ / r);
                    return number(x.data()) == 1;
                })) {
                return packed_number(candidate);
            }
        }
    }

    Packing packing_;
    std::size_t degree_;
    std::size_t width_;
    std::uint32_t units_;
    std::uint32_t minus_one_ = 1;
    std::vector<Limb> packed_;                    ///< By stored value.
    std::vector<std::uint32_t> stored_;           ///< By number.
    std::vector<std::uint32_t> successor_;        ///< 1 + g^i, stored.
    std::vector<std::uint32_t> frobenius_factor_; ///< p^j
};

} // namespace

std::unique_ptr<Arithmetic> make_zech_arithmetic(const Arithmetic& source, std::uint64_t p, std::size_t degree,
                                                 std::uint32_t order) {
    return std::make_unique<ZechArithmetic>(source, p, degree, order);
}

} // namespace sumrank::detail
