#pragma once

#include <sumrank/conform/run.hpp>

#include "conform/diagnosis/earlier_requests.hpp"
#include "conform/diagnosis/traits.hpp"

namespace sumrank::conform {

/// A case that failed, and where its result is in the report.
struct FailedCase {
    Failure failure;
    Traits traits;
    std::size_t position;
    History history;
};

/// Groups one operation's failures, and diagnoses the simplest of each group. `passes` are its valid cases that passed.
void explain_failures(const std::vector<FailedCase>& failures, const std::vector<Traits>& passes, Subject& subject,
                      const Capabilities& capabilities, const RunOptions& options, std::vector<Result>& results);

/// As diagnose(), but shrinking keeps within the region. None if a newly started subject passes the case.
std::optional<Failure> diagnose_within(const Region& region, Subject& subject, const Capabilities& capabilities,
                                       const Failure& failure, const Effort& effort);

/// Has the literal engine judge the answer too, unless the case is very large.
Failure confirmed(Failure failure, const Effort& effort);

} // namespace sumrank::conform
