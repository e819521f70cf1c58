#pragma once

#include "claims/claim.hpp"

namespace sumrank::test {

/// What RapidCheck made of a claim.
struct PropertyRun {
    bool held = false;
    std::size_t cases = 0;
    std::size_t at_stake = 0;
    std::size_t largest_degree = 0;
    std::size_t largest_length = 0;
    /// The last input that failed, and so the smallest.
    std::optional<audit::Case> counterexample;
};

/// Prints the distribution of the cases, or the shrunk counterexample.
PropertyRun check_property(const audit::Check& check, const audit::Subject& subject);

} // namespace sumrank::test
