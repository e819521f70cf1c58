#include "conform/operation_run.hpp"

#include <sumrank/progress.hpp>

#include "conform/adapter/pacing.hpp"
#include "conform/diagnosis/explain_failures.hpp"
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

const char* skip_reason(Outcome outcome) {
    return outcome == Outcome::declined ? "declined" : outcome == Outcome::incomplete ? "incomplete" : "undecided";
}

class OperationRun {
public:
    OperationRun(RunState& run, Operation operation)
        : run_(run), options_(run.options), capabilities_(run.capabilities), operation_(operation),
          coverage_(operation), pacing_(run.capabilities, run.options.budget.count()) {}

    void run() && {
        run_vectors_and_seeded_cases();
        std::optional<Plan> plan;
        if (run_.subject.is_live() && !options_.vectors && options_.seeded_cases > 0 && options_.max_size > 0 &&
            !run_.over()) {
            plan = plan_for(capabilities_, operation_, options_.seed, options_.max_size);
            climb(*plan);
        }
        if (options_.diagnose) {
            explain_failures(judged_, run_.subject, capabilities_, options_, run_.report.results);
        }
        const bool narrowed = !options_.filters.empty() || !options_.exclusions.empty() || options_.vectors;
        if (!run_.over()) {
            run_.report.coverage.push_back(coverage_.finish(capabilities_, plan ? &*plan : nullptr, narrowed));
            check_coverage(narrowed);
        }
    }

private:
    struct Timeout {
        Case instance;
        Exchange exchange;
        Verdict verdict;
    };

    [[nodiscard]] bool is_selected(const std::string& id) const {
        return (options_.filters.empty() || matches_any(options_.filters, id)) && !matches_any(options_.exclusions, id);
    }

    [[nodiscard]] bool is_abandoned(bool valid) const { return patience_spent_.at(valid ? 1 : 0) >= patience; }

