#pragma once

#include <sumrank/tower.hpp>
#include <sumrank/vector.hpp>

#include <gtest/gtest.h>

namespace sumrank::twins {

/// The generator for one test. Its seed is printed, and SUMRANK_TEST_SEED sets it.
Random seeded();

/// `usual`, or `sanitized` in the far slower run under the sanitizers.
std::size_t rounds(std::size_t usual, std::size_t sanitized);

/// A field whose modulus is z^D plus `terms` random coefficients, of which the last is not zero.
Field field_with_tail(std::uint64_t p, std::size_t degree, std::size_t terms, Random& random);

/// Uniform half of the time, and otherwise an edge: 0, 1, one digit, a short element, or every digit p − 1.
Element awkward_element(const Field& field, Random& random);
Vector awkward_vector(const Field& field, std::size_t length, Random& random);

} // namespace sumrank::twins
