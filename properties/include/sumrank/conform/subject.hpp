#pragma once

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace sumrank::conform {

/// Why there is no reply.
enum class Fault {
    none,
    crash,   ///< It ended, or never started.
    timeout, ///< It did not answer in time.
    flood,   ///< It printed more than any reply needs.
    garbled, ///< Its line is not JSON, or answers another request.
    missing, ///< A file of answers has none for this request.
    stopped  ///< The run was interrupted.
};

/// What came of one request.
struct Exchange {
    std::string reply{};       ///< One line of JSON, if there is no fault.
    Fault fault = Fault::none; ///< Why there is none.
    std::string detail{};      ///< What happened instead.
    std::string noise{};       ///< The first line on stdout that was no reply.
    std::string errors{};      ///< What came on stderr meanwhile, or the end of that.
    double seconds = 0;        ///< From the request to the reply.
};

/// The implementation under test, at the level of the protocol's lines.
class Subject {
public:
    virtual ~Subject() = default;
    /// Its answer to the greeting. A command is started anew for it.
    virtual Exchange hello() = 0;
    /// `request` is one line, without its newline, that carries `id`.
    virtual Exchange ask(const std::string& id, const std::string& request) = 0;
    /// Whether it can answer requests that it has not seen before.
    [[nodiscard]] virtual bool is_live() const { return true; }
    /// Tells it that no more is to come. Death by a signal is a crash, and any other unclean end has a detail alone.
    virtual Exchange finish() { return {}; }
};

/// The first line that every implementation gets.
std::string hello_request();

/// How long to wait for a command.
struct ChildOptions {
    /// For one reply.
    std::chrono::duration<double> timeout = std::chrono::seconds(10);
    /// For the hello.
    std::chrono::duration<double> start_timeout = std::chrono::seconds(60);
    /// Polled while waiting.
    std::function<bool()> interrupted = [] { return false; };
};

/// A command, started without a shell, and again after each fault.
std::unique_ptr<Subject> child_process(std::vector<std::string> command, ChildOptions options = {});

/// A function from a request line to a reply line. An exception counts as a crash.
std::unique_ptr<Subject> in_process(std::function<std::string(const std::string&)> respond);

/// Reply lines computed beforehand, or a list of replies, in any order. Without a hello among them, the operations are
/// those that the ids name. `name` is for messages.
std::unique_ptr<Subject> recorded_answers(std::string_view lines, const std::string& name);

} // namespace sumrank::conform
