#include "field/primes.hpp"

#include <sumrank/contract.hpp>
#include <sumrank/field.hpp>
#include <sumrank/limits.hpp>

#include <bit>

#include "field/flint.hpp"

namespace sumrank {

bool is_prime(std::uint64_t n) { return n_is_prime(n) != 0; }

PrimePower split_prime_power(std::uint64_t q) {
    PrimePower split{q, 1};
    for (std::size_t degree = 2; q > 1 && degree < 64; ++degree) {
        const std::uint64_t root = n_root(q, degree);
        if (root > 1 && detail::power_up_to(root, degree, q) == q) {
            split = {root, degree};
        }
    }
    SUMRANK_REQUIRE("Field", is_prime(split.p), q, " is not a prime power, so no field has that many elements");
    return split;
}

namespace detail {

std::vector<std::uint64_t> prime_divisors(std::uint64_t n) {
    std::vector<std::uint64_t> primes;
    for (std::uint64_t r = 2; n > 1; ++r) {
        if (n % r == 0) {
            primes.push_back(r);
        }
        while (n % r == 0) {
            n /= r;
        }
    }
    return primes;
}

std::vector<std::uint64_t> digits(std::uint64_t n, std::uint64_t base) {
    std::vector<std::uint64_t> result;
    for (; n != 0; n /= base) {
        result.push_back(n % base);
    }
    return result;
}

std::optional<std::uint64_t> power_up_to(std::uint64_t base, std::size_t exponent, std::uint64_t limit) {
    std::uint64_t value = 1;
    for (std::size_t i = 0; i < exponent; ++i) {
        if (value > limit / base) {
            return std::nullopt;
        }
        value *= base;
    }
    return value <= limit ? std::optional(value) : std::nullopt;
}

void require_field_size(std::uint64_t p, std::size_t degree) {
    SUMRANK_REQUIRE("Field", p >> 63U == 0, "p = ", p, " is not below 2^63");
    SUMRANK_REQUIRE("Field", is_prime(p), "p = ", p, " is not prime");
    SUMRANK_REQUIRE("Field", degree >= 1, "the modulus must have degree at least 1");
    limits::enforce("the field's degree", degree, limits::field_degree);
    limits::enforce("the field's degree times the bit length of p", degree * std::bit_width(p), limits::field_bits);
}

} // namespace detail
} // namespace sumrank
