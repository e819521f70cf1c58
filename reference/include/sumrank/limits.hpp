#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

/// Every stated limit. docs/limits.md gives the reasons.
namespace sumrank::limits {

/// Bytes in a file that is read.
inline constexpr std::size_t file_bytes = std::size_t{1} << 25U;
/// Values in a file: lists, objects, numbers and strings.
inline constexpr std::size_t file_values = std::size_t{1} << 21U;
/// Elements in one list, or list of lists, of a file, times D.
inline constexpr std::size_t file_coefficients = std::size_t{1} << 24U;
/// Lists and objects inside one another.
inline constexpr std::size_t nesting = 64;
/// Keys in one object.
inline constexpr std::size_t object_keys = 4096;
/// Digits of a written integer. The largest field's elements have 39,457 in decimal.
inline constexpr std::size_t integer_digits = std::size_t{1} << 16U;
/// Characters of a written fraction.
inline constexpr std::size_t fraction_characters = 256;
/// Terms of a written polynomial.
inline constexpr std::size_t polynomial_terms = std::size_t{1} << 13U;
/// Digits of an exponent in a written polynomial.
inline constexpr std::size_t exponent_digits = 19;

/// D, for a field F_{p^D}.
inline constexpr std::size_t field_degree = 4096;
/// D times the bit length of p.
inline constexpr std::size_t field_bits = std::size_t{1} << 17U;
/// Field elements in a word: n for LRS, N for FLRS.
inline constexpr std::size_t code_length = std::size_t{1} << 16U;
/// Field elements in a word, times D.
inline constexpr std::size_t word_coefficients = std::size_t{1} << 23U;
/// The interpolation parameter s.
inline constexpr std::size_t interpolation_parameter = 256;
/// Entries of the literal interpolation matrix.
inline constexpr std::size_t linear_system_entries = std::size_t{1} << 22U;
/// Points of a candidate space that a decoder walks through, or steps that it prunes for, unless told otherwise.
inline constexpr std::uint64_t default_enumeration = std::uint64_t{1} << 20U;
/// Points that anything walks through, whatever it is told.
inline constexpr std::uint64_t enumeration = std::uint64_t{1} << 32U;
/// Field elements in a word, for a generator or parity-check matrix.
inline constexpr std::size_t matrix_length = 1024;
/// Words in one blend.
inline constexpr std::size_t blended_words = 1024;
/// Messages that a brute-force oracle tries, and elements that a subfield lists.
inline constexpr std::uint64_t brute_force = std::uint64_t{1} << 22U;
/// Field multiplications that the polynomial-system solver spends on one candidate space, unless told otherwise.
inline constexpr std::uint64_t default_solver_work = std::uint64_t{1} << 27U;
/// Unknowns of one polynomial system.
inline constexpr std::size_t solver_unknowns = 8;
/// The largest degree e_1 of a Dvir–Lovett set.
inline constexpr std::size_t evasive_degree = std::size_t{1} << 16U;
/// Entries of the d equations on a Dvir–Lovett block, times d.
inline constexpr std::uint64_t dvir_lovett_work = std::uint64_t{1} << 24U;
/// Coefficients over F_p in the bases of a subspace design: count·D², for vectors of D coefficients.
inline constexpr std::uint64_t design_coefficients = std::uint64_t{1} << 26U;
/// The degree over F_p of the extension in which a Monte Carlo set lives: kD.
inline constexpr std::size_t monte_carlo_extension = 2048;
/// The degree t of a Monte Carlo set's polynomial.
inline constexpr std::size_t monte_carlo_degree = 1024;
/// Paddings that the Monte Carlo encoder tries.
inline constexpr std::uint64_t monte_carlo_paddings = std::uint64_t{1} << 16U;
/// 1/ε, 1/R and the number of blocks in a plan.
inline constexpr std::uint64_t plan_resolution = 1000;
/// Bytes that an implementation under test may print for one request.
inline constexpr std::size_t reply_bytes = std::size_t{1} << 24U;
/// Seeded conformance cases for one operation.
inline constexpr std::uint64_t conformance_cases = 100'000;

/// Threads of an audit.
inline constexpr std::size_t audit_threads = 1024;
/// Shards of an audit.
inline constexpr std::size_t audit_shards = 4096;
/// The factor on an audit's sampled cases.
inline constexpr std::size_t audit_repeats = 1000;
/// Any length or size in an audit witness.
inline constexpr std::size_t witness_length = 256;
/// Elements or points that an audit check lists one by one.
inline constexpr std::uint64_t witness_points = std::uint64_t{1} << 16U;

/// Throws LimitExceeded, naming `what`, if value > limit.
void enforce(std::string_view what, std::uint64_t value, std::uint64_t limit);

} // namespace sumrank::limits
