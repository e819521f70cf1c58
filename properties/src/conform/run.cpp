#include <sumrank/conform/run.hpp>
#include <sumrank/io/text.hpp>

#include <algorithm>

#include <fnmatch.h>

#include "conform/judge/assess.hpp"
#include "conform/operation_run.hpp"

namespace sumrank::conform {
namespace {

/// False if there is no hello to go by.
bool greet(RunState& run) {
    const Exchange greeting = run.subject.hello();
    run.noise = greeting.noise;
    if (greeting.fault != Fault::none) {
        if (!run.over()) {
            run.fail("protocol/hello", "no-hello", fault_text(greeting));
        }
        return false;
    }
    try {
        run.capabilities = capabilities_for(greeting, run.options);
    } catch (const InputError& error) {
        run.fail("protocol/hello", "bad-hello", error.what());
        return false;
    }
    run.report.name = run.capabilities.name;
    return true;
}

/// The passes that an entry matches are unexpected, unless it matches a failure too.
void settle_known_failure(const KnownFailure& known, Report& report) {
    const auto is_matched = [&](const Result& result, Status status) {
        return result.status == status && matches(known.pattern, result.id);
    };
    if (std::ranges::any_of(report.results,
                            [&](const Result& each) { return is_matched(each, Status::known_failure); })) {
        return;
    }
    report.unused_known_failures.push_back(known.pattern);
    for (Result& result : report.results) {
        if (is_matched(result, Status::passed) || is_matched(result, Status::unexpected_pass)) {
            std::erase(report.unused_known_failures, known.pattern);
            result.status = Status::unexpected_pass;
            result.reason = "unexpected-pass";
            result.detail = concat("it passed, so take ", io::quoted(known.pattern), " off the known failures",
                                   known.reason.empty() ? "" : ": ", known.reason);
        }
    }
}

/// A sanitizer reports leaks at the end, and a damaged heap often shows only then.
void check_ending(RunState& run) {
    const Exchange end = run.subject.finish();
    if (end.fault == Fault::crash || (run.options.strict && !end.detail.empty())) {
        run.fail("protocol/exit", end.fault == Fault::crash ? "crash" : "unclean-exit", fault_text(end));
    } else if (!end.detail.empty()) {
        run.report.ending = fault_text(end);
    }
}

void check_run_as_a_whole(RunState& run) {
    if (!run.noise.empty()) {
        run.fail(
            "protocol/stdout", "noise",
            concat("stdout is for replies alone, and all else belongs on stderr; it printed ", io::quoted(run.noise)));
    }
    if (run.over()) {
        return;
    }
    if (run.report.count(Status::skipped) == run.report.results.size()) {
        run.fail("run/any", "nothing-checked", "no case was checked: see the filters, the capabilities and the skips");
    }
    check_ending(run);
    for (const KnownFailure& known : run.options.known_failures) {
        settle_known_failure(known, run.report);
    }
}

} // namespace

bool RunState::over() {
    report.interrupted = report.interrupted || options.effort.interrupted();
    return report.interrupted || stopped;
}

bool RunState::is_known(const std::string& id) const {
    return std::any_of(options.known_failures.begin(), options.known_failures.end(),
                       [&](const KnownFailure& known) { return matches(known.pattern, id); });
}

void RunState::fail(std::string id, std::string finding, std::string detail) {
    // A wildcard must not excuse a run that shows nothing.
    const bool may_be_known = finding == "noise" || id == "protocol/exit" || finding == "left-out";
    const Status status = may_be_known && is_known(id) ? Status::known_failure : Status::failed;
    report.results.push_back({std::move(id), status, std::move(finding), {}, std::move(detail)});
}

bool may_select(const RunOptions& options, Operation operation) {
    const std::string name = concat(name_of(operation), "/");
    return options.filters.empty() || std::ranges::any_of(options.filters, [&](const std::string& filter) {
               const std::string literal = filter.substr(0, filter.find_first_of("*?[\\"));
               return name.starts_with(literal) || literal.starts_with(name);
           });
}

Capabilities capabilities_for(const Exchange& greeting, const RunOptions& options) {
    Capabilities capabilities = read_capabilities(io::parse(greeting.reply, "hello"));
    capabilities.codes = options.codes.empty() ? capabilities.codes : options.codes;
    capabilities.has_chosen_cases = options.vectors.has_value();
    return capabilities;
}

bool matches(std::string_view pattern, std::string_view id) {
    if (pattern.ends_with('/')) {
        pattern.remove_suffix(1);
    }
    return fnmatch(std::string(pattern).c_str(), std::string(id).c_str(), FNM_LEADING_DIR) == 0;
}

std::vector<KnownFailure> read_known_failures(const io::Value& file) {
    if (!file.is_array()) {
        io::require_kind(file, "known-failures");
        file.allow_keys({"format", "kind", "known_failures"});
    }
    std::vector<KnownFailure> known;
    for (const io::Value& entry : (file.is_array() ? file : file.at("known_failures")).items()) {
        if (entry.is_object()) {
            entry.allow_keys({"id", "reason"});
            known.push_back({entry.at("id").text(), entry.find("reason") ? entry.at("reason").text() : ""});
        } else {
            known.push_back({entry.text()});
        }
    }
    return known;
}

std::size_t Report::count(Status status) const {
    return static_cast<std::size_t>(std::ranges::count(results, status, &Result::status));
}

bool Report::passed() const { return !interrupted && count(Status::failed) + count(Status::unexpected_pass) == 0; }

Report run(Subject& subject, const RunOptions& options) {
    RunState state{Recorder(subject), options};
    state.report.seed = options.seed;
    if (greet(state)) {
        for (const Operation operation : state.capabilities.operations) {
            if (!state.over() && may_select(options, operation)) {
                run_operation(state, operation);
            }
        }
        check_run_as_a_whole(state);
    }
    return std::move(state.report);
}

} // namespace sumrank::conform
