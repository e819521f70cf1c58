#include <sumrank/conform/failure.hpp>
#include <sumrank/engine.hpp>

#include <algorithm>
#include <cmath>
#include <set>

#include "conform/diagnosis/explain_failures.hpp"
#include "conform/diagnosis/simpler_cases.hpp"
#include "conform/plan/plan.hpp"
#include "conform/plan/scope.hpp"

namespace sumrank::conform {
namespace {

/// The rest of the effort is kept for the steps that drop blocks, errors and coefficients.
constexpr double share_for_search = 0.6;

/// Whether the reference can answer dozens of cases of this size at once.
bool is_moderate(const Sizes& sizes) { return sizes.length <= 1024; }

/// The capabilities narrowed to short codes over one small field each, smallest first, up to this many bits.
std::vector<Capabilities> over_small_fields(Capabilities capabilities, double most_bits) {
    Allowed& n = capabilities.parameters["n"];
    n.max = std::min(n.max, std::max<std::uint64_t>(10, n.values.empty() ? n.min : n.values.front()));
    std::vector<Capabilities> scopes;
    for (const std::uint64_t order : {2, 3, 4, 5, 7, 8, 9, 16, 25, 27, 32, 49, 64, 81, 125, 128, 243, 256}) {
        const auto [p, degree] = split_prime_power(order);
        if (std::log2(order) < most_bits + 1e-9 && capabilities.allowed("p").contains(p) &&
            capabilities.allowed("degree").contains(degree)) {
            scopes.push_back(capabilities);
            scopes.back().parameters["p"].values = {p};
            scopes.back().parameters["degree"].values = {degree};
        }
    }
    scopes.push_back(std::move(capabilities));
    return scopes;
}

/// By the recipe, or in the classes, of this case.
Aim aim_like(const Case& instance, const Capabilities& capabilities) {
    const std::string label = instance.id.substr(instance.id.rfind('/') + 1);
    const std::string sweep = label.substr(0, label.find_last_not_of("0123456789"));
    Aim like{.label = label == largest_digits ? label : "plain"};
    for (const Aim& aim : aims_of(capabilities, instance.operation)) {
        like = (aim.recipe != nullptr || !instance.classes.empty()) && (aim.label == label || aim.label == sweep)
                   ? aim
                   : like;
    }
    for (const Recipe& recipe : recipes_for(instance.operation)) {
        like.recipe = recipe.catches == instance.catches ? &recipe : like.recipe;
    }
    like.like = instance.classes;
    return like;
}

class Shrinker {
public:
    Shrinker(const Region& region, Subject& subject, const Capabilities& capabilities, Failure failure,
             const Effort& effort)
        : region_(region), subject_(subject), capabilities_(capabilities), effort_(effort), best_(std::move(failure)) {}

    Failure run() && {
        const Case original = best_.instance;
        // No step leads from one field to a smaller one, so first look for the same failure there.
        if (capabilities_.codes.empty() && !takes_subcode(original.operation)) {
            for (const Capabilities& scope :
                 over_small_fields(capabilities_, original.valid ? std::get<0>(complexity(original)) : 8)) {
                if (exhausted(share_for_search) || search_within(scope)) {
                    break;
                }
            }
        }
        take_steps();
        if (best_.instance.request != original.request) {
            best_.shrunk_from = original.request;
            best_.instance.id = original.id;
            best_.instance.catches = original.catches;
        }
        return std::move(best_);
    }

private:
    bool search_within(const Capabilities& scope) {
        constexpr unsigned draws = 32;
        const Case& failing = best_.instance;
        const Aim aim = aim_like(failing, scope);
        const Complexity bound = complexity(failing);
        std::map<Complexity, TypedCase> simplest_first;
        Random random(seed_from(failing.catches));
        for (unsigned draw = 0; draw < draws; ++draw) {
            std::optional<TypedCase> drawn =
                small_case(scope, failing.operation, failing.id, aim, full_size * draw / draws, random);
            if (drawn && drawn->valid == failing.valid && complexity(*drawn) < bound) {
                simplest_first.emplace(complexity(*drawn), *drawn);
            }
        }
        return std::any_of(simplest_first.begin(), simplest_first.end(),
                           [&](const auto& entry) { return !exhausted() && take_if_failing(entry.second); });
    }

