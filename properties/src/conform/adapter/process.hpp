#pragma once

#include <array>
#include <chrono>
#include <optional>
#include <string>
#include <vector>

namespace sumrank::conform {

/// What the watcher tells the runner, once.
struct WatcherNews {
    bool started;
    int value; ///< The command's wait status, or the errno that kept it from starting.
};

/// The body of a forked process that stands between the runner and the command.
///
/// It starts the command on `streams` (stdin, stdout, stderr) and, on Linux, adopts what it orphans. When the command
/// ends, or the other end of `lifeline` closes, it kills them all and writes to `news`. The kernel closes the lifeline
/// even if the runner is killed outright, so no signal handler is needed.
[[noreturn]] void watch_command(const std::vector<char*>& argv, const std::array<int, 3>& streams, int lifeline,
                                int news);

/// A pipe that closes its ends.
class Pipe {
public:
    Pipe();
    ~Pipe();
    Pipe(const Pipe&) = delete;
    Pipe& operator=(const Pipe&) = delete;

    int reader = -1;
    int writer = -1;
};

/// A command on three pipes. Nothing here blocks for long, and nothing that the command started outlives this object.
class Process {
public:
    explicit Process(std::vector<std::string> command);
    ~Process();
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;

    /// Queues text for stdin.
    void send(const std::string& text) { unsent_ += text; }
    /// Moves what data it can, waiting at most this long for any. Returns what came on stdout.
    std::string pump(std::chrono::milliseconds wait);
    void close_input();

    /// Such as "exited with status 3". Empty until the command has ended and all its output is read.
    [[nodiscard]] const std::string& ending() const { return ending_; }
    [[nodiscard]] bool has_ended_well() const { return status_ == 0; }
    [[nodiscard]] bool has_died_by_signal() const;
    [[nodiscard]] bool has_unread_input() const;
    [[nodiscard]] bool has_closed_output() const { return output_.reader < 0; }
    /// The end of what came on stderr since the last call.
    std::string take_errors();

private:
    void read_ending();

    Pipe input_;
    Pipe output_;
    Pipe errors_;
    Pipe lifeline_;
    Pipe news_;
    int watcher_ = -1;
    std::string unsent_;
    std::string error_tail_;
    std::string ending_;
    std::optional<int> status_;
};

} // namespace sumrank::conform
