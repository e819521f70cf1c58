#include "shell/terminal_progress.hpp"

#include <sumrank/error.hpp>

#include <chrono>
#include <cstdlib>
#include <iostream>

#include <unistd.h>

namespace sumrank::cli {
namespace {

class ProgressLine {
public:
    void operator()(const ProgressUpdate& update) {
        if (update.finished) {
            if (shown_task_ == update.task) {
                std::cerr << erase_line;
                shown_task_.clear();
            }
            return;
        }
        const Clock::time_point now = Clock::now();
        if (now < next_draw_) {
            return;
        }
        next_draw_ = now + std::chrono::milliseconds(100);
        shown_task_ = update.task;
        // The cursor goes back to the margin, so that output which interrupts the task starts its own line.
        std::cerr << concat(erase_line, update.task, ": ", update.done,
                            update.total == 0 ? "" : concat(" of ", update.total), '\r');
    }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::string_view erase_line = "\r\x1B[K";

    Clock::time_point next_draw_ = Clock::now() + std::chrono::milliseconds(300); // quick work shows nothing
    std::string shown_task_;
};

} // namespace

ProgressListener terminal_progress() {
    const char* const terminal = std::getenv("TERM");
    const bool capable = ::isatty(STDERR_FILENO) != 0 && (terminal == nullptr || std::string_view(terminal) != "dumb");
    return capable ? ProgressListener(ProgressLine()) : nullptr;
}

} // namespace sumrank::cli
