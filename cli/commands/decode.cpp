#include <sumrank/io/erasures_json.hpp>
#include <sumrank/io/file.hpp>

#include <nlohmann/json.hpp>

#include <array>
#include <bit>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/engine_option.hpp"
#include "shell/result.hpp"
#include "views/decode_difference.hpp"
#include "views/decode_report.hpp"
#include "views/explain_beyond.hpp"
#include "views/script_output.hpp"

namespace sumrank::cli {
namespace {

DecodeOptions decode_options(const Arguments& arguments) {
    const bool one_Q = arguments.choice("key-equations", {"all", "one"}) == 1;
    constexpr std::array interpolators{Interpolator::automatic, Interpolator::koetter, Interpolator::divide_and_conquer,
                                       Interpolator::linear_system};
    const std::size_t named =
        arguments.choice("interpolator", {"automatic", "koetter", "divide-and-conquer", "linear-system"});
    if (interpolators.at(named) == Interpolator::divide_and_conquer && engine() == Engine::literal) {
        throw UsageError(
            "divide-and-conquer is tuned code, which --engine literal turns off: koetter gives the same Q");
    }
    return {arguments.optional_number("s").value_or(1), arguments.optional_number("radius"),
            one_Q ? KeyEquations::one : KeyEquations::all, interpolators.at(named),
            arguments.optional_number("enumeration-limit").value_or(limits::default_enumeration)};
}

/// Those of --erasures or of the word's file, and each `?` in the word.
Erasures erasures_from(const Arguments& arguments, const Inputs& inputs, const io::ErasedWord& received) {
    const SumRankMetric& metric = inputs.code.base().metric();
    const io::Value& word = inputs.files.front().value;
    std::optional<io::Value> given = word.is_object() ? word.find("erasures") : std::nullopt;
    if (arguments.has("erasures")) {
        if (given) {
            throw UsageError("the word's file has its own erasures, so --erasures cannot be given too");
        }
        given = load_values(arguments, "erasures").value;
    }
    if ((given || !received.positions.empty()) && inputs.code.family() != "lrs") {
        throw InputError("erasures are for LRS codes, and this code is folded");
    }
    Erasures erasures = given ? io::read_erasures(*given, metric) : Erasures{};
    erasures.positions.insert(erasures.positions.end(), received.positions.begin(), received.positions.end());
    return erasures;
}

template <class Scalars> SubcodeDecoding with_obstacle(Decoding<Scalars> stages, const DecodeOptions& options) {
    std::string obstacle = stages.complete ? "" : list_obstacle(stages.effort, options.enumeration_limit);
    return {.stages = std::move(stages), .obstacle = std::move(obstacle)};
}

SubcodeDecoding decode_whole_code(const io::CodeFile& file, const Word& y, const Erasures& erasures,
                                  const DecodeOptions& options) {
    if (const auto* const code = std::get_if<LrsCode>(&file.code)) {
        return with_obstacle(in_messages(*code, file.encoding, decode_with_erasures(*code, y, erasures, options)),
                             options);
    }
    return with_obstacle(decode(std::get<FlrsCode>(file.code), y, options), options);
}

ExplanationStep subcode_step(const Subcode& subcode, const SubcodeDecoding& decoding) {
    const Construction construction = subcode.construction();
    ExplanationStep step{construction == Construction::design        ? "Theorem 3.9"
                         : construction == Construction::dvir_lovett ? "Theorem 4.8"
                                                                     : "Theorem 4.11",
                         concat("the ", name(construction), " subcode"),
                         {}};
    if (construction == Construction::design) {
        step.lines.push_back(concat(
            "the solutions in H_1 × … × H_k, block by block (Corollary 2.9): ",
            decoding.pruned ? concat("dimension ", decoding.pruned->dimension(), " over ", decoding.pruned->scalars())
                            : "none"));
    } else {
        step.lines.emplace_back("the evasive set's equations are solved on the space of twisted coordinates");
    }
    if (!decoding.complete()) {
        step.lines.push_back(decoding.obstacle);
    } else if (decoding.counted) {
        step.lines.push_back(concat("candidates in the subcode: ", decoding.members));
    } else if (construction != Construction::design) {
        step.lines.emplace_back(
            "the solver reached its limit, so the whole code's list is found, and cut down to the subcode");
    }
    return step;
}

/// The paper's lemmas speak of the problem without erasures, and of polynomials in place of messages.
Explanation explain_lrs(const DecodeReport& report, const LrsCode& code, const Word& y) {
    const auto& stages = std::get<Decoding<FixedField>>(report.decoding.stages);
    const Encoding& encoding = report.file.encoding;
    const bool other_messages = encoding.systematic || encoding.shift;
    if (report.erasures.empty() && !other_messages) {
        return explain(code, y, stages);
    }
    const ErasureReduction reduced = reduce_erasures(code, y, report.erasures);
    DecodeOptions options = report.options;
    options.radius = stages.radius;
    Explanation steps = explain(reduced.code, reduced.word, decode(reduced.code, reduced.word, options));
    if (!report.erasures.empty()) {
        steps.insert(steps.begin(), erasure_step(code, report.erasures, reduced));
    }
    if (other_messages) {
        steps.push_back(encoding_step(encoding));
    }
    return steps;
}

Explanation explain_report(const DecodeReport& report, const Word& y) {
    const auto* const plain = std::get_if<LrsCode>(&report.file.code);
    Explanation steps = plain != nullptr ? explain_lrs(report, *plain, y)
                                         : explain(std::get<FlrsCode>(report.file.code), y,
                                                   std::get<Decoding<WholeField>>(report.decoding.stages));
    if (report.file.subcode) {
        steps.insert(steps.end() - 1, subcode_step(*report.file.subcode, report.decoding));
    }
    return steps;
}

std::string decoding_script(io::System system, const DecodeReport& report, const std::string& remarks) {
    std::vector<Vector> messages;
    std::vector<std::size_t> distances;
    for (const ListEntry& entry : report.decoding.list()) {
        messages.push_back(entry.message);
        distances.push_back(entry.distance);
    }
    return io::script(system, report.file.base().field(), concat(remarks, "distances: ", list_text(distances), '\n'),
                      "messages", messages);
}

bool is_reed_solomon(const io::CodeFile& file) { return file.family() == "lrs" && file.base().tower().degree() == 1; }

/// Up to these sizes the literal engine takes seconds at most.
constexpr std::size_t longest_word_explained_literally = 256;
constexpr std::size_t widest_element_explained_literally = 512;

/// --explain turns to the literal engine, unless the user has chosen one or a twin, or the code is too large.
bool explains_literally(const Arguments& arguments, const DecodeOptions& options, const EvaluationCode& code) {
    const auto digit_bits = static_cast<std::size_t>(std::bit_width(code.field().characteristic() - 1));
    return arguments.has("explain") && !arguments.has("engine") &&
           options.interpolator != Interpolator::divide_and_conquer && code.N() <= longest_word_explained_literally &&
           code.field().degree() * digit_bits <= widest_element_explained_literally;
}

std::string engine_remark(const Arguments& arguments) {
    if (asks_for_both_engines(arguments)) {
        return "the literal and the fast engine agree\n";
    }
    if (arguments.has("explain") && engine() == Engine::fast) {
        return "explained on the fast engine; --engine literal runs only the paper's own algorithms, however long they "
               "take\n";
    }
    return "";
}

ExitStatus run_decode(const Arguments& arguments) {
    DecodeOptions options = decode_options(arguments);
    const std::uint64_t solver_work = arguments.optional_number("solver-limit").value_or(limits::default_solver_work);
    const std::optional<io::System> system = printed_for(arguments);
    const Inputs inputs = load_inputs(arguments, {"WORD"});
    const io::CodeFile& file = inputs.code;
    const io::ErasedWord received = received_word(inputs);
    const Word& y = received.word;
    const Erasures erasures = erasures_from(arguments, inputs, received);
    if (file.subcode && !erasures.empty()) {
        throw InputError(
            R"(erasures are for a whole LRS code: take "subcode" out of the file to get that code's list)");
    }
    if (file.subcode && !arguments.has("s")) {
        options.s = file.subcode->s();
    }

    const bool literally = explains_literally(arguments, options, file.base());
    if (literally && options.interpolator == Interpolator::automatic) {
        options.interpolator =
            Interpolator::koetter; // at most s + 1 polynomials to read, the same as without --explain
    }
    const ScopedEngine chosen(literally ? Engine::literal : engine());
    const AlgorithmLog log;
    const auto decode_word = [&] {
        return file.subcode ? file.subcode->decode(y, options, solver_work)
                            : decode_whole_code(file, y, erasures, options);
    };

    DecodeReport report{file, options, decode_word(), erasures};
    if (asks_for_both_engines(arguments)) {
        const ScopedEngine literal(Engine::literal);
        if (const auto what =
                decode_difference(report.decoding, decode_word(), options.key_equations == KeyEquations::all)) {
            report_engines_differ(*what);
        }
    }
    report.engine = engine_json(arguments, log);
    if (arguments.has("explain")) {
        report.explanation = explain_report(report, y);
    }
    const std::string remarks = decoding_remarks(report, arguments.has("stages")) + engine_remark(arguments);
    if (system) {
        io::write_file("-", decoding_script(*system, report, remarks));
    } else {
        emit(arguments, decoding_json(report), remarks, decoding_list(report));
    }
    if (is_reed_solomon(file) && report.decoding.complete() && report.decoding.list().empty()) {
        warn("no codeword is near. If the word is from another Reed-Solomon codec, its points, roots, modulus or order "
             "of symbols may differ from this code's: see docs/reed-solomon.md");
    }
    return report.decoding.complete() ? ExitStatus::done : ExitStatus::partial;
}

} // namespace

Command decode_command() {
    return {
        "decode",
        "list every codeword near a word",
        "Interpolates, solves the key equation, and keeps the candidates within the radius. The list is exactly\n"
        "the codewords in that ball, and may be empty. Candidates that are too many to try are pruned. If that takes\n"
        "too many steps, their space and the members found so far are printed, and the exit status is 3.\n"
        "`sumrank code show` gives the radius for each s.",
        {"sumrank decode code.json received.json --s 2", "sumrank decode code.json received.json --s 2 --explain",
         "sumrank decode code.json received.json --s 2 --key-equations one --engine literal --json"},
        with_word_options(
            {code_operand(), word_operand(),
             option("s,s", "S", "the interpolation parameter (default 1, unique decoding; or the subcode's own)"),
             option("radius", "E", "by default the paper's radius for LRS, and the strict one for FLRS"),
             option("erasures", "FILE",
                    R"(LRS: {"positions": [...]}, from 0 in the flat word, or {"columns": [...], "rows": [...]} with )"
                    "one list for each block. A ? in the word is an erased symbol too"),
             flag("explain",
                  "walk through the lemmas with their actual values, on the literal engine unless the code is large"),
             flag("stages", "print each Q and the candidate space too; the JSON always has them"),
             option("key-equations", "WHICH", "all (the default) to solve for every valid Q, or one as in the paper"),
             option("interpolator", "NAME", "automatic (the default), koetter, divide-and-conquer, or linear-system"),
             option("enumeration-limit", "N",
                    concat("the most candidates to try, or steps to prune them (default ", limits::default_enumeration,
                           "); 0 stops at the space")),
             option("solver-limit", "N",
                    concat("FLRS subcodes: the most multiplications for the solver (default ",
                           limits::default_solver_work, ')')),
             print_option(), output_option()}),
        run_decode};
}

} // namespace sumrank::cli
