#include <sumrank/io/algebra_json.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "code_summary.hpp"
#include "command.hpp"
#include "inputs.hpp"
#include "result.hpp"

namespace sumrank::cli {
namespace {

ExitStatus run_message(const Arguments& arguments) {
    const io::CodeFile file = load_inputs(arguments).code;
    Random random(arguments.seed());
    const Vector drawn = file.subcode ? file.subcode->random_information(random) : file.base().random_message(random);
    const char* const key = file.subcode ? "information" : "message";
    announce_seed(arguments);
    emit(arguments, {{"format", io::format_version}, {key, io::to_json(drawn)}, {"seed", arguments.seed()}},
         concat("random ", key, ", seed ", arguments.seed(), '\n'),
         (file.subcode ? information_text(drawn) : list_text(drawn)) + "\n");
    return ExitStatus::done;
}

ExitStatus run_encode(const Arguments& arguments) {
    const Inputs inputs = load_inputs(arguments, {"MESSAGE"});
    const Word codeword = inputs.code.base().encode(io::read_message_file(inputs.files.front(), inputs.code));
    emit(arguments, io::word_file(codeword), concat("codeword of the ", code_title(inputs.code), '\n'),
         word_text(codeword) + "\n");
    return ExitStatus::done;
}

} // namespace

Command message_command() {
    return {"message",
            "draw a random message",
            "Draws a uniform message for the code, or uniform information symbols if it has a subcode.",
            {"sumrank message code.json --seed 1 -o message.json",
             "sumrank message code.json | sumrank encode code.json -"},
            {code_operand(), seed_option(), output_option()},
            run_message};
}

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
