#pragma once

#include <sumrank/audit/case.hpp>
#include <sumrank/io/json.hpp>

namespace sumrank::audit {

/// The "kind" of a witness file.
inline constexpr std::string_view witness_kind = "audit-witness";

enum class Outcome {
    passed,
    counterexample, ///< The input meets the hypotheses, and the conclusion is false.
    error           ///< The check threw, as when a contract is violated.
};

/// An input of a check, and what the check made of it.
struct Witness {
    std::string check;
    Case input;
    Outcome outcome = Outcome::passed;
    std::vector<std::string> explanation = {};
    /// The file of spec/witnesses/ that it came from. Empty if this run's search found it.
    std::string stored_as = {};
    /// Its place in the search, which decides between the witnesses of shards.
    std::uint64_t position = 0;
    std::size_t shrinks = 0;
};

Witness read_witness(const io::Value& file);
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
