#include "io/pasted/shapes.hpp"

namespace sumrank::io::detail {
namespace {

/// As 0, 1 or ?, in the order in which they are used, from "0f2a", "0f ??", "0f:2a" or "{0x0f, 0x2a}".
std::string bits_of_hex(std::string_view text, bool big_endian) {
    constexpr std::string_view separators = " \t\r\n,;:{}[]\"'\\";
    std::string bits;
    while (text.find_first_not_of(separators) != std::string_view::npos) {
        text.remove_prefix(text.find_first_not_of(separators));
        const std::string_view group = text.substr(0, text.find_first_of(separators));
        const std::string_view digits = group.substr(lower_case(group.substr(0, 2)) == "0x" ? 2 : 0);
        if (!std::ranges::all_of(digits, [](char c) { return digit_value(c) < 16 || c == '?'; })) {
            throw InputError(concat(io::quoted(group), " is not hexadecimal: keep only the one value that is meant"));
        }
        if (digits.size() % 2 != 0) {
            throw InputError(concat(io::quoted(group), " has an odd number of digits, and a byte has two"));
        }
        for (std::size_t i = 0; i < 4 * digits.size(); ++i) {
            const std::size_t from_top = big_endian ? i : i ^ 7U;
            const char digit = digits[from_top / 4];
            bits += digit == '?' ? '?' : "01"[digit_value(digit) >> (3 - from_top % 4) & 1U];
        }
        text.remove_prefix(group.size());
    }
    return bits;
}

} // namespace

std::string unpack_hex(std::string_view text, const Field& field, const Conventions& conventions,
                       std::optional<std::size_t> length) {
    const std::size_t needed = msb(order(field) - 1) + 1;
    const std::size_t width = conventions.hex_bits.value_or((needed + 7) / 8 * 8);
    limits::enforce("the number of bits for an element", width, 2 * limits::field_bits);
    if (width < needed) {
        throw InputError(concat("an element of ", field, " needs ", needed, " bits, and not ", width));
    }
    const bool big_endian = conventions.hex == ByteOrder::big_endian;
    const std::string bits = bits_of_hex(text, big_endian);
    const auto fills = [&](std::size_t count) { // but for spare zeros in the last byte
        return (count * width + 7) / 8 * 8 == bits.size() &&
               bits.find_first_not_of('0', count * width) == std::string::npos;
    };
    const std::size_t count = length && fills(*length) ? *length : bits.size() / width;
    enforce_word_limits(count, field.degree());
    if (!fills(count)) {
        throw InputError(concat("wrong length: ", bits.size() / 8, " bytes are no whole number of elements of ", width,
                                " bits; --hex-bits gives another width"));
    }
    std::string list;
    for (std::size_t i = 0; i < count; ++i) {
        const std::string own = bits.substr(i * width, width);
        Integer number = 0;
        for (std::size_t j = own.find('1'); j != std::string::npos; j = own.find('1', j + 1)) {
            bit_set(number, static_cast<unsigned>(big_endian ? width - 1 - j : j));
        }
        if (number >= order(field)) {
            throw InputError(concat("element ", i + 1, " is out of range for ", field,
                                    ": are the byte order and --hex-bits right?"));
        }
        list += has_any(own, "?") ? "?," : number.str() + ",";
    }
    return concat('[', list, ']');
}

} // namespace sumrank::io::detail
