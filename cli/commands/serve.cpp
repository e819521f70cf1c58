#include <sumrank/conform/implementation.hpp>

#include <iostream>

#include "shell/command.hpp"
#include "shell/served_command.hpp"

namespace sumrank::cli {
namespace {

/// Keeps no more of a line than it takes for the parser to refuse it as too long.
bool read_request_line(std::string& line) {
    line.clear();
    int c = 0;
    while ((c = std::getchar()) != EOF && c != '\n') {
        if (line.size() <= limits::file_bytes) {
            line.push_back(static_cast<char>(c));
        }
    }
    return c != EOF || !line.empty();
}

ExitStatus run_serve(const Arguments& arguments) {
    const std::uint64_t limit =
        arguments.optional_number("enumeration-limit").value_or(conform::default_judge_enumeration);
    limits::enforce("--enumeration-limit", limit, limits::enumeration);
    const conform::Implementation reference = conform::reference_implementation(limit);
    const bool commands = arguments.has("commands");
    if (commands) {
        end_when_unheard();
    }
    for (std::string line; std::cout && read_request_line(line);) {
        if (line.find_first_not_of(" \t\r") != std::string::npos) {
            const std::optional<std::string> reply = commands ? respond_to_command(line) : std::nullopt;
            std::cout << (reply ? *reply : conform::respond(reference, line)) << '\n' << std::flush;
        }
    }
    return ExitStatus::done;
}

} // namespace

Command serve_command() {
    return {
        "serve",
        "answer conformance requests with the reference",
        "Reads one JSON request from each line of standard input, and writes one reply for each, until the input "
        "ends (docs/protocol.md). It shows what a right reply looks like, and lets a program in any language use the "
        "reference as an oracle. A bad request gets an \"error\" reply, and the next is read.\n\n"
        "With --commands it also runs code, message, encode, corrupt, weight, decode and plan, as the Python package "
        "asks it to (docs/python.md). Those can read and write your files.",
        {R"(echo '{"id": "1", "op": "sigma", "field": {"p": 2, "modulus": [1, 1, 1]}, "x": "2", "i": 1}' | sumrank serve)",
         "sumrank conform -- sumrank serve",
         R"(echo '{"op": "command", "arguments": ["message", "code.json"]}' | sumrank serve --commands)"},
        {option("enumeration-limit", "N", "steps that a decoder spends on a list (default 65536)"),
         flag("commands", "also answer the operation \"command\", which is not for adapters")},
        run_serve};
}

} // namespace sumrank::cli
