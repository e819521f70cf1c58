#pragma once

#include "conform/plan/plan.hpp"
#include "conform/plan/scope.hpp"

namespace sumrank::conform {

struct Settings {
    std::vector<Setting> all;
    Declared declared;
};

/// The table's fields and codes that fit the hello, with no degree or length above `max_size`. They have no radius yet,
/// unless they stand for one.
Settings drawn_settings(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                        std::size_t max_size);

/// The declared codes, or else the drawn settings, each with its s and radius. The least work comes first.
Settings settings_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size);

/// One small setting that the capabilities allow, if one is found. `size` is at most full_size.
std::optional<Setting> small_setting(const Capabilities& capabilities, Operation operation, unsigned size,
                                     Random& random);

/// About how many branches the list search has at its first level.
double list_branches(const Setting& setting);

} // namespace sumrank::conform
