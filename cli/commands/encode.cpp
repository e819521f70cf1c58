#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/file.hpp>

#include <nlohmann/json.hpp>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"
#include "views/code_summary.hpp"
#include "views/script_output.hpp"

namespace sumrank::cli {
namespace {

ExitStatus run_encode(const Arguments& arguments) {
    const std::optional<io::System> system = printed_for(arguments);
    const Inputs inputs = load_inputs(arguments, {"MESSAGE"});
    const Word codeword = inputs.code.encode(io::read_message_file(inputs.files.front(), inputs.code));
    const std::string remarks = concat("codeword of the ", code_title(inputs.code), '\n');
    if (system) {
        io::write_file("-", io::script(*system, inputs.code.base().field(), remarks, "word", codeword));
    } else {
        emit(arguments, io::word_file(codeword), remarks, word_text(codeword) + "\n");
    }
    return ExitStatus::done;
}

} // namespace

Command encode_command() {
    return {"encode",
            "encode a message",
            "Evaluates the skew polynomial f_0 + f_1 x + ... at the code's points, unless the code is systematic.\n"
            "An element is an integer, a list of coefficients or a polynomial.\n"
            "A code with a subcode takes {\"information\": [...]}.\n"
            "Input may be pasted from SageMath, GAP, PARI, Magma, NumPy or a spreadsheet (docs/pasting.md).",
            {"sumrank encode code.json message.json", "echo '[1, z^2 + 1]' | sumrank encode code.json - --json",
             "sumrank encode code.json '(z + 1)*x + z^2' --print sage"},
            with_message_options({code_operand(),
                                  operand("MESSAGE", "a message file, or the message itself, as '[1, 7]' or 'z*x + 1'"),
                                  print_option(), output_option()}),
            run_encode};
}

} // namespace sumrank::cli
