#include "samples.hpp"

namespace sumrank::test {
namespace {

testing::AssertionResult fails_with(const std::function<void()>& call, std::string_view cause, bool limit) {
    try {
        call();
    } catch (const InputError& error) {
        const bool is_limit = dynamic_cast<const LimitExceeded*>(&error) != nullptr;
        const bool named = std::string_view(error.what()).find(cause) != std::string_view::npos;
        return testing::AssertionResult(named && is_limit == limit)
               << (is_limit ? "a limit: " : "bad input: ") << error.what() << "\nexpected: " << cause;
    }
    return testing::AssertionFailure() << "it was accepted; expected: " << cause;
}

} // namespace

io::Value parsed(std::string_view text) { return io::parse(text, "f.json"); }

io::CodeFile code_of(std::string_view text) { return io::read_code(parsed(text)); }

std::string edited(std::string_view text, std::string_view from, std::string_view to) {
    return std::string(text).replace(text.find(from), from.size(), to);
}

testing::AssertionResult refuses(const std::function<void()>& call, std::string_view cause) {
    return fails_with(call, cause, false);
}

testing::AssertionResult hits_limit(const std::function<void()>& call, std::string_view cause) {
    return fails_with(call, cause, true);
}

} // namespace sumrank::test
