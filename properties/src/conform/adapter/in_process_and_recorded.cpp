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

/// One reply on each line, or one list of them all.
std::vector<io::Value> replies_in(std::string_view bytes, const std::string& name) {
    const std::string text = io::to_utf8(bytes);
    std::vector<io::Value> replies;
    for (std::size_t begin = 0, number = 1; begin < text.size(); ++number) {
        const std::size_t end = std::min(text.find_first_of("\r\n", begin), text.size());
        std::string_view line = std::string_view(text).substr(begin, end - begin);
        begin = end + (text.compare(end, 2, "\r\n") == 0 ? 2 : 1);
        line = line.substr(0, line.find_last_not_of(" \t,") + 1);
        line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
        if (replies.empty() && line.starts_with('[')) {
            return io::parse(text, name).items();
        }
        const bool comment = line.starts_with('#') || line.starts_with("//") ||
                             (line.starts_with("/*") && line.find("*/") + 2 == line.size());
        if (!line.empty() && !comment) {
            replies.push_back(io::parse(line, concat(name, ", line ", number)));
        }
    }
    return replies;
}

class RecordedAnswers final : public Subject {
public:
    RecordedAnswers(std::string_view lines, const std::string& name) {
        for (const io::Value& reply : replies_in(lines, name)) {
            const io::Value id = reply.at("id");
            if (!replies_.emplace(id.text(), io::compact(io::to_json(reply))).second) {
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
