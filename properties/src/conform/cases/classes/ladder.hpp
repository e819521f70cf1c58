#pragma once

#include "conform/cases/classes/scope.hpp"

// The fields and codes on which the classes of case are tried, from tiny to large: each class of field and of code in
// each tier, each size at each threshold, and the largest of all.

namespace sumrank::conform {

struct Rung {
    Setting setting;
    gen::Tier tier = gen::Tier::tiny;
    /// The classes of field and code that it was drawn for.
    std::vector<std::string> classes{};
    /// The most coefficients of a polynomial, and the largest exponent.
    std::size_t longest = 16;
    /// Whether it gets every class of case, whatever that costs.
    bool thorough = false;
    /// Whether the reference can list the codewords among a large space of candidates in good time.
    bool affords_lists = true;
    /// Roughly the seconds that one case takes the reference. It depends on the sizes alone.
    double work = 0;
};

struct Ladder {
    /// In order of tier, and then of work.
    std::vector<Rung> rungs;
    /// The classes of field and code that the capabilities exclude, each with the members to blame.
    std::map<std::string, std::string> excluded{};
};

/// `max_size` bounds every degree and length.
Ladder ladder_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size);

/// Sets the tier and the costs.
Rung rung_on(Setting setting, Operation operation, std::size_t longest = 16);

/// Roughly the seconds for one multiplication and one σ.
double field_cost(std::uint64_t p, std::size_t degree);

} // namespace sumrank::conform
