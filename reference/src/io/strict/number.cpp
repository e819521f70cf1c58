#include <sumrank/io/number.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include "io/characters.hpp"
#include "io/strict/numeral.hpp"

namespace sumrank::io {
namespace {

Integer integer_of_digits(std::string_view digits, unsigned base) {
    constexpr std::size_t digits_per_limb = 15;
    Integer value = 0;
    while (!digits.empty()) {
        std::uint64_t limb = 0;
        std::uint64_t scale = 1;
        for (const char digit : digits.substr(0, digits_per_limb)) {
            limb = limb * base + detail::digit_value(digit);
            scale *= base;
        }
        value *= scale;
        value += limb;
        digits.remove_prefix(std::min(digits.size(), digits_per_limb));
    }
    return value;
}

Rational parse_decimal_fraction(std::string_view text) {
    const bool negative = text.starts_with('-');
    std::string digits(text.substr(negative || text.starts_with('+') ? 1 : 0));
    const std::size_t point = digits.find('.');
    digits.erase(point, 1);
    if (digits.empty() || !std::all_of(digits.begin(), digits.end(), detail::is_digit)) {
        throw InputError(concat(io::quoted(text), " is not a fraction such as 1/4 or 0.25"));
    }
    const Rational value(integer_of_digits(digits, 10),
                         boost::multiprecision::pow(Integer(10), static_cast<unsigned>(digits.size() - point)));
    return negative ? -value : value;
}

} // namespace

Integer parse_integer(std::string_view text) {
    const detail::Numeral numeral = detail::require_numeral(text);
    const Integer magnitude = integer_of_digits(numeral.digits, numeral.base);
    return numeral.negative ? -magnitude : magnitude;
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
    return text.find('.') == std::string_view::npos ? Rational(parse_integer(text)) : parse_decimal_fraction(text);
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
