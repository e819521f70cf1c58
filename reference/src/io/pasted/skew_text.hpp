#pragma once

#include "io/strict/expression.hpp"

namespace sumrank::io::detail {

/// The variable of a printed skew polynomial, or nothing if the text is one element. Throws if it may be either.
std::optional<std::string_view> skew_variable(const Expression& expression, std::size_t k);

/// Whether anything but integers and this variable occurs in it.
bool has_generator(const Sum& sum, std::string_view variable);

} // namespace sumrank::io::detail
