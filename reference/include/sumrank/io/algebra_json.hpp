#pragma once

#include <sumrank/io/json.hpp>
#include <sumrank/metric.hpp>
#include <sumrank/subspace.hpp>
#include <sumrank/tower.hpp>

namespace sumrank::io {

/// {"p", "modulus", "base_degree"}. The modulus is written as an element is; base_degree is 1 when absent.
Tower read_tower(const Value& value);
/// An integer, a coefficient array or a polynomial.
Element read_element(const Value& value, const Field& field);
/// A list of elements, of any length.
Vector read_vector(const Value& value, const Field& field);
/// A list of exactly `length` elements. `what` names it in messages, as "the message".
Vector read_vector(const Value& value, const Field& field, std::size_t length, std::string_view what);
/// A list of lists of elements, of any shape: points, a basis or a matrix.
std::vector<Vector> read_vectors(const Value& value, const Field& field);
/// A list of blocks in the metric's shape.
Word read_word(const Value& value, const SumRankMetric& metric);

/// As read_tower() takes it.
Json to_json(const Tower& tower);
/// A decimal string.
Json to_json(const Element& x);
/// A list of decimal strings.
Json to_json(const Vector& v);
/// Also a Word.
Json to_json(const std::vector<Vector>& vectors);

/// {"offset", "basis"}, or null for no space. The basis may be dependent; the caller says what it is linear over.
template <class Scalars>
std::optional<AffineSpace<Scalars>> read_space(const Value& value, const Scalars& scalars, std::size_t length);
/// {"offset", "basis"}.
template <class Scalars> Json to_json(const AffineSpace<Scalars>& space);
/// The same, or null.
template <class Scalars> Json to_json(const std::optional<AffineSpace<Scalars>>& space);

} // namespace sumrank::io
