#pragma once

#include <optional>
#include <string_view>

namespace sumrank::io::detail {

/// The parts of a written integer.
struct Numeral {
    bool negative;
    unsigned base;
    std::string_view digits;
};

/// Splits an integer. Throws on a number that is not one, such as 1.5 or 1e3, and on one that is ambiguous or too
/// long. Returns nothing for other text, which may be a polynomial.
std::optional<Numeral> find_numeral(std::string_view text);

} // namespace sumrank::io::detail
