#include "conform/operation_run.hpp"

#include <sumrank/progress.hpp>

#include "conform/diagnosis/explain_failures.hpp"
#include "conform/patience.hpp"
#include "conform/plan/blame.hpp"
#include "conform/plan/plan.hpp"
#include "conform/report/coverage.hpp"
#include "conform/timeouts.hpp"

namespace sumrank::conform {
namespace {

bool matches_any(const std::vector<std::string>& patterns, std::string_view id) {
    return std::any_of(patterns.begin(), patterns.end(), [&](const std::string& p) { return matches(p, id); });
}

double seconds_since(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

class OperationRun {
public:
    OperationRun(RunState& run, Operation operation)
        : run_(run), options_(run.options), capabilities_(run.capabilities), operation_(operation),
          coverage_(operation), pacing_(run.options.budget.count()), timeouts_(pacing_, !capabilities_.codes.empty()) {}

    void run() && {
        run_vectors_and_seeded_cases();
        const bool planned = has_plan(run_.subject, options_);
        if (planned && !run_.over()) {
            run_plan();
        }
        settle_timeouts();
        if (options_.diagnose) {
            explain_failures(failures_, passes_, run_.subject, capabilities_, options_, run_.report.results);
        }
        const bool narrowed = !options_.filters.empty() || !options_.exclusions.empty() || options_.vectors;
        if (!run_.over()) {
            run_.report.coverage.push_back(coverage_.finish(capabilities_, planned, narrowed));
            check_coverage(narrowed);
        }
    }

private:
    void run_vectors_and_seeded_cases() {
        const std::vector<Case> vectors = vectors_for(capabilities_, operation_, options_);
        const std::size_t seeded = run_.subject.is_live() ? options_.seeded_cases : 0;

        Progress progress(name_of(operation_), vectors.size() + seeded);
        for (std::size_t i = 0; i < vectors.size() + seeded && !run_.over(); ++i, progress.advance()) {
            const std::optional<Case> instance =
                i < vectors.size() ? vectors[i]
                                   : seeded_case(capabilities_, operation_, options_.seed, i - vectors.size());
            if (!instance || !is_selected(options_, instance->id)) {
                continue;
            }
            if (!admits(capabilities_, *instance)) {
                skip(*instance, "outside-capabilities");
            } else if (!instance->valid && !capabilities_.validates) {
                skip(*instance, "invalid-input");
            } else if (patience_.gives_up_on(*instance)) {
                miss(*instance, nullptr, "abandoned");
            } else {
                TypedCase typed(*instance);
                if (run_.subject.is_live()) {
                    ask_as_declared(capabilities_, typed);
                }
                ask(typed, nullptr);
            }
        }
    }

    void run_plan() {
        plan_ = plan_for(capabilities_, operation_, options_);
        coverage_.declare(plan_.declared);
        const auto start = std::chrono::steady_clock::now();
        Progress progress(name_of(operation_), plan_.cases.size());
        for (std::size_t i = 0; i < plan_.cases.size() && !run_.over(); ++i, progress.advance()) {
            const PlannedCase& planned = plan_.cases[i];
            const Recipe* recipe = planned.aim.recipe;
            Case unbuilt{planned.id, operation_, recipe == nullptr || recipe->forbidden_by == nullptr, "", "", ""};
            unbuilt.classes = planned.setting->classes;
            unbuilt.classes.push_back(planned.aim.label);
            if (!is_selected(options_, planned.id)) {
                coverage_.note_missed(unbuilt, planned.setting.get(), "filtered");
            } else if (patience_.gives_up_on(unbuilt)) {
                miss(unbuilt, planned.setting.get(), "abandoned");
            } else if (!has_time_for(planned, seconds_since(start) - pacing_.spent())) {
                miss(unbuilt, planned.setting.get(), "too-slow");
            } else if (const std::optional<TypedCase> instance =
                           build_case(capabilities_, operation_, planned, options_.seed)) {
                ask(*instance, planned.setting.get());
            }
        }
    }

    [[nodiscard]] bool has_time_for(const PlannedCase& planned, double own_seconds) const {
        const Setting& setting = *planned.setting;
        const bool is_quick = !timeouts_.rule_out(setting) && pacing_.can_afford(setting);
        switch (planned.duty) {
        case Duty::always:
            return !timeouts_.rule_out(setting);
        case Duty::if_quick: // a strict run would fail without the declared bound, so it is worth the wait
            return is_quick || (options_.strict && !setting.bounds.empty() && !timeouts_.rule_out(setting));
        case Duty::in_budget:
            return is_quick && pacing_.has_time_left();
        default:
            return is_quick && pacing_.has_time_left() && own_seconds < 3 * options_.budget.count();
        }
    }

    /// A vector or a seeded case has no setting.
    void ask(const TypedCase& instance, const Setting* setting) {
        if (timeouts_.rule_out(instance)) {
            miss(instance, setting, "too-slow");
            return;
        }
        const History history = run_.subject.history();
        const auto start = std::chrono::steady_clock::now();
        const Exchange exchange = conform::ask(run_.subject, instance);
        const double waited = seconds_since(start);
        if (run_.over()) {
            return;
        }
        if (exchange.fault == Fault::missing && !instance.classes.empty()) {
            miss(instance, setting, "declined"); // a file of answers may be older than this vector
        } else if (exchange.fault != Fault::timeout || !timeouts_.hold({instance, exchange, setting})) {
            record(instance, setting, exchange, history);
        }
        if (setting != nullptr) {
            pacing_.note(*setting, exchange, waited);
        }
    }

    void settle_timeouts() {
        for (const Timeouts::Held& timeout : timeouts_.held()) {
            if (timeouts_.is_predicted(timeout)) {
                miss(timeout.instance, timeout.setting, "too-slow");
                coverage_.note_timeout();
            } else {
                record(timeout.instance, timeout.setting, timeout.exchange, {});
            }
        }
    }

    void skip(const Case& instance, const char* reason) {
        run_.report.results.push_back({instance.id, Status::skipped, reason, instance.statement});
    }

    /// A skip that is a gap in the coverage.
    void miss(const Case& instance, const Setting* setting, const char* reason) {
        skip(instance, reason);
        coverage_.note_missed(instance, setting, reason);
    }

    void record(const TypedCase& instance, const Setting* setting, const Exchange& exchange, const History& history) {
        const Verdict verdict = judge(instance, exchange, options_.effort.enumeration_limit);
        run_.noise = run_.noise.empty() ? exchange.noise : run_.noise;
        const bool decided = verdict.outcome == Outcome::passed || verdict.failed();
        constexpr std::array skips{"", "", "declined", "incomplete", "undecided"};
        Result result{instance.id,
                      decided ? Status::passed : Status::skipped,
                      decided ? verdict.finding : skips.at(static_cast<std::size_t>(verdict.outcome)),
                      verdict.statement,
                      verdict.detail,
                      verdict.seconds,
                      verdict.reference_seconds};
        if (verdict.failed() || (options_.strict && !decided && verdict.outcome != Outcome::undecided)) {
            result.status = run_.is_known(instance.id) ? Status::known_failure : Status::failed;
        }
        patience_.note(instance, result.status == Status::failed ? exchange.fault : Fault::none);
        if (result.status == Status::failed) {
            run_.stopped = options_.stop_at_first_failure;
        } else if (result.status == Status::passed) {
            timeouts_.note_pass(instance, verdict);
        }
        refused_by_strictness_ = refused_by_strictness_ || (!decided && result.status != Status::skipped);
        if (decided) {
            coverage_.note_judged(instance, setting, verdict.sizes);
        } else {
            coverage_.note_missed(instance, setting, result.reason);
        }
        // The passes are kept to tell what the failures have and they have not.
        constexpr std::size_t most_kept = 20000;
        if (options_.diagnose && verdict.failed() && result.status == Status::failed && failures_.size() < most_kept) {
            failures_.push_back(
                {{instance, verdict}, traits_of(instance, verdict.sizes), run_.report.results.size(), history});
        } else if (options_.diagnose && instance.valid && result.status == Status::passed &&
                   passes_.size() < most_kept) {
            passes_.push_back(traits_of(instance, verdict.sizes));
        }
        run_.report.results.push_back(std::move(result));
    }

    void check_coverage(bool narrowed) {
        const std::string id = concat("run/", name_of(operation_));
        const Coverage& coverage = run_.report.coverage.back();
        if (const std::string lost = coverage_.lost(); options_.strict && !lost.empty()) {
            run_.fail(id + "/left-out", "left-out", lost);
        }
        if (refused_by_strictness_) {
            return;
        }
        if (coverage_.judged() == 0 && coverage_.unjudged() > 0) {
            run_.fail(id, "nothing-checked",
                      "the operation is declared, but no answer to a valid case could be judged");
        } else if (coverage_.judged() == 0 && !narrowed) {
            const std::string members = members_to_blame(capabilities_, [&](const Capabilities& relaxed) {
                return seeded_case(relaxed, operation_, 0, 0).has_value();
            });
            run_.fail(
                id, "nothing-checked",
                "the operation is declared, but no case fits the capabilities" +
                    (members.empty() ? "; no member of the hello is to blame" : "; one would without " + members));
        } else if (options_.strict && !coverage.thin.empty()) {
            run_.fail(id, "thin", coverage.thin);
        }
    }

    RunState& run_;
    const RunOptions& options_;
    const Capabilities& capabilities_;
    Operation operation_;
    CoverageTally coverage_;
    Pacing pacing_;
    Timeouts timeouts_;
    Patience patience_;
    /// Kept to the end, since the pacing and the timeouts point to its settings.
    Plan plan_;
    std::vector<FailedCase> failures_;
    std::vector<Traits> passes_;
    bool refused_by_strictness_ = false;
};

} // namespace

bool is_selected(const RunOptions& options, const std::string& id) {
    return (options.filters.empty() || matches_any(options.filters, id)) && !matches_any(options.exclusions, id);
}

std::vector<Case> vectors_for(const Capabilities& capabilities, Operation operation, const RunOptions& options) {
    std::vector<Case> vectors = options.vectors ? *options.vectors : fixed_vectors(operation);
    std::erase_if(vectors, [&](const Case& instance) { return instance.operation != operation; });
    if (options.vectors) {
        return vectors;
    }
    if (capabilities.systematic || capabilities.cyclic || capabilities.corrected_word ||
        !capabilities.erasures.empty()) {
        std::ranges::copy_if(deployed_vectors(operation), std::back_inserter(vectors),
                             [&](const Case& instance) { return admits(capabilities, instance); });
    }
    std::ranges::move(own_vectors(capabilities, operation), std::back_inserter(vectors));
    return vectors;
}

bool has_plan(const Subject& subject, const RunOptions& options) {
    return subject.is_live() && !options.vectors && options.seeded_cases > 0 && options.max_size > 0;
}

void run_operation(RunState& run, Operation operation) { OperationRun(run, operation).run(); }

} // namespace sumrank::conform
