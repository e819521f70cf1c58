#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sumrank::io {

/// UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32 with or without one.
std::string to_utf8(std::string_view bytes);

/// A user's text, fit for a message: in quotes, cut short, with control characters and stray bytes escaped.
std::string quoted(std::string_view text);

/// The name that `typed` is probably a slip for.
std::optional<std::string_view> nearest_name(std::string_view typed, const std::vector<std::string_view>& names);
/// `did you mean "x"?` if a name is near, and otherwise `expected one of: …`.
std::string suggestion(std::string_view typed, const std::vector<std::string_view>& names);

/// An integer from 0 to 2^64 − 1, in decimal or with 0x or 0b. Throws InputError naming the cause.
std::uint64_t parse_number(std::string_view text);

} // namespace sumrank::io
