#pragma once

#include <sumrank/conform/run.hpp>

namespace sumrank::conform {

/// What the operations of a run share.
struct RunState {
    Subject& subject;
    const RunOptions& options;
    Capabilities capabilities{};
    Report report{};
    /// The first line on stdout that was no reply.
    std::string noise{};
    bool stopped = false;

    bool over();
    [[nodiscard]] bool is_known(const std::string& id) const;
    /// Adds a failure of the run as a whole, such as "protocol/hello".
    void fail(std::string id, std::string finding, std::string detail);
};

/// The vectors, the seeded cases, and each class of case from small to large; then the diagnoses and the coverage.
void run_operation(RunState& run, Operation operation);

} // namespace sumrank::conform
