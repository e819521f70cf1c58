#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>

#include <numeric>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

constexpr std::size_t longest_quotation = 48;

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector d(from.size() + 1, std::vector<std::size_t>(to.size() + 1));
    std::iota(d[0].begin(), d[0].end(), std::size_t{0});
    for (std::size_t i = 1; i <= from.size(); ++i) {
        d[i][0] = i;
        for (std::size_t j = 1; j <= to.size(); ++j) {
            const bool swapped = i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1];
            const std::size_t replaced = d[i - 1][j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1);
            d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, replaced, swapped ? d[i - 2][j - 2] + 1 : replaced});
        }
    }
    return d.back().back();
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
    // A readable file starts with a mark or an ASCII character, so the zero bytes around that tell the encoding.
    const auto zero = [&](std::size_t i) { return i < bytes.size() && bytes[i] == '\0'; };
    const bool big_endian = zero(0) || bytes.starts_with("\xFE\xFF");
    const bool little_endian = zero(1) || bytes.starts_with("\xFF\xFE");
    const bool wide = (zero(0) && zero(1)) || (little_endian && zero(2) && zero(3));
    const std::string text = wide                          ? decoded<char32_t>(bytes, big_endian)
                             : big_endian || little_endian ? decoded<char16_t>(bytes, big_endian)
                                                           : std::string(bytes);
    return text.substr(text.starts_with("\uFEFF") ? 3 : 0);
}

std::string quoted(std::string_view text) {
    std::string shown = "\"";
    while (!text.empty() && shown.size() <= longest_quotation) {
        const auto byte = static_cast<unsigned char>(text.front());
        const std::size_t length = detail::character_length(text);
        const bool c1_control = length == 2 && byte == 0xC2 && static_cast<unsigned char>(text[1]) < 0xA0;
        if (length == 0 || byte < 0x20 || byte == 0x7F || c1_control) {
            constexpr std::string_view hex = "0123456789ABCDEF";
            shown += {'\\', 'x', hex[byte >> 4U], hex[byte & 0xFU]};
            text.remove_prefix(1);
        } else {
            shown += text.substr(0, length);
            text.remove_prefix(length);
        }
    }
    return shown + (text.empty() ? "\"" : "…\"");
}

std::optional<std::string_view> nearest_name(std::string_view typed, const std::vector<std::string_view>& names) {
    const std::string lower = detail::lower_case(detail::trimmed(typed).substr(0, longest_quotation));
    std::optional<std::string_view> nearest;
    std::size_t least = longest_quotation;
    for (const std::string_view name : names) {
        const std::size_t distance = edit_distance(lower, detail::lower_case(name));
        const bool abbreviated = std::min(lower.size(), name.size()) >= 3 &&
                                 (name.starts_with(lower) || name.ends_with(lower) || lower.starts_with(name));
        if ((3 * distance <= std::max(name.size(), lower.size()) || abbreviated) && distance < least) {
            nearest = name;
            least = distance;
        }
    }
    return nearest;
}

std::string suggestion(std::string_view typed, const std::vector<std::string_view>& names) {
    if (const std::optional<std::string_view> near = nearest_name(typed, names)) {
        return concat("did you mean \"", *near, "\"?");
    }
    std::string listed;
    for (const std::string_view name : names) {
        listed += concat(listed.empty() ? "" : ", ", name);
    }
    return "expected one of: " + listed;
}

} // namespace sumrank::io
