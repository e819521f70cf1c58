#pragma once

#include <sumrank/io/code_file.hpp>

#include "shell/command.hpp"

namespace sumrank::cli {

/// --systematic, for write_code().
Parameter systematic_flag();

/// The file is strict JSON with or without --json, so the summary for people goes to standard error.
ExitStatus write_code(const Arguments& arguments, io::CodeFile file);

} // namespace sumrank::cli
