#pragma once

#include <sumrank/metric.hpp>

#include <string_view>

namespace sumrank::io {

/// As "z^4 + 2*z^3 + 2", from the coefficients lowest first.
std::string polynomial_text(std::span<const std::uint64_t> coefficients, std::string_view variable = "z");

/// A computer algebra system.
enum class System { sage, gap, pari };

/// Statements for that system: the remarks as comments, the field, and `name` as a list of the rows.
std::string script(System system, const Field& field, const std::string& remarks, std::string_view name,
                   const std::vector<Vector>& rows);

} // namespace sumrank::io
