#include <sumrank/report/escape.hpp>

#include <array>
#include <cstdint>

namespace sumrank::report {
namespace {

/// The length of the printable UTF-8 character that begins the text, or 0 if there is none.
std::size_t printable_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80U) {
        return (lead >= 0x20U && lead != 0x7fU) || lead == '\t' || lead == '\n' ? 1 : 0;
    }
    const std::size_t length = lead >= 0xf8U ? 0 : lead >= 0xf0U ? 4 : lead >= 0xe0U ? 3 : lead >= 0xc0U ? 2 : 0;
    if (length == 0 || length > text.size()) {
        return 0;
    }
    std::uint32_t code = lead & (0x7fU >> length);
    for (std::size_t i = 1; i < length; ++i) {
        const auto byte = static_cast<unsigned char>(text[i]);
        if ((byte & 0xc0U) != 0x80U) {
            return 0;
        }
        code = code << 6U | (byte & 0x3fU);
    }
    constexpr std::array<std::uint32_t, 5> least{0, 0, 0xa0, 0x800, 0x10000}; // 0x80 to 0x9f are controls
    const bool excluded = (code >= 0xd800U && code <= 0xdfffU) || code == 0xfffeU || code == 0xffffU;
    return code >= least.at(length) && code <= 0x10ffffU && !excluded ? length : 0;
}

} // namespace

std::string escape_terminal(std::string_view text) {
    std::string safe;
    while (!text.empty()) {
        const std::size_t length = printable_length(text);
        safe += length == 0 ? std::string_view("\uFFFD") : text.substr(0, length);
        text.remove_prefix(length == 0 ? 1 : length);
    }
    return safe;
}

std::string escape_markup(std::string_view text) {
    constexpr std::string_view special = "&<>\"'";
    constexpr std::array entities{"&amp;", "&lt;", "&gt;", "&quot;", "&#39;"};
    std::string safe;
    for (const char c : escape_terminal(text)) {
        if (const std::size_t found = special.find(c); found != std::string_view::npos) {
            safe += entities.at(found);
        } else {
            safe += c;
        }
    }
    return safe;
}

} // namespace sumrank::report
