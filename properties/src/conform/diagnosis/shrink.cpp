#include <sumrank/conform/failure.hpp>

#include <algorithm>
#include <set>

#include "conform/diagnosis/complexity.hpp"
#include "conform/diagnosis/failure_groups.hpp"
#include "conform/diagnosis/small_scopes.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

/// The rest of the effort is kept for the steps that drop blocks, errors and coefficients.
constexpr double share_for_search = 0.6;

class Shrinker {
public:
    Shrinker(const Territory& territory, Subject& subject, const Capabilities& capabilities, Failure failure,
             const Effort& effort)
        : territory_(territory), subject_(subject), capabilities_(capabilities), effort_(effort),
          best_(std::move(failure)) {}

    Failure run() && {
        const Case original = best_.instance;
        // No step leads from one field to a smaller one, so first look for the same failure among smaller cases.
        if (!exhausted()) {
            take_first_failing(simplest_first(fresh_candidates()));
        }
        for (const std::uint64_t length : {4, 10}) {
            if (search_small_scopes(capabilities_, length, share_for_search) || !takes_code(original.operation) ||
                !original.valid) {
                break;
            }
        }
        take_steps();
        if (takes_code(original.operation) && original.valid && search_same_dimension()) {
            take_steps();
        }
        if (best_.instance.request != original.request) {
            best_.shrunk_from = original.request;
            best_.instance.id = original.id;
            best_.instance.catches = original.catches;
        }
        return std::move(best_);
    }

private:
    bool search_small_scopes(const Capabilities& within, std::uint64_t length, double share) {
        const std::vector<Capabilities> scopes = small_scopes(within, best_.instance, length);
        return std::any_of(scopes.begin(), scopes.end(), [&](const Capabilities& scope) {
            return !exhausted(share) && take_first_failing(simplest_first(cases_like(best_.instance, scope)));
        });
    }

    /// The steps have found the k that the bug needs, which the draws over a smaller field may all have missed.
    bool search_same_dimension() {
        const Request request(best_.instance.request);
        Capabilities alike = capabilities_;
        alike.parameters["k"].values = {request.base().k()};
        return search_small_scopes(alike, request.base().n() + 1, 1);
    }

    /// After a step that helped, the search goes on from that step, since the bolder ones have just been refused.
    void take_steps() {
        for (std::size_t start = 0, tried = 0; !exhausted(); tried = 0) {
            const Steps steps(best_.instance, capabilities_);
            for (; tried < steps.size() && !exhausted(); ++tried) {
                if (const Case* simpler = steps.at((start + tried) % steps.size());
                    simpler != nullptr && take_if_failing(*simpler)) {
                    break;
                }
            }
            if (tried == steps.size()) {
                return;
            }
            start = (start + tried) % steps.size();
        }
    }

    [[nodiscard]] std::vector<Case> fresh_candidates() const {
        const Case& failing = best_.instance;
        std::vector<Case> candidates = fixed_vectors(failing.operation);
        constexpr unsigned draws = 120;
        // With a fixed code nothing smaller can be drawn, and each draw may be costly.
        for (unsigned i = 0; i < (capabilities_.codes.empty() ? draws : 0) && !exhausted(); ++i) {
            if (auto drawn = seeded_case(capabilities_, failing.operation, 0, i, full_size * i / (2 * draws))) {
                candidates.push_back(std::move(*drawn));
            }
        }
        return candidates;
    }

    /// Those that are simpler than the best so far, and of its kind.
    [[nodiscard]] std::vector<Case> simplest_first(std::vector<Case> candidates) const {
        const Case& failing = best_.instance;
        const Complexity bound = complexity(failing);
        std::vector<std::pair<Complexity, std::size_t>> order;
        for (std::size_t i = 0; i < candidates.size(); ++i) {
            const Case& candidate = candidates[i];
            const bool alike = failing.valid ? candidate.valid : candidate.catches == failing.catches;
            if (alike && admits(capabilities_, candidate) && complexity(candidate) < bound &&
                (territory_.own.empty() || contains(territory_.own, traits_of(candidate)))) {
                order.emplace_back(complexity(candidate), i);
            }
        }
        std::sort(order.begin(), order.end());
        std::vector<Case> sorted;
        sorted.reserve(order.size());
        for (const auto& [size, i] : order) {
            sorted.push_back(std::move(candidates[i]));
        }
        return sorted;
    }

    bool take_first_failing(const std::vector<Case>& candidates) {
        return std::any_of(candidates.begin(), candidates.end(),
                           [&](const Case& candidate) { return !exhausted() && take_if_failing(candidate); });
    }

    bool take_if_failing(const Case& candidate) {
        if (!refused_.insert(std::hash<std::string>()(candidate.request)).second) {
            return false;
        }
        ++attempts_;
        Verdict verdict = check(subject_, candidate, effort_.enumeration_limit);
        if (!verdict.failed() || verdict.finding != best_.verdict.finding || is_anothers(candidate, verdict)) {
            return false;
        }
        best_.instance = candidate;
        best_.verdict = std::move(verdict);
        return true;
    }

    /// Whether the case has moved to where another bug would explain its failure.
    [[nodiscard]] bool is_anothers(const Case& candidate, const Verdict& verdict) const {
        return std::any_of(territory_.others.begin(), territory_.others.end(), [&](const Region& other) {
            const Traits traits = traits_of(candidate, verdict.sizes.list);
            return contains(other, traits) && !(contains(other, traits_of(best_.instance, best_.verdict.sizes.list)) &&
                                                contains(territory_.own, traits));
        });
    }

    /// Whether this share of the effort is spent.
    [[nodiscard]] bool exhausted(double share = 1) const {
        return static_cast<double>(attempts_) >= share * static_cast<double>(effort_.shrink_attempts) ||
               effort_.interrupted() || std::chrono::steady_clock::now() - start_ > share * effort_.shrink_time;
    }

    const Territory& territory_;
    Subject& subject_;
    const Capabilities& capabilities_;
    const Effort& effort_;
    Failure best_;
    std::size_t attempts_ = 0;
    std::set<std::size_t> refused_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace

Failure shrink(Subject& subject, const Capabilities& capabilities, Failure failure, const Effort& effort) {
    return Shrinker({}, subject, capabilities, std::move(failure), effort).run();
}

Failure diagnose(Subject& subject, const Capabilities& capabilities, const Failure& failure, const Effort& effort) {
    return diagnose_within({}, subject, capabilities, failure, effort);
}

Failure diagnose_within(const Territory& territory, Subject& subject, const Capabilities& capabilities,
                        const Failure& failure, const Effort& effort) {
    Failure result = failure;
    const bool answered = !failure.verdict.actual.empty();
    if (subject.is_live() && !effort.interrupted()) {
        if (failure.verdict.finding != "timeout" &&
            check(subject, failure.instance, effort.enumeration_limit).outcome == Outcome::passed) {
            result.hints.emplace_back("asked again, it answers rightly: it depends on earlier requests, or on chance");
            return result;
        }
        result = Shrinker(territory, subject, capabilities, failure, effort).run();
        if (failure.instance.valid && !effort.interrupted()) {
            result.stages = trace_stages(subject, capabilities, result.instance, effort);
        }
    }
    // On the shrunk case many conventions agree by accident, so the slips are tried on the one first met.
    if (failure.instance.valid && answered && !effort.interrupted()) {
        result.hints = find_slips(subject, capabilities, failure);
    }
    return result;
}

} // namespace sumrank::conform
