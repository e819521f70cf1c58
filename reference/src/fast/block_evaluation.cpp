#include "fast/block_evaluation.hpp"

#include <algorithm>

#include "fast/central_division.hpp"
#include "fast/twins.hpp"

// D_a^m(b) = N_m(a)·b, so at the points of one block x^m acts as the norm of a. A polynomial is therefore folded to m
// coefficients once for each block, and a point then costs O(m) however long the polynomial is.

namespace sumrank::fast {
namespace {

/// For fewer blocks than this, folding a long polynomial for each is quicker than dividing it for all of them first.
constexpr std::size_t fewest_blocks_to_divide_for = 256;
/// Conditions whose conjugates are kept at once.
constexpr std::size_t conditions_in_batch = 8;

/// Consecutive conditions with the same a.
struct SharedClass {
    const Limb* a;
    std::size_t first;
    std::size_t count;
};

std::size_t longest_part(const BareRing& ring, const PolynomialRows& rows, std::size_t j) {
    std::size_t longest = 0;
    for (const std::vector<Values>& row : rows) {
        longest = std::max(longest, ring.length(row[j]));
    }
    return longest;
}

std::size_t longest_part(const BareRing& ring, const PolynomialRows& rows) {
    std::size_t longest = 0;
    for (std::size_t j = 0; j < rows.front().size(); ++j) {
        longest = std::max(longest, longest_part(ring, rows, j));
    }
    return longest;
}

class BlockEvaluator {
public:
    BlockEvaluator(const BareRing& ring, const Limb* arguments, Limb* out, Progress* progress)
        : ring_(ring), w_(ring.width()), m_(ring.order()), arguments_(arguments), out_(out), progress_(progress) {}

    /// A remainder tree, down to where folding is quicker.
    void evaluate(const PolynomialRows& rows, std::span<const SharedClass> blocks) {
        const std::size_t longest = longest_part(ring_, rows);
        if (blocks.size() < fewest_blocks_to_divide_for || longest < 2 * fewest_blocks_to_divide_for * m_) {
            for (const SharedClass& block : blocks) {
                evaluate_block(rows, longest, block);
                if (progress_ != nullptr) {
                    progress_->advance(block.count);
                }
            }
        } else if (2 * longest >= 3 * blocks.size() * m_) {
            evaluate(reduced(rows, blocks), blocks);
        } else {
            evaluate(rows, blocks.first(blocks.size() / 2));
            evaluate(rows, blocks.subspan(blocks.size() / 2));
        }
    }

private:
    [[nodiscard]] PolynomialRows reduced(PolynomialRows rows, std::span<const SharedClass> blocks) const {
        Values norms;
        Values products;
        for (const SharedClass& block : blocks) {
            ring_.generalized_powers(products, block.a, m_);
            norms.insert(norms.end(), products.end() - static_cast<std::ptrdiff_t>(w_), products.end());
        }
        const CentralDivisor divisor(ring_, norms);
        for (std::vector<Values>& row : rows) {
            for (Values& part : row) {
                part = divisor.remainder(part);
            }
        }
        return rows;
    }

    /// The c_i with f(b)_a = Σ_{i<m} c_i·σ^i(b) for every b.
    void fold(Values& folded, const Values& f) const {
        const std::size_t length = ring_.length(f);
        folded.assign(f.begin(), f.begin() + static_cast<std::ptrdiff_t>(std::min(length, m_) * w_));
        for (std::size_t i = 0; i < m_ && i + m_ < length; ++i) {
            ring_.add_dot(&folded[i * w_], &norm_powers_[w_], &f[(i + m_) * w_], static_cast<std::ptrdiff_t>(m_),
                          (length - 1 - i) / m_);
        }
        ring_.multiply(folded.data(), partial_norms_.data(), ring_.length(folded));
    }