    /// After a step that helped, the search goes on from that step, since the bolder ones have just been refused.
    void take_steps() {
        for (std::size_t start = 0, tried = 0; !exhausted(); tried = 0) {
            const TypedCase from(best_.instance);
            const std::vector<Step> steps = steps_from(from, capabilities_);
            for (; tried < steps.size() && !exhausted(); ++tried) {
                const std::optional<TypedCase> simpler =
                    take_step(steps[(start + tried) % steps.size()], from, capabilities_);
                if (simpler && take_if_failing(*simpler)) {
                    break;
                }
            }
            if (tried == steps.size()) {
                return;
            }
            start = (start + tried) % steps.size();
        }
    }

    bool take_if_failing(const TypedCase& candidate) {
        if (!asked_.insert(std::hash<std::string>()(candidate.request)).second) {
            return false;
        }
        Verdict verdict = check(subject_, candidate, effort_.enumeration_limit);
        if (verdict.finding != best_.verdict.finding || !contains(region_, traits_of(candidate, verdict.sizes))) {
            return false;
        }
        best_.instance = static_cast<const Case&>(candidate);
        best_.verdict = std::move(verdict);
        return true;
    }

    /// Whether this share of the effort is spent.
    [[nodiscard]] bool exhausted(double share = 1) const {
        return static_cast<double>(asked_.size()) >= share * static_cast<double>(effort_.shrink_attempts) ||
               effort_.interrupted() || std::chrono::steady_clock::now() - start_ > share * effort_.shrink_time;
    }

    const Region& region_;
    Subject& subject_;
    const Capabilities& capabilities_;
    const Effort& effort_;
    Failure best_;
    std::set<std::size_t> asked_;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace

Failure shrink(Subject& subject, const Capabilities& capabilities, Failure failure, const Effort& effort) {
    return Shrinker({}, subject, capabilities, std::move(failure), effort).run();
}

Failure diagnose(Subject& subject, const Capabilities& capabilities, const Failure& failure, const Effort& effort) {
    const std::optional<Failure> alone = diagnose_within({}, subject, capabilities, failure, effort);
    return confirmed(alone ? *alone : with_earlier_requests(subject, failure, {}, effort), effort);
}

std::optional<Failure> diagnose_within(const Region& region, Subject& subject, const Capabilities& capabilities,
                                       const Failure& failure, const Effort& effort) {
    Failure result = failure;
    const bool may_shrink = subject.is_live() && !effort.interrupted();
    const bool is_slow = failure.verdict.finding == "timeout";
    if (may_shrink && !is_slow && passes_when_fresh(subject, failure.instance, effort)) {
        return std::nullopt;
    }
    if (!failure.instance.earlier.empty()) {
        return result;
    }
    if (may_shrink) {
        result = Shrinker(region, subject, capabilities, failure, effort).run();
        if (!result.shrunk_from.empty() && !is_slow && passes_when_fresh(subject, result.instance, effort)) {
            result = failure; // the smaller case needed what shrinking had left behind
        }
    }
    if (may_shrink && failure.instance.valid && is_moderate(result.verdict.sizes) && !effort.interrupted()) {
        result.stages = trace_stages(subject, capabilities, result.instance, effort);
    }
    // On the shrunk case many conventions agree by accident, so the slips are tried on the one first met.
    if (failure.instance.valid && !failure.verdict.actual.empty() && is_moderate(failure.verdict.sizes) &&
        !effort.interrupted()) {
        result.hints = find_slips(subject, capabilities, failure);
    }
    return result;
}

Failure confirmed(Failure failure, const Effort& effort) {
    constexpr double most_work = 2e6;
    const Sizes& sizes = failure.verdict.sizes;
    const double work = std::pow(sizes.length, 2) * std::pow(sizes.s + 1, 2) * element_work(sizes.p, sizes.degree);
    if (failure.verdict.actual.empty() || work > most_work || effort.interrupted()) {
        return failure;
    }
    const ScopedEngine literal(Engine::literal);
    Case instance = failure.instance;
    instance.classes.clear(); // so that its answer is computed, and not taken from how it was made
    const Verdict verdict = judge(instance, {.reply = failure.verdict.actual}, effort.enumeration_limit);
    failure.confirmed = verdict.failed();
    if (verdict.outcome == Outcome::passed && failure.verdict.finding != "malformed-reply") {
        failure.verdict.finding = "engines-disagree";
        failure.verdict.detail =
            "the literal engine accepts this answer, so the fault is likely sumrank's and not yours. "
            "The fast engine says: " +
            failure.verdict.detail;
    }
    return failure;
}

} // namespace sumrank::conform
