#pragma once

#include <sumrank/audit/ledger.hpp>

// A statement's code, cut from the sources that were compiled in with it.

namespace sumrank::audit {

/// Some definitions of one file, followed by what they use of that file.
struct Excerpt {
    std::vector<std::string> names;
    /// The path from the project's root, and the line of the first definition.
    std::string place;
    std::string text;
};

/// The statement's functions, with every overload. A name that has no definition is left out.
std::vector<Excerpt> function_sources(const Statement& statement);
/// The tests of these checks.
std::vector<Excerpt> check_sources(const std::vector<std::string>& checks);
/// The theorem without its proof, and with the variables and hypotheses of the sections around it.
std::optional<Excerpt> proof_source(const Proof& proof);

} // namespace sumrank::audit
