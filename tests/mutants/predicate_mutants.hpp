#pragma once

#include <sumrank/conform/run.hpp>

#include "mutants.hpp"

// A predicate mutant is the reference, but wrong whenever one predicate holds, or a context and a predicate of the
// values.

namespace sumrank::mutants {

struct Profile {
    std::string name;
    /// Members of the hello.
    std::string hello;
    /// Those that have mutants. They are declared beside any in the hello.
    std::vector<conform::Operation> operations;
    /// A regular expression for the predicates that no request within the hello meets.
    std::string impossible;
};

const std::vector<Profile>& profiles();

struct Tally {
    std::size_t killed = 0;
    /// As "decode: p odd & weight 1".
    std::vector<std::string> survivors{};
};

/// One run stands for all the profile's mutants, since each is sent the same cases until its first failure. A mutant is
/// killed when the judge fails the wrong reply to a request of that run.
Tally measure(const Profile& profile, const conform::RunOptions& options);

/// The mutant itself, for a name such as "p odd & weight 1".
Responder predicate_mutant(const std::string& hello, conform::Operation operation, const std::string& name);

} // namespace sumrank::mutants
