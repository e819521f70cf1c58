#pragma once

#include <string_view>
#include <vector>

#include "shell/arguments.hpp"

namespace sumrank::cli {

enum class ExitStatus {
    done = 0,
    check_failed = 1,
    bad_input = 2, ///< Commands throw InputError instead of returning this.
    partial = 3
};

/// What `--engine both` compares.
enum class EngineComparison {
    json,    ///< All that the command prints with --json.
    status,  ///< The exit status, for a command whose result is a verdict, and whose report has times in it.
    its_own, ///< The command sees to it.
    none     ///< It is refused.
};

/// One row of the command table. Results go to std::cout, and remarks about them to std::cerr.
struct Command {
    /// One word, or two for a command in a group, such as "code lrs".
    std::string_view name;
    /// One line, for `sumrank --help`.
    std::string_view summary;
    /// The paragraphs of `sumrank NAME --help`.
    std::string_view description;
    std::vector<std::string_view> examples;
    /// Its arguments, besides --help, --json, --engine and --contracts, which every command has.
    std::vector<Parameter> parameters;
    ExitStatus (*run)(const Arguments& arguments);
    EngineComparison comparison = EngineComparison::json;
};

/// Every command, in the order of `sumrank --help`.
std::vector<Command> command_table();

/// Runs the command that the words name, or throws. `invoked` gains the command's full name once that is known, for the
/// pointer to its help.
ExitStatus dispatch(std::vector<std::string> words, std::string& invoked);

} // namespace sumrank::cli
