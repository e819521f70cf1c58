#pragma once

// Boost.Multiprecision is slow to compile, so all that needs it is declared apart from the rest.

#include <sumrank/subfield.hpp>

#include <boost/multiprecision/cpp_int.hpp>
#include <boost/rational.hpp>
#include <boost/version.hpp>

namespace sumrank {

/// An integer of any size.
using Integer = boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
/// An exact fraction.
using Rational = boost::rational<Integer>;

///@{
/// The number of elements.
Integer order(const Field& field);
Integer order(const Subfield& subfield);
///@}

/// The number Σ c_i p^i of the element Σ c_i z^i.
Integer to_integer(const Element& x);
/// The element with this number.
Element from_integer(const Field& field, const Integer& number);

/// x^exponent, for any integer exponent.
Element power(const Element& x, const Integer& exponent);

/// Uniform in [0, bound).
Integer random_below(const Integer& bound, Random& random);

/// ⌊x⌋.
Integer floor(const Rational& x);
/// ⌈x⌉.
Integer ceil(const Rational& x);

} // namespace sumrank

// Under C++20, Boost 1.74 compares a rational with an integer by calling its own reversed operator for ever.
// These exact matches win over it.
#if BOOST_VERSION < 107500
namespace boost {
inline bool operator==(const sumrank::Rational& x, const sumrank::Integer& n) { return x == sumrank::Rational(n); }
inline bool operator==(const sumrank::Rational& x, int n) { return x == sumrank::Rational(n); }
inline bool operator==(const sumrank::Rational& x, unsigned n) { return x == sumrank::Rational(n); }
inline bool operator==(const sumrank::Rational& x, long n) { return x == sumrank::Rational(n); }
inline bool operator==(const sumrank::Rational& x, unsigned long n) { return x == sumrank::Rational(n); }
inline bool operator==(const sumrank::Rational& x, long long n) { return x == sumrank::Rational(n); }
inline bool operator==(const sumrank::Rational& x, unsigned long long n) { return x == sumrank::Rational(n); }
} // namespace boost
#endif
