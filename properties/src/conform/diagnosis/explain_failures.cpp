#include "conform/diagnosis/explain_failures.hpp"

#include <algorithm>

// The failures of an operation that have one finding are a group. If they all fall under two or three conditions, under
// each of which no case passed, they are split by those. A group is described by the conditions that all its failures
// meet, and that rule out the most passes.

namespace sumrank::conform {
namespace {

constexpr std::size_t most_conditions = 3;

using Failures = std::vector<const FailedCase*>;

struct FailureGroup {
    Failures members;
    /// The condition that set it apart from the others, if any did.
    Region region{};
};

/// For each trait of `model` and each direction, the tightest condition that all those with the trait meet.
Region hull_of(const std::vector<const Traits*>& cases, const Traits& model) {
    Region hull;
    for (const auto& [name, ignored] : model) {
        Condition least{name, true, std::numeric_limits<std::int64_t>::max()};
        Condition most{name, false, std::numeric_limits<std::int64_t>::min()};
        for (const Traits* traits : cases) {
            if (const std::optional<std::int64_t> value = value_of(name, *traits)) {
                least.bound = std::min(least.bound, *value);
                most.bound = std::max(most.bound, *value);
            }
        }
        if (least.bound <= most.bound) {
            hull.insert(hull.end(), {least, most});
        }
    }
    return hull;
}

/// One group, unless a few conditions without a pass hold all the failures between them.
std::vector<FailureGroup> split_by_condition(const Failures& failures, const std::vector<const Traits*>& passes) {
    std::vector<FailureGroup> groups;
    for (Failures rest = failures; !rest.empty();) {
        FailureGroup best;
        for (const Condition& edge : hull_of(passes, rest.front()->traits)) {
            FailureGroup beyond{{}, {{edge.trait, !edge.at_least, edge.bound + (edge.at_least ? -1 : 1)}}};
            std::copy_if(rest.begin(), rest.end(), std::back_inserter(beyond.members),
                         [&](const FailedCase* each) { return contains(beyond.region, each->traits); });
            best = beyond.members.size() > best.members.size() ? beyond : best;
        }
        // A lone failure stands apart by chance.
        if (best.members.size() < 3 || groups.size() == most_conditions) {
            return {{failures}};
        }
        std::erase_if(rest, [&](const FailedCase* each) { return contains(best.region, each->traits); });
        groups.push_back(std::move(best));
    }
    if (groups.size() == 1) {
        groups.front().region.clear();
    }
    return groups;
}

/// An invalid request has no traits, and is told by what is wrong with it.
std::vector<FailureGroup> split_by_flaw(const Failures& failures) {
    std::vector<FailureGroup> groups;
    for (const FailedCase* each : failures) {
        const auto same = std::find_if(groups.begin(), groups.end(), [&](const FailureGroup& group) {
            return group.members.front()->failure.instance.catches == each->failure.instance.catches;
        });
        if (same != groups.end()) {
            same->members.push_back(each);
        } else if (groups.size() < most_conditions) {
            groups.push_back({{each}});
        }
    }
    return groups;
}

/// The shrunk case is printed under this line, so it has to meet the conditions too.
std::string shared_text(const Failures& members, const Traits& shrunk, std::vector<const Traits*> passes) {
    std::vector failing{&shrunk};
    for (const FailedCase* each : members) {
        failing.push_back(&each->traits);
    }
    const auto count_within = [](const std::vector<const Traits*>& cases, const Region& region) {
        return static_cast<std::size_t>(
            std::count_if(cases.begin(), cases.end(), [&](const Traits* traits) { return contains(region, *traits); }));
    };
    Region shared = hull_of(failing, shrunk);
    std::erase_if(shared, [&](const Condition& each) { return count_within(failing, {each}) < failing.size(); });
    Region named;
    while (named.size() < std::min(most_conditions, members.size() / 2) && !shared.empty()) {
        const Condition best =
            std::ranges::min(shared, {}, [&](const Condition& each) { return count_within(passes, {each}); });
        // A condition is worth naming if it rules out a third of the passes that are left.
        if (passes.empty() || 3 * count_within(passes, {best}) > 2 * passes.size()) {
            break;
        }
        named.push_back(best);
        std::erase_if(passes, [&](const Traits* traits) { return !contains({best}, *traits); });
    }
    return !named.empty()       ? concat("only with ", region_text(named), ": ", members.size(), " of ",
                                         members.size() + passes.size(), " such cases fail like this")
           : members.size() > 1 ? concat(members.size(), " cases fail like this")
                                : "";
}

/// A vector has a name that stays, and a field that is large enough to tell conventions apart. Otherwise the shortest.
const FailedCase& representative(const Failures& members) {
    return *std::ranges::min(members, {}, [](const FailedCase* each) {
        const Case& instance = each->failure.instance;
        return std::pair(!instance.classes.empty(),
                         instance.classes.empty() ? each->position : instance.request.size());
    });
}

} // namespace

void explain_failures(const std::vector<FailedCase>& failures, const std::vector<Traits>& passes, Subject& subject,
                      const Capabilities& capabilities, const RunOptions& options, std::vector<Result>& results) {
    std::map<std::pair<std::string, bool>, Failures> by_finding;
    for (const FailedCase& each : failures) {
        by_finding[{each.failure.verdict.finding, each.failure.instance.valid}].push_back(&each);
    }
    std::vector<const Traits*> passing(passes.size());
    std::transform(passes.begin(), passes.end(), passing.begin(), [](const Traits& traits) { return &traits; });
    std::map<std::string, std::size_t> numbers;
    for (const auto& [kind, alike] : by_finding) {
        for (const FailureGroup& group : kind.second ? split_by_condition(alike, passing) : split_by_flaw(alike)) {
            const FailedCase& simplest = representative(group.members);
            const std::optional<Failure> alone =
                diagnose_within(group.region, subject, capabilities, simplest.failure, options.effort);
            // Of those that need earlier requests, the first has the fewest.
            const FailedCase& chosen = alone ? simplest : *group.members.front();
            Failure failure = confirmed(
                alone ? *alone : with_earlier_requests(subject, chosen.failure, chosen.history, options.effort),
                options.effort);
            failure.shared =
                shared_text(group.members, traits_of(TypedCase(failure.instance), failure.verdict.sizes), passing);
            failure.number = ++numbers[kind.first];
            Result& result = results[chosen.position];
            result.file = options.on_failure(result.diagnosis.emplace(std::move(failure)));
            for (const FailedCase* member : group.members) {
                results[member->position].group = result.id;
            }
        }
    }
}

} // namespace sumrank::conform