    void evaluate_block(const PolynomialRows& rows, std::size_t longest, const SharedClass& block) {
        ring_.generalized_powers(partial_norms_, block.a, std::min(longest, m_));
        if (longest > m_) {
            ring_.commutative().generalized_powers(norm_powers_, &partial_norms_[m_ * w_], (longest - 1) / m_);
        }
        folded_.resize(rows.size());
        for (std::size_t j = 0; j < rows.front().size(); ++j) {
            for (std::size_t r = 0; r < rows.size(); ++r) {
                fold(folded_[r], rows[r][j]);
            }
            const std::size_t terms = std::min(longest_part(ring_, rows, j), m_);
            for (std::size_t done = 0; terms > 0 && done < block.count; done += conditions_in_batch) {
                add_part(j, rows.front().size(), terms, block.first + done,
                         std::min(conditions_in_batch, block.count - done));
            }
        }
    }

    /// Adds the values of the folded parts at argument j of `count` conditions.
    void add_part(std::size_t j, std::size_t parts, std::size_t terms, std::size_t first, std::size_t count) {
        conjugates_.resize(terms * count * w_);
        for (std::size_t c = 0; c < count; ++c) {
            std::copy_n(arguments_ + ((first + c) * parts + j) * w_, w_, &conjugates_[c * w_]);
        }
        for (std::size_t i = 1; i < terms; ++i) {
            std::copy_n(&conjugates_[(i - 1) * count * w_], count * w_, &conjugates_[i * count * w_]);
            ring_.apply_sigma(&conjugates_[i * count * w_], count);
        }
        for (std::size_t c = 0; c < count; ++c) {
            for (std::size_t r = 0; r < folded_.size(); ++r) {
                if (!folded_[r].empty()) {
                    ring_.add_dot(out_ + ((first + c) * folded_.size() + r) * w_, folded_[r].data(),
                                  &conjugates_[c * w_], static_cast<std::ptrdiff_t>(count), ring_.length(folded_[r]));
                }
            }
        }
    }

    const BareRing& ring_;
    std::size_t w_;
    std::size_t m_;
    const Limb* arguments_;
    Limb* out_;
    Progress* progress_;
    Values partial_norms_;       ///< N_0(a), …, N_m(a), for the a of the present block.
    Values norm_powers_;         ///< The powers of N_m(a).
    std::vector<Values> folded_; ///< One part of each row.
    Values conjugates_;
};

} // namespace

Values evaluate_rows(const BareRing& ring, const PolynomialRows& rows, BareConditions conditions, Progress* progress) {
    const std::size_t w = ring.width();
    std::vector<SharedClass> blocks;
    for (std::size_t c = 0; c < conditions.a.size() / w; ++c) {
        const Limb* a = &conditions.a[c * w];
        if (blocks.empty() || !std::equal(a, a + w, blocks.back().a)) {
            blocks.push_back({a, c, 0});
        }
        ++blocks.back().count;
    }
    Values values(rows.size() * conditions.a.size());
    if (!rows.empty()) {
        BlockEvaluator(ring, conditions.arguments.data(), values.data(), progress).evaluate(rows, blocks);
    }
    return values;
}

Word evaluate_at_pair(const SkewPolynomial& f, const EvaluationPair& pair) {
    const BareRing ring(f.tower());
    Values a;
    Values points;
    for (std::size_t i = 0; i < pair.a.size(); ++i) {
        ring.append(points, pair.beta[i]);
        while (a.size() < points.size()) {
            ring.append(a, {&pair.a[i], 1});
        }
    }
    Progress progress("evaluating", ring.length(points));
    const Values values = evaluate_rows(ring, {{ring.values(f.coefficients())}}, {a, points}, &progress);
    Word word;
    std::span<const Limb> rest = values;
    for (const Vector& block : pair.beta) {
        word.push_back(ring.elements(rest.first(block.size() * ring.width())));
        rest = rest.subspan(block.size() * ring.width());
    }
    return word;
}

} // namespace sumrank::fast
