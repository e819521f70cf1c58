#include <sumrank/conform/subject.hpp>
#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/io/value.hpp>
#include <sumrank/limits.hpp>

#include <nlohmann/json.hpp>

#include "conform/adapter/process.hpp"

namespace sumrank::conform {
namespace {

using ChildClock = std::chrono::steady_clock;

/// Where in a line of stdout a reply starts. A line with none is noise, and so is text in front of one.
std::optional<std::size_t> reply_start(const std::string& line) {
    const std::size_t brace = line.find('{');
    if (brace == std::string::npos) {
        return std::nullopt;
    }
    const bool meant_as_reply = line.find("\"id\"", brace) != std::string::npos ||
                                line.find_first_not_of("{ \t\r") == std::string::npos || nlohmann::json::accept(line);
    return meant_as_reply ? std::optional(brace) : std::nullopt;
}

/// Why a line is not the reply to this request, or nothing.
std::string garble(const std::string& line, const std::string& id) {
    try {
        const std::optional<io::Value> echoed = io::parse(line, "reply").find("id");
        if (!echoed) {
            return concat("the reply must repeat the request's \"id\", and has none: ", io::quoted(line));
        }
        return echoed->text() == id ? ""
                                    : concat("the reply has the id ", io::quoted(echoed->text()),
                                             ": send exactly one reply to each request, with its id");
    } catch (const InputError& error) {
        return concat("a reply must be one JSON object on one line, and ", io::quoted(line), " is not: ", error.what());
    }
}

class Child final : public Subject {
public:
    Child(std::vector<std::string> command, ChildOptions options)
        : command_(std::move(command)), options_(std::move(options)) {}

    ~Child() override {
        // A moment to end by itself lets it write profiles and coverage.
        if (process_) {
            await_end(std::chrono::seconds(1));
        }
    }

    Exchange hello() override {
        process_.reset();
        process_ = std::make_unique<Process>(command_);
        pending_.clear();
        return transact("hello", hello_request(), options_.start_timeout);
    }

    Exchange ask(const std::string& id, const std::string& request) override {
        if (!process_) {
            if (Exchange greeting = hello(); greeting.fault != Fault::none) {
                greeting.detail = "on a restart, " + greeting.detail;
                return greeting;
            }
        }
        return transact(id, request, options_.timeout);
    }

    Exchange finish() override {
        if (!process_ && hello().fault != Fault::none) {
            return {}; // whatever keeps it from starting has been reported
        }
        await_end(options_.timeout);
        Exchange end{.errors = process_->take_errors()};
        if (!process_->has_ended_well()) {
            const std::string how = process_->ending().empty()
                                        ? concat("was still running after ", options_.timeout.count(), " s")
                                        : process_->ending();
            set_fault(end, process_->has_died_by_signal() ? Fault::crash : Fault::none,
                      how + " when its stdin was closed");
        }
        process_.reset();
        return end;
    }

private:
    void await_end(std::chrono::duration<double> grace) {
        process_->close_input();
        const ChildClock::time_point start = ChildClock::now();
        while (process_->ending().empty() && ChildClock::now() - start < grace && !options_.interrupted()) {
            process_->pump(std::chrono::milliseconds(20));
        }
    }

    Exchange transact(const std::string& id, const std::string& request, std::chrono::duration<double> timeout) {
        const ChildClock::time_point start = ChildClock::now();
        process_->send(request + "\n");
        Exchange exchange;
        std::size_t received = 0;
        for (std::size_t scanned = 0; !take_reply(exchange, scanned) && exchange.fault == Fault::none;) {
            scanned = pending_.size();
            if (options_.interrupted()) {
                set_fault(exchange, Fault::stopped, "was interrupted");
            } else if (!process_->ending().empty()) {
                set_fault(exchange, Fault::crash, process_->ending() + unfinished_line());
            } else if (received > limits::reply_bytes) {
                set_fault(exchange, Fault::flood, concat("printed over ", limits::reply_bytes, " bytes and no reply"));
            } else if (ChildClock::now() - start > timeout) {
                set_fault(exchange, Fault::timeout, concat("gave no reply in ", timeout.count(), " s: ", silence()));
            } else {
                pending_ += process_->pump(std::chrono::milliseconds(20));
                received += pending_.size() - scanned;
            }
        }
        exchange.seconds = std::chrono::duration<double>(ChildClock::now() - start).count();
        exchange.errors = process_->take_errors();
        if (exchange.fault == Fault::none) {
            exchange.detail = garble(exchange.reply, id);
            exchange.fault = exchange.detail.empty() ? Fault::none : Fault::garbled;
        }
        if (exchange.fault != Fault::none) {
            process_.reset();
        }
        return exchange;
    }

    /// Consumes whole lines up to the first reply. The first `scanned` bytes hold no newline.
    bool take_reply(Exchange& exchange, std::size_t scanned) {
        std::size_t begin = 0;
        for (std::size_t end = 0; exchange.reply.empty() && (end = pending_.find('\n', scanned)) != std::string::npos;
             scanned = begin = end + 1) {
            const std::string line = pending_.substr(begin, end - begin);
            const std::size_t start = reply_start(line).value_or(line.size());
            exchange.reply = line.substr(start);
            if (exchange.noise.empty() && line.find_first_not_of(" \t\r\xEF\xBB\xBF") < start) {
                exchange.noise = line.substr(0, start);
            }
        }
        pending_.erase(0, begin);
        return !exchange.reply.empty();
    }

    void set_fault(Exchange& exchange, Fault fault, const std::string& what) const {
        exchange.fault = fault;
        exchange.detail = concat(io::quoted(command_.front()), " ", what);
    }

    [[nodiscard]] std::string unfinished_line() const {
        return pending_.empty() ? "" : concat(", after a line with no newline: ", io::quoted(pending_));
    }

    [[nodiscard]] std::string silence() const {
        if (process_->has_closed_output()) {
            return "it has closed its stdout";
        }
        if (process_->has_unread_input()) {
            return "it has not read the request";
        }
        return pending_.empty() ? "it read the request, so it is stuck, slow, or does not flush stdout after each line"
                                : "it fell silent" + unfinished_line();
    }

    std::vector<std::string> command_;
    ChildOptions options_;
    std::unique_ptr<Process> process_;
    std::string pending_;
};

} // namespace

std::unique_ptr<Subject> child_process(std::vector<std::string> command, ChildOptions options) {
    if (command.empty()) {
        throw InputError("there is no command to run");
    }
    return std::make_unique<Child>(std::move(command), std::move(options));
}

} // namespace sumrank::conform
