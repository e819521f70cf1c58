#pragma once

#include <sumrank/construction.hpp>
#include <sumrank/oracle.hpp>

#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <set>

#include "support/violations.hpp"

namespace sumrank::test {

/// Checks a property with RapidCheck. The seed is printed, and SUMRANK_TEST_SEED sets it.
void for_all(int cases, const std::function<void(Random&)>& property);

/// Uniform in [low, high], shrinking towards low. Only inside for_all.
std::size_t between(std::size_t low, std::size_t high);

template <class T> const T& one_of(const std::vector<T>& choices) { return choices[between(0, choices.size() - 1)]; }

/// Fields of at most 256 elements: p = 2, odd p, prime-power bases, and σ the identity.
const std::vector<Tower>& tiny_towers();
/// The tiny ones, and some on every back end and packing.
const std::vector<Tower>& all_towers();

/// A valid pair with uneven blocks, drawn from an intermediate field.
EvaluationPair random_pair(const Tower& tower, const Subfield& within, Random& random);
SkewPolynomial random_polynomial(const Tower& tower, std::size_t most_coefficients, Random& random);

/// Codes of at most `most_messages` messages.
LrsCode tiny_lrs_code(std::uint64_t most_messages, Random& random);
FlrsCode tiny_flrs_code(std::uint64_t most_messages, Random& random);

/// A codeword with a uniform error, one with an error over `subfield`, or a splice of two or three codewords.
Word received_word(const EvaluationCode& code, std::size_t radius, const Subfield& subfield, Random& random);

template <class Scalars> std::set<Vector> points_of(const std::optional<AffineSpace<Scalars>>& space) {
    std::set<Vector> points;
    if (space) {
        space->for_each_point([&](const Vector& point) { points.insert(point); });
    }
    return points;
}

/// The vectors of F^length that pass the test, by trying each.
std::set<Vector> vectors_where(const Field& field, std::size_t length, const std::function<bool(const Vector&)>& test);

} // namespace sumrank::test
