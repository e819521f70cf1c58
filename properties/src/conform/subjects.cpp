#include <sumrank/conform/operation.hpp>
#include <sumrank/conform/subject.hpp>
#include <sumrank/io/json.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include <map>
#include <set>

namespace sumrank::conform {
namespace {

class InProcess final : public Subject {
public:
    explicit InProcess(std::function<std::string(const std::string&)> respond) : respond_(std::move(respond)) {}

    Exchange hello() override { return ask("hello", hello_request()); }

    Exchange ask(const std::string& /*id*/, const std::string& request) override {
        const auto start = std::chrono::steady_clock::now();
        Exchange exchange;
        try {
            exchange.reply = respond_(request);
        } catch (const std::exception& error) {
            exchange.fault = Fault::crash;
            exchange.detail = concat("it threw an exception: ", error.what());
        }
        exchange.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
        return exchange;
    }

private:
    std::function<std::string(const std::string&)> respond_;
};

class RecordedAnswers final : public Subject {
public:
    RecordedAnswers(std::string_view lines, const std::string& name) {
        std::istringstream text(io::to_utf8(lines));
        std::size_t number = 0;
        for (std::string line; std::getline(text, line);) {
            ++number;
            const std::size_t first = line.find_first_not_of(" \t\r");
            if (first == std::string::npos || line[first] == '#' || line.compare(first, 2, "//") == 0) {
                continue;
            }
            const io::Value id = io::parse(line, concat(name, ", line ", number)).at("id");
            if (!replies_.emplace(id.text(), line).second) {
                id.fail(concat("a second answer for ", io::quoted(id.text())));
            }
        }
        replies_.emplace("hello", implied_hello(name));
    }

    Exchange hello() override { return ask("hello", {}); }

    Exchange ask(const std::string& id, const std::string& /*request*/) override {
        const auto found = replies_.find(id);
        if (found == replies_.end()) {
            return {.fault = Fault::missing,
                    .detail = R"(the file has no answer with this id; answer "unsupported" to skip a case)"};
        }
        return {.reply = found->second};
    }

    [[nodiscard]] bool is_live() const override { return false; }

private:
    [[nodiscard]] std::string implied_hello(const std::string& name) const {
        std::set<std::string> operations;
        for (const auto& [id, reply] : replies_) {
            if (const std::string first_part = id.substr(0, id.find('/')); operation_named(first_part)) {
                operations.insert(first_part);
            }
        }
        return io::compact({{"format", protocol_format}, {"name", name}, {"operations", operations}});
    }

    std::map<std::string, std::string> replies_;
};

} // namespace

std::string hello_request() { return io::compact({{"id", "hello"}, {"op", "hello"}, {"format", protocol_format}}); }

std::unique_ptr<Subject> in_process(std::function<std::string(const std::string&)> respond) {
    return std::make_unique<InProcess>(std::move(respond));
}

std::unique_ptr<Subject> recorded_answers(std::string_view lines, const std::string& name) {
    return std::make_unique<RecordedAnswers>(lines, name);
}

} // namespace sumrank::conform
