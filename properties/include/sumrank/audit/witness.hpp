#pragma once

#include <sumrank/audit/case.hpp>
#include <sumrank/engine.hpp>
#include <sumrank/io/json.hpp>

namespace sumrank::audit {

/// The "kind" of a witness file.
inline constexpr std::string_view witness_kind = "audit-witness";

/// What a check made of an input.
enum class Outcome {
    passed,         ///< The conclusion is true.
    counterexample, ///< The input meets the hypotheses, and the conclusion is false.
    error           ///< The check threw, as when a contract is violated, or the two engines disagree.
};

/// An input of a check, and what the check made of it.
struct Witness {
    std::string check;                         ///< Its name, as "4.4/printed".
    Case input;                                ///< All that the check reads.
    Outcome outcome = Outcome::passed;         ///< As of its last run.
    std::vector<std::string> explanation = {}; ///< Sentences, with formulas between dollar signs.
    /// The file of spec/witnesses/ that it came from. Empty if this run's search found it.
    std::string stored_as = {};
    /// Its place in the search, which decides between the witnesses of shards.
    std::uint64_t position = 0;
    /// How many steps made it smaller.
    std::size_t shrinks = 0;
    /// The engine that gave the outcome: the literal one, unless the input is too large for it.
    Engine engine = Engine::fast;
};

/// Throws InputError if the file is no witness.
Witness read_witness(const io::Value& file);
/// The file that read_witness() reads.
io::Json to_json(const Witness& witness);

/// Runs the check on the input again, and replaces the outcome and the explanation.
/// Throws InputError if the input does not meet the hypotheses.
Witness replay(Witness witness);

/// Whether the outcome is the one that the ledger leads one to expect: none against a corrected reading, and a
/// counterexample against any other.
bool is_as_expected(const Witness& witness);

/// The witnesses of spec/witnesses/, compiled in.
std::vector<Witness> stored_witnesses();

} // namespace sumrank::audit
