#include <algorithm>
#include <iostream>
#include <sstream>

#include "shell/command.hpp"
#include "shell/streams.hpp"

namespace sumrank::cli {
namespace {

ExitStatus report_failure(ExitStatus status, std::string_view message) {
    std::istringstream lines{std::string(message)};
    std::string told;
    for (std::string line; std::getline(lines, line);) {
        told += a_pipe_was_closed() && line.starts_with("<stdout>: ") ? "" : line + '\n';
    }
    std::cerr << (told.empty() ? "" : "sumrank: " + told);
    return status;
}

ExitStatus run_to_status(std::vector<std::string> words) {
    std::string invoked = "sumrank";
    try {
        const ExitStatus status = dispatch(std::move(words), invoked);
        if (std::cout.flush() || a_pipe_was_closed()) {
            return status;
        }
        return report_failure(ExitStatus::bad_input, "cannot write to standard output");
    } catch (const UsageError& error) {
        return report_failure(ExitStatus::bad_input, concat(error.what(), "\nSee `", invoked, " --help`."));
    } catch (const InputError& error) {
        return report_failure(ExitStatus::bad_input, error.what());
    } catch (const std::bad_alloc&) {
        return report_failure(ExitStatus::bad_input, "out of memory: the input is past the limit of this machine");
    } catch (const std::exception& error) {
        return report_failure(ExitStatus::check_failed, error.what());
    }
}

} // namespace
} // namespace sumrank::cli

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): only if reporting a failure fails too
    using namespace sumrank::cli;
    guard_streams();
    const ExitStatus status = run_to_status({argv + std::min(argc, 1), argv + argc});
    end_if_a_pipe_was_closed();
    return static_cast<int>(status);
}
