#pragma once

#include <optional>
#include <string>

namespace sumrank::cli {

/// The reply to a request {"id", "op": "command", "arguments": [...]}, or nothing if the line is no such request.
/// The command itself runs, with --json, so it has the same options and refusals as in a shell.
std::optional<std::string> respond_to_command(const std::string& line);

/// From now on the process ends within a second of losing the reader of its standard output, even in mid-computation.
void end_when_unheard();

} // namespace sumrank::cli
