#pragma once

#include <sumrank/engine.hpp>
#include <sumrank/io/json.hpp>

#include "shell/command.hpp"

namespace sumrank::cli {

/// --engine NAME, which every command has.
Parameter engine_option();

bool asks_for_both_engines(const Arguments& arguments);

/// The member "engine" of a result: the engine's name, or "both", and the algorithms that the log has seen.
io::Json engine_json(const Arguments& arguments, const AlgorithmLog& log);

/// Runs the command on the engine that was asked for. With both, what it prints is the fast engine's.
ExitStatus run_on_chosen_engine(const Command& command, const Arguments& arguments);

/// Ends the command with status 1. `what` is the result that differs, such as "the list".
[[noreturn]] void report_engines_differ(std::string_view what);

} // namespace sumrank::cli
