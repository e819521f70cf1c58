#pragma once

#include <sumrank/evaluation.hpp>
#include <sumrank/generators/choices.hpp>
#include <sumrank/subspace.hpp>

namespace sumrank::gen {

/// The base fields that generators choose from, smallest first: primes, prime powers, and a few large primes.
const std::vector<PrimePower>& base_fields();

/// Whether F_{q^m} has at most 2^bits elements.
bool fits(PrimePower q, std::size_t m, std::size_t bits);

/// make_tower(q, m), built once on each thread. The other modulus is dense, where the default one is sparse.
const Tower& cached_tower(PrimePower q, std::size_t m, bool other_modulus = false);

/// F_{q^m} over F_q with at most 2^field_bits elements, and least_m ≤ m ≤ 12.
Tower draw_tower(Choices& choices, std::size_t field_bits = 16, std::size_t least_m = 1);

/// Any element of the subfield.
Element draw_element(Choices& choices, const Subfield& field);
/// Any but zero.
Element draw_nonzero(Choices& choices, const Subfield& field);
/// Any vector over the subfield.
Vector draw_vector(Choices& choices, const Subfield& field, std::size_t length);

/// `count` vectors of entries^length that are independent over `scalars`.
std::vector<Vector> draw_independent(Choices& choices, const Subfield& scalars, const Subfield& entries,
                                     std::size_t count, std::size_t length);
/// `count` elements of `entries` that are independent over `scalars`.
Vector draw_independent(Choices& choices, const Subfield& scalars, const Subfield& entries, std::size_t count);

/// An element of degree m over the fixed field.
Element draw_full_degree(Choices& choices, const Tower& tower);

/// 0, …, count − 1 in any order.
std::vector<std::size_t> draw_order(Choices& choices, std::size_t count);

/// Nonzero a_1, …, a_count in `within`, no two conjugate there.
Vector draw_classes(Choices& choices, const Tower& tower, std::size_t count, const Subfield& within);

/// A polynomial with at most this many coefficients.
SkewPolynomial draw_polynomial(Choices& choices, const Tower& tower, std::size_t most_coefficients);

/// A combination of the vectors over `scalars`. A random space misses everything; one spanned by such members does not.
Vector draw_member(Choices& choices, const Subfield& scalars, const std::vector<Vector>& basis, std::size_t length);

} // namespace sumrank::gen
