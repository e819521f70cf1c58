#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>

#include <numeric>

#include "io/characters.hpp"

namespace sumrank::io {
namespace {

constexpr std::size_t longest_quotation = 48;

/// Insertions, deletions, replacements and swaps of neighbours.
std::size_t edit_distance(std::string_view from, std::string_view to) {
    std::vector<std::size_t> before_previous;
    std::vector<std::size_t> previous(to.size() + 1);
    std::iota(previous.begin(), previous.end(), std::size_t{0});
    for (std::size_t i = 1; i <= from.size(); ++i) {
        std::vector<std::size_t> row(to.size() + 1, i);
        for (std::size_t j = 1; j <= to.size(); ++j) {
            row[j] = std::min({previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1]) {
                row[j] = std::min(row[j], before_previous[j - 2] + 1);
            }
        }
        before_previous = std::move(previous);
        previous = std::move(row);
    }
    return previous.back();
}

} // namespace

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
