#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/metric.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "beyond/rank_profiles.hpp"

namespace sumrank {
namespace {

/// Draws (r_1, …, r_ℓ) of a given sum, with probability proportional to Π counts_i[r_i], from the last block to the
/// first. Released seeds depend on that order, and on the exact number that each rank is drawn below.
///
/// Read as polynomials, the counts of several blocks together are the product of theirs. Only the product of all is
/// kept, since one for each prefix would take gigabytes. A draw divides the blocks out of it again.
class ProfileSampler {
public:
    ProfileSampler(std::vector<detail::RankCounts> counts, std::size_t weight)
        : counts_(std::move(counts)), weight_(weight),
          hamming_(std::all_of(counts_.begin(), counts_.end(), [&](const detail::RankCounts& block) {
              return block.size() == 2 && block == counts_.front();
          })) {
        if (hamming_) { // the product is a binomial, and one coefficient of it is enough
            all_ = {1};
            for (std::size_t t = 1; t <= weight; ++t) {
                all_[0] = all_[0] * counts_.front()[1] * (counts_.size() - t + 1) / t;
            }
            return;
        }
        all_.resize(weight + 1);
        all_[0] = 1;
        Progress progress("counting rank profiles", counts_.size());
        for (const detail::RankCounts& block : counts_) {
            for (std::size_t t = weight; t > 0; --t) {
                all_[t] += mixed_terms(block, all_, t);
            }
            progress.advance();
        }
    }

    std::vector<std::size_t> draw(Random& random) const { return hamming_ ? draw_support(random) : draw_ranks(random); }

private:
    /// Σ block[r]·product[t − r], over r ≥ 1.
    static Integer mixed_terms(const detail::RankCounts& block, const detail::RankCounts& product, std::size_t t) {
        Integer sum = 0;
        for (std::size_t r = 1; r < block.size() && r <= t; ++r) {
            sum += block[r] * product[t - r];
        }
        return sum;
    }

    std::vector<std::size_t> draw_ranks(Random& random) const {
        std::vector<std::size_t> ranks(counts_.size());
        detail::RankCounts before = all_;
        std::size_t left = weight_;
        Progress progress("drawing a rank profile", counts_.size());
        for (std::size_t i = counts_.size(); i-- > 0; progress.advance()) {
            Integer drawn = random_below(before[left], random);
            for (std::size_t t = 1; t <= left; ++t) {
                before[t] -= mixed_terms(counts_[i], before, t);
            }
            while ((drawn -= counts_[i][ranks[i]] * before[left - ranks[i]]) >= 0) {
                ++ranks[i];
            }
            left -= ranks[i];
        }
        return ranks;
    }

    /// The same draws. Of the ways to spread `left` errors over i + 1 blocks, a share of left/(i + 1) hit the last.
    std::vector<std::size_t> draw_support(Random& random) const {
        std::vector<std::size_t> ranks(counts_.size());
        Integer ways = all_[0];
        std::size_t left = weight_;
        for (std::size_t i = counts_.size(); i-- > 0;) {
            const Integer hits = ways * left / (i + 1);
            ranks[i] = random_below(ways, random) < ways - hits ? 0 : 1;
            ways = ranks[i] == 0 ? ways - hits : hits / counts_[i][1];
            left -= ranks[i];
        }
        return ranks;
    }

    std::vector<detail::RankCounts> counts_;
    std::size_t weight_;
    bool hamming_; ///< Whether every block is like the first, and has rank 0 or 1.
    detail::RankCounts all_;
};

/// `count` uniform vectors over `entries`, one after another, if they come out independent over `scalars`.
std::optional<Vector> try_independent(const Subfield& scalars, const Subfield& entries, std::size_t count,
                                      std::size_t length, Random& random) {
    Vector vectors;
    std::generate_n(std::back_inserter(vectors), count * length, [&] { return entries.random(random); });
    return rank_over(scalars, vectors, length) == count ? std::optional(vectors) : std::nullopt;
}

Vector draw_independent(const Subfield& scalars, const Subfield& entries, std::size_t count, std::size_t length,
                        Random& random) {
    while (true) {
        if (std::optional<Vector> vectors = try_independent(scalars, entries, count, length, random)) {
            return std::move(*vectors);
        }
    }
}

/// A uniform block of n_i columns that span the same space as the given independent ones.
Vector spread_columns(const SumRankMetric& metric, const Vector& independent, std::size_t n_i, Random& random) {
    const std::size_t lambda = metric.lambda();
    const std::size_t r = independent.size() / lambda;
    Vector block = zero_vector(metric.scalars().field(), lambda * n_i);
    // Rows over the fixed field are independent over it iff they are over the whole field, where it is cheaper to test.
    const Vector mixing = draw_independent(WholeField(metric.scalars().field()), metric.scalars(), r, n_i, random);
    for (std::size_t i = 0; i < r; ++i) {
        for (std::size_t j = 0; j < n_i; ++j) {
            add_multiple(std::span(block).subspan(j * lambda, lambda), mixing[i * n_i + j],
                         std::span(independent).subspan(i * lambda, lambda));
        }
    }
    return block;
}

} // namespace

Word random_error(const SumRankMetric& metric, std::size_t weight, Random& random) {
    return random_error(metric, weight, random, WholeField(metric.scalars().field()));
}

Word random_error(const SumRankMetric& metric, std::size_t weight, Random& random, const Subfield& entries) {
    const FixedField& F_q = metric.scalars();
    SUMRANK_REQUIRE("§2.1", entries.contains(F_q), "the entries' field ", entries, " does not contain ", F_q);
    const std::size_t rows = metric.lambda() * (entries.degree() / F_q.degree());
    const std::vector<std::size_t>& columns = metric.columns();
    std::size_t heaviest = 0;
    for (const std::size_t n_i : columns) {
        heaviest += std::min(n_i, rows);
    }
    SUMRANK_REQUIRE("§2.1", weight <= heaviest, "no word over ", entries, " has weight ", weight, ": the most is ",
                    heaviest);

    // The count of tall matrices is huge, but nearly q^(rows·r) times that of their row spaces, and the factor is
    // the same for every profile. So weigh by row spaces, and start over when uniform columns come out dependent.
    const std::size_t widest = *std::max_element(columns.begin(), columns.end());
    const bool tall = rows >= widest && !F_q.count_up_to(rows - widest + 1, columns.size());
    std::vector<detail::RankCounts> counts;
    counts.reserve(columns.size());
    for (const std::size_t n_i : columns) {
        counts.push_back(tall ? detail::subspaces_by_dimension(order(F_q), n_i, weight)
                              : detail::matrices_by_rank(order(F_q), rows, n_i, weight));
    }
    const ProfileSampler profiles(std::move(counts), weight);

    Word error;
    while (error.size() < columns.size()) {
        error.clear();
        for (const std::size_t r : profiles.draw(random)) {
            const std::optional<Vector> independent = tall ? try_independent(F_q, entries, r, metric.lambda(), random)
                                                           : draw_independent(F_q, entries, r, metric.lambda(), random);
            if (!independent) {
                break;
            }
            error.push_back(spread_columns(metric, *independent, columns[error.size()], random));
        }
    }
    SUMRANK_ENSURE_COSTLY("§2.1", metric.weight(error) == weight, "the error ", error, " does not have weight ",
                          weight);
    return error;
}

} // namespace sumrank
