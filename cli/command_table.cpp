#include "command.hpp"

namespace sumrank::cli {

// Each is defined in the source file of its name.

std::vector<Command> command_table() {
    return {
        // clang-format off
        // clang-format on
    };
}

} // namespace sumrank::cli
