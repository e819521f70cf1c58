#pragma once

#include <sumrank/decoding.hpp>

/// Slow answers, straight from the definitions. They share field arithmetic with the rest, and no other logic:
/// σ is a plain power, and a rank is that of a Moore matrix.
namespace sumrank::oracle {

/// Definition 2.2, in its closed form Σ f_i σ^i(b) N_i(a).
Element evaluate(const Tower& tower, const Vector& f, const Element& b, const Element& a);
/// Definitions 3.1 and 4.1. The pair need not be valid.
Word encode(const Tower& tower, const EvaluationPair& pair, const Vector& f);

/// §2.1.
std::size_t weight(const SumRankMetric& metric, const Word& word);

/// Visits every vector of F^length.
void for_each_vector(const Field& field, std::size_t length, const std::function<void(const Vector&)>& visit);

/// Definition 2.1: B(y, radius) ∩ C, sorted, by trying every message.
std::vector<ListEntry> codewords_in_ball(const EvaluationCode& code, const Word& y, std::size_t radius);
/// §2.1: the least weight of a nonzero message's codeword, by trying every one.
std::size_t minimum_distance(const EvaluationCode& code);
/// Definition 2.1: the least L for which no ball of this radius holds more than L codewords, by trying every word.
std::size_t largest_list(const EvaluationCode& code, std::size_t radius);

} // namespace sumrank::oracle
