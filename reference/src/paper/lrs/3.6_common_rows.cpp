#include <sumrank/contract.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/matrix.hpp>

namespace sumrank::lrs {

// Lemma 3.6: if rank(X − Y) ≤ e, then dim(⟨X⟩ ∩ ⟨Y⟩) ≥ dim⟨X⟩ − e, where ⟨X⟩ is the span of the rows of X.
Subspace<WholeField> common_row_space(const Matrix& X, const Matrix& Y) {
    SUMRANK_REQUIRE("Lemma 3.6",
                    X.field() == Y.field() && X.rows().size() == Y.rows().size() && X.columns() == Y.columns(),
                    "X and Y must have the same shape and field");

    const Subspace<WholeField> rows_of_X(WholeField(X.field()), X.columns(), X.rows());
    const Subspace<WholeField> rows_of_Y(WholeField(Y.field()), Y.columns(), Y.rows());
    Subspace<WholeField> common = rows_of_X.intersection(rows_of_Y);

    const std::size_t e = rank(Matrix(X.field(), X.columns(), X.rows() - Y.rows()));
    SUMRANK_ENSURE("Lemma 3.6", common.dimension() + e >= rows_of_X.dimension(), "the rows share only dimension ",
                   common.dimension(), " of ", rows_of_X.dimension(), ", for e = ", e);
    return common;
}

} // namespace sumrank::lrs
