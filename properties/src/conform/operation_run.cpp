#include "conform/operation_run.hpp"

#include <sumrank/progress.hpp>

#include "conform/diagnosis/explain_failures.hpp"
#include "conform/plan/blame.hpp"
#include "conform/plan/pacing.hpp"
#include "conform/plan/plan.hpp"
#include "conform/report/coverage.hpp"

namespace sumrank::conform {
namespace {

bool matches_any(const std::vector<std::string>& patterns, std::string_view id) {
    return std::any_of(patterns.begin(), patterns.end(), [&](const std::string& p) { return matches(p, id); });
}

/// A subject that keeps dying is given up on for one operation: after three timeouts, or ten other faults.
constexpr int patience = 10;

int cost_in_patience(Fault fault) {
    return fault == Fault::none || fault == Fault::missing ? 0 : fault == Fault::timeout ? 4 : 1;
}

class OperationRun {
public:
    OperationRun(RunState& run, Operation operation)
        : run_(run), options_(run.options), capabilities_(run.capabilities), operation_(operation),
          coverage_(operation), pacing_(run.options.budget.count()) {}

    void run() && {
        run_vectors_and_seeded_cases();
        const bool planned =
            run_.subject.is_live() && !options_.vectors && options_.seeded_cases > 0 && options_.max_size > 0;
        if (planned && !run_.over()) {
            run_plan();
        }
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
    [[nodiscard]] bool is_selected(const std::string& id) const {
        return (options_.filters.empty() || matches_any(options_.filters, id)) && !matches_any(options_.exclusions, id);
    }

    [[nodiscard]] bool is_abandoned(bool valid) const { return patience_spent_.at(valid ? 1 : 0) >= patience; }

    void run_vectors_and_seeded_cases() {
        std::vector<Case> vectors = options_.vectors ? *options_.vectors : fixed_vectors(operation_);
        if (!options_.vectors) {
            std::ranges::move(own_vectors(capabilities_, operation_), std::back_inserter(vectors));
        }
        std::erase_if(vectors, [&](const Case& instance) { return instance.operation != operation_; });
        const std::size_t seeded = run_.subject.is_live() ? options_.seeded_cases : 0;

        Progress progress(name_of(operation_), vectors.size() + seeded);
        for (std::size_t i = 0; i < vectors.size() + seeded && !run_.over(); ++i, progress.advance()) {
            const std::optional<Case> instance =
                i < vectors.size() ? vectors[i]
                                   : seeded_case(capabilities_, operation_, options_.seed, i - vectors.size());
            if (!instance || !is_selected(instance->id)) {
                continue;
            }
            if (!admits(capabilities_, *instance)) {
                skip(*instance, "outside-capabilities");
            } else if (!instance->valid && !capabilities_.validates) {
                skip(*instance, "invalid-input");
            } else if (is_abandoned(instance->valid)) {
                miss(*instance, "abandoned");
            } else {
                ask(TypedCase(*instance), nullptr);
            }
        }
    }

    void run_plan() {
        const std::vector<PlannedCase> plan = plan_for(capabilities_, operation_, options_.seed, options_.max_size);
        Progress progress(name_of(operation_), plan.size());
        for (std::size_t i = 0; i < plan.size() && !run_.over(); ++i, progress.advance()) {
            const auto& [id, setting, aim, round] = plan[i];
            Case unbuilt{id, operation_, aim.recipe == nullptr || aim.recipe->forbidden_by == nullptr, "", "", ""};
            unbuilt.classes = setting->classes;
            unbuilt.classes.push_back(aim.label);
            const bool is_owed = round == 0 && !capabilities_.codes.empty();
            if (!is_selected(id)) {
                coverage_.note_missed(unbuilt.classes, "filtered");
            } else if (is_abandoned(unbuilt.valid)) {
                miss(unbuilt, "abandoned");
            } else if (!is_owed && (slow_.contains(setting.get()) || !pacing_.can_afford(*setting) ||
                                    (round > 0 && !pacing_.has_time_left()))) {
                miss(unbuilt, "too-slow");
            } else if (const std::optional<TypedCase> instance =
                           build_case(capabilities_, operation_, plan[i], options_.seed)) {
                ask(*instance, setting.get());
            }
        }
    }

    /// A vector or a seeded case has no setting.
    void ask(const TypedCase& instance, const Setting* setting) {
        const auto is_beyond_walking = [&] {
            return capabilities_.codes.empty() &&
                   (instance.id.find("/blend-of-") != std::string::npos || !has_few_candidates(instance));
        };
        if (walks_candidates_ && is_beyond_walking()) {
            miss(instance, "too-slow");
            return;
        }
        const Exchange exchange = run_.subject.ask(instance.id, request_line(instance));
        if (run_.over()) {
            return;
        }
        if (exchange.fault == Fault::missing && !instance.classes.empty()) {
            miss(instance, "declined"); // a file of answers may be older than this vector
        } else if (exchange.fault == Fault::timeout && is_beyond_walking()) {
            walks_candidates_ = true;
            miss(instance, "too-slow");
        } else if (exchange.fault == Fault::timeout && setting != nullptr &&
                   pacing_.explains(*setting, exchange.seconds)) {
            slow_.insert(setting);
            miss(instance, "too-slow");
        } else {
            record(instance, exchange, judge(instance, exchange, options_.effort.enumeration_limit));
        }
        if (setting != nullptr) {
            pacing_.note(*setting, exchange);
        }
    }

    void skip(const Case& instance, const char* reason) {
        run_.report.results.push_back({instance.id, Status::skipped, reason, instance.statement});
    }

    /// A skip that is a gap in the coverage.
    void miss(const Case& instance, const char* reason) {
        skip(instance, reason);
        if (instance.valid) {
            coverage_.note_missed(instance.classes, reason);
        }
    }

    void record(const TypedCase& instance, const Exchange& exchange, const Verdict& verdict) {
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
        if (result.status == Status::failed) {
            patience_spent_.at(instance.valid ? 1 : 0) += cost_in_patience(exchange.fault);
            run_.stopped = options_.stop_at_first_failure;
        }
        refused_by_strictness_ = refused_by_strictness_ || (!decided && result.status != Status::skipped);
        if (instance.valid && decided) {
            coverage_.note_judged(instance, verdict.sizes);
        } else if (instance.valid) {
            coverage_.note_missed(instance.classes, result.reason);
        }
        // The passes are kept to tell what the failures have and they have not.
        constexpr std::size_t most_kept = 20000;
        if (options_.diagnose && verdict.failed() && result.status == Status::failed && failures_.size() < most_kept) {
            failures_.push_back({{instance, verdict}, traits_of(instance, verdict.sizes), run_.report.results.size()});
        } else if (options_.diagnose && instance.valid && result.status == Status::passed &&
                   passes_.size() < most_kept) {
            passes_.push_back(traits_of(instance, verdict.sizes));
        }
        run_.report.results.push_back(std::move(result));
    }

    void check_coverage(bool narrowed) {
        const std::string id = concat("run/", name_of(operation_));
        const Coverage& coverage = run_.report.coverage.back();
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
    /// For invalid and for valid input, so that dying on the one does not cost the other its checks.
    std::array<int, 2> patience_spent_{};
    std::vector<FailedCase> failures_;
    std::vector<Traits> passes_;
    /// The settings on which it timed out, as its own times foretold.
    std::set<const Setting*> slow_;
    /// Whether it timed out on a word with many candidates, as a decoder does that tries them all.
    bool walks_candidates_ = false;
    bool refused_by_strictness_ = false;
};

} // namespace

void run_operation(RunState& run, Operation operation) { OperationRun(run, operation).run(); }

} // namespace sumrank::conform
