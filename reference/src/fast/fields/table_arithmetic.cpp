#include <algorithm>
#include <array>

#include "fast/fields/power_table.hpp"
#include "fast/twins.hpp"
#include "field/primes.hpp"

// A tiny field by its logarithms. An element is still its packed coefficients, in one limb or two, so sums need no
// table.

namespace sumrank::fast {
namespace {

/// Two limbs, the second of which is zero in a field that needs only one.
using TableValue = std::array<detail::Limb, 2>;

constexpr detail::Limb lane_ones = 0x0001000100010001;

/// For p = 2 an element is its own number, and the compiler can drop all that deals with digits.
template <bool Binary> class TableArithmetic final : public PowerTable {
public:
    using Limb = detail::Limb;

    TableArithmetic(const detail::Arithmetic& source, const detail::FieldCore& field, std::uint32_t order)
        : PowerTable(field.limbs), p_(field.packing.p()), units_(order - 1), logarithm_(order, 2 * units_),
          power_((4 * std::size_t{units_} + 1) * width()), frobenius_factor_(field.degree, 1) {
        for (std::size_t j = 1; j < field.degree; ++j) {
            frobenius_factor_[j] = frobenius_factor_[j - 1] * static_cast<std::uint32_t>(p_);
        }
        for (std::size_t j = 0; j < std::min(field.degree, field.packing.per_limb()) && !Binary; ++j) {
            digit_weights_ |= Limb{frobenius_factor_[j]} << (48 - 16 * j);
            limb_weight_ *= p_;
        }
        const TableValue g = primitive_element(source, field.packing);
        TableValue x{1, 0};
        for (std::uint32_t i = 0; i < units_; ++i, source.multiply(x.data(), g.data())) {
            logarithm_[number(x.data())] = i;
            std::copy_n(x.begin(), width(), &power_[i * width()]);
            std::copy_n(x.begin(), width(), &power_[(i + units_) * width()]);
        }
    }

    void add(Limb* x, const Limb* y, std::size_t count) const override {
        std::transform(x, x + count * width(), y, x, [&](Limb a, Limb b) { return sum(a, b); });
    }

    void subtract(Limb* x, const Limb* y, std::size_t count) const override {
        std::transform(x, x + count * width(), y, x,
                       [&](Limb a, Limb b) { return sum(a, Binary ? b : p_ * lane_ones - b); });
    }

    void multiply(Limb* x, const Limb* y) const override { assign(x, log(x) + log(y)); }
    void add_product(Limb* x, const Limb* a, const Limb* b) const override { add(x, power(log(a) + log(b)), 1); }
    void invert(Limb* x) const override { assign(x, units_ - log(x)); }

    void add_dot(Limb* x, const detail::Terms& a, const detail::Terms& b, std::size_t count) const override {
        TableValue total{};
        for (std::size_t i = 0; i < count; ++i) {
            add_product(total.data(), a[i], b[i]);
        }
        add(x, total.data(), 1);
    }

    void frobenius(Limb* x, std::size_t j) const override {
        if (const std::uint32_t i = log(x); i < units_) {
            assign(x, i * frobenius_factor_[j] % units_);
        }
    }

    void write_powers(Limb* out, const Limb* a, std::size_t count) const override {
        const std::uint32_t step = log(a);
        if (step >= units_) {
            std::fill_n(out, count * width(), 0);
            return;
        }
        std::uint32_t exponent = 0;
        for (std::size_t i = 0; i < count; ++i) {
            exponent += step;
            exponent = std::min(exponent, exponent - units_); // the difference wraps around unless it is the remainder
            assign(out + i * width(), exponent);
        }
    }

private:
    [[nodiscard]] std::size_t width() const { return Binary ? 1 : limbs(); }
    [[nodiscard]] std::uint32_t log(const Limb* x) const { return logarithm_[number(x)]; }
    [[nodiscard]] const Limb* power(std::uint32_t i) const { return &power_[i * width()]; }

    void assign(Limb* x, std::uint32_t i) const {
        x[0] = power(i)[0];
        x[width() - 1] = power(i)[width() - 1];
    }

    /// One product gathers Σ c_i p^i of a limb in its top lane. The order is below 2^15, so no lane carries.
    [[nodiscard]] std::size_t number(const Limb* x) const {
        if constexpr (Binary) {
            return *x;
        }
        return (x[0] * digit_weights_ >> 48U) + (width() == 1 ? 0 : (x[1] * digit_weights_ >> 48U) * limb_weight_);
    }

    /// Lane by lane, for lanes whose sum is below 2p.
    [[nodiscard]] Limb sum(Limb a, Limb b) const {
        if constexpr (Binary) {
            return a ^ b;
        }
        const Limb at_least_p = (a + b + (0x8000 - p_) * lane_ones) >> 15U & lane_ones;
        return a + b - at_least_p * p_;
    }

    [[nodiscard]] TableValue primitive_element(const detail::Arithmetic& source, const detail::Packing& packing) const {
        const std::vector<std::uint64_t> primes = detail::prime_divisors(units_);
        for (std::uint64_t candidate = 1;; ++candidate) {
            TableValue g{};
            packing.pack(g, detail::digits(candidate, p_));
            if (std::none_of(primes.begin(), primes.end(), [&](std::uint64_t r) {
                    TableValue x = g;
                    source.raise(x.data(), units_ / r);
                    return number(x.data()) == 1;
                })) {
                return g;
            }
        }
    }

    Limb p_;
    std::uint32_t units_;
    Limb digit_weights_ = 0;
    Limb limb_weight_ = 1;
    std::vector<std::uint32_t> logarithm_;        ///< By number. That of 0 is 2·units.
    std::vector<Limb> power_;                     ///< g^i for i < 2·units, and 0 from there on.
    std::vector<std::uint32_t> frobenius_factor_; ///< p^j
};

} // namespace

std::unique_ptr<detail::Arithmetic> make_table_arithmetic(const detail::Arithmetic& source,
                                                          const detail::FieldCore& field, std::uint32_t order) {
    if (field.packing.p() == 2) {
        return std::make_unique<TableArithmetic<true>>(source, field, order);
    }
    return std::make_unique<TableArithmetic<false>>(source, field, order);
}

} // namespace sumrank::fast
