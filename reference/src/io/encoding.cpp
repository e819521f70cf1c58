#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>

#include <array>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

using namespace std::string_view_literals;

struct Encoding {
    std::string_view mark;
    std::size_t width;
    bool big_endian;
};

// UTF-32LE's mark starts with UTF-16LE's, so it comes first.
constexpr std::array<Encoding, 5> marked_encodings{{{"\xFF\xFE\0\0"sv, 4, false},
                                                    {"\0\0\xFE\xFF"sv, 4, true},
                                                    {"\xFF\xFE"sv, 2, false},
                                                    {"\xFE\xFF"sv, 2, true},
                                                    {"\xEF\xBB\xBF"sv, 1, false}}};

Encoding detect_encoding(std::string_view bytes) {
    for (const Encoding& encoding : marked_encodings) {
        if (bytes.starts_with(encoding.mark)) {
            return encoding;
        }
    }
    // Every readable file starts with an ASCII character, so the zero bytes around it tell the encoding.
    const auto zero = [&](std::size_t i) { return i < bytes.size() && bytes[i] == '\0'; };
    if (zero(1) && zero(2) && (zero(0) || zero(3))) {
        return {"", 4, zero(0)};
    }
    return {"", zero(0) || zero(1) ? 2U : 1U, zero(0)};
}

char32_t take_unit(std::string_view& bytes, const Encoding& encoding) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < encoding.width; ++i) {
        unit = unit << 8U | static_cast<unsigned char>(bytes[encoding.big_endian ? i : encoding.width - 1 - i]);
    }
    bytes.remove_prefix(encoding.width);
    return unit;
}

} // namespace

std::size_t detail::character_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) {
        return 1;
    }
    const std::size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || text.size() < length) {
        return 0;
    }
    char32_t code_point = lead & (0x7FU >> length);
    for (const char c : text.substr(1, length - 1)) {
        if (!is_continuation(c)) {
            return 0;
        }
        code_point = code_point << 6U | (static_cast<unsigned char>(c) & 0x3FU);
    }
    const bool overlong = (length == 3 && code_point < 0x800) || (length == 4 && code_point < 0x10000);
    return overlong || is_surrogate(code_point) || code_point > 0x10FFFF ? 0 : length;
}

void detail::append_utf8(std::string& text, char32_t code_point) {
    if (code_point < 0x80) {
        text += static_cast<char>(code_point);
        return;
    }
    unsigned continuations = code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
    text += static_cast<char>(0xFF80U >> continuations | code_point >> (6 * continuations));
    while (continuations-- > 0) {
        text += static_cast<char>(0x80U | (code_point >> (6 * continuations) & 0x3FU));
    }
}

std::string to_utf8(std::string_view bytes) {
    const Encoding encoding = detect_encoding(bytes);
    const std::size_t total = bytes.size();
    bytes.remove_prefix(encoding.mark.size());
    if (encoding.width == 1) {
        return std::string(bytes);
    }
    const auto damaged = [&](const char* cause) {
        return InputError(concat("it starts like UTF-", 8 * encoding.width, " text, but ", cause, " at byte ",
                                 total - bytes.size(), ": is it a text file?"));
    };
    std::string text;
    while (bytes.size() >= encoding.width) {
        char32_t code_point = take_unit(bytes, encoding);
        if (encoding.width == 2 && detail::is_surrogate(code_point) && bytes.size() >= 2) {
            const char32_t low = take_unit(bytes, encoding);
            if (detail::are_surrogate_pair(code_point, low)) {
                code_point = detail::join_surrogates(code_point, low);
            }
        }
        if (detail::is_surrogate(code_point) || code_point > 0x10FFFF) {
            throw damaged("has an invalid character");
        }
        detail::append_utf8(text, code_point);
    }
    if (!bytes.empty()) {
        throw damaged("ends inside a character");
    }
    return text;
}

} // namespace sumrank::io
