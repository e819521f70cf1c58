#include <sumrank/io/algebra_json.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"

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

} // namespace sumrank::cli
