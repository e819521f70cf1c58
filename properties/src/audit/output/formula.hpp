#pragma once

#include <set>
#include <string>
#include <string_view>

// The ledger and the explanations put formulas between dollar signs. A formula is Unicode, with x_i, x^{i+j} and
// {a}/{b} for a fraction. Any text is accepted.

namespace sumrank::audit {

/// Without the dollar signs, and with fractions on one line.
std::string plain_text(std::string_view text);
/// Escaped, with the formulas as MathML.
std::string html_text(std::string_view text);
/// The letters of the formulas that need a definition: not the indices i and j, the variable x, F for a field, or a
/// symbol such as O and Σ.
std::set<std::string> letters_in(std::string_view text);

} // namespace sumrank::audit
