#include <sumrank/conform/run.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>
#include <array>
#include <set>

#include <fnmatch.h>

#include "conform/adapter/fault_text.hpp"

namespace sumrank::conform {
namespace {

bool matches_any(const std::vector<std::string>& patterns, std::string_view id) {
    return std::any_of(patterns.begin(), patterns.end(), [&](const std::string& p) { return matches(p, id); });
}

/// Spares building the cases of an operation that no filter can select.
bool may_select(const std::vector<std::string>& filters, Operation operation) {
    const std::string name = concat(name_of(operation), "/");
    return filters.empty() || std::any_of(filters.begin(), filters.end(), [&](const std::string& filter) {
               const std::string literal = filter.substr(0, filter.find_first_of("*?[\\"));
               return name.starts_with(literal) || literal.starts_with(name);
           });
}

/// A subject that keeps dying is given up on for one operation: after three timeouts, or ten other faults.
constexpr int patience = 10;

int cost_in_patience(Fault fault) {
    return fault == Fault::none || fault == Fault::missing ? 0 : fault == Fault::timeout ? 4 : 1;
}

const char* skip_reason(Outcome outcome) {
    return outcome == Outcome::declined ? "declined" : outcome == Outcome::incomplete ? "incomplete" : "undecided";
}

class Runner {
public:
    Runner(Subject& subject, const RunOptions& options) : subject_(subject), options_(options) {
        report_.seed = options.seed;
    }

    Report run() && {
        if (greet()) {
            for (const Operation operation : capabilities_.operations) {
                if (!over() && may_select(options_.filters, operation)) {
                    run_operation(operation);
                }
            }
            check_run_as_a_whole();
        }
        return std::move(report_);
    }

private:
    struct Tally {
        std::size_t valid_sent = 0;
        std::size_t valid_decided = 0;
        std::size_t decided = 0;
        /// For invalid and for valid input, so that dying on the one does not cost the other its checks.
        std::array<int, 2> patience_spent{};
    };

    bool over() {
        report_.interrupted = report_.interrupted || options_.effort.interrupted();
        return report_.interrupted || stopped_;
    }

    void fail_run(std::string id, std::string finding, std::string detail) {
        report_.results.push_back({std::move(id), Status::failed, std::move(finding), {}, std::move(detail)});
    }

    bool greet() {
        const Exchange greeting = subject_.hello();
        noise_ = greeting.noise;
        if (greeting.fault != Fault::none) {
            if (!over()) {
                fail_run("protocol/hello", "no-hello", fault_text(greeting));
            }
            return false;
        }
        try {
            capabilities_ = read_capabilities(io::parse(greeting.reply, "hello"));
        } catch (const InputError& error) {
            fail_run("protocol/hello", "bad-hello", error.what());
            return false;
        }
        if (!options_.codes.empty()) {
            capabilities_.codes = options_.codes;
        }
        report_.name = capabilities_.name;
        return true;
    }

    void run_operation(Operation operation) {
        tally_ = {};
        std::vector<Case> vectors = options_.vectors ? *options_.vectors : fixed_vectors(operation);
        if (!options_.vectors) {
            const std::vector<Case> own = own_vectors(capabilities_, operation);
            vectors.insert(vectors.end(), own.begin(), own.end());
        }
        std::erase_if(vectors, [&](const Case& instance) { return instance.operation != operation; });
        const std::size_t seeded = subject_.is_live() ? options_.seeded_cases : 0;

        Progress progress(name_of(operation), vectors.size() + seeded);
        for (std::size_t i = 0; i < vectors.size() && !over(); ++i, progress.advance()) {
            consider(vectors[i]);
        }
        for (std::size_t i = 0; i < seeded && !over(); ++i, progress.advance()) {
            if (const std::optional<Case> instance = seeded_case(capabilities_, operation, options_.seed, i)) {
                consider(*instance);
            }
        }

        const bool chosen_by_user = !options_.filters.empty() || !options_.exclusions.empty() || options_.vectors;
        if (!over() && tally_.valid_decided == 0 && (tally_.valid_sent > 0 || !chosen_by_user)) {
            fail_run(concat("run/", name_of(operation)), "nothing-checked",
                     tally_.valid_sent > 0 ? "the operation is declared, but no answer to a valid case could be judged"
                                           : "the operation is declared, but no case fits the capabilities");
        }
        decided_ += tally_.decided;
    }

