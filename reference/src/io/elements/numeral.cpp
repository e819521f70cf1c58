#include "io/elements/tokens.hpp"

#include <sumrank/io/number.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

bool looks_like_fraction(std::string_view text) {
    return !text.empty() && (detail::is_digit(text.front()) || text.front() == '.') &&
           text.find_first_of("./eE") != std::string_view::npos &&
           text.find_first_not_of("0123456789./eE+- ") == std::string_view::npos;
}

Integer integer_of_digits(std::string_view digits, unsigned base) {
    Integer value = 0;
    if (base == 2) {
        std::ranges::for_each(digits, [&](char bit) { (value <<= 1) += bit - '0'; });
        return value;
    }
    digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size() - 1)); // or Boost reads octal
    return Integer((base == 16 ? "0x" : "") + std::string(digits));
}

} // namespace

std::optional<Integer> detail::find_numeral(std::string_view text) {
    std::string_view rest = trimmed(text);
    const bool negative = rest.starts_with('-');
    if (negative || rest.starts_with('+')) {
        rest.remove_prefix(1);
    }
    const std::string prefix = lower_case(rest.substr(0, 2));
    const unsigned base = prefix == "0x" ? 16 : prefix == "0b" ? 2 : 10;
    std::string_view digits = rest.substr(base == 10 ? 0 : 2);
    const std::size_t suffix = digits.size() - (digits.find_last_not_of("uUlL") + 1); // of a C literal
    digits.remove_suffix(suffix <= 3 ? suffix : 0);
    if (digits.empty() || std::ranges::any_of(digits, [&](char c) { return digit_value(c) >= base; })) {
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
    return negative ? -integer_of_digits(digits, base) : integer_of_digits(digits, base);
}

Integer parse_integer(std::string_view text) {
    std::optional<Integer> number = detail::find_numeral(text);
    if (!number) {
        throw InputError(concat(io::quoted(text), " is not an integer"));
    }
    return *std::move(number);
}

std::uint64_t parse_number(std::string_view text) {
    const Integer number = parse_integer(text);
    if (number < 0 || number >> 64U != 0) {
        throw InputError(concat(io::quoted(text), " is out of range: it ",
                                number < 0 ? "must not be negative" : "is too large for 64 bits"));
    }
    return number.convert_to<std::uint64_t>();
}

Rational parse_rational(std::string_view text) {
    text = detail::trimmed(text);
    limits::enforce("the number of characters in a fraction", text.size(), limits::fraction_characters);
    if (const std::size_t slash = text.find('/'); slash != std::string_view::npos) {
        const Integer denominator = parse_integer(text.substr(slash + 1));
        if (denominator <= 0) {
            throw InputError(concat(io::quoted(text), " needs a positive denominator"));
        }
        return {parse_integer(text.substr(0, slash)), denominator};
    }
    const std::size_t point = text.find('.');
    if (point == std::string_view::npos) {
        return parse_integer(text);
    }
    const std::size_t sign = text.find_first_of("+-") == 0 ? 1 : 0;
    const std::string digits = concat(text.substr(sign, point - sign), text.substr(point + 1));
    if (!detail::is_digits(digits)) {
        throw InputError(concat(io::quoted(text), " is not a fraction such as 1/4 or 0.25"));
    }
    const Integer scale = pow(Integer(10), static_cast<unsigned>(text.size() - point - 1));
    return {integer_of_digits(digits, 10) * (text.starts_with('-') ? -1 : 1), scale};
}

Integer read_integer(const Value& value) {
    return value.blame([&] { return parse_integer(value.text()); });
}

Rational read_rational(const Value& value) {
    return value.blame([&] { return parse_rational(value.text()); });
}

std::string fraction_text(const Rational& x) {
    return x.denominator() == 1 ? x.numerator().str() : x.numerator().str() + "/" + x.denominator().str();
}

} // namespace sumrank::io
