#include "commands/conform.hpp"
#include "shell/result.hpp"

#include <sumrank/conform/run.hpp>
#include <sumrank/conform/vectors.hpp>
#include <sumrank/io/file.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/report/escape.hpp>

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <iostream>
#include <set>

namespace sumrank::cli {
namespace {

volatile std::sig_atomic_t stop_signal = 0;

bool is_interrupted() { return stop_signal != 0; }

/// The first signal ends the run in good order, and a second one at once.
void catch_stop_signals() {
    struct sigaction action{};
    action.sa_handler = [](int signal) { stop_signal = signal; };
    action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction inherited{};
        sigaction(signal, nullptr, &inherited);
        if (inherited.sa_handler != SIG_IGN) {
            sigaction(signal, &action, nullptr);
        }
    }
}

std::chrono::duration<double> parse_duration(const std::string& text) {
    double seconds = 0;
    std::istringstream number(text);
    if (!(number >> seconds) || !number.eof() || seconds <= 0) {
        throw InputError(concat("expected a positive number of seconds, and found ", io::quoted(text)));
    }
    return std::chrono::duration<double>(seconds);
}

conform::ChildOptions child_options(const Arguments& arguments) {
    conform::ChildOptions options{.interrupted = is_interrupted};
    if (arguments.has("timeout")) {
        options.timeout = arguments.parsed("timeout", parse_duration);
    }
    if (arguments.has("start-timeout")) {
        options.start_timeout = arguments.parsed("start-timeout", parse_duration);
    }
    return options;
}

std::vector<conform::Case> load_vectors(const std::vector<std::string>& paths) {
    std::vector<conform::Case> cases;
    std::set<std::string> ids;
    for (const std::string& path : paths) {
        std::set<std::string> files{path};
        if (std::error_code ignored; std::filesystem::is_directory(path, ignored)) {
            files.clear();
            for (const auto& entry : std::filesystem::directory_iterator(path, ignored)) {
                if (entry.path().extension() == ".json") {
                    files.insert(entry.path().string());
                }
            }
        }
        for (const std::string& file : files) {
            for (conform::Case& instance : conform::read_vector_file(io::load(file))) {
                if (!ids.insert(instance.id).second) {
                    throw InputError(concat(file, ": a second vector has the id ", io::quoted(instance.id)));
                }
                cases.push_back(std::move(instance));
            }
        }
    }
    return cases;
}

std::string for_shell(const std::string& word) {
    const auto plain = [](unsigned char c) {
        return std::isalnum(c) != 0 ||
               std::string_view("_-./=:,+@").find(static_cast<char>(c)) != std::string_view::npos;
    };
    if (!word.empty() && std::all_of(word.begin(), word.end(), plain)) {
        return word;
    }
    std::string in_quotes = "'";
    for (const char c : word) {
        in_quotes += c == '\'' ? std::string("'\\''") : std::string(1, c);
    }
    return in_quotes + "'";
}

/// A file that cannot be written costs the run nothing else.
std::string save_failure(const Arguments& arguments, const conform::Failure& failure) {
    std::ostream& out = arguments.json() ? std::cerr : std::cout;
    out << conform::describe(failure);
    const std::filesystem::path folder = arguments.optional_text("failures").value_or("conform-failures");
    std::string path = folder / concat(conform::name_of(failure.instance.operation), "-", failure.verdict.finding,
                                       failure.number > 1 ? concat("-", failure.number) : "", ".json");
    try {
        std::error_code ignored;
        std::filesystem::create_directories(folder, ignored);
        io::write_file(path, conform::failure_file(failure));
    } catch (const InputError& error) {
        out << "  not saved: " << error.what() << "\n\n";
        return {};
    }
    std::string replay = "sumrank conform --replay " + for_shell(path) + (arguments.has("answers") ? "" : " --");
    for (const std::string& word : arguments.texts("COMMAND")) {
        replay += " " + for_shell(word);
    }
    out << "  replay    " << report::escape_terminal(replay) << "\n\n" << std::flush;
    return path;
}

conform::RunOptions run_options(const Arguments& arguments) {
    conform::RunOptions options;
    options.seed = arguments.optional_number("seed").value_or(options.seed);
    if (arguments.has("vectors")) {
        options.vectors = load_vectors(arguments.texts("vectors"));
        options.seeded_cases = 0;
    }
    options.seeded_cases = arguments.optional_number("cases").value_or(options.seeded_cases);
    limits::enforce("--cases", options.seeded_cases, limits::conformance_cases);
    options.max_size = arguments.optional_number("max-size").value_or(options.max_size);
    if (arguments.has("budget")) {
        options.budget = arguments.parsed("budget", parse_duration);
    }
    options.filters = arguments.texts("filter");
    options.exclusions = arguments.texts("exclude");
    if (arguments.has("known-failures")) {
        options.known_failures = conform::read_known_failures(io::load(arguments.text("known-failures")));
    }
    for (const std::string& path : arguments.texts("code")) {
        options.codes.push_back(conform::canonical_code(io::load(path)));
    }
    options.strict = arguments.has("strict");
    options.stop_at_first_failure = arguments.has("fail-fast");
    options.effort.shrink_attempts =
        arguments.optional_number("shrink-attempts").value_or(options.effort.shrink_attempts);
    options.effort.enumeration_limit =
        arguments.optional_number("enumeration-limit").value_or(options.effort.enumeration_limit);
    limits::enforce("--enumeration-limit", options.effort.enumeration_limit, limits::enumeration);
    options.effort.interrupted = is_interrupted;
    options.on_failure = [&arguments](const conform::Failure& failure) { return save_failure(arguments, failure); };
    return options;
}

ExitStatus run_conform(const Arguments& arguments) {
    const std::vector<std::string> command = arguments.texts("COMMAND");
    if (arguments.has("replay")) {
        for (const char* option :
             {"answers", "vectors", "junit", "report", "known-failures", "filter", "exclude", "code", "plan"}) {
            if (arguments.has(option)) {
                throw UsageError(concat("--replay runs one saved case, and does not go with --", option));
            }
        }
        return replay_conformance_failure(io::load(arguments.text("replay")), command, arguments.json(),
                                          child_options(arguments));
    }
    if (command.empty() != arguments.has("answers")) {
        throw UsageError("give either a command after --, or --answers FILE");
    }
    if (arguments.json() && (arguments.optional_text("junit") == "-" || arguments.optional_text("report") == "-")) {
        throw UsageError("--json takes standard output, so --junit and --report need a file");
    }
    if (arguments.has("plan") && (arguments.has("answers") || arguments.has("junit") || arguments.has("report"))) {
        throw UsageError("--plan judges nothing, and does not go with --answers, --junit or --report");
    }
    require_folders(arguments, {"junit", "report"});
    const conform::RunOptions options = run_options(arguments);
    std::unique_ptr<conform::Subject> subject =
        command.empty() ? conform::recorded_answers(io::read_file(arguments.text("answers")),
                                                    io::display_name(arguments.text("answers")))
                        : conform::child_process(command, child_options(arguments));
    if (arguments.has("plan")) {
        std::cout << conform::describe_plan(*subject, options, arguments.json());
        return ExitStatus::done;
    }
    catch_stop_signals();
    const conform::Report report = conform::run(*subject, options);
    subject.reset();

    const auto json = [&] { return conform::json_report(report); };
    write_files({{arguments.optional_text("junit"), [&] { return conform::junit_report(report); }},
                 {arguments.optional_text("report"), json},
                 {"-", [&] { return arguments.json() ? json() : conform::closing_text(report); }}});
    if (is_interrupted()) {
        std::raise(stop_signal); // so that a calling shell stops too
    }
    return report.passed() ? ExitStatus::done : ExitStatus::check_failed;
}

} // namespace

