#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/metric.hpp>

#include <algorithm>
#include <numeric>

namespace sumrank {

SumRankMetric::SumRankMetric(FixedField scalars, std::vector<std::size_t> columns, std::size_t lambda)
    : scalars_(std::move(scalars)), columns_(std::move(columns)), lambda_(lambda) {
    SUMRANK_REQUIRE("§2.1", !columns_.empty() && std::count(columns_.begin(), columns_.end(), 0) == 0 && lambda >= 1,
                    "there must be at least one block, and no block may be empty");
}

std::size_t SumRankMetric::length() const { return std::accumulate(columns_.begin(), columns_.end(), std::size_t{0}); }

std::size_t SumRankMetric::max_weight() const {
    return std::accumulate(columns_.begin(), columns_.end(), std::size_t{0},
                           [&](std::size_t sum, std::size_t n_i) { return sum + std::min(n_i, rows()); });
}

void SumRankMetric::require_word(const Word& word) const {
    SUMRANK_REQUIRE("§2.1", word.size() == columns_.size(), "wrong length: the word has ", word.size(),
                    " blocks, and the code has ", columns_.size());
    for (std::size_t i = 0; i < word.size(); ++i) {
        SUMRANK_REQUIRE("§2.1", word[i].size() == lambda_ * columns_[i], "wrong length: block ", i + 1, " has ",
                        word[i].size(), " elements, and should have ", lambda_ * columns_[i]);
    }
    const auto in_field = [&](const Vector& block) {
        return std::all_of(block.begin(), block.end(), [&](const Element& x) { return x.field() == scalars_.field(); });
    };
    SUMRANK_REQUIRE("§2.1", std::all_of(word.begin(), word.end(), in_field), "the word is not over the code's field ",
                    scalars_.field());
}

Word SumRankMetric::zero_word() const { return split(zero_vector(scalars_.field(), lambda_ * length())); }

Word SumRankMetric::split(std::span<const Element> flat) const {
    SUMRANK_REQUIRE("§2.1", flat.size() == lambda_ * length(), "wrong length: the word has ", flat.size(),
                    " elements, and should have ", lambda_ * length());
    Word word;
    std::size_t first = 0;
    for (const std::size_t n_i : columns_) {
        word.push_back(slice(flat, first, lambda_ * n_i));
        first += lambda_ * n_i;
    }
    return word;
}

// §2.1: a block of n_i elements is an m × n_i matrix over F_q. Its rank is the dimension of the span of its columns.
std::vector<std::size_t> SumRankMetric::ranks(const Word& word) const {
    require_word(word);
    std::vector<std::size_t> result;
    for (const Vector& block : word) {
        result.push_back(rank_over(scalars_, block, lambda_));
    }
    return result;
}

// §2.1: wt(X) = Σ rank X_i.
std::size_t SumRankMetric::weight(const Word& word) const {
    const std::vector<std::size_t> block_ranks = ranks(word);
    return std::accumulate(block_ranks.begin(), block_ranks.end(), std::size_t{0});
}

// §2.1: d(X, Y) = Σ rank(X_i − Y_i).
std::size_t SumRankMetric::distance(const Word& x, const Word& y) const {
    require_word(x);
    require_word(y);
    return weight(x - y);
}

bool SumRankMetric::in_sphere(const Word& center, std::size_t radius, const Word& y) const {
    return distance(y, center) == radius;
}

bool SumRankMetric::in_ball(const Word& center, std::size_t radius, const Word& y) const {
    return distance(y, center) <= radius;
}

} // namespace sumrank
