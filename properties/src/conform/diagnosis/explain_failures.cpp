#include "conform/diagnosis/explain_failures.hpp"

#include "conform/diagnosis/failure_groups.hpp"

namespace sumrank::conform {
namespace {

using JudgedCases = std::vector<const JudgedCase*>;

std::vector<Traits> traits_of_each(const JudgedCases& cases) {
    std::vector<Traits> traits;
    for (const JudgedCase* each : cases) {
        traits.push_back(each->instance.valid ? traits_of(each->instance, each->verdict.sizes.list) : Traits());
    }
    return traits;
}

/// An invalid request has no traits, and its class is what is wrong with it.
std::vector<FailureGroup> group_by_flaw(const JudgedCases& failures) {
    constexpr std::size_t most_groups = 3;
    std::vector<FailureGroup> groups;
    for (std::size_t i = 0; i < failures.size(); ++i) {
        const auto same = std::find_if(groups.begin(), groups.end(), [&](const FailureGroup& group) {
            return failures[group.members.front()]->instance.catches == failures[i]->instance.catches;
        });
        if (same != groups.end()) {
            same->members.push_back(i);
        } else if (groups.size() < most_groups) {
            groups.push_back({{i}});
        }
    }
    return groups;
}

/// One slip of convention that explains each group is one bug, however unevenly it shows.
std::vector<FailureGroup> group_by_bug(const JudgedCases& failures, const std::vector<Traits>& failing,
                                       const std::vector<Traits>& passing, Subject& subject,
                                       const Capabilities& capabilities) {
    constexpr std::size_t most_groups = 4;
    std::vector<FailureGroup> groups = group_failures(failing, passing, most_groups);
    if (groups.size() == 1) {
        return groups;
    }
    const auto slips_in = [&](const FailureGroup& group) {
        const JudgedCase& first = *failures[group.members.front()];
        return first.verdict.actual.empty() ? std::vector<std::string>()
                                            : find_slips(subject, capabilities, {first.instance, first.verdict});
    };
    const std::vector<std::string> slips = slips_in(groups.front());
    const bool one_slip =
        !slips.empty() && std::all_of(groups.begin() + 1, groups.end(),
                                      [&](const FailureGroup& group) { return slips_in(group) == slips; });
    return one_slip ? group_failures(failing, passing, 1) : groups;
}

std::string shared_text(const FailureGroup& group) {
    const std::size_t count = group.members.size();
    if (group.region.empty()) {
        return count > 1 ? concat(count, " cases fail like this") : "";
    }
    return concat("only with ", region_text(group.region), ": ", count, " of ", count + group.passes_inside,
                  " such cases fail like this");
}

/// The shortest, but rather one that no other group could claim.
std::size_t representative(const FailureGroup& group, const Territory& territory, const JudgedCases& failures,
                           const std::vector<Traits>& traits) {
    const auto rank = [&](std::size_t i) {
        const bool disputed = std::any_of(territory.others.begin(), territory.others.end(),
                                          [&](const Region& other) { return contains(other, traits[i]); });
        // A vector has a name that stays, and a field that is large enough to tell conventions apart.
        const Case& instance = failures[i]->instance;
        return std::tuple(disputed, !instance.classes.empty(), instance.classes.empty() ? i : instance.request.size());
    };
    return *std::min_element(group.members.begin(), group.members.end(),
                             [&](std::size_t left, std::size_t right) { return rank(left) < rank(right); });
}

} // namespace

void explain_failures(const std::vector<JudgedCase>& judged, Subject& subject, const Capabilities& capabilities,
                      const RunOptions& options, std::vector<Result>& results) {
    JudgedCases passes;
    std::map<std::pair<std::string, bool>, JudgedCases> by_finding;
    for (const JudgedCase& each : judged) {
        if (results[each.position].status == Status::failed) {
            by_finding[{each.verdict.finding, each.instance.valid}].push_back(&each);
        } else if (each.instance.valid && !each.verdict.failed()) {
            passes.push_back(&each);
        }
    }
    const std::vector<Traits> passing =
        by_finding.empty() || options.effort.interrupted() ? std::vector<Traits>() : traits_of_each(passes);
    std::map<std::string, std::size_t> numbers;
    for (const auto& [kind, failures] : by_finding) {
        const std::vector<Traits> failing = traits_of_each(failures);
        const std::vector<FailureGroup> groups =
            kind.second ? group_by_bug(failures, failing, passing, subject, capabilities) : group_by_flaw(failures);
        for (const FailureGroup& group : groups) {
            // A few failures share much by chance.
            constexpr std::size_t enough_to_trust = 8;
            Territory territory{group.members.size() >= enough_to_trust || groups.size() > 1 ? group.region : Region()};
            for (const FailureGroup& other : groups) {
                if (&other != &group && !other.region.empty()) {
                    territory.others.push_back(other.region);
                }
            }
            const JudgedCase& chosen = *failures[representative(group, territory, failures, failing)];
            Result& result = results[chosen.position];
            result.diagnosis =
                diagnose_within(territory, subject, capabilities, {chosen.instance, chosen.verdict}, options.effort);
            result.diagnosis->shared = shared_text(group);
            result.diagnosis->number = ++numbers[kind.first];
            result.file = options.on_failure(*result.diagnosis);
            for (const std::size_t member : group.members) {
                results[failures[member]->position].group = result.id;
            }
        }
    }
}

} // namespace sumrank::conform
