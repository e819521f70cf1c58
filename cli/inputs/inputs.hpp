#pragma once

#include <sumrank/io/pasted.hpp>

#include "shell/arguments.hpp"

namespace sumrank::cli {

Parameter code_operand();
Parameter word_operand();

/// The parameters, and then the options that say how to read a word,
std::vector<Parameter> with_word_options(std::vector<Parameter> parameters);
/// or a message.
std::vector<Parameter> with_message_options(std::vector<Parameter> parameters);

/// The code of the operand CODE, and the parsed files of the other operands that were given, in order.
struct Inputs {
    io::CodeFile code;
    std::vector<io::Pasted> files;
};

/// Every file is parsed before the field is built, which can be slow, so that a bad one is refused at once.
Inputs load_inputs(const Arguments& arguments, const std::vector<std::string_view>& other_operands = {});
/// The file that an operand or option names. If there is none and the argument looks like values, the argument itself.
io::Pasted load_values(const Arguments& arguments, std::string_view name);

/// The first of the files, as a word in which `?` is an erased symbol.
io::ErasedWord received_word(const Inputs& inputs);

/// Prints it on standard error, once.
void warn(const std::string& remark);

} // namespace sumrank::cli
