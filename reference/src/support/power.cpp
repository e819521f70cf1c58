#include <sumrank/limits.hpp>
#include <sumrank/subcodes/guarantees.hpp>

#include <limits>
#include <numeric>

namespace sumrank {
namespace {

/// Bounds on the binary logarithm of a positive power.
std::pair<Integer, Integer> bit_range(const Power& x) {
    const Integer floor_log = x.base < 2 ? 0 : msb(x.base);
    return {floor_log * x.exponent, (floor_log + 1) * x.exponent};
}

} // namespace

Rational to_rational(const Fraction& x) { return {x.numerator(), x.denominator()}; }

Integer product_of(const std::vector<std::size_t>& factors) {
    return std::accumulate(factors.begin(), factors.end(), Integer(1), std::multiplies<>());
}

Integer Power::value() const {
    limits::enforce("the exponent of a power to write out", exponent, std::numeric_limits<unsigned>::max());
    return boost::multiprecision::pow(base, static_cast<unsigned>(exponent));
}

bool operator<(const Power& left, const Power& right) {
    if (left.base == right.base) {
        return left.base > 1 && left.exponent < right.exponent;
    }
    const auto [left_low, left_high] = bit_range(left);
    const auto [right_low, right_high] = bit_range(right);
    if (left_high < right_low || right_high < left_low) {
        return left_high < right_low;
    }
    return left.value() < right.value();
}

std::ostream& operator<<(std::ostream& out, const Power& x) {
    if (x.exponent <= 1) {
        return out << x.value();
    }
    return out << x.base << '^' << x.exponent;
}

} // namespace sumrank
