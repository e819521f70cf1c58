#pragma once

#include <sumrank/generators/rapidcheck.hpp>

namespace sumrank::test {

/// Adds each `key=value` that RC_PARAMS lacks, and a seed: SUMRANK_TEST_SEED, or else 1. RapidCheck reads the variable
/// once, before its first check, and prints the seed.
void complete_rc_params(std::vector<std::string> defaults = {});

/// Checks a property that draws its own input. A failure shrinks, and fails the running test.
void for_all(const gen::Draw<void>& property);

} // namespace sumrank::test
