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

template <class Unit> std::string decoded(std::string_view bytes, bool big_endian) {
    std::basic_string<Unit> units(bytes.size() / sizeof(Unit), 0);
    for (std::size_t i = 0; i < units.size() * sizeof(Unit); ++i) {
        const auto byte = static_cast<unsigned char>(bytes[big_endian ? i : i ^ (sizeof(Unit) - 1)]);
        units[i / sizeof(Unit)] = static_cast<Unit>(units[i / sizeof(Unit)] << 8U | byte);
    }
    std::string text;
    const bool valid = detail::append_utf8(text, units);
    if (!valid || bytes.size() % sizeof(Unit) != 0) {
        throw InputError(concat("it starts like UTF-", 8 * sizeof(Unit), " text, but ",
                                valid ? "ends inside a" : "has an invalid", " character on line ",
                                std::ranges::count(text, '\n') + 1, ": is it a text file?"));
    }
    return text;
}

} // namespace

std::string to_utf8(std::string_view bytes) {
    const auto [mark, width, big_endian] = detect_encoding(bytes);
    bytes.remove_prefix(mark.size());
    return width == 1   ? std::string(bytes)
           : width == 2 ? decoded<char16_t>(bytes, big_endian)
                        : decoded<char32_t>(bytes, big_endian);
}

} // namespace sumrank::io
