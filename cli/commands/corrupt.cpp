#include <sumrank/io/algebra_json.hpp>

#include <nlohmann/json.hpp>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"

namespace sumrank::cli {
namespace {

Subfield error_entries(const Arguments& arguments, const io::CodeFile& file) {
    if (!arguments.has("subfield")) {
        return file.base().tower().whole_field();
    }
    const auto* const code = std::get_if<LrsCode>(&file.code);
    if (code == nullptr) {
        throw UsageError("--subfield is for LRS codes, whose points lie in a subfield");
    }
    code->require_subfield_points();
    return code->point_field();
}

ExitStatus run_corrupt(const Arguments& arguments) {
    const std::size_t weight = arguments.number("weight");
    Random random(arguments.seed());
    const Inputs inputs = load_inputs(arguments, {"WORD"});
    const EvaluationCode& code = inputs.code.base();
    const Word sent = io::read_word_file(inputs.files.front(), code);
    const Subfield entries = error_entries(arguments, inputs.code);
    const Word error = random_error(code.metric(), weight, random, entries);
    const Word received = sent + error;
    const std::vector<std::size_t> ranks = code.metric().ranks(error);

    io::Json json = io::word_file(received);
    json["error"] = {{"word", io::to_json(error)}, {"weight", weight}, {"ranks", ranks}};
    json["seed"] = arguments.seed();
    announce_seed(arguments);
    emit(arguments, json,
         concat("added an error over ", entries, " of weight ", weight, ", with block ranks ", list_text(ranks),
                ", seed ", arguments.seed(), '\n'),
         word_text(received) + "\n");
    return ExitStatus::done;
}

} // namespace

Command corrupt_command() {
    return {"corrupt",
            "add a random error of an exact weight",
            "Adds an error that is uniform among the words of exactly this sum-rank weight. The JSON holds the error\n"
            "too. A seed gives the same error on every platform.",
            {"sumrank corrupt code.json sent.json --weight 4 --seed 7 -o received.json",
             "sumrank corrupt code.json sent.json --weight 4 --subfield | sumrank decode code.json - --s 2"},
            {code_operand(), word_operand(), option("weight,w", "E", "the weight of the error (required)"),
             flag("subfield", "LRS: draw the entries from the field of the points, which leaves the most candidates"),
             seed_option(), output_option()},
            run_corrupt};
}

} // namespace sumrank::cli
