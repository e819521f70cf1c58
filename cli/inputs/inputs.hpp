#pragma once

#include <sumrank/io/code_file.hpp>

#include "shell/arguments.hpp"

namespace sumrank::cli {

Parameter code_operand();
Parameter word_operand();

/// The code of the operand CODE, and the parsed files of the other operands that were given, in order.
struct Inputs {
    io::CodeFile code;
    std::vector<io::Value> files;
};

/// Every file is parsed before the field is built, which can be slow, so that a bad one is refused at once.
Inputs load_inputs(const Arguments& arguments, const std::vector<std::string_view>& other_operands = {});

} // namespace sumrank::cli
