#pragma once

#include <boost/locale/utf.hpp>

#include <algorithm>
#include <iterator>
#include <string>
#include <string_view>

// Unlike <cctype>, these do not depend on the host program's locale.
namespace sumrank::io::detail {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// The number of decimal digits that start the text.
inline std::size_t digits_length(std::string_view text) {
    return static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_digit) - text.begin());
}

inline bool is_digits(std::string_view text) { return !text.empty() && digits_length(text) == text.size(); }
inline bool is_among(char c, std::string_view characters) { return characters.find(c) != std::string_view::npos; }
inline bool has_any(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}
inline bool contains(std::string_view text, std::string_view part) { return text.find(part) != std::string_view::npos; }
inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> choices) {
    return std::find(choices.begin(), choices.end(), text) != choices.end();
}

inline std::ptrdiff_t count_line_ends(std::string_view text) {
    return std::max(std::ranges::count(text, '\n'), std::ranges::count(text, '\r'));
}

/// The value of a digit in any base up to 16, and 16 for any other character.
inline unsigned digit_value(char c) {
    const int letter = c | 0x20;
    return is_digit(c) ? c - '0' : is_letter(c) && letter <= 'f' ? letter - 'a' + 10 : 16;
}

inline std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = is_letter(c) ? static_cast<char>(c | 0x20) : c;
    }
    return lower;
}

/// The bytes of the white space that starts the text, or 0. Web pages and editors leave the non-ASCII kinds.
inline std::size_t space_length(std::string_view text) {
    if (text.empty() || static_cast<unsigned char>(text.front()) < 0x80U) {
        return !text.empty() && is_among(text.front(), " \t\n\v\f\r") ? 1 : 0;
    }
    for (const std::string_view space : {"\u00A0", "\u2009", "\u200B", "\u202F", "\u3000", "\uFEFF"}) {
        if (text.starts_with(space)) {
            return space.size();
        }
    }
    return 0;
}

inline std::string_view trimmed(std::string_view text) {
    while (const std::size_t length = space_length(text)) {
        text.remove_prefix(length);
    }
    for (std::size_t length = 1; length <= std::min<std::size_t>(3, text.size()); ++length) {
        if (space_length(text.substr(text.size() - length)) == length) {
            text.remove_suffix(length);
            length = 0;
        }
    }
    return text;
}

/// The bytes of the valid UTF-8 character that starts the text, or 0.
inline std::size_t character_length(std::string_view text) {
    const char* end = text.data();
    const auto character = boost::locale::utf::utf_traits<char>::decode(end, text.data() + text.size());
    return boost::locale::utf::is_valid_codepoint(character) ? static_cast<std::size_t>(end - text.data()) : 0;
}

/// Appends UTF-16 or UTF-32 up to any invalid character, and says whether that was all.
template <class Unit> bool append_utf8(std::string& text, const std::basic_string<Unit>& units) {
    for (auto unit = units.begin(); unit != units.end();) {
        const auto character = boost::locale::utf::utf_traits<Unit>::decode(unit, units.end());
        if (!boost::locale::utf::is_valid_codepoint(character)) {
            return false;
        }
        boost::locale::utf::utf_traits<char>::encode(character, std::back_inserter(text));
    }
    return true;
}

} // namespace sumrank::io::detail
