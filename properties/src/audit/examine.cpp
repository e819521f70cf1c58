#include <algorithm>

#include "audit/check.hpp"

namespace sumrank::audit {

namespace {

/// The largest field degree and length at which the literal engine takes no more than seconds.
constexpr std::size_t largest_literal_witness = 72;

Witness examine_on(Engine chosen, Witness witness, const Subject& subject, bool from_file) {
    const ScopedEngine scope(chosen);
    witness.engine = chosen;
    const Check& check = find_check(witness.check);
    Trial trial(subject, true);
    witness.outcome = Outcome::passed;
    try {
        check.test(witness.input, trial);
    } catch (const Counterexample& counterexample) {
        witness.outcome = Outcome::counterexample;
        trial.notes.emplace_back(counterexample.what());
    } catch (const std::exception& error) {
        if (from_file && (dynamic_cast<const UnfitCase*>(&error) != nullptr ||
                          dynamic_cast<const LimitExceeded*>(&error) != nullptr)) {
            throw;
        }
        witness.outcome = Outcome::error;
        trial.notes.push_back(concat("The check stopped with an error. ", error.what()));
    }
    witness.explanation = std::move(trial.notes);
    return witness;
}

/// A count of operations builds its own, larger codes.
bool suits_literal_engine(const Witness& witness) {
    const CaseSize size = size_of_case(witness.input);
    return find_check(witness.check).generator.method != Method::counted &&
           std::max(size.degree, size.length) <= largest_literal_witness;
}

} // namespace

// The literal engine alone would pass a witness to a bug in the fast one, so the caller's engine always runs.
Witness examine(Witness witness, const Subject& subject, bool from_file) {
    Witness first = examine_on(engine(), std::move(witness), subject, from_file);
    if (first.engine == Engine::literal || !suits_literal_engine(first)) {
        return first;
    }
    Witness literal = examine_on(Engine::literal, first, subject, from_file);
    if (literal.outcome == first.outcome) {
        return literal;
    }
    Witness failing = std::move(first.outcome == Outcome::passed ? literal : first);
    failing.outcome = Outcome::error;
    failing.explanation.emplace_back("The other engine gives another outcome, so one of the two has a bug.");
    return failing;
}

std::vector<Witness> examine_stored(const Report& report, const Subject& subject) {
    std::vector<Witness> examined;
    for (Witness& witness : stored_witnesses()) {
        if (std::any_of(report.checks.begin(), report.checks.end(),
                        [&](const CheckResult& result) { return result.name == witness.check; })) {
            examined.push_back(examine(std::move(witness), subject));
        }
    }
    return examined;
}

Witness replay(Witness witness) { return examine(std::move(witness), Subject(), true); }

bool is_as_expected(const Witness& witness) {
    return witness.outcome == (ledger().must_hold(witness.check) ? Outcome::passed : Outcome::counterexample);
}

} // namespace sumrank::audit
