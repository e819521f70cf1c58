#include <sumrank/io/algebra_json.hpp>

#include <nlohmann/json.hpp>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"
#include "views/code_summary.hpp"

namespace sumrank::cli {
namespace {

ExitStatus run_encode(const Arguments& arguments) {
    const Inputs inputs = load_inputs(arguments, {"MESSAGE"});
    const Word codeword = inputs.code.base().encode(io::read_message_file(inputs.files.front(), inputs.code));
    emit(arguments, io::word_file(codeword), concat("codeword of the ", code_title(inputs.code), '\n'),
         word_text(codeword) + "\n");
    return ExitStatus::done;
}

} // namespace

Command encode_command() {
    return {
        "encode",
        "encode a message",
        "Evaluates the skew polynomial f_0 + f_1 x + ... at the code's points. An element is an integer, a list\n"
        "of coefficients or a polynomial. A code with a subcode takes {\"information\": [...]}.",
        {"sumrank encode code.json message.json", "echo '[1, z^2 + 1]' | sumrank encode code.json - --json"},
        {code_operand(), operand("MESSAGE", "a message file, or a list of k elements such as [1, 7]"), output_option()},
        run_encode};
}

} // namespace sumrank::cli
