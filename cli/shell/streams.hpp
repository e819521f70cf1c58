#pragma once

namespace sumrank::cli {

/// Makes a closed descriptor, a closed pipe and `ulimit -f` fail a write like any other fault, so that a command still
/// finishes its files.
void guard_streams();

bool a_pipe_was_closed();

/// Ends the program quietly by the SIGPIPE that was put off, as a pipeline expects.
void end_if_a_pipe_was_closed();

} // namespace sumrank::cli
