#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/generators/choices.hpp>
#include <sumrank/lrs.hpp>

namespace sumrank::gen {

/// Which codes to draw. Every bound is kept, by shrinks too. If no code meets them, drawing throws InputError.
struct CodeBounds {
    std::size_t field_bits = 16;     ///< |F| ≤ 2^field_bits
    std::size_t length = 8;          ///< n ≤ length, at most 32
    std::size_t message_bits = 4096; ///< |F|^k ≤ 2^message_bits, which keeps a brute-force search small
    std::size_t least_s = 1;         ///< s ≥ least_s
    std::size_t most_s = 8;          ///< s ≤ most_s
    bool beyond_unique = false;      ///< Only where the decoder's default radius exceeds the unique radius.

    friend auto operator<=>(const CodeBounds& left, const CodeBounds& right) = default;
};

/// A code, and an s with which it can be decoded.
template <class Code> struct Decodable {
    Code code;     ///< An LrsCode or an FlrsCode.
    std::size_t s; ///< The interpolation parameter.
};

/// Covers ℓ = 1, ℓ = n and ℓ = h − 1, uneven blocks, k = 1 and k = n, every s up to m, and u below, at and above n.
Decodable<LrsCode> draw_lrs(Choices& choices, const CodeBounds& bounds = {});
/// Covers the same for ℓ, λ from 1 to 8, ηλ = m and below, k > m, k = N, and any γ of degree m.
Decodable<FlrsCode> draw_flrs(Choices& choices, const CodeBounds& bounds = {});

///@{
/// The decoder's default radius.
std::size_t default_radius(const LrsCode& code, std::size_t s);
std::size_t default_radius(const FlrsCode& code, std::size_t s);
///@}

///@{
/// One line with every parameter and point.
std::string describe(const LrsCode& code);
std::string describe(const FlrsCode& code);
///@}

} // namespace sumrank::gen
