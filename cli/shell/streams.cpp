#include "shell/streams.hpp"

#include <atomic>
#include <csignal>
#include <initializer_list>

#include <fcntl.h>
#include <unistd.h>

namespace sumrank::cli {
namespace {

std::atomic<bool> got_sigpipe = false;

} // namespace

void guard_streams() {
    // The next file or pipe would take a closed stream's number, and get its text. Opened the wrong way round, the
    // stand-in fails as the closed stream did.
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (::fcntl(stream, F_GETFD) < 0) {
            ::open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
        }
    }
    std::signal(SIGXFSZ, SIG_IGN);
    if (std::signal(SIGPIPE, [](int) { got_sigpipe = true; }) == SIG_IGN) {
        std::signal(SIGPIPE, SIG_IGN);
    }
}

bool a_pipe_was_closed() { return got_sigpipe; }

void end_if_a_pipe_was_closed() {
    if (got_sigpipe) {
        std::signal(SIGPIPE, SIG_DFL);
        std::raise(SIGPIPE);
    }
}

} // namespace sumrank::cli
