#include "conform/report/tallies.hpp"

#include <algorithm>

namespace sumrank::conform {

std::size_t Group::count(Status status) const {
    return static_cast<std::size_t>(std::ranges::count(results, status, &Result::status));
}

std::vector<Group> groups_of(const Report& report) {
    std::vector<Group> groups;
    for (const Result& result : report.results) {
        const std::string name = result.id.substr(0, result.id.find('/'));
        const auto found = std::ranges::find(groups, name, &Group::name);
        Group& group = found != groups.end() ? *found : groups.emplace_back(Group{name});
        group.results.push_back(&result);
        if (result.status == Status::passed && result.seconds > 0 && result.reference_seconds > 0) {
            ++group.timed;
            group.seconds += result.seconds;
            group.reference_seconds += result.reference_seconds;
        }
    }
    return groups;
}

std::map<std::string, std::size_t> skips_by_reason(const Report& report) {
    std::map<std::string, std::size_t> skips;
    for (const Result& result : report.results) {
        if (result.status == Status::skipped) {
            ++skips[result.reason];
        }
    }
    return skips;
}

} // namespace sumrank::conform
