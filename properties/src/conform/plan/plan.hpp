#pragma once

#include "conform/cases/classes/class_draft.hpp"

// The one sequence of an operation's cases. It depends on the hello and the seed, and never on a clock. A plan is cheap
// to make, and each case is built only when it is due.

namespace sumrank::conform {

struct PlannedCase {
    /// As "decode/large/lrs-n-129/3/weight-one": operation, setting, position and aim.
    std::string id;
    std::shared_ptr<const Setting> setting;
    Aim aim;
    /// The first round, 0, is sent whatever the budget.
    std::size_t round = 1;
};

/// The first round has the plain case of each main setting, and each class on a declared code. Each later round gives
/// each setting its next few cases, from the least setting to the largest.
std::vector<PlannedCase> plan_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                  std::size_t max_size);

/// One for each class of the operation.
std::vector<Aim> aims_of(Operation operation);

/// None if the setting has no case of the class, within the capabilities.
std::optional<TypedCase> build_case(const Capabilities& capabilities, Operation operation, const PlannedCase& planned,
                                    std::uint64_t seed);

/// The same on one small setting that is drawn for it. `size` is at most full_size.
std::optional<TypedCase> small_case(const Capabilities& capabilities, Operation operation, const std::string& id,
                                    const Aim& aim, unsigned size, Random& random);

} // namespace sumrank::conform
