#pragma once

#include <sumrank/conform/judge.hpp>

// What a valid request is like, measured from the request itself. So a shrunk case has traits too.

namespace sumrank::conform {

/// The name is how a report words it: "# errors" is a count, "yes|no" is 1 or 0, and any other is a symbol.
using Traits = std::vector<std::pair<std::string, std::int64_t>>;

/// `list` is the length of the right list, if that is known.
Traits traits_of(const Case& instance, std::size_t list = 0);

struct Condition {
    std::string trait;
    bool at_least;
    std::int64_t bound;
};

/// All of some conditions. A condition on a trait that a case lacks does not hold.
using Region = std::vector<Condition>;

bool contains(const Region& region, const Traits& traits);
/// As "3 or more errors and p = 2".
std::string region_text(const Region& region);

} // namespace sumrank::conform
