#include "conform/adapter/process.hpp"

#include <sumrank/error.hpp>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <utility>

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

namespace sumrank::conform {
namespace {

void require_system_call(bool succeeded, const char* what) {
    if (!succeeded) {
        throw Error(concat("cannot ", what, ": ", std::strerror(errno)));
    }
}

void close_end(int& end) {
    if (end >= 0) {
        close(std::exchange(end, -1));
    }
}

/// What a readable pipe holds. Closes it at the end of the stream.
std::string read_ready(Pipe& pipe) {
    std::array<char, 1U << 16U> buffer; // NOLINT(*-member-init): read() fills it
    const ssize_t count = read(pipe.reader, buffer.data(), buffer.size());
    if (count == 0) {
        close_end(pipe.reader);
    }
    return {buffer.data(), count > 0 ? static_cast<std::size_t>(count) : 0};
}

} // namespace

Pipe::Pipe() {
    std::array<int, 2> ends{};
    require_system_call(pipe(ends.data()) == 0, "open a pipe");
    reader = ends[0];
    writer = ends[1];
    fcntl(reader, F_SETFD, FD_CLOEXEC);
    fcntl(writer, F_SETFD, FD_CLOEXEC);
}

Pipe::~Pipe() {
    close_end(reader);
    close_end(writer);
}

Process::Process(std::vector<std::string> command) {
    std::vector<char*> argv(command.size() + 1);
    std::ranges::transform(command, argv.begin(), [](std::string& word) { return word.data(); });
    watcher_ = fork();
    require_system_call(watcher_ >= 0, "start a process");
    if (watcher_ == 0) {
        watch_command(argv, {input_.reader, output_.writer, errors_.writer}, lifeline_.reader, news_.writer);
    }
    // input_.reader stays open: writing then never raises SIGPIPE, and we can see what the command has not read.
    close_end(output_.writer);
    close_end(errors_.writer);
    close_end(lifeline_.reader);
    close_end(news_.writer);
    fcntl(input_.writer, F_SETFL, O_NONBLOCK);
}

Process::~Process() {
    close_end(lifeline_.writer);
    while (waitpid(watcher_, nullptr, 0) < 0 && errno == EINTR) {
    }
}

std::string Process::pump(std::chrono::milliseconds wait) {
    std::array<pollfd, 4> pipes{{{unsent_.empty() ? -1 : input_.writer, POLLOUT, 0},
                                 {output_.reader, POLLIN, 0},
                                 {errors_.reader, POLLIN, 0},
                                 {news_.reader, POLLIN, 0}}};
    // Most replies come sooner than a sleeping core of a virtual machine can be woken.
    const auto awake_until = std::chrono::steady_clock::now() + std::chrono::microseconds(300);
    int ready = 0;
    while ((ready = poll(pipes.data(), pipes.size(), 0)) == 0 && std::chrono::steady_clock::now() < awake_until) {
        sched_yield();
    }
    if (ready <= 0 && poll(pipes.data(), pipes.size(), static_cast<int>(wait.count())) <= 0) {
        return {};
    }
    const auto [to_input, from_output, from_errors, from_watcher] = pipes;
    if (to_input.revents != 0) {
        const ssize_t count = write(input_.writer, unsent_.data(), unsent_.size());
        unsent_.erase(0, count > 0 ? static_cast<std::size_t>(count) : 0);
    }
    if (from_errors.revents != 0) {
        constexpr std::size_t kept = 1U << 16U;
        error_tail_ += read_ready(errors_);
        error_tail_.erase(0, error_tail_.size() - std::min(error_tail_.size(), kept));
    }
    if (from_output.revents != 0) {
        return read_ready(output_);
    }
    if (from_watcher.revents != 0 && from_errors.revents == 0) {
        read_ending();
    }
    return {};
}

void Process::read_ending() {
    WatcherNews news{};
    if (read(news_.reader, &news, sizeof news) != sizeof news) {
        ending_ = "was lost, since the process that watched it was killed";
    } else if (!news.started) {
        ending_ = concat("could not be started: ", std::strerror(news.value));
    } else if (WIFSIGNALED(news.value)) {
        ending_ = concat("was killed by signal ", WTERMSIG(news.value), " (", strsignal(WTERMSIG(news.value)), ")");
    } else {
        status_ = WEXITSTATUS(news.value);
        ending_ = concat("exited with status ", *status_);
    }
    close_end(news_.reader);
}

void Process::close_input() {
    unsent_.clear();
    close_end(input_.writer);
}

bool Process::has_died_by_signal() const {
    // A shell that wraps the command passes signal n on as the status 128 + n.
    return !ending_.empty() && (!status_ || (*status_ > 128 && *status_ <= 128 + 64));
}

bool Process::has_unread_input() const {
    int waiting = 0;
    ioctl(input_.reader, FIONREAD, &waiting);
    return waiting > 0 || !unsent_.empty();
}

std::string Process::take_errors() { return std::exchange(error_tail_, {}); }

} // namespace sumrank::conform
