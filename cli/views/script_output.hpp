#pragma once

#include <sumrank/io/script.hpp>

#include "shell/arguments.hpp"

namespace sumrank::cli {

/// --print SYSTEM
Parameter print_option();
/// The system that the result is to be pasted into, if any.
std::optional<io::System> printed_for(const Arguments& arguments);

} // namespace sumrank::cli
