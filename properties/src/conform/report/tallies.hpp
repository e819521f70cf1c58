#pragma once

#include <sumrank/conform/run.hpp>

namespace sumrank::conform {

/// The results whose ids have the same first part: an operation, "protocol" or "run".
struct Group {
    std::string name;
    std::vector<const Result*> results{};
    /// Over the valid cases that passed, which are those on which both sides did the same work.
    std::size_t timed = 0;
    double seconds = 0;
    double reference_seconds = 0;

    [[nodiscard]] std::size_t count(Status status) const;
};

std::vector<Group> groups_of(const Report& report);
std::map<std::string, std::size_t> skips_by_reason(const Report& report);

} // namespace sumrank::conform
