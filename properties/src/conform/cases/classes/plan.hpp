#pragma once

#include "conform/cases/classes/class_draft.hpp"

// Which classes are tried on which rung. A plan is cheap to make, and each case is built only when it is due.

namespace sumrank::conform {

struct PlannedCase {
    /// As "decode/large/lrs-n-129/3/weight-one": operation, tier, rung, position and aim.
    std::string id;
    Aim aim;
    bool mixed;
};

struct RungPlan {
    Rung rung;
    /// The first is plain: dense, and as long and as far from a codeword as the rung allows.
    std::vector<PlannedCase> cases;
};

struct Plan {
    std::vector<RungPlan> rungs;
    /// As in Ladder.
    std::map<std::string, std::string> excluded;
};

Plan plan_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size);

/// One for each class of the operation.
std::vector<Aim> aims_of(Operation operation);

/// None if the rung has no case of the class, within the capabilities.
std::optional<Case> build_case(const Capabilities& capabilities, Operation operation, const Rung& rung,
                               const PlannedCase& planned, std::uint64_t seed);

/// The same on one small setting that is drawn for it.
std::optional<Case> small_case(const Capabilities& capabilities, Operation operation, const PlannedCase& planned,
                               unsigned size, Random& random);

/// The members of the hello that keep each of these classes from being built, where some do.
std::map<std::string, std::string> blame_for_classes(const Capabilities& capabilities, Operation operation,
                                                     const std::vector<Aim>& missing);

} // namespace sumrank::conform
