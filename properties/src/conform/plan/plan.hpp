#pragma once

#include <sumrank/conform/run.hpp>

#include "conform/cases/classes/class_draft.hpp"

// The one sequence of an operation's cases. It depends on the hello and the seed, and never on a clock. A plan is cheap
// to make, and each case is built only when it is due.

namespace sumrank::conform {

/// When a case is sent.
enum class Duty {
    always,    ///< Each class once on a declared code.
    if_quick,  ///< Unless the subject's own times predict a long wait: the first case of a main or a declared size.
    in_budget, ///< That, and only while the subject has time left.
    in_depth   ///< That, and only while the tester has too: the many ordinary cases on a declared code.
};

struct PlannedCase {
    /// As "decode/large/lrs-n-129/3/weight-one": operation, setting, position and aim.
    std::string id;
    std::shared_ptr<const Setting> setting;
    Aim aim;
    Duty duty = Duty::in_budget;
};

/// The declared bounds, fields and codes, each with what to say if no case of it gets sent.
using Declared = std::map<std::string, std::string>;

struct Plan {
    /// In rounds. Each gives each setting its next few cases, from the least setting to the largest, so that any
    /// beginning of the sequence is balanced.
    std::vector<PlannedCase> cases;
    Declared declared;
};

Plan plan_for(const Capabilities& capabilities, Operation operation, const RunOptions& options);

/// One for each class of the operation, and for each recipe that the capabilities declare.
std::vector<Aim> aims_of(const Capabilities& capabilities, Operation operation);

/// None if the setting has no case of the class, within the capabilities.
std::optional<TypedCase> build_case(const Capabilities& capabilities, Operation operation, const PlannedCase& planned,
                                    std::uint64_t seed);

/// The same on one small setting that is drawn for it. `size` is at most full_size.
std::optional<TypedCase> small_case(const Capabilities& capabilities, Operation operation, const std::string& id,
                                    const Aim& aim, unsigned size, Random& random);

} // namespace sumrank::conform
