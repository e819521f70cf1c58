#pragma once

#include <sumrank/progress.hpp>

namespace sumrank::cli {

/// Keeps one line on standard error up to date while work takes long. It does nothing unless that is a terminal.
ProgressListener terminal_progress();

} // namespace sumrank::cli
