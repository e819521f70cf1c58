#pragma once

#include <sumrank/integer.hpp>
#include <sumrank/io/value.hpp>

namespace sumrank::io {

/// An integer of either sign and up to limits::integer_digits digits, in decimal or with 0x or 0b.
Integer parse_integer(std::string_view text);
/// An exact fraction: "3", "1/4" or "0.25".
Rational parse_rational(std::string_view text);

/// parse_integer() of a value, whose place an error names.
Integer read_integer(const Value& value);
/// Likewise, parse_rational().
Rational read_rational(const Value& value);

/// As "1/4", or "3" for an integer.
std::string fraction_text(const Rational& x);

} // namespace sumrank::io
