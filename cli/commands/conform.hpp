#pragma once

#include <sumrank/conform/subject.hpp>
#include <sumrank/io/value.hpp>

#include "shell/command.hpp"

namespace sumrank::cli {

/// Asks the command for the case of a failure file. With no command, judges the recorded answer again.
ExitStatus replay_conformance_failure(const io::Value& file, const std::vector<std::string>& command, bool json,
                                      const conform::ChildOptions& options = {});

} // namespace sumrank::cli
