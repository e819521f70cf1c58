#pragma once

#include <sumrank/vector.hpp>

#include <optional>

namespace sumrank {

/// A dense matrix. If its entries lie in a subfield, so does everything that is computed from it.
class Matrix {
public:
    /// Each row has `columns` entries.
    Matrix(Field field, std::size_t columns, std::vector<Vector> rows = {});

    /// The field of the entries.
    [[nodiscard]] const Field& field() const { return field_; }
    /// The number of columns.
    [[nodiscard]] std::size_t columns() const { return columns_; }
    /// The entries, row by row.
    [[nodiscard]] const std::vector<Vector>& rows() const { return rows_; }

private:
    Field field_;
    std::size_t columns_;
    std::vector<Vector> rows_;
};

/// The reduced row echelon form without its zero rows, and the column of each row's leading 1.
struct RowReduction {
    std::vector<Vector> rows;        ///< Top first.
    std::vector<std::size_t> pivots; ///< Increasing.
};

/// Gauss–Jordan elimination.
RowReduction row_reduce(const Matrix& matrix);
/// Over the matrix's field.
std::size_t rank(const Matrix& matrix);
/// A basis of {x : matrix·x = 0}.
std::vector<Vector> kernel(const Matrix& matrix);
/// Some x with matrix·x = b.
std::optional<Vector> solve(const Matrix& matrix, const Vector& b);
/// The product with a column vector.
Vector operator*(const Matrix& matrix, const Vector& x);

} // namespace sumrank
