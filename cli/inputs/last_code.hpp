#pragma once

#include <sumrank/io/code_file.hpp>

#include <functional>
#include <string>

/// `serve` runs many commands on one code, whose field or subcode can cost more to build than a command does to run.
namespace sumrank::cli {

/// Whether this CODE operand is the last one again. A file's name never is, since the file may have changed.
bool is_last_code(const std::string& operand);

/// The last code if is_last_code(operand), and otherwise what `build` returns.
io::CodeFile last_code(const std::string& operand, const std::function<io::CodeFile()>& build);

} // namespace sumrank::cli
