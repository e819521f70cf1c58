#include "shell/help.hpp"

#include <algorithm>

namespace sumrank::cli {
namespace {

constexpr std::string_view tour = R"(
Examples:
  sumrank demo
  sumrank code flrs --q 5 --blocks 4 --eta 2 --lambda 4 --k 4 > code.json
  sumrank message code.json | sumrank encode code.json - > sent.txt
  sumrank corrupt code.json sent.txt --weight 4 | sumrank decode code.json - --s 2

A file argument may be - for standard input. Every command takes --json, --engine and --help.
Exit status: 0 done, 1 a check failed, 2 bad input or usage, 3 a limit was reached and the result is partial.
)";

std::string usage_line(const Command& command) {
    std::string line = concat("Usage: sumrank ", command.name);
    std::string after_options;
    for (const Parameter& parameter : command.parameters) {
        if (parameter.form == Parameter::Form::operand) {
            line += concat(' ', parameter.name);
        } else if (parameter.form == Parameter::Form::optional_operand) {
            line += concat(" [", parameter.name, ']');
        } else if (parameter.form == Parameter::Form::remaining_operands) {
            after_options = concat(" [--] [", parameter.name, "...]");
        }
    }
    return concat(line, " [OPTIONS]", after_options, '\n');
}

} // namespace

std::string overview_help(const std::vector<Command>& commands, std::string_view group) {
    std::size_t width = 0;
    for (const Command& command : commands) {
        width = std::max(width, command.name.size());
    }
    std::string rows;
    for (const Command& command : commands) {
        if (group.empty() || command.name.starts_with(concat(group, ' '))) {
            rows +=
                concat("  ", command.name, std::string(width + 2 - command.name.size(), ' '), command.summary, '\n');
        }
    }
    if (!group.empty()) {
        return concat("Usage: sumrank ", group, " COMMAND [ARGUMENTS]\n\nCommands:\n", rows,
                      "\nEach takes --help, with examples.\n");
    }
    return concat("List decoding of linearized Reed-Solomon codes, plain (LRS) and folded (FLRS), in the sum-rank "
                  "metric.\n\nUsage: sumrank COMMAND [ARGUMENTS]\n       sumrank --version\n\nCommands:\n",
                  rows, tour);
}

std::string command_help(const Command& command) {
    std::string examples;
    for (const std::string_view example : command.examples) {
        examples += concat("  ", example, '\n');
    }
    const std::string_view description = command.description.substr(0, command.description.find_last_not_of('\n') + 1);
    return concat(usage_line(command), '\n', description, "\n\n", describe(command.parameters), "\nExamples:\n",
                  examples);
}

} // namespace sumrank::cli
