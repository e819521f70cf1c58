#include <sumrank/io/file.hpp>

#include <nlohmann/json.hpp>

#include <array>

#include "inputs/inputs.hpp"
#include "shell/command.hpp"
#include "shell/result.hpp"
#include "views/decode_report.hpp"
#include "views/script_output.hpp"

namespace sumrank::cli {
namespace {

DecodeOptions decode_options(const Arguments& arguments) {
    const bool one_Q = arguments.choice("key-equations", {"all", "one"}) == 1;
    constexpr std::array interpolators{Interpolator::automatic, Interpolator::koetter, Interpolator::divide_and_conquer,
                                       Interpolator::linear_system};
    const std::size_t named =
        arguments.choice("interpolator", {"automatic", "koetter", "divide-and-conquer", "linear-system"});
    return {arguments.optional_number("s").value_or(1), arguments.optional_number("radius"),
            one_Q ? KeyEquations::one : KeyEquations::all, interpolators.at(named),
            arguments.optional_number("enumeration-limit").value_or(limits::default_enumeration)};
}

SubcodeDecoding decode_whole_code(const io::CodeFile& file, const Word& y, const DecodeOptions& options) {
    return std::visit(
        [&](const auto& code) {
            const auto stages = decode(code, y, options);
            return SubcodeDecoding{.stages = stages,
                                   .obstacle =
                                       stages.complete ? "" : list_obstacle(stages.effort, options.enumeration_limit)};
        },
        file.code);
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

Explanation explain_report(const DecodeReport& report, const Word& y) {
    const auto* const plain = std::get_if<LrsCode>(&report.file.code);
    const auto& stages = report.decoding.stages;
    Explanation steps = plain != nullptr
                            ? explain(*plain, y, std::get<Decoding<FixedField>>(stages))
                            : explain(std::get<FlrsCode>(report.file.code), y, std::get<Decoding<WholeField>>(stages));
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

ExitStatus run_decode(const Arguments& arguments) {
    DecodeOptions options = decode_options(arguments);
    const std::uint64_t solver_work = arguments.optional_number("solver-limit").value_or(limits::default_solver_work);
    const std::optional<io::System> system = printed_for(arguments);
    const Inputs inputs = load_inputs(arguments, {"WORD"});
    const io::CodeFile& file = inputs.code;
    const Word y = io::read_word_file(inputs.files.front(), file.base());
    if (file.subcode && !arguments.has("s")) {
        options.s = file.subcode->s();
    }

    DecodeReport report{file, options,
                        file.subcode ? file.subcode->decode(y, options, solver_work)
                                     : decode_whole_code(file, y, options)};
    if (arguments.has("explain")) {
        report.explanation = explain_report(report, y);
    }
    const std::string remarks = decoding_remarks(report, arguments.has("stages"));
    if (system) {
        io::write_file("-", decoding_script(*system, report, remarks));
    } else {
        emit(arguments, decoding_json(report), remarks, decoding_list(report));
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
         "sumrank decode code.json received.json --s 2 --key-equations one --interpolator linear-system --json"},
        with_word_options(
            {code_operand(), word_operand(),
             option("s,s", "S", "the interpolation parameter (default 1, unique decoding; or the subcode's own)"),
             option("radius", "E", "by default the paper's radius for LRS, and the strict one for FLRS"),
             flag("explain", "walk through the lemmas with their actual values"),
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
