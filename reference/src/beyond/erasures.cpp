#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/erasures.hpp>
#include <sumrank/matrix.hpp>

#include <algorithm>
#include <numeric>

namespace sumrank {
namespace {

void require_erased_columns(const SumRankMetric& metric, const std::vector<Vector>& B_i, std::size_t i) {
    for (const Vector& row : B_i) {
        SUMRANK_REQUIRE("Erasures", row.size() == metric.columns()[i], "wrong length: a column erasure of block ",
                        i + 1, " has ", row.size(), " entries, and the block has ", metric.columns()[i]);
        for (const Element& entry : row) {
            SUMRANK_REQUIRE("Erasures", metric.scalars().contains(entry), "a column erasure of block ", i + 1,
                            " has the entry ", entry, ", which is not in the fixed field ", metric.scalars());
        }
    }
}

void require_erasures(const SumRankMetric& metric, const Erasures& erasures) {
    SUMRANK_REQUIRE("Erasures", metric.lambda() == 1, "they are for LRS codes, and this code is folded");
    const std::size_t n = metric.length();
    for (const std::size_t position : erasures.positions) {
        SUMRANK_REQUIRE("Erasures", position < n, "there is no position ", position, ": the ", n,
                        " symbols are counted from 0 to ", n - 1);
    }
    for (const std::size_t lists : {erasures.columns.size(), erasures.rows.size()}) {
        SUMRANK_REQUIRE("Erasures", lists == 0 || lists == metric.columns().size(),
                        "wrong length: columns and rows need one list for each of the ", metric.columns().size(),
                        " blocks, and here are ", lists);
    }
    for (std::size_t i = 0; i < erasures.columns.size(); ++i) {
        require_erased_columns(metric, erasures.columns[i], i);
    }
}

/// Each B_i, with a unit vector for each lost symbol, in reduced row echelon form.
std::vector<RowReduction> erased_columns(const SumRankMetric& metric, const Erasures& erasures) {
    require_erasures(metric, erasures);
    const Field& field = metric.scalars().field();
    std::vector<bool> lost(metric.length());
    for (const std::size_t position : erasures.positions) {
        lost[position] = true;
    }
    std::vector<RowReduction> B;
    for (std::size_t position = 0; const std::size_t n_i : metric.columns()) {
        std::vector<Vector> rows = erasures.columns.empty() ? std::vector<Vector>{} : erasures.columns[B.size()];
        for (std::size_t j = 0; j < n_i; ++j, ++position) {
            if (lost[position]) {
                rows.push_back(unit_vector(field, n_i, j));
            }
        }
        B.push_back(rows.empty() ? RowReduction{} : row_reduce(Matrix(field, n_i, std::move(rows))));
    }
    return B;
}

/// The block times a basis of the right kernel of B_i, which sends Y·B_i to zero. That basis has one vector for each
/// column without a pivot.
Vector times_kernel(const Vector& block, const RowReduction& B_i) {
    Vector product;
    for (std::size_t j = 0; j < block.size(); ++j) {
        if (std::binary_search(B_i.pivots.begin(), B_i.pivots.end(), j)) {
            continue;
        }
        product.push_back(block[j]);
        for (std::size_t r = 0; r < B_i.rows.size(); ++r) {
            product.back() -= B_i.rows[r][j] * block[B_i.pivots[r]];
        }
    }
    return product;
}

/// By Lemma 3.3, M·Λ vanishes on A_i if M vanishes on Λ(A_i). Going block by block needs no hypothesis on the a_i,
/// which may be conjugate outside the field of the points.
SkewPolynomial row_annihilator(const LrsCode& code, const std::vector<Vector>& A) {
    SkewPolynomial Lambda(code.tower(), {code.field().one()});
    for (std::size_t i = 0; i < A.size(); ++i) {
        if (!A[i].empty()) {
            const Vector a_i{code.pair().a[i]};
            Lambda = annihilator(code.tower(), {a_i, evaluate(Lambda, EvaluationPair{a_i, {A[i]}})}) * Lambda;
        }
    }
    return Lambda;
}

ErasureRanks ranks_within_redundancy(const LrsCode& code, const Erasures& erasures) {
    const ErasureRanks ranks = erasure_ranks(code.metric(), erasures);
    SUMRANK_REQUIRE("Erasures", ranks.columns + ranks.rows <= code.n() - code.k(), "too many: they have rank ",
                    ranks.columns + ranks.rows, ", and the code can recover from n − k = ", code.n() - code.k());
    return ranks;
}

SkewDivision divide_by_lambda(const ErasureReduction& reduced, const Vector& product) {
    return divide_left(SkewPolynomial(reduced.code.tower(), product), reduced.Lambda);
}

/// The f with Λ·f in the space.
std::optional<AffineSpace<FixedField>> exact_quotients(const ErasureReduction& reduced, std::size_t k,
                                                       const AffineSpace<FixedField>& products) {
    const std::optional<AffineSpace<FixedField>> multiples = products.zeros(
        [&](const Vector& product) { return divide_by_lambda(reduced, product).remainder.padded(product.size()); });
    if (!multiples) {
        return std::nullopt;
    }
    return multiples->image(
        [&](const Vector& product) { return divide_by_lambda(reduced, product).quotient.padded(k); });
}

} // namespace

bool Erasures::empty() const {
    const auto none = [](const auto& list) { return list.empty(); };
    return positions.empty() && std::all_of(columns.begin(), columns.end(), none) &&
           std::all_of(rows.begin(), rows.end(), none);
}

ErasureRanks erasure_ranks(const SumRankMetric& metric, const Erasures& erasures) {
    ErasureRanks ranks{0, 0};
    for (const RowReduction& B_i : erased_columns(metric, erasures)) {
        ranks.columns += B_i.rows.size();
    }
    for (const Vector& A_i : erasures.rows) {
        ranks.rows += rank_over(metric.scalars(), A_i);
    }
    return ranks;
}

std::vector<std::size_t> residual_ranks(const SumRankMetric& metric, const Erasures& erasures, const Word& error) {
    metric.require_word(error);
    const std::vector<RowReduction> B = erased_columns(metric, erasures);
    std::vector<std::size_t> ranks;
    for (std::size_t i = 0; i < B.size(); ++i) {
        const Vector A_i = erasures.rows.empty() ? Vector{} : erasures.rows[i];
        ranks.push_back(rank_over(metric.scalars(), joined(times_kernel(error[i], B[i]), A_i)) -
                        rank_over(metric.scalars(), A_i));
    }
    return ranks;
}

std::size_t residual_distance(const SumRankMetric& metric, const Erasures& erasures, const Word& x, const Word& y) {
    const std::vector<std::size_t> ranks = residual_ranks(metric, erasures, x - y);
    return std::accumulate(ranks.begin(), ranks.end(), std::size_t{0});
}

std::size_t erasure_radius(const LrsCode& code, const Erasures& erasures, std::size_t s) {
    const ErasureRanks ranks = ranks_within_redundancy(code, erasures);
    return lrs::radius(code.n() - ranks.columns, code.k() + ranks.rows, s);
}

ErasureReduction reduce_erasures(const LrsCode& code, const Word& y, const Erasures& erasures) {
    ranks_within_redundancy(code, erasures);
    code.metric().require_word(y);
    const std::vector<RowReduction> B = erased_columns(code.metric(), erasures);

    // Evaluation is linear over the fixed field, so the combined columns are values at the combined points.
    EvaluationPair points;
    Word kept;
    for (std::size_t i = 0; i < B.size(); ++i) {
        if (B[i].rows.size() < y[i].size()) {
            points.a.push_back(code.pair().a[i]);
            points.beta.push_back(times_kernel(code.pair().beta[i], B[i]));
            kept.push_back(times_kernel(y[i], B[i]));
        }
    }

    // By Lemma 3.3, Λ sends the codeword of f to that of Λ·f. It sends A_i·X to zero, and raises no rank.
    SkewPolynomial Lambda = row_annihilator(code, erasures.rows);
    Word word = evaluate(Lambda, EvaluationPair{points.a, std::move(kept)});
    const std::size_t dimension = code.k() + static_cast<std::size_t>(Lambda.degree());
    return {LrsCode(code.tower(), std::move(points), dimension, code.subfield_degree()), std::move(word),
            std::move(Lambda)};
}

Decoding<FixedField> decode_with_erasures(const LrsCode& code, const Word& y, const Erasures& erasures,
                                          const DecodeOptions& options) {
    if (erasures == Erasures{}) {
        return decode(code, y, options);
    }
    const ErasureReduction reduced = reduce_erasures(code, y, erasures);
    DecodeOptions reduced_options = options;
    reduced_options.radius = options.radius ? *options.radius : erasure_radius(code, erasures, options.s);
    Decoding<FixedField> decoding = decode(reduced.code, reduced.word, reduced_options);
    if (reduced.Lambda.degree() == 0) {
        return decoding;
    }

    // Λ may vanish on more than the A_i, so a distance in the reduced code can be less than the residual one.
    const auto quotients_within_radius = [&](const std::vector<ListEntry>& products) {
        std::vector<ListEntry> members;
        for (const ListEntry& product : products) {
            const SkewDivision division = divide_by_lambda(reduced, product.message);
            const Vector f = division.quotient.padded(code.k());
            const std::size_t distance = residual_distance(code.metric(), erasures, code.encode(f), y);
            if (division.remainder.is_zero() && distance <= decoding.radius) {
                members.push_back({f, distance});
            }
        }
        sort_list(members);
        return members;
    };
    decoding.list = quotients_within_radius(decoding.list);
    decoding.found = quotients_within_radius(decoding.found);
    decoding.space = decoding.space ? exact_quotients(reduced, code.k(), *decoding.space) : std::nullopt;
    decoding.complete = decoding.complete || !decoding.space;
    return decoding;
}

} // namespace sumrank
