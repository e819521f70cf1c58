#pragma once

#include <sumrank/conform/run.hpp>

namespace sumrank::conform {

/// A case that passed or failed, and where its result is in the report.
struct JudgedCase {
    Case instance;
    Verdict verdict;
    std::size_t position;
};

/// Groups one operation's failures by bug, and diagnoses the simplest of each group.
void explain_failures(const std::vector<JudgedCase>& judged, Subject& subject, const Capabilities& capabilities,
                      const RunOptions& options, std::vector<Result>& results);

} // namespace sumrank::conform
