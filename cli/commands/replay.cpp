#include <sumrank/audit/output.hpp>
#include <sumrank/conform/failure.hpp>

#include <nlohmann/json.hpp>

#include <iostream>

#include "commands/conform.hpp"
#include "shell/command.hpp"

namespace sumrank::cli {
namespace {

/// The file's witness, or all those of a report.
std::vector<audit::Witness> witnesses_in(const io::Value& file) {
    if (io::kind_of(file) != audit::report_kind) {
        return {audit::read_witness(file)};
    }
    io::require_kind(file, audit::report_kind);
    std::vector<audit::Witness> witnesses;
    for (const io::Value& result : file.at("checks").items()) {
        if (result.at("failures").number() > 0) {
            witnesses.push_back(audit::read_witness(result.at("witness")));
        }
    }
    return witnesses;
}

const char* replay_conclusion(const audit::Witness& witness) {
    if (witness.outcome == audit::Outcome::passed) {
        return is_as_expected(witness) ? "The corrected reading holds on this input."
                                       : "NOT REPRODUCED: this input is no counterexample.";
    }
    return is_as_expected(witness) ? "Reproduced."
                                   : "FAILED: the library or the corrected reading is wrong on this input.";
}

ExitStatus run_replay(const Arguments& arguments) {
    const io::Value file = io::load(arguments.text("FILE"));
    if (io::kind_of(file) == conform::failure_kind) {
        return replay_conformance_failure(file, arguments.texts("COMMAND"), arguments.json());
    }
    if (!arguments.texts("COMMAND").empty()) {
        throw UsageError("an audit's witness is replayed alone, with no command");
    }
    io::Json replayed = io::Json::array();
    std::string text;
    bool all_expected = true;
    for (const audit::Witness& recorded : witnesses_in(file)) {
        const audit::Witness witness = file.blame([&] { return audit::replay(recorded); });
        all_expected = all_expected && is_as_expected(witness);
        replayed.push_back(to_json(witness));
        text += concat(text.empty() ? "" : "\n\n", to_text(witness), '\n', replay_conclusion(witness), '\n');
    }
    if (arguments.json()) {
        std::cout << io::pretty({{"format", io::format_version},
                                 {"kind", "audit-replay"},
                                 {"as_expected", all_expected},
                                 {"witnesses", replayed}});
    } else {
        std::cout << (text.empty() ? "The report's search found no witness.\n" : text);
    }
    return all_expected ? ExitStatus::done : ExitStatus::check_failed;
}

} // namespace

Command replay_command() {
    return {
        "replay",
        "check a witness again, and explain it",
        "Runs the check of an audit witness on its input, or does so for every witness that a report's search found. "
        "Exits with 0 if a counterexample to a printed claim reproduces, or a corrected claim holds, and otherwise "
        "with 1.\n\nA failure file of `sumrank conform` is replayed as by `sumrank conform --replay`.",
        {"sumrank replay spec/witnesses/4.8-parabola.json",
         "sumrank replay conform-failures/encode-wrong-value.json -- ./my-adapter"},
        {operand("FILE", "a witness, an audit's JSON report, or a conformance failure"),
         remaining_operands("COMMAND", "for a conformance failure: the adapter, after --")},
        run_replay};
}

} // namespace sumrank::cli
