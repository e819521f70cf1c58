#pragma once

#include "conform/cases/classes/scope.hpp"

// The fields and codes on which the classes of case are tried, from tiny to large: each class of field and of code in
// each tier, each size at each threshold, and the largest of all.

namespace sumrank::conform {

/// The size that is reached when none is declared, and the most that a declared one is followed to.
constexpr std::size_t usual_size = 256;
constexpr std::size_t largest_size = 1024;

/// Which words near several codewords a rung gets: those that its turn brings, one of each kind too, or just those.
enum class Lists { by_chance, each_kind, only };

struct Rung {
    Setting setting;
    gen::Tier tier = gen::Tier::tiny;
    /// The classes of field and code that it was drawn for.
    std::vector<std::string> classes{};
    /// The most coefficients of a polynomial, and the largest exponent.
    std::size_t longest = 16;
    /// Whether it gets every class of case, whatever that costs.
    bool thorough = false;
    Lists lists = Lists::by_chance;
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

/// The fields and codes, without their costs. They are kept, so that the operations of a run share them.
const Ladder& drawn_ladder(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                           std::size_t max_size);

/// `max_size` bounds every degree and length.
Ladder ladder_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size);

/// Sets the tier and the costs.
Rung rung_on(const Setting& setting, Operation operation, std::size_t longest = 16);

/// About how many branches the list search has at its first level.
double list_branches(const EvaluationCode& code, std::size_t radius);

/// Roughly the seconds for one multiplication and one σ.
double field_cost(std::uint64_t p, std::size_t degree);

} // namespace sumrank::conform
