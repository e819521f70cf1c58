#pragma once

#include <sumrank/subfield.hpp>
#include <sumrank/vector.hpp>

namespace sumrank {

/// One vector per block. A folded block lists its columns one after another.
using Word = std::vector<Vector>;

///@{
/// Entry by entry, for words of one shape.
Word operator+(Word left, const Word& right);
Word operator-(Word left, const Word& right);
///@}
/// The blocks, one after another.
Vector flatten(const Word& word);
/// As "((1, 0), (7))".
std::ostream& operator<<(std::ostream& out, const Word& word);

/// §2.1: the sum-rank metric. Block i has n_i columns, and a column is λ elements: one, unless the code is folded.
class SumRankMetric {
public:
    /// `columns` is (n_1, …, n_ℓ).
    SumRankMetric(FixedField scalars, std::vector<std::size_t> columns, std::size_t lambda = 1);

    /// The field that ranks are taken over.
    [[nodiscard]] const FixedField& scalars() const { return scalars_; }
    /// (n_1, …, n_ℓ).
    [[nodiscard]] const std::vector<std::size_t>& columns() const { return columns_; }
    /// λ, the elements in a column.
    [[nodiscard]] std::size_t lambda() const { return lambda_; }
    /// n = Σ n_i.
    [[nodiscard]] std::size_t length() const;
    /// λm, the rows of a block once it is written over the fixed field.
    [[nodiscard]] std::size_t rows() const { return lambda_ * scalars_.index(); }
    /// The largest weight of any word.
    [[nodiscard]] std::size_t max_weight() const;

    /// Throws unless the word has this metric's shape and field.
    void require_word(const Word& word) const;
    /// The word whose entries are all zero.
    [[nodiscard]] Word zero_word() const;
    /// Cuts λn elements into blocks.
    [[nodiscard]] Word split(std::span<const Element> flat) const;

    /// The rank of each block over the fixed field.
    [[nodiscard]] std::vector<std::size_t> ranks(const Word& word) const;
    /// §2.1: wt(X) = Σ rank X_i.
    [[nodiscard]] std::size_t weight(const Word& word) const;
    /// §2.1: d(X, Y) = wt(X − Y).
    [[nodiscard]] std::size_t distance(const Word& x, const Word& y) const;
    /// §2.1: y ∈ S(center, radius).
    [[nodiscard]] bool in_sphere(const Word& center, std::size_t radius, const Word& y) const;
    /// §2.1: y ∈ B(center, radius).
    [[nodiscard]] bool in_ball(const Word& center, std::size_t radius, const Word& y) const;

private:
    FixedField scalars_;
    std::vector<std::size_t> columns_;
    std::size_t lambda_;
};

/// Uniform among the words of exactly this weight.
Word random_error(const SumRankMetric& metric, std::size_t weight, Random& random);
/// Uniform among those whose entries lie in an intermediate field.
Word random_error(const SumRankMetric& metric, std::size_t weight, Random& random, const Subfield& entries);

/// Column j, counted across the blocks, comes from words[source[j]]. Such a word is near several codewords at once.
Word splice(const SumRankMetric& metric, const std::vector<Word>& words, const std::vector<std::size_t>& source);

} // namespace sumrank
