#pragma once

#include <sumrank/conform/implementation.hpp>

namespace sumrank::mutants {

using conform::Code;
using conform::Implementation;
using conform::List;
using conform::Space;

using Responder = std::function<std::string(const std::string&)>;

/// An implementation with one bug. It declares only the operation that the bug is in, so no other check can help.
struct Mutant {
    std::string name;
    std::string bug;
    Responder respond;
};

Responder responder(Implementation implementation);
const Implementation& reference();

std::vector<Mutant> algebra_mutants();
std::vector<Mutant> decoder_mutants();
std::vector<Mutant> deployed_mutants();
std::vector<Mutant> validation_mutants();

const std::vector<Mutant>& all_mutants();
/// Throws if there is none.
const Mutant& mutant_named(std::string_view name);

/// Right, and unlike the reference wherever the protocol leaves a choice.
Implementation with_other_choices();

} // namespace sumrank::mutants