    void run_vectors_and_seeded_cases() {
        std::vector<Case> vectors = options_.vectors ? *options_.vectors : fixed_vectors(operation_);
        if (!options_.vectors) {
            const std::vector<Case> own = own_vectors(capabilities_, operation_);
            vectors.insert(vectors.end(), own.begin(), own.end());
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
                try_vector(*instance);
            }
        }
    }

    /// The vectors with long lists over large fields are not asked of a decoder that tries every candidate, nor of a
    /// file of answers that is older than they are.
    void try_vector(const Case& instance) {
        const auto is_beyond_walking = [&] {
            return capabilities_.codes.empty() &&
                   (instance.id.find("/blend-of-") != std::string::npos || !has_few_candidates(instance));
        };
        if (walks_candidates_ && is_beyond_walking()) {
            miss(instance, "too-slow");
        } else if (const Exchange exchange = run_.subject.ask(instance.id, request_line(instance)); run_.over()) {
            return;
        } else if (exchange.fault == Fault::missing && !instance.classes.empty()) {
            miss(instance, "declined");
        } else if (exchange.fault == Fault::timeout && is_beyond_walking()) {
            walks_candidates_ = true;
            miss(instance, "too-slow");
        } else {
            record(instance, exchange, judge(instance, exchange, options_.effort.enumeration_limit));
        }
    }

    /// First each rung gets a share of the time that is left, so that a slow subject meets large sizes too. Then the
    /// cases that had to wait get the rest.
    void climb(const Plan& plan) {
        std::vector<std::size_t> next(plan.rungs.size());
        std::size_t total = 0;
        for (const RungPlan& rung : plan.rungs) {
            total += rung.cases.size();
        }
        Progress progress(name_of(operation_), total);
        for (const bool sharing : {true, false}) {
            for (std::size_t r = 0; r < plan.rungs.size(); ++r) {
                const RungPlan& rung = plan.rungs[r];
                const double floor = sharing && capabilities_.codes.empty()
                                         ? pacing_.left() * (1 - 1 / static_cast<double>(plan.rungs.size() - r))
                                         : 0;
                for (; next[r] < rung.cases.size() && !run_.over() && (!sharing || pacing_.left() >= floor);
                     progress.advance()) {
                    try_planned(rung.rung, rung.cases[next[r]++]);
                }
            }
        }
        for (const Timeout& timeout : timeouts_) {
            if (pacing_.was_quick_at(timeout.verdict.sizes, timeout.exchange.seconds)) {
                record(timeout.instance, timeout.exchange, timeout.verdict);
            } else {
                miss(timeout.instance, "too-slow");
            }
        }
    }

    void try_planned(const Rung& rung, const PlannedCase& planned) {
        Case unbuilt{
            planned.id, operation_,  planned.aim.recipe == nullptr || planned.aim.recipe->forbidden_by == nullptr,
            "",         "",          "",
            "[]",       rung.classes};
        if (!planned.aim.axis.empty()) {
            unbuilt.classes.push_back(planned.aim.label);
        }
        if (!is_selected(planned.id)) {
            coverage_.note_missed(unbuilt.classes, "filtered");
        } else if (is_abandoned(unbuilt.valid)) {
            miss(unbuilt, "abandoned");
        } else if (slow_rungs_.contains(&rung) || !pacing_.can_afford(rung.work)) {
            miss(unbuilt, "too-slow");
        } else if (const std::optional<Case> instance =
                       build_case(capabilities_, operation_, rung, planned, options_.seed)) {
            if (walks_candidates_ && !has_few_candidates(*instance)) {
                miss(*instance, "too-slow");
            } else if (const Exchange exchange = run_.subject.ask(instance->id, request_line(*instance));
                       !run_.over()) {
                pace_and_record(*instance, exchange, rung, planned.aim.label == Aim().label);
            }
        }
    }

    void pace_and_record(const Case& instance, const Exchange& exchange, const Rung& rung, bool plain) {
        Verdict verdict = judge(instance, exchange, options_.effort.enumeration_limit);
        if (exchange.fault != Fault::timeout) {
            pacing_.note_answer(verdict.sizes, rung.work, exchange.seconds,
                                plain && verdict.outcome == Outcome::passed);
        } else if (!has_few_candidates(instance)) {
            walks_candidates_ = true;
            miss(instance, "too-slow");
            return;
        } else if (!instance.valid || (!pacing_.was_owed(verdict.sizes, rung.work, exchange.seconds) &&
                                       !pacing_.was_quick_at(verdict.sizes, exchange.seconds))) {
            // It is settled at the end, since a larger case may yet be answered at once.
            pacing_.note_timeout(exchange.seconds);
            slow_rungs_.insert(&rung);
            timeouts_.push_back({instance, exchange, std::move(verdict)});
            return;
        }
        record(instance, exchange, std::move(verdict));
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

    void record(const Case& instance, const Exchange& exchange, Verdict verdict) {
        run_.noise = run_.noise.empty() ? exchange.noise : run_.noise;
        const bool decided = verdict.outcome == Outcome::passed || verdict.failed();
        Result result{instance.id,
                      decided ? Status::passed : Status::skipped,
                      decided ? verdict.finding : skip_reason(verdict.outcome),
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
        run_.decided += result.status == Status::skipped ? 0 : 1;
        refused_by_strictness_ = refused_by_strictness_ || (!decided && result.status != Status::skipped);
        if (instance.valid && decided) {
            coverage_.note_judged(instance, verdict.sizes);
        } else if (instance.valid) {
            coverage_.note_missed(instance.classes, result.reason);
        }
        // The passes are kept to tell what the failures have and they have not.
        constexpr std::size_t most_kept = 20000;
        if (options_.diagnose && decided && (verdict.failed() ? ++kept_failures_ : ++kept_passes_) <= most_kept) {
            judged_.push_back({instance, verdict.failed() ? std::move(verdict) : Verdict{.sizes = verdict.sizes},
                               run_.report.results.size()});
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
                    (members.empty() ? "; no one member of the hello is to blame" : "; one would without " + members));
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
    std::vector<JudgedCase> judged_;
    std::size_t kept_passes_ = 0;
    std::size_t kept_failures_ = 0;
    std::vector<Timeout> timeouts_;
    std::set<const Rung*> slow_rungs_;
    /// Whether it timed out on a word with many candidates, as a decoder does that tries them all.
    bool walks_candidates_ = false;
    bool refused_by_strictness_ = false;
};

} // namespace

void run_operation(RunState& run, Operation operation) { OperationRun(run, operation).run(); }

} // namespace sumrank::conform
