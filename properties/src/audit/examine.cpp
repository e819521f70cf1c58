#include <algorithm>

#include "audit/check.hpp"

namespace sumrank::audit {

Witness examine(Witness witness, const Subject& subject, bool from_file) {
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
