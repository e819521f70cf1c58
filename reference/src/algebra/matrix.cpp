#include <sumrank/contract.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

namespace sumrank {

Matrix::Matrix(Field field, std::size_t columns, std::vector<Vector> rows)
    : field_(std::move(field)), columns_(columns), rows_(std::move(rows)) {
    SUMRANK_REQUIRE("Matrix",
                    std::all_of(rows_.begin(), rows_.end(), [&](const Vector& row) { return row.size() == columns; }),
                    "every row must have ", columns, " entries");
}

RowReduction row_reduce(const Matrix& matrix) {
    RowReduction reduced{matrix.rows(), {}};
    std::vector<Vector>& rows = reduced.rows;
    Progress progress("eliminating", matrix.columns());
    for (std::size_t column = 0; column < matrix.columns(); ++column, progress.advance()) {
        const auto top = rows.begin() + static_cast<std::ptrdiff_t>(reduced.pivots.size());
        const auto pivot = std::find_if(top, rows.end(), [&](const Vector& row) { return !row[column].is_zero(); });
        if (pivot == rows.end()) {
            continue;
        }
        std::iter_swap(top, pivot);
        const Element scale = (*top)[column].inverse();
        *top = scale * std::move(*top);
        for (Vector& row : rows) {
            if (&row != &*top) {
                add_multiple(std::span(row).subspan(column), -row[column], std::span(*top).subspan(column));
            }
        }
        reduced.pivots.push_back(column);
    }
    rows.resize(reduced.pivots.size());
    return reduced;
}

std::size_t rank(const Matrix& matrix) { return row_reduce(matrix).pivots.size(); }

std::vector<Vector> kernel(const Matrix& matrix) {
    const RowReduction reduced = row_reduce(matrix);
    std::vector<Vector> basis;
    for (std::size_t column = 0; column < matrix.columns(); ++column) {
        if (std::binary_search(reduced.pivots.begin(), reduced.pivots.end(), column)) {
            continue;
        }
        Vector x = unit_vector(matrix.field(), matrix.columns(), column);
        for (std::size_t i = 0; i < reduced.pivots.size(); ++i) {
            x[reduced.pivots[i]] = -reduced.rows[i][column];
        }
        basis.push_back(std::move(x));
    }
    return basis;
}

std::optional<Vector> solve(const Matrix& matrix, const Vector& b) {
    SUMRANK_REQUIRE("Matrix", b.size() == matrix.rows().size(), "a system of ", matrix.rows().size(),
                    " equations cannot have ", b.size(), " right-hand sides");
    std::vector<Vector> augmented = matrix.rows();
    for (std::size_t i = 0; i < b.size(); ++i) {
        augmented[i].push_back(b[i]);
    }
    const RowReduction reduced = row_reduce(Matrix(matrix.field(), matrix.columns() + 1, std::move(augmented)));
    if (!reduced.pivots.empty() && reduced.pivots.back() == matrix.columns()) {
        return std::nullopt;
    }
    Vector x = zero_vector(matrix.field(), matrix.columns());
    for (std::size_t i = 0; i < reduced.pivots.size(); ++i) {
        x[reduced.pivots[i]] = reduced.rows[i].back();
    }
    return x;
}

Vector operator*(const Matrix& matrix, const Vector& x) {
    SUMRANK_REQUIRE("Matrix", x.size() == matrix.columns(), "a matrix of ", matrix.columns(),
                    " columns cannot multiply a vector of length ", x.size());
    Vector product;
    for (const Vector& row : matrix.rows()) {
        product.push_back(x.empty() ? matrix.field().zero() : dot(row, x));
    }
    return product;
}

} // namespace sumrank
