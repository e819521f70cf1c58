#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace sumrank::detail {

/// By trial division: for degrees and the orders of tiny groups only.
std::vector<std::uint64_t> prime_divisors(std::uint64_t n);
/// The digits of n, lowest first.
std::vector<std::uint64_t> digits(std::uint64_t n, std::uint64_t base);
/// base^exponent, if it is at most `limit`. The base is at least 2.
std::optional<std::uint64_t> power_up_to(std::uint64_t base, std::size_t exponent, std::uint64_t limit);

/// Throws unless F_{p^degree} exists and is within the limits.
void require_field_size(std::uint64_t p, std::size_t degree);

} // namespace sumrank::detail
