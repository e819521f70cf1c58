#pragma once

#include <sumrank/conform/failure.hpp>

#include "conform/diagnosis/traits.hpp"

namespace sumrank::conform {

struct FailureGroup {
    /// Positions among the failures.
    std::vector<std::size_t> members;
    /// What they all share, and few passes do.
    Region region{};
    std::size_t passes_inside = 0;
};

/// Splits failures with one finding into those that look like one bug each: by the regions that describe them most
/// briefly, if those leave out most of the passes that a single region has to take in.
std::vector<FailureGroup> group_failures(const std::vector<Traits>& failures, const std::vector<Traits>& passes,
                                         std::size_t most_groups);

/// Where a failure belongs, so that shrinking stays on its bug.
struct Territory {
    Region own{};
    std::vector<Region> others{};
};

Failure diagnose_within(const Territory& territory, Subject& subject, const Capabilities& capabilities,
                        const Failure& failure, const Effort& effort);

} // namespace sumrank::conform
