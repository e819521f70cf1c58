#pragma once

#include <sumrank/conform/run.hpp>

#include "conform/diagnosis/earlier_requests.hpp"

namespace sumrank::conform {

/// What the operations of a run share.
struct RunState {
    Recorder subject;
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

/// The hello, with the codes and cases that the options choose. Throws InputError if it is not one.
Capabilities capabilities_for(const Exchange& greeting, const RunOptions& options);
/// Spares building the cases of an operation that no filter can select.
bool may_select(const RunOptions& options, Operation operation);
/// Whether the filters let this id through.
bool is_selected(const RunOptions& options, const std::string& id);
/// The given vectors, or else the fixed ones and those for what is declared.
std::vector<Case> vectors_for(const Capabilities& capabilities, Operation operation, const RunOptions& options);
/// Whether anything but vectors and seeded cases is sent.
bool has_plan(const Subject& subject, const RunOptions& options);

/// The vectors, the seeded cases, and each class of case from small to large; then the diagnoses and the coverage.
void run_operation(RunState& run, Operation operation);

} // namespace sumrank::conform
