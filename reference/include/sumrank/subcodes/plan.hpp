#pragma once

#include <sumrank/subcodes/guarantees.hpp>

namespace sumrank {

/// A rate, and how near to its capacity 1 − R the radius is to come.
struct PlanRequest {
    Fraction rate;          ///< R
    Fraction epsilon;       ///< ε
    std::size_t blocks = 2; ///< ℓ
};

/// A code and a subcode of it that reach the rate R and a radius of (1 − R − ε)n.
struct PlannedSubcode {
    SubcodeSpec spec;   ///< The subcode.
    PrimePower base;    ///< The field that ranks are taken over.
    std::size_t n;      ///< The length, in columns.
    std::size_t lambda; ///< 1 for LRS.
    std::size_t m;      ///< The degree of the alphabet over F_q.
    std::size_t k;      ///< The number of elements in a message.
    /// The degree of the alphabet over F_p.
    std::uint64_t field_degree;
    /// The LRS rate is a lower bound, and the Dvir–Lovett list bound is e_1^d: building the subcode may improve them.
    Guarantees guarantees;
    /// Why this library would refuse to build it, if it would.
    std::optional<std::string> past_limits = std::nullopt;
    /// For FLRS, estimated_work() on a candidate space of the largest dimension.
    std::optional<std::uint64_t> solver_work = std::nullopt;
    /// What would take this library many seconds, if anything would.
    std::optional<std::string> slow = std::nullopt;
};

/// The answer to a request.
struct Plan {
    /// What was asked for.
    PlanRequest request;
    /// 1 − R − ε.
    Rational relative_radius;
    /// One for each construction, or none.
    std::vector<PlannedSubcode> subcodes = {};
    /// Why there are none.
    std::optional<std::string> obstacle = std::nullopt;
};

/// Remarks 3.10 and 4.9, repaired and made concrete. No field is built. docs/subcodes.md gives the recipe.
Plan make_plan(const PlanRequest& request);

} // namespace sumrank
