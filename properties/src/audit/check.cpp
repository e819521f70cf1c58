#include "audit/check.hpp"

#include <sumrank/io/text.hpp>

#include <algorithm>

#include "audit/checks/groups.hpp"

namespace sumrank::audit {

void Trial::bound(const char* name, bool upper, std::size_t value, std::size_t limit) {
    bounds.push_back(
        {name, upper, static_cast<std::int64_t>(value), static_cast<std::int64_t>(limit), 1, value == limit ? 1U : 0U});
    expect(upper ? value <= limit : value >= limit, "The bound “", name, "” fails: ", value, upper ? " > " : " < ",
           limit, '.');
}

const std::vector<Check>& all_checks() {
    static const std::vector<Check> checks = [] {
        std::vector<Check> all;
        for (const auto group :
             {metric_checks, skew_checks, point_checks, subspace_checks, periodic_checks, code_checks,
              interpolation_checks, key_equation_checks, solution_checks, list_checks, cost_checks, design_checks,
              evasive_set_checks, folded_subcode_checks, capacity_checks}) {
            const std::vector<Check> members = group();
            all.insert(all.end(), members.begin(), members.end());
        }
        return all;
    }();
    return checks;
}

const Check& find_check(std::string_view name) {
    std::vector<std::string_view> names;
    for (const Check& check : all_checks()) {
        if (check.name == name) {
            return check;
        }
        names.push_back(check.name);
    }
    const std::optional<std::string_view> near = io::nearest_name(name, names);
    throw InputError(
        concat("there is no check ", io::quoted(name), near ? concat("; did you mean \"", *near, "\"?") : ""));
}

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
