#pragma once

#include <sumrank/io/json.hpp>
#include <sumrank/subcodes/guarantees.hpp>

// What the summary of a subcode and a plan both print.

namespace sumrank::cli {

/// As "3/16 = 0.1875" or "1/3 ≈ 0.3333", and an integer as it is.
std::string exact_text(const Rational& x);
/// As "u = 1, t = 8, r = 1".
std::string parameter_text(const SubcodeSpec& spec);
/// An indented line of a label and a value.
std::string figure_row(std::string_view label, const std::string& value);

/// The rows for a Monte Carlo set's failure probability and for the remarks, if there are any.
std::string caveat_rows(const Guarantees& guarantees);
io::Json guarantees_json(const Guarantees& guarantees);

} // namespace sumrank::cli
