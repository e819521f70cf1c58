#pragma once

// Boost.Multiprecision is slow to compile, so all that needs it is declared apart from the rest.

#include <sumrank/subfield.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>

namespace sumrank {

using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Rational = boost::rational<Integer>;

/// The number of elements.
Integer order(const Field& field);
Integer order(const Subfield& subfield);

/// The number Σ c_i p^i of the element Σ c_i z^i.
Integer to_integer(const Element& x);
Element from_integer(const Field& field, const Integer& number);

/// x^exponent, for any integer exponent.
Element power(const Element& x, const Integer& exponent);

/// Uniform in [0, bound).
Integer random_below(const Integer& bound, Random& random);

Integer floor(const Rational& x);
Integer ceil(const Rational& x);

} // namespace sumrank
