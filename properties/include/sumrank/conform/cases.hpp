#pragma once

#include <sumrank/conform/capabilities.hpp>

#include <iosfwd>

namespace sumrank::conform {

/// One question for an implementation. The answer is never stored: the judge works it out from the request.
struct Case {
    /// As "decode/lrs-f81/s2-r2-two-near": operation, setting and recipe.
    std::string id;
    /// What is asked.
    Operation operation;
    /// False if the request must be refused.
    bool valid;
    /// The statement of the paper that fixes the answer.
    std::string statement;
    /// The bug that it is there to catch.
    std::string catches;
    /// One line of JSON, without an id.
    std::string request;
    /// The messages from which the word was made, as JSON. They are evidence where a list is too costly to compute.
    std::string planted = "[]";
    /// The classes that it was built in, as "weight-one". A vector has none.
    std::vector<std::string> classes{};
    /// For a bug of state: the lines that a newly started implementation gets first.
    std::vector<std::string> earlier{};
};

/// Prints the request.
std::ostream& operator<<(std::ostream& out, const Case& instance);

/// Whether the case may be sent: its request is covered, and it has a planted codeword as near as the decoder needs.
bool admits(const Capabilities& capabilities, const Case& instance);

/// The line that an implementation gets.
std::string request_line(const Case& instance);

/// The vectors of spec/vectors/ for one operation. They are built on first use.
const std::vector<Case>& fixed_vectors(Operation operation);

/// The vectors of spec/vectors/deployed/: systematic and cyclic codes, erasures and corrected words.
const std::vector<Case>& deployed_vectors(Operation operation);

/// The same recipes on the declared codes, or fields, at the declared s and radius. None if there are no such.
std::vector<Case> own_vectors(const Capabilities& capabilities, Operation operation);

/// The largest `size` of a seeded case.
inline constexpr unsigned full_size = 100;

/// A small adversarial case within the capabilities, that depends on the arguments alone. None if none was found.
std::optional<Case> seeded_case(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                std::uint64_t index, unsigned size = full_size);

/// Cases one step simpler, within the capabilities and as valid or invalid as this one. Boldest step first.
std::vector<Case> simpler_cases(const Case& instance, const Capabilities& capabilities);

} // namespace sumrank::conform
