#include <sumrank/blend.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/erasures_json.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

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

/// The sent word, and then the others to blend it with: from their files, or drawn.
std::vector<Word> words_to_blend(const Arguments& arguments, const Inputs& inputs, std::size_t radius, Random& random) {
    const EvaluationCode& code = inputs.code.base();
    std::vector<Word> words;
    words.reserve(inputs.files.size());
    for (const io::Pasted& file : inputs.files) {
        words.push_back(io::read_word_file(file, code));
    }
    if (!arguments.has("blend")) {
        return words;
    }
    const std::size_t count = arguments.number("blend");
    if (count < 2 || count > limits::blended_words || words.size() > 1) {
        throw UsageError(concat("--blend takes a number from 2 to ", limits::blended_words,
                                ", and draws the other words itself: give it or OTHERS, not both"));
    }
    if (const std::shared_ptr<const Subcode>& subcode = inputs.code.subcode) {
        std::generate_n(std::back_inserter(words), count - 1,
                        [&] { return subcode->encode(subcode->random_information(random)); });
        return words;
    }
    const std::vector<Vector> messages = blendable_messages(code, count, radius, random);
    for (std::size_t i = 1; i < count; ++i) {
        words.push_back(words.front() + code.encode(messages[i] - messages.front()));
    }
    return words;
}

io::Json received_json(const SumRankMetric& metric, const Word& received, const Word& error) {
    io::Json json = io::word_file(received);
    json["error"] = {{"word", io::to_json(error)}, {"weight", metric.weight(error)}, {"ranks", metric.ranks(error)}};
    return json;
}

ExitStatus corrupt_with_erasures(const Arguments& arguments) {
    if (arguments.has("blend") || arguments.has("OTHERS")) {
        throw UsageError("erasures go with a random error, not with a blend");
    }
    const auto count = [&](const char* name) { return arguments.optional_number(name).value_or(0); };
    const ErasureCounts counts{count("erase"), count("erase-columns"), count("erase-rows")};
    Random random(arguments.seed());
    const Inputs inputs = load_inputs(arguments, {"WORD"});
    if (inputs.code.family() != "lrs") {
        throw InputError("erasures are for LRS codes, and this code is folded");
    }
    const SumRankMetric& metric = inputs.code.base().metric();
    const Word sent = io::read_word_file(inputs.files.front(), inputs.code.base());
    const auto [error, erasures] =
        random_error_with_erasures(metric, count("weight"), counts, random, error_entries(arguments, inputs.code));

    io::Json json = received_json(metric, sent + error, error);
    json["erasures"] = io::to_json(erasures);
    json["seed"] = arguments.seed();
    announce_seed(arguments);
    emit(arguments, json,
         concat("erased ", counted(counts.positions, "symbol"), ", ", counted(counts.columns, "column"), " and ",
                counted(counts.rows, "row"), ", and added a further error of weight ", count("weight"), ", seed ",
                arguments.seed(), '\n'),
         concat("{\"word\": ", word_text(sent + error, 9), ",\n \"erasures\": ", io::compact(json["erasures"]), "}\n"));
    return ExitStatus::done;
}

ExitStatus run_corrupt(const Arguments& arguments) {
    if (arguments.has("erase") || arguments.has("erase-columns") || arguments.has("erase-rows")) {
        return corrupt_with_erasures(arguments);
    }
    const std::size_t asked = arguments.number("weight");
    Random random(arguments.seed());
    const Inputs inputs = load_inputs(arguments, {"WORD", "OTHERS"});
    const SumRankMetric& metric = inputs.code.base().metric();
    const Subfield entries = error_entries(arguments, inputs.code);
    const std::vector<Word> words = words_to_blend(arguments, inputs, asked, random);
    const bool blended = words.size() > 1;
    if (blended && arguments.has("subfield")) {
        throw UsageError("--subfield is for a random error, not for a blend");
    }
    const Word received =
        blended ? blend(metric, words, asked, random) : words.front() + random_error(metric, asked, random, entries);
    const Word error = received - words.front();
    const std::vector<std::size_t> ranks = metric.ranks(error);

    io::Json json = received_json(metric, received, error);
    std::vector<std::size_t> distances;
    for (const Word& word : blended ? words : std::vector<Word>{}) {
        distances.push_back(metric.distance(word, received));
        json["error"]["blend"].push_back({{"word", io::to_json(word)}, {"distance", distances.back()}});
    }
    json["seed"] = arguments.seed();
    announce_seed(arguments);
    emit(arguments, json,
         concat(blended ? concat("blended ", words.size(), " words, at distances ", list_text(distances))
                        : concat("added an error over ", entries, " of weight ", asked, ", with block ranks ",
                                 list_text(ranks)),
                ", seed ", arguments.seed(), '\n'),
         word_text(received) + "\n");
    return ExitStatus::done;
}

} // namespace

Command corrupt_command() {
    return {
        "corrupt",
        "add a random error of an exact weight, or blend several codewords",
        "Adds an error that is uniform among the words of exactly this sum-rank weight. The JSON holds the error\n"
        "too. A seed gives the same error on every platform.\n\n"
        "With --blend or OTHERS, the result is within that distance of several words at once, so its list has\n"
        "several members. Columns are mixed within each block, so that none need equal a codeword's.",
        {"sumrank corrupt code.json sent.json --weight 4 --seed 7 -o received.json",
         "sumrank corrupt code.json sent.json --weight 4 --subfield | sumrank decode code.json - --s 2",
         "sumrank corrupt code.json sent.json --weight 1 --erase 2 --erase-rows 1 | sumrank decode code.json -",
         "sumrank corrupt code.json sent.json --weight 4 --blend 2 | sumrank decode code.json - --s 2"},
        with_word_options(
            {code_operand(), word_operand(), remaining_operands("OTHERS", "further words to blend it with"),
             option("weight,w", "E", "the weight of the error, beyond any erasures (required without them)"),
             option("erase", "N", "LRS: lose N symbols. The output lists its erasures, for `sumrank decode`"),
             option("erase-columns", "N", "LRS: add N column erasures, which mix the symbols of a block"),
             option("erase-rows", "N", "LRS: add N row erasures"),
             option("blend", "L", "blend it with L − 1 random codewords, of the subcode if there is one"),
             flag("subfield", "LRS: draw the entries from the field of the points, which leaves the most candidates"),
             seed_option(), output_option()}),
        run_corrupt};
}

} // namespace sumrank::cli
