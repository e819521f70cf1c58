#pragma once

#include <sumrank/lrs.hpp>

// Beyond the paper: errors and erasures in an LRS code, by reduction to decode().

namespace sumrank {

/// What a decoder is told about the error. Block i of it is A_i·X + Y·B_i + a remainder, for unknown X and Y.
/// Erasures may depend on one another: only their span counts.
struct Erasures {
    /// Lost symbols, counted from 0 in the flat word. Each is a column erasure whose row of B_i is a unit vector.
    std::vector<std::size_t> positions = {};
    /// Column erasures: none at all, or for each block the rows of B_i, whose entries lie in the fixed field.
    std::vector<std::vector<Vector>> columns = {};
    /// Row erasures: none at all, or for each block the field elements A_i.
    std::vector<Vector> rows = {};

    /// Whether nothing is listed.
    [[nodiscard]] bool empty() const;
    /// The same lists, in the same order.
    friend bool operator==(const Erasures& left, const Erasures& right) = default;
};

/// How much is erased.
struct ErasureRanks {
    std::size_t columns; ///< γ = Σ rank B_i, lost symbols included.
    std::size_t rows;    ///< ρ = Σ rank A_i.
};

/// γ and ρ. Throws unless the erasures fit the words of the metric, which must not be folded.
ErasureRanks erasure_ranks(const SumRankMetric& metric, const Erasures& erasures);

/// The least rank that the remainder of the error can have in each block, over all X and Y.
std::vector<std::size_t> residual_ranks(const SumRankMetric& metric, const Erasures& erasures, const Word& error);
/// The residual distance: the sum of those ranks for x − y.
std::size_t residual_distance(const SumRankMetric& metric, const Erasures& erasures, const Word& x, const Word& y);

/// ⌊s(n − k − ρ − γ)/(s + 1)⌋. Throws if ρ + γ > n − k.
std::size_t erasure_radius(const LrsCode& code, const Erasures& erasures, std::size_t s);

/// A problem without erasures: if f is within a residual distance e of y, then Λ·f is within e of `word`.
struct ErasureReduction {
    LrsCode code;          ///< Of length n − γ and dimension k + deg Λ.
    Word word;             ///< y without its erased columns, under Λ.
    SkewPolynomial Lambda; ///< The least monic polynomial that vanishes on every A_i. Its degree is at most ρ.
};

/// Cuts the column erasures out of the code, and turns the row erasures into dimensions of it.
ErasureReduction reduce_erasures(const LrsCode& code, const Word& y, const Erasures& erasures);

/// Exactly the messages within a residual distance of y, which is by default erasure_radius(). D and the
/// interpolation polynomials are those of the reduced problem.
Decoding<FixedField> decode_with_erasures(const LrsCode& code, const Word& y, const Erasures& erasures,
                                          const DecodeOptions& options = {});

/// How many independent erasures of each kind to draw.
struct ErasureCounts {
    std::size_t positions = 0; ///< Lost symbols.
    std::size_t columns = 0;   ///< Further column erasures.
    std::size_t rows = 0;      ///< Row erasures.
};

/// An error, and what the decoder is told about it.
struct ErasedError {
    Word error;        ///< To be added to a codeword.
    Erasures erasures; ///< For the decoder.
};

/// Uniform among the errors of this weight, with entries in `entries`, that are zero at these positions.
Word random_error_beside(const SumRankMetric& metric, std::size_t weight, const std::vector<std::size_t>& positions,
                         Random& random, const Subfield& entries);

/// Random erasures, and an error with entries in `entries` whose remainder has exactly this weight.
ErasedError random_error_with_erasures(const SumRankMetric& metric, std::size_t weight, const ErasureCounts& counts,
                                       Random& random, const Subfield& entries);

} // namespace sumrank
