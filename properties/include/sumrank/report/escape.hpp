#pragma once

#include <string>
#include <string_view>

namespace sumrank::report {

/// Any bytes as XML or HTML text, safe in an element and in a quoted attribute. What XML cannot hold (most control
/// characters, and malformed UTF-8) becomes U+FFFD.
std::string escape_markup(std::string_view text);

/// Any bytes as text that cannot steer a terminal: control characters other than tab and newline, and malformed UTF-8,
/// become U+FFFD.
std::string escape_terminal(std::string_view text);

} // namespace sumrank::report
