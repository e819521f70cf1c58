// usage: kill_rate [SEED [PROFILE]]
// Prints how many predicate mutants the default run of `sumrank conform` kills, and each survivor.

#include <iostream>

#include "predicate_mutants.hpp"

int main(int argc, char** argv) { // NOLINT(bugprone-exception-escape): the message is all that is wanted
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    const std::uint64_t seed = arguments.empty() ? 1 : std::stoull(arguments[0]);
    for (const sumrank::mutants::Profile& profile : sumrank::mutants::profiles()) {
        if (arguments.size() < 2 || arguments[1] == profile.name) {
            const sumrank::mutants::Tally tally = measure(profile, {.seed = seed});
            std::cout << profile.name << ": killed " << tally.killed << " of " << tally.killed + tally.survivors.size()
                      << " with seed " << seed << '\n';
            for (const std::string& survivor : tally.survivors) {
                std::cout << "  " << survivor << '\n';
            }
            std::cout << std::flush;
        }
    }
}
