#pragma once

#include <string_view>

namespace sumrank::fuzz {

/// Gives the bytes to the reader that has a folder of this name in corpus/. Returns whether it accepted them.
/// Throws if a reader fails by anything but an InputError, or if what it accepts does not survive being written.
bool run_target(std::string_view name, std::string_view bytes);

} // namespace sumrank::fuzz
