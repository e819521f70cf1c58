#include "io/pasted/packed_hex.hpp"

#include <sumrank/integer.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include "io/characters.hpp"

namespace sumrank::io::detail {
namespace {

/// From "0f2a", "0f 2a", "0f:2a" or "{0x0f, 0x2a}".
std::vector<std::uint8_t> bytes_of_hex(std::string_view text) {
    constexpr std::string_view separators = " \t\r\n,;:{}[]\"'\\";
    std::vector<std::uint8_t> bytes;
    while (text.find_first_not_of(separators) != std::string_view::npos) {
        text.remove_prefix(text.find_first_not_of(separators));
        const std::string_view group = text.substr(0, text.find_first_of(separators));
        const std::string_view digits = group.substr(lower_case(group.substr(0, 2)) == "0x" ? 2 : 0);
        if (!std::all_of(digits.begin(), digits.end(), [](char c) { return digit_value(c) < 16; })) {
            throw InputError(concat(io::quoted(group), " is not hexadecimal: keep only the one value that is meant"));
        }
        if (digits.size() % 2 != 0) {
            throw InputError(concat(io::quoted(group), " has an odd number of digits, and a byte has two"));
        }
        for (std::size_t i = 0; i < digits.size(); i += 2) {
            bytes.push_back(static_cast<std::uint8_t>(16 * digit_value(digits[i]) + digit_value(digits[i + 1])));
        }
        text.remove_prefix(group.size());
    }
    return bytes;
}

} // namespace

Vector unpack_hex(std::string_view text, const Field& field, const Conventions& conventions) {
    const std::size_t needed = msb(order(field) - 1) + 1;
    const std::size_t width = conventions.hex_bits.value_or((needed + 7) / 8 * 8);
    limits::enforce("the number of bits for an element", width, 2 * limits::field_bits);
    if (width < needed) {
        throw InputError(concat("an element of ", field, " needs ", needed, " bits, and not ", width));
    }
    const std::vector<std::uint8_t> bytes = bytes_of_hex(text);
    const bool big = conventions.hex == ByteOrder::big_endian;
    const auto bit = [&](std::size_t i) { return (bytes[i / 8] >> (big ? 7 - i % 8 : i % 8) & 1) != 0; };

    const std::size_t count = 8 * bytes.size() / width;
    enforce_word_limits(count, field.degree());
    for (std::size_t i = count * width; i < 8 * bytes.size(); ++i) {
        if (bit(i) || i >= count * width + 7) {
            throw InputError(concat("wrong length: ", bytes.size(), " bytes are no whole number of elements of ", width,
                                    " bits; --hex-bits gives another width"));
        }
    }
    Vector elements;
    for (std::size_t first = 0; elements.size() < count; first += width) {
        Integer number = 0;
        for (std::size_t i = 0; i < width; ++i) {
            if (bit(first + i)) {
                bit_set(number, static_cast<unsigned>(big ? width - 1 - i : i));
            }
        }
        if (number >= order(field)) {
            throw InputError(concat("element ", elements.size() + 1, " is out of range for ", field,
                                    ": are the byte order and --hex-bits right?"));
        }
        elements.push_back(from_integer(field, number));
    }
    return elements;
}

} // namespace sumrank::io::detail
