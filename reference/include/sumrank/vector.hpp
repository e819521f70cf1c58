#pragma once

#include <sumrank/field.hpp>

namespace sumrank {

/// Elements of one field.
using Vector = std::vector<Element>;

/// (0, …, 0).
Vector zero_vector(const Field& field, std::size_t length);
/// 1 at `position`, counted from 0, and 0 elsewhere.
Vector unit_vector(const Field& field, std::size_t length, std::size_t position);
/// Uniform.
Vector random_vector(const Field& field, std::size_t length, Random& random);
/// 1, x, …, x^(count−1).
Vector powers(const Element& x, std::size_t count);

/// Whether every entry is 0.
bool is_zero(std::span<const Element> v);
///@{
/// Entry by entry. Vectors of different lengths throw.
Vector operator+(Vector left, const Vector& right);
Vector operator-(Vector left, const Vector& right);
Vector operator*(const Element& c, Vector v);
///@}
/// target += c·v.
void add_multiple(std::span<Element> target, const Element& c, std::span<const Element> v);

/// `left`, then `right`.
Vector joined(Vector left, std::span<const Element> right);
/// The `count` entries from position `first` on.
Vector slice(std::span<const Element> v, std::size_t first, std::size_t count);

/// As "(1, 0, 7)".
std::ostream& operator<<(std::ostream& out, const Vector& v);

} // namespace sumrank