Command conform_command() {
    return {"conform",
            "check another implementation against the reference",
            "Starts COMMAND once and talks to it in JSON lines (docs/protocol.md). It gets the fixed vectors, seeded "
            "cases, and then each class of case on fields and codes from small to large, all within the capabilities "
            "that it declares. "
            "Failures are grouped by what they share, and one of each group is shrunk, "
            "explained, and saved as a file that replays alone.\n\n"
            "The exit status is 0 if something was checked and nothing failed, and otherwise 1.",
            {"sumrank conform -- python3 docs/examples/adapter.py",
             "sumrank conform --code code.json --junit report.xml -- ./my-adapter",
             "sumrank conform --filter decode --seed 7 --cases 1000 -- ./my-adapter",
             "sumrank conform --replay conform-failures/decode-missing-codeword.json -- ./my-adapter",
             "sumrank conform --vectors vectors.json --answers answers.jsonl"},
            {remaining_operands("COMMAND", "the adapter and its arguments, after --"),
             repeated_option("code", "FILE", "test this code alone, in place of those that it declares"),
             repeated_option("filter", "PATTERN", "run only the cases whose id matches, as in decode or '*/flrs-*'"),
             repeated_option("exclude", "PATTERN", "leave out the cases whose id matches"),
             option("known-failures", "FILE", "cases that are expected to fail; one that passes fails the run"),
             option("seed", "N", "for all cases but the vectors (default 1)"),
             option("cases", "N",
                    "seeded cases for each operation (default 40); the depth on a declared code or field grows with "
                    "it, and 0 runs the vectors alone"),
             option("max-size", "N", "the largest degree and length for the classes (default 256, or as declared)"),
             option("budget", "SECONDS", "its time for the classes of one operation (default 20)"),
             flag("plan", "print what would be sent, and why, and send only the hello"),
             flag("strict", "also fail if a case is declined or times out, or something declared is not judged"),
             flag("fail-fast", "stop at the first failure"),
             option("timeout", "SECONDS", "for one reply (default 10)"),
             option("start-timeout", "SECONDS", "for the hello (default 60)"),
             option("shrink-attempts", "N", "requests spent on shrinking one failure (default 1000)"),
             option("enumeration-limit", "N", "candidates that the reference walks through (default 65536)"),
             option("failures", "FOLDER", "where failure files go (default conform-failures)"),
             option("junit", "FILE", "write a JUnit XML report"),
             option("report", "FILE", "write the JSON report"),
             repeated_option("vectors", "PATH", "a vector file or folder, in place of the built-in vectors"),
             option("answers", "FILE", "judge these reply lines, in place of a command"),
             option("replay", "FILE", "run the case of a failure file; with no command, judge its recorded answer")},
            run_conform};
}

} // namespace sumrank::cli
