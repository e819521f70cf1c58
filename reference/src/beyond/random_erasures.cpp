#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/erasures.hpp>

#include <algorithm>
#include <numeric>

namespace sumrank {
namespace {

/// The numbers below `count`, in a uniform order.
std::vector<std::size_t> shuffled_numbers(std::size_t count, Random& random) {
    std::vector<std::size_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), std::size_t{0});
    for (std::size_t i = count; i > 1; --i) {
        std::swap(numbers[i - 1], numbers[random.below(i)]);
    }
    return numbers;
}

/// value·row, with the row over the fixed field: a part of one block that has rank 1.
struct RankOneTerm {
    std::size_t block;
    Element value;
    Vector row;
};

/// Writes a block of rank r as r terms, whose values are a uniform basis of the span of its entries.
void add_rank_one_terms(std::vector<RankOneTerm>& terms, const FixedField& scalars, const Word& error, std::size_t i,
                        Random& random) {
    const auto span = Subspace<FixedField>::of_elements(scalars, error[i]);
    std::vector<Vector> basis;
    Echelon independent(scalars, 1, 1);
    while (basis.size() < span.dimension()) {
        if (Vector value = span.random_point(random); !independent.insert(value)) {
            terms.push_back({i, value.front(), {}});
            basis.push_back(std::move(value));
        }
    }
    const Combinations combinations(scalars, 1, basis);
    for (const Element& entry : error[i]) {
        const Vector coordinates = *combinations.express({entry});
        for (std::size_t r = 0; r < basis.size(); ++r) {
            terms[terms.size() - basis.size() + r].row.push_back(coordinates[r]);
        }
    }
}

} // namespace

Word random_error_beside(const SumRankMetric& metric, std::size_t weight, const std::vector<std::size_t>& positions,
                         Random& random, const Subfield& entries) {
    const std::size_t left = metric.length() - erasure_ranks(metric, {positions}).columns;
    SUMRANK_REQUIRE("Erasures", weight <= left, "an error of weight ", weight, " does not fit in the ", left,
                    " symbols that are not erased");
    std::vector<bool> lost(metric.length());
    for (const std::size_t position : positions) {
        lost[position] = true;
    }
    std::vector<std::size_t> lengths;
    for (auto first = lost.begin(); const std::size_t n_i : metric.columns()) {
        const auto end = first + static_cast<std::ptrdiff_t>(n_i);
        lengths.push_back(static_cast<std::size_t>(std::count(first, end, false)));
        first = end;
    }
    std::erase(lengths, std::size_t{0});
    const Vector kept = lengths.empty()
                            ? Vector{}
                            : flatten(random_error(SumRankMetric(metric.scalars(), lengths), weight, random, entries));
    Vector flat;
    for (auto next = kept.begin(); const bool is_lost : lost) {
        flat.push_back(is_lost ? entries.field().zero() : *next++);
    }
    return metric.split(flat);
}

// The error is drawn whole. Of its terms of rank 1, some then give their row away, and others their value.
ErasedError random_error_with_erasures(const SumRankMetric& metric, std::size_t weight, const ErasureCounts& counts,
                                       Random& random, const Subfield& entries) {
    const std::size_t n = metric.length();
    SUMRANK_REQUIRE("Erasures",
                    std::max({weight, counts.positions, counts.columns, counts.rows}) <= n &&
                        weight + counts.positions + counts.columns + counts.rows <= n,
                    "the errors and erasures together are more than the ", n, " columns of a word");
    Erasures erasures{shuffled_numbers(n, random)};
    erasures.positions.resize(counts.positions);
    std::sort(erasures.positions.begin(), erasures.positions.end());
    const Word kept =
        random_error_beside(metric, weight + counts.columns + counts.rows, erasures.positions, random, entries);

    std::vector<RankOneTerm> terms;
    for (std::size_t i = 0; i < kept.size() && counts.columns + counts.rows > 0; ++i) {
        add_rank_one_terms(terms, metric.scalars(), kept, i, random);
    }
    const std::vector<std::size_t> order = shuffled_numbers(terms.size(), random);
    erasures.columns.resize(counts.columns > 0 ? kept.size() : 0);
    erasures.rows.resize(counts.rows > 0 ? kept.size() : 0);
    for (std::size_t t = 0; t < counts.columns + counts.rows; ++t) {
        const RankOneTerm& term = terms[order[t]];
        if (t < counts.columns) {
            erasures.columns[term.block].push_back(term.row);
        } else {
            erasures.rows[term.block].push_back(term.value);
        }
    }

    Vector flat = flatten(kept);
    for (const std::size_t position : erasures.positions) {
        flat[position] = entries.random(random);
    }
    Word error = metric.split(flat);
    SUMRANK_ENSURE_COSTLY("Erasures", residual_distance(metric, erasures, error, metric.zero_word()) == weight,
                          "the remainder of ", error, " does not have weight ", weight);
    return {std::move(error), std::move(erasures)};
}

} // namespace sumrank
