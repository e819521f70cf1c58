#pragma once

#include <sumrank/construction.hpp>
#include <sumrank/generators/choices.hpp>

namespace sumrank::gen {

/// Every tower of at most 2^bits elements, smallest first.
std::vector<std::pair<PrimePower, std::size_t>> small_towers(std::size_t bits);

/// Every LRS shape (h, n_1 ≥ … ≥ n_ℓ, k, u, m) whose space F^n has at most 2^space_bits words, for space_bits ≤ 24.
/// h runs over base_fields(). make_code() gives one code of each.
std::vector<LrsParameters> lrs_shapes(std::size_t space_bits);
/// Every FLRS shape (q, ℓ, λ, η, k, m) whose space F^N has at most 2^space_bits words.
std::vector<FlrsParameters> flrs_shapes(std::size_t space_bits);

/// A word that is zero on its first k entries. Each coset of the code holds exactly one, so under Enumeration this is
/// every received word up to translation by a codeword.
Word draw_coset_word(Choices& choices, const EvaluationCode& code);

/// Visits those |F|^(N−k) words.
void for_each_word_up_to_translation(const EvaluationCode& code, const std::function<void(const Word&)>& visit);

} // namespace sumrank::gen
