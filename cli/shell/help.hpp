#pragma once

#include "shell/command.hpp"

namespace sumrank::cli {

/// `sumrank --help`, or with a group's name, the commands of that group.
std::string overview_help(const std::vector<Command>& commands, std::string_view group = "");
/// `sumrank NAME --help`.
std::string command_help(const Command& command);

} // namespace sumrank::cli
