#include "shell/engine_option.hpp"

#include <sumrank/engine.hpp>
#include <sumrank/io/file.hpp>
#include <sumrank/io/json.hpp>

#include <nlohmann/json.hpp>

#include <filesystem>
#include <set>

#include "shell/scratch_file.hpp"

namespace sumrank::cli {
namespace {

enum class EngineChoice { fast, literal, both };

EngineChoice engine_choice(const Arguments& arguments) {
    return static_cast<EngineChoice>(arguments.choice("engine", {"fast", "literal", "both"}));
}

bool names_input(const Parameter& parameter) {
    const std::set<std::string_view> read{"points",  "multipliers",    "erasures", "code",
                                          "answers", "known-failures", "replay"};
    return is_operand(parameter) || read.contains(parameter.name);
}

/// Runs one command several times, although a pipe can be read only once.
class RepeatedRun {
public:
    RepeatedRun(const Command& command, Arguments arguments) : command_(command), arguments_(std::move(arguments)) {
        if (!arguments_.has("seed")) {
            static_cast<void>(arguments_.seed()); // drawn now, so that every copy has the same one
        }
        for (const Parameter& parameter : command.parameters) {
            if (names_input(parameter)) {
                keep_pipes(parameter.name);
            }
        }
    }

    ExitStatus run(Engine chosen) const { return run(chosen, arguments_); }

    /// What it prints with --json, less the member that names the engine. It writes no --output.
    [[nodiscard]] io::Json json(Engine chosen) const {
        Arguments changed = arguments_;
        changed.set("json", {});
        changed.unset("output");
        changed.unset("print");
        const ScratchFile printed;
        {
            const Diversion diversion(printed);
            run(chosen, changed);
        }
        io::Json result = io::Json::parse(printed.contents());
        result.erase("engine");
        return result;
    }

private:
    ExitStatus run(Engine chosen, const Arguments& arguments) const {
        if (standard_input_) {
            standard_input_->become_standard_input();
        }
        const ScopedEngine scope(chosen);
        return command_.run(arguments);
    }

    void keep_pipes(const std::string& name) {
        std::vector<std::string> values = arguments_.texts(name);
        for (std::string& value : values) {
            std::error_code ignored;
            if (value == "-" && !standard_input_) {
                standard_input_.emplace(io::read_file(value));
            } else if (std::filesystem::is_fifo(value, ignored)) {
                value = pipes_.emplace_back(io::read_file(value)).path();
                arguments_.set(name, values);
            }
        }
    }

    const Command& command_;
    Arguments arguments_;
    std::optional<ScratchFile> standard_input_;
    std::vector<ScratchFile> pipes_;
};

ExitStatus run_and_compare_json(const Command& command, const Arguments& arguments) {
    const RepeatedRun repeated(command, arguments);
    const io::Json fast = repeated.json(Engine::fast);
    const io::Json differences = io::Json::diff(fast, repeated.json(Engine::literal));
    if (!differences.empty()) {
        report_engines_differ(concat(differences.front().at("path").get<std::string>(), " of the JSON result"));
    }
    return repeated.run(Engine::fast);
}

ExitStatus run_and_compare_status(const Command& command, const Arguments& arguments) {
    const RepeatedRun repeated(command, arguments);
    const ExitStatus literal = [&] {
        const ScratchFile unread;
        const Diversion diversion(unread);
        return repeated.run(Engine::literal);
    }();
    if (repeated.run(Engine::fast) != literal) {
        report_engines_differ("the exit status");
    }
    return literal;
}

} // namespace

Parameter engine_option() {
    return option("engine", "NAME",
                  "fast (the default); literal, for the paper's own algorithms and no tuned code; or both, to exit "
                  "with 1 if their results differ");
}

bool asks_for_both_engines(const Arguments& arguments) { return engine_choice(arguments) == EngineChoice::both; }

io::Json engine_json(const Arguments& arguments, const AlgorithmLog& log) {
    return {{"name", asks_for_both_engines(arguments) ? "both" : name(engine())}, {"algorithms", log.algorithms()}};
}

ExitStatus run_on_chosen_engine(const Command& command, const Arguments& arguments) {
    const EngineChoice choice = engine_choice(arguments);
    if (choice != EngineChoice::both || command.comparison == EngineComparison::its_own) {
        const ScopedEngine scope(choice == EngineChoice::literal ? Engine::literal : Engine::fast);
        return command.run(arguments);
    }
    if (command.comparison == EngineComparison::none) {
        throw UsageError("--engine both: this command runs on one engine. To have one judge the other's replies, run "
                         "`sumrank conform --engine literal -- sumrank serve`");
    }
    return command.comparison == EngineComparison::json ? run_and_compare_json(command, arguments)
                                                        : run_and_compare_status(command, arguments);
}

void report_engines_differ(std::string_view what) {
    throw Error(concat("the literal and the fast engine differ in ", what, ". Please report this, with the input."));
}

} // namespace sumrank::cli
