#include "shell/served_command.hpp"

#include <sumrank/io/json.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <iostream>
#include <sstream>
#include <system_error>
#include <vector>

#include <poll.h>
#include <unistd.h>

#include "shell/command.hpp"
#include "shell/scratch_file.hpp"

namespace sumrank::cli {
namespace {

void require_call(bool succeeded) {
    if (!succeeded) {
        throw std::system_error(errno, std::generic_category(), "cannot keep a command's output in a temporary file");
    }
}

/// Points a standard stream at another descriptor for a while.
class Redirection {
public:
    Redirection(int stream, int target) : stream_(stream), saved_(::dup(stream)) {
        require_call(saved_ >= 0 && ::dup2(target, stream) >= 0);
    }
    ~Redirection() {
        ::dup2(saved_, stream_);
        ::close(saved_);
    }
    Redirection(const Redirection&) = delete;
    Redirection& operator=(const Redirection&) = delete;

private:
    int stream_;
    int saved_;
};

/// Keeps a command away from the streams that carry the requests and replies, and holds what it prints.
class CapturedStreams {
public:
    CapturedStreams() = default;
    ~CapturedStreams() {
        std::cout.flush();
        std::cerr.rdbuf(real_errors_);
    }
    CapturedStreams(const CapturedStreams&) = delete;
    CapturedStreams& operator=(const CapturedStreams&) = delete;

    [[nodiscard]] std::string output() const {
        std::cout.flush();
        std::string text(std::max<off_t>(::lseek(file_, 0, SEEK_CUR), 0), '\0');
        require_call(::pread(file_, text.data(), text.size(), 0) == std::ssize(text));
        return text;
    }

    [[nodiscard]] std::vector<std::string> warnings() const {
        constexpr std::string_view mark = "sumrank: warning: ";
        std::vector<std::string> found;
        std::istringstream lines(errors_.str());
        for (std::string line; std::getline(lines, line);) {
            if (const std::size_t start = line.find(mark); start != std::string::npos) {
                found.push_back(line.substr(start + mark.size()));
            }
        }
        return found;
    }

private:
    /// One file serves every command, which writes over the last one's text: truncating costs more than most commands.
    static int rewound_file() {
        static const ScratchFile file;
        require_call(::lseek(file.descriptor(), 0, SEEK_SET) == 0);
        return file.descriptor();
    }
    static int empty_input() {
        static const ScratchFile file;
        return file.descriptor();
    }

    int file_ = rewound_file();
    Redirection input_{STDIN_FILENO, empty_input()};
    Redirection output_{STDOUT_FILENO, file_};
    std::ostringstream errors_;
    std::streambuf* real_errors_ = std::cerr.rdbuf(errors_.rdbuf());
};

std::vector<std::string> requested_words(const io::Value& request) {
    const std::vector<std::string_view> served{"code", "message", "encode", "corrupt", "weight", "decode", "plan"};
    const io::Value arguments = request.at("arguments");
    std::vector<std::string> words;
    for (const io::Value& word : arguments.items()) {
        words.push_back(word.text());
        if (words.back().find('\0') != std::string::npos) {
            word.fail("an argument cannot hold a NUL character");
        }
    }
    if (words.empty() || std::find(served.begin(), served.end(), words.front()) == served.end()) {
        arguments.fail(concat("not a command that is served; ", io::suggestion(words.empty() ? "" : words[0], served)));
    }
    words.emplace_back("--json");
    return words;
}

/// The members of the reply, after its id.
std::string run_captured(std::vector<std::string> words) {
    const CapturedStreams streams;
    std::string invoked;
    const ExitStatus status = dispatch(std::move(words), invoked);
    std::string output = streams.output();
    if (!output.starts_with('{')) {
        throw InputError("the command printed no JSON: leave out --output, --print and --help");
    }
    std::erase(output, '\n'); // JSON has none inside a string
    return concat("\"status\":", static_cast<int>(status), ",\"output\":", output,
                  ",\"warnings\":", io::compact(streams.warnings()));
}

std::string failure_members(ExitStatus status, const char* message) {
    return concat("\"status\":", static_cast<int>(status), ",\"error\":", io::compact(message));
}

std::optional<io::Value> command_request(const std::string& line) {
    try {
        io::Value request = io::parse(line, "request");
        return request.at("op").text() == "command" ? std::optional(std::move(request)) : std::nullopt;
    } catch (const InputError&) {
        return std::nullopt; // the protocol's own reader says what is wrong
    }
}

/// A copy of standard output, which is itself redirected while a command runs.
volatile std::sig_atomic_t reply_stream = -1;

void end_if_unheard(int /*signal*/) {
    const int interrupted_errno = errno;
    pollfd stream{reply_stream, POLLOUT, 0};
    if (::poll(&stream, 1, 0) > 0 && (stream.revents & (POLLERR | POLLHUP)) != 0) {
        ::_exit(static_cast<int>(ExitStatus::check_failed));
    }
    ::alarm(1);
    errno = interrupted_errno;
}

} // namespace

std::optional<std::string> respond_to_command(const std::string& line) {
    const std::optional<io::Value> request = command_request(line);
    if (!request) {
        return std::nullopt;
    }
    std::string members;
    try {
        members = run_captured(requested_words(*request));
    } catch (const InputError& error) {
        members = failure_members(ExitStatus::bad_input, error.what());
    } catch (const std::exception& error) {
        members = failure_members(ExitStatus::check_failed, error.what());
    }
    const std::optional<io::Value> id = request->find("id");
    return concat("{\"id\":", io::compact(id ? io::to_json(*id) : io::Json()), ',', members, '}');
}

void end_when_unheard() {
    // A timer and not a thread: a second thread would make every shared pointer's count atomic.
    reply_stream = ::dup(STDOUT_FILENO);
    struct sigaction action{};
    action.sa_handler = end_if_unheard;
    action.sa_flags = SA_RESTART;
    ::sigaction(SIGALRM, &action, nullptr);
    ::alarm(1);
}

} // namespace sumrank::cli
