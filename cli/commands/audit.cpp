#include <sumrank/audit/output.hpp>
#include <sumrank/io/file.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <iostream>
#include <thread>

#include "shell/command.hpp"
#include "shell/result.hpp"

namespace sumrank::cli {
namespace {

std::vector<Parameter> with_report_options(std::vector<Parameter> parameters) {
    parameters.insert(parameters.end(),
                      {flag("details", "print each statement with its evidence; implied by naming statements"),
                       option("html", "FILE", "write the report as one self-contained page"),
                       option("junit", "FILE", "write it as JUnit XML"), option("report", "FILE", "write it as JSON"),
                       option("witnesses", "FOLDER", "write each witness as a file for `sumrank replay`")});
    return parameters;
}

void prepare_report_files(const Arguments& arguments) {
    require_folders(arguments, {"html", "junit", "report"});
    int on_standard_output = arguments.json() ? 1 : 0;
    for (const char* name : {"html", "junit", "report"}) {
        on_standard_output += arguments.optional_text(name) == "-" ? 1 : 0;
    }
    if (on_standard_output > 1) {
        throw UsageError("only one report can go to standard output");
    }
    std::error_code failure;
    if (arguments.has("witnesses") && !std::filesystem::create_directories(arguments.text("witnesses"), failure) &&
        failure) {
        throw InputError(
            concat("--witnesses: cannot create ", io::quoted(arguments.text("witnesses")), ": ", failure.message()));
    }
}

std::vector<OutputFile> witness_outputs(const audit::Report& report, const std::filesystem::path& folder) {
    std::vector<OutputFile> files;
    const auto add = [&](const audit::Witness& witness, const std::string& name) {
        files.push_back({(folder / name).string(), [&witness] { return io::pretty(to_json(witness)); }});
    };
    for (const audit::CheckResult& result : report.checks) {
        if (result.found) {
            std::string name = result.name;
            std::replace(name.begin(), name.end(), '/', '-');
            add(*result.found, name + ".json");
        }
    }
    for (const audit::Witness& witness : report.stored) {
        add(witness, "stored-" + witness.stored_as);
    }
    return files;
}

ExitStatus publish_audit(const audit::Report& report, const Arguments& arguments, double seconds) {
    const auto json = [&] { return io::pretty(to_json(report)); };
    const auto text = [&] { return to_text(report, arguments.has("details") || !report.settings.ids.empty()); };
    std::vector<OutputFile> files{{arguments.optional_text("report"), json},
                                  {arguments.optional_text("html"), [&] { return to_html(report); }},
                                  {arguments.optional_text("junit"), [&] { return to_junit(report, seconds); }}};
    if (std::none_of(files.begin(), files.end(), [](const OutputFile& file) { return file.path == "-"; })) {
        files.push_back({"-", [&] { return arguments.json() ? json() : text(); }});
    }
    if (arguments.has("witnesses")) {
        const std::vector<OutputFile> witnesses = witness_outputs(report, arguments.text("witnesses"));
        files.insert(files.end(), witnesses.begin(), witnesses.end());
    }
    write_files(std::move(files));
    return passed(report) ? ExitStatus::done : ExitStatus::check_failed;
}

std::pair<std::size_t, std::size_t> parse_shard(const std::string& text) {
    const std::size_t slash = text.find('/');
    if (slash == std::string::npos) {
        throw InputError(concat("expected I/N, such as 2/8, and not ", io::quoted(text)));
    }
    return {io::parse_number(text.substr(0, slash)), io::parse_number(text.substr(slash + 1))};
}

ExitStatus run_audit(const Arguments& arguments) {
    audit::Settings settings{.seed = arguments.seed(),
                             .repeat = arguments.optional_number("repeat").value_or(1),
                             .ids = arguments.texts("ID")};
    if (arguments.has("depth")) {
        settings.depth = static_cast<audit::Depth>(arguments.choice("depth", audit::depth_names()));
    }
    if (arguments.has("shard")) {
        std::tie(settings.shard, settings.shards) = arguments.parsed("shard", parse_shard);
        if (!arguments.has("seed")) {
            throw UsageError("--shard needs --seed, so that every shard is part of the same run");
        }
    }
    prepare_report_files(arguments);
    const std::size_t cores = std::clamp<std::size_t>(std::thread::hardware_concurrency(), 1, limits::audit_threads);
    const auto start = std::chrono::steady_clock::now();
    const audit::Report report = audit::run(settings, arguments.optional_number("threads").value_or(cores));
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
    return publish_audit(report, arguments, taken.count());
}

ExitStatus run_audit_merge(const Arguments& arguments) {
    std::vector<audit::Report> shards;
    for (const std::string& path : arguments.texts("FILE")) {
        shards.push_back(audit::read_report(io::load(path)));
    }
    const audit::Report whole = audit::merge(shards);
    prepare_report_files(arguments);
    return publish_audit(whole, arguments, 0);
}

ExitStatus run_audit_errata(const Arguments& arguments) {
    const std::string page = audit::errata_page();
    std::cout << (arguments.json() ? io::pretty({{"format", io::format_version}, {"markdown", page}}) : page);
    return ExitStatus::done;
}

} // namespace

Command audit_command() {
    return {
        "audit",
        "test every statement of the paper, as printed and as corrected",
        "Gives each statement a verdict (holds, refuted, unsupported or definition) with its evidence. A seed gives "
        "the same report for any number of threads or shards. Exits with 0 if every corrected claim holds and every "
        "known refutation reproduces, and otherwise with 1.\n\n"
        "See also `sumrank audit merge` and `sumrank audit errata`.",
        {"sumrank audit --html audit.html", "sumrank audit 4.4 4.5",
         "sumrank audit --depth deep --seed 1 --shard 2/8 --report shard-2.json"},
        with_report_options({remaining_operands("ID", "statements, such as 4.4 or msrd; by default all"), seed_option(),
                             option("depth", "DEPTH", "quick, standard (the default) or deep"),
                             option("repeat", "N", "sample N times as many cases"),
                             option("threads", "N", "by default one for each core"),
                             option("shard", "I/N", "do share I of N, counting from 1; needs --seed")}),
        run_audit};
}

Command audit_merge_command() {
    return {"audit merge",
            "join the shards of an audit",
            "Reads the JSON report of every shard, and gives the report that one run would have given. A single whole "
            "report is read too, to write it in another form.",
            {"sumrank audit merge shard-*.json --html audit.html"},
            with_report_options({remaining_operands("FILE", "the reports, in any order")}),
            run_audit_merge};
}

Command audit_errata_command() {
    return {"audit errata",
            "print the paper's faults and their repairs",
            "Prints the errata as Markdown, from the ledger that the audit uses. It runs no check.",
            {"sumrank audit errata"},
            {},
            run_audit_errata};
}

} // namespace sumrank::cli
