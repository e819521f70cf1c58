#include "io/strict/numeral.hpp"

#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include <charconv>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

bool all_digits(std::string_view text, unsigned base) {
    return !text.empty() &&
           std::all_of(text.begin(), text.end(), [&](char c) { return detail::digit_value(c) < base; });
}

bool looks_like_fraction(std::string_view text) {
    return !text.empty() && (detail::is_digit(text.front()) || text.front() == '.') &&
           text.find_first_of("./eE") != std::string_view::npos &&
           text.find_first_not_of("0123456789./eE+- ") == std::string_view::npos;
}

/// Without the U and L of a C literal.
std::string_view without_suffix(std::string_view text) {
    const std::size_t kept = text.find_last_not_of("uUlL") + 1;
    return text.size() - kept <= 3 ? text.substr(0, kept) : text;
}

} // namespace

std::optional<detail::Numeral> detail::find_numeral(std::string_view text) {
    std::string_view rest = trimmed(text);
    const bool negative = rest.starts_with('-');
    if (negative || rest.starts_with('+')) {
        rest.remove_prefix(1);
    }
    const std::string prefix = lower_case(rest.substr(0, 2));
    const unsigned base = prefix == "0x" ? 16 : prefix == "0b" ? 2 : 10;
    const std::string_view digits = without_suffix(rest.substr(base == 10 ? 0 : 2));
    if (!all_digits(digits, base)) {
        if (base != 10) {
            throw InputError(concat(io::quoted(text), " is not a number in base ", base));
        }
        if (looks_like_fraction(rest)) {
            throw InputError(concat(io::quoted(text), " is a fraction or a floating-point number, and an integer is ",
                                    "needed: write out all its digits"));
        }
        return std::nullopt;
    }
    limits::enforce("the number of digits in an integer", digits.size(), limits::integer_digits);
    if (base == 10 && digits.size() > 1 && digits.front() == '0') {
        throw InputError(concat(io::quoted(text), " has a leading zero, so it may be decimal, octal or binary: ",
                                "drop the zero, or start it with 0x or 0b"));
    }
    return Numeral{negative && digits.find_first_not_of('0') != std::string_view::npos, base, digits};
}

detail::Numeral detail::require_numeral(std::string_view text) {
    const std::optional<Numeral> numeral = find_numeral(text);
    if (!numeral) {
        throw InputError(concat(io::quoted(text), " is not an integer"));
    }
    return *numeral;
}

std::uint64_t parse_number(std::string_view text) {
    const detail::Numeral numeral = detail::require_numeral(text);
    if (numeral.negative) {
        throw InputError(concat(io::quoted(text), " is out of range: it must not be negative"));
    }
    std::uint64_t value = 0;
    const char* const first = &numeral.digits.front();
    if (std::from_chars(first, first + numeral.digits.size(), value, static_cast<int>(numeral.base)).ec !=
        std::errc{}) {
        throw InputError(concat(io::quoted(text), " is out of range: it is too large for 64 bits"));
    }
    return value;
}

} // namespace sumrank::io
