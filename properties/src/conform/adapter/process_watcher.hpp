#pragma once

#include <array>
#include <vector>

namespace sumrank::conform {

/// What the watcher tells the runner, once.
struct WatcherNews {
    bool started;
    int value; ///< The command's wait status, or the errno that kept it from starting.
};

/// The body of a forked process that stands between the runner and the command.
///
/// It starts the command on `streams` (stdin, stdout, stderr) and adopts whatever the command orphans. When the command
/// ends, or the other end of `lifeline` closes, it kills them all and writes to `news`. The kernel closes the lifeline
/// even if the runner is killed outright, so no signal handler is needed.
[[noreturn]] void watch_command(const std::vector<char*>& argv, const std::array<int, 3>& streams, int lifeline,
                                int news);

} // namespace sumrank::conform
