#include <sumrank/conform/run.hpp>
#include <sumrank/io/text.hpp>

#include <algorithm>

#include <fnmatch.h>

#include "conform/adapter/fault_text.hpp"
#include "conform/operation_run.hpp"

namespace sumrank::conform {
namespace {

/// Spares building the cases of an operation that no filter can select.
bool may_select(const std::vector<std::string>& filters, Operation operation) {
    const std::string name = concat(name_of(operation), "/");
    return filters.empty() || std::any_of(filters.begin(), filters.end(), [&](const std::string& filter) {
               const std::string literal = filter.substr(0, filter.find_first_of("*?[\\"));
               return name.starts_with(literal) || literal.starts_with(name);
           });
}

class Runner : RunState {
public:
    Runner(Subject& tested, const RunOptions& chosen) : RunState{tested, chosen} { report.seed = options.seed; }

    Report run() && {
        if (greet()) {
            for (const Operation operation : capabilities.operations) {
                if (!over() && may_select(options.filters, operation)) {
                    run_operation(*this, operation);
                }
            }
            check_run_as_a_whole();
        }
        return std::move(report);
    }

private:
    bool greet() {
        const Exchange greeting = subject.hello();
        noise = greeting.noise;
        if (greeting.fault != Fault::none) {
            if (!over()) {
                fail("protocol/hello", "no-hello", fault_text(greeting));
            }
            return false;
        }
        try {
            capabilities = read_capabilities(io::parse(greeting.reply, "hello"));
        } catch (const InputError& error) {
            fail("protocol/hello", "bad-hello", error.what());
            return false;
        }
        if (!options.codes.empty()) {
            capabilities.codes = options.codes;
        }
        report.name = capabilities.name;
        return true;
    }

    void check_run_as_a_whole() {
        if (!noise.empty()) {
            fail("protocol/stdout", "noise",
                 concat("stdout is for replies alone, and all else belongs on stderr; it printed ", io::quoted(noise)));
            report.results.back().status = is_known("protocol/stdout") ? Status::known_failure : Status::failed;
        }
        if (over()) {
            return;
        }
        if (decided == 0 && report.count(Status::failed) == 0) {
            fail("run/any", "nothing-checked", "no case was checked: see the filters, the capabilities and the skips");
        }
        // Known failures are settled before any status changes, so that overlapping patterns do not see each other.
        std::vector<std::pair<Result*, const KnownFailure*>> unexpected;
        for (const KnownFailure& known : options.known_failures) {
            for (Result* result : passes_against(known)) {
                unexpected.emplace_back(result, &known);
            }
        }
        for (const auto& [result, known] : unexpected) {
            result->status = Status::unexpected_pass;
            result->reason = "unexpected-pass";
            result->detail = concat("it passed, so take ", io::quoted(known->pattern), " off the known failures",
                                    known->reason.empty() ? "" : ": ", known->reason);
        }
    }

    /// The cases that an entry matches, if they all passed.
    std::vector<Result*> passes_against(const KnownFailure& known) {
        std::vector<Result*> passes;
        for (Result& result : report.results) {
            if (result.status == Status::known_failure && matches(known.pattern, result.id)) {
                return {};
            }
            if (result.status == Status::passed && matches(known.pattern, result.id)) {
                passes.push_back(&result);
            }
        }
        if (passes.empty()) {
            report.unused_known_failures.push_back(known.pattern);
        }
        return passes;
    }
};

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
    report.results.push_back({std::move(id), Status::failed, std::move(finding), {}, std::move(detail)});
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
    return static_cast<std::size_t>(
        std::count_if(results.begin(), results.end(), [&](const Result& result) { return result.status == status; }));
}

bool Report::passed() const { return !interrupted && count(Status::failed) + count(Status::unexpected_pass) == 0; }

Report run(Subject& subject, const RunOptions& options) { return Runner(subject, options).run(); }

} // namespace sumrank::conform
