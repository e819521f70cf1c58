#pragma once

#include "conform/protocol/request.hpp"

// What a valid request is like, measured from the request itself. So a shrunk case has traits too.

namespace sumrank::conform {

/// The name is how a report words it: "# errors" is a count, "yes|no" is 1 or 0, and any other is a symbol.
using Traits = std::vector<std::pair<std::string, std::int64_t>>;

/// An invalid case has none.
Traits traits_of(const TypedCase& instance, const Sizes& sizes);
std::optional<std::int64_t> value_of(const std::string& trait, const Traits& traits);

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