    void skip(const Case& instance, const char* reason) {
        report_.results.push_back({instance.id, Status::skipped, reason, instance.statement});
    }

    void consider(const Case& instance) {
        if ((!options_.filters.empty() && !matches_any(options_.filters, instance.id)) ||
            matches_any(options_.exclusions, instance.id)) {
            return;
        }
        if (!admits(capabilities_, instance)) {
            skip(instance, "outside-capabilities");
        } else if (!instance.valid && !capabilities_.validates) {
            skip(instance, "invalid-input");
        } else if (tally_.patience_spent.at(instance.valid ? 1 : 0) >= patience) {
            skip(instance, "abandoned");
        } else if (const Exchange exchange = subject_.ask(instance.id, request_line(instance)); !over()) {
            record(instance, exchange);
        }
    }

    [[nodiscard]] bool is_known(const std::string& id) const {
        return std::any_of(options_.known_failures.begin(), options_.known_failures.end(),
                           [&](const KnownFailure& known) { return matches(known.pattern, id); });
    }

    void record(const Case& instance, const Exchange& exchange) {
        noise_ = noise_.empty() ? exchange.noise : noise_;
        const Verdict verdict = judge(instance, exchange, options_.effort.enumeration_limit);
        Result result{instance.id,    Status::passed,  verdict.finding,          verdict.statement,
                      verdict.detail, verdict.seconds, verdict.reference_seconds};
        if (verdict.outcome != Outcome::passed && !verdict.failed()) {
            result.status = Status::skipped;
            result.reason = skip_reason(verdict.outcome);
        }
        if (verdict.failed() ||
            (options_.strict && result.status == Status::skipped && verdict.outcome != Outcome::undecided)) {
            result.status = is_known(instance.id) ? Status::known_failure : Status::failed;
        }
        const std::size_t decided = result.status == Status::skipped ? 0 : 1;
        tally_.decided += decided;
        tally_.valid_sent += instance.valid ? 1 : 0;
        tally_.valid_decided += instance.valid ? decided : 0;

        if (result.status == Status::failed) {
            tally_.patience_spent.at(instance.valid ? 1 : 0) += cost_in_patience(exchange.fault);
            stopped_ = options_.stop_at_first_failure;
            if (options_.diagnose && verdict.failed() &&
                explained_.emplace(instance.operation, verdict.finding).second) {
                result.diagnosis = diagnose(subject_, capabilities_, {instance, verdict}, options_.effort);
                result.file = options_.on_failure(*result.diagnosis);
            }
        }
        report_.results.push_back(std::move(result));
    }

    void check_run_as_a_whole() {
        if (!noise_.empty()) {
            fail_run(
                "protocol/stdout", "noise",
                concat("stdout is for replies alone, and all else belongs on stderr; it printed ", io::quoted(noise_)));
            report_.results.back().status = is_known("protocol/stdout") ? Status::known_failure : Status::failed;
        }
        if (over()) {
            return;
        }
        if (decided_ == 0 && report_.count(Status::failed) == 0) {
            fail_run("run/any", "nothing-checked",
                     "no case was checked: see the filters, the capabilities and the skips");
        }
        // Known failures are settled before any status changes, so that overlapping patterns do not see each other.
        std::vector<std::pair<Result*, const KnownFailure*>> unexpected;
        for (const KnownFailure& known : options_.known_failures) {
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
        for (Result& result : report_.results) {
            if (result.status == Status::known_failure && matches(known.pattern, result.id)) {
                return {};
            }
            if (result.status == Status::passed && matches(known.pattern, result.id)) {
                passes.push_back(&result);
            }
        }
        if (passes.empty()) {
            report_.unused_known_failures.push_back(known.pattern);
        }
        return passes;
    }

    Subject& subject_;
    const RunOptions& options_;
    Capabilities capabilities_;
    Report report_;
    Tally tally_;
    std::set<std::pair<Operation, std::string>> explained_;
    std::string noise_;
    std::size_t decided_ = 0;
    bool stopped_ = false;
};

} // namespace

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
