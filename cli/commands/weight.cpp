#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/file.hpp>

#include <nlohmann/json.hpp>

#include <numeric>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"

namespace sumrank::cli {
namespace {

ExitStatus run_weight(const Arguments& arguments) {
    const Inputs inputs = load_inputs(arguments, {"WORD", "OTHER"});
    const EvaluationCode& code = inputs.code.base();
    Word word = io::read_word_file(inputs.files.front(), code);
    if (arguments.has("OTHER")) {
        word = word - io::read_word_file(inputs.files.back(), code);
    }
    const std::vector<std::size_t> ranks = code.metric().ranks(word);
    const std::size_t weight = std::accumulate(ranks.begin(), ranks.end(), std::size_t{0});
    io::write_file("-", arguments.json()
                            ? io::pretty({{"format", io::format_version}, {"weight", weight}, {"ranks", ranks}})
                            : concat(arguments.has("OTHER") ? "distance " : "weight ", weight, ", with block ranks ",
                                     list_text(ranks), " over ", code.tower().fixed_field(), '\n'));
    return ExitStatus::done;
}

} // namespace

Command weight_command() {
    return {"weight",
            "the sum-rank weight of a word, or the distance between two",
            "Prints the rank of each block over the fixed field of sigma, and their sum.",
            {"sumrank weight code.json sent.json", "sumrank weight code.json sent.json received.json --json"},
            with_word_options({code_operand(), word_operand(),
                               optional_operand("OTHER", "a second word, to subtract from the first")}),
            run_weight};
}

} // namespace sumrank::cli
