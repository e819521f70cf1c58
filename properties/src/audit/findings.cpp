#include <algorithm>
#include <array>
#include <cmath>

#include "audit/check.hpp"

namespace sumrank::audit {
namespace {

std::uint64_t nontrivial_needed(const Report& report, const CheckResult& result) {
    if (!report.is_complete()) {
        return 0; // the merge judges the whole
    }
    return result.method == Method::sampled ? by_depth<std::uint64_t>(report.settings.depth, 1, 20, 100) : 1;
}

/// The search's witness, and then the stored ones that still fail.
std::vector<const Witness*> failing_witnesses(const Report& report, const std::vector<std::string>& checks) {
    std::vector<const Witness*> witnesses;
    for (const std::string& name : checks) {
        if (const std::optional<Witness>& found = report.check(name).found) {
            witnesses.push_back(&*found);
        }
    }
    for (const Witness& witness : report.stored) {
        if (witness.outcome != Outcome::passed && std::count(checks.begin(), checks.end(), witness.check) > 0) {
            witnesses.push_back(&witness);
        }
    }
    return witnesses;
}

Verdict verdict_on(const Report& report, const Statement& statement, const Reading& reading) {
    const std::vector<const Witness*> witnesses = failing_witnesses(report, reading.checks);
    const bool decisive = !statement.is_definition() && reading.undecidable.empty();
    const auto refutes = [&](const Witness* witness) {
        if (&reading == &statement.corrected()) {
            return true;
        }
        return decisive && witness->outcome == Outcome::counterexample;
    };
    if (std::any_of(witnesses.begin(), witnesses.end(), refutes)) {
        return Verdict::refuted;
    }
    if (statement.is_definition()) {
        return Verdict::definition;
    }
    const bool tested = std::all_of(reading.checks.begin(), reading.checks.end(), [&](const std::string& name) {
        return report.check(name).nontrivial >= nontrivial_needed(report, report.check(name));
    });
    const bool seen = std::any_of(reading.checks.begin(), reading.checks.end(),
                                  [&](const std::string& name) { return report.check(name).nontrivial > 0; });
    return decisive && tested && seen && witnesses.empty() ? Verdict::holds : Verdict::unsupported;
}

void add_problems(std::vector<std::string>& problems, const Report& report, const CheckResult& result) {
    bool known = false;
    for (const Witness& witness : report.stored) {
        known = known || witness.check == result.name;
        if (witness.check == result.name && !is_as_expected(witness)) {
            problems.push_back(concat("the stored witness ", witness.stored_as,
                                      witness.outcome == Outcome::passed ? " no longer reproduces" : " fails ",
                                      witness.outcome == Outcome::passed ? "" : result.name));
        }
    }
    if (result.found && !is_as_expected(*result.found)) {
        problems.push_back(concat(result.name,
                                  result.found->outcome == Outcome::error ? " stopped with an error" : " failed",
                                  " in ", result.failures, " of ", result.cases, " cases"));
    }
    if (!result.found && !known && result.nontrivial < nontrivial_needed(report, result)) {
        problems.push_back(concat(result.name, " met ", result.nontrivial, " nontrivial cases, and needs ",
                                  nontrivial_needed(report, result)));
    }
}

Finding finding_on(const Report& report, const Statement& statement) {
    Finding finding{&statement, verdict_on(report, statement, statement.printed),
                    verdict_on(report, statement, statement.corrected())};
    for (const std::string& name : statement.corrected().checks) {
        finding.cases += report.check(name).cases;
        finding.nontrivial += report.check(name).nontrivial;
    }
    const auto witnesses = failing_witnesses(report, statement.checks());
    for (const bool expected : {false, true}) { // surprises first
        std::copy_if(witnesses.begin(), witnesses.end(), std::back_inserter(finding.witnesses),
                     [&](const Witness* witness) { return is_as_expected(*witness) == expected; });
    }
    for (const std::string& name : statement.checks()) {
        add_problems(finding.problems, report, report.check(name));
    }
    return finding;
}

} // namespace

double Growth::fitted_exponent() const {
    double x_sum = 0;
    double y_sum = 0;
    double xx_sum = 0;
    double xy_sum = 0;
    for (const auto& [size, operations] : points) {
        const double x = std::log(static_cast<double>(size));
        const double y = std::log(static_cast<double>(operations));
        x_sum += x;
        y_sum += y;
        xx_sum += x * x;
        xy_sum += x * y;
    }
    const auto count = static_cast<double>(points.size());
    return std::round(100 * (count * xy_sum - x_sum * y_sum) / (count * xx_sum - x_sum * x_sum)) / 100;
}

const CheckResult& Report::check(std::string_view name) const {
    const auto found =
        std::find_if(checks.begin(), checks.end(), [&](const CheckResult& result) { return result.name == name; });
    if (found == checks.end()) {
        throw InputError(concat("the report has no result for the check ", name));
    }
    return *found;
}

std::string_view to_string(Verdict verdict) {
    return std::array{"holds", "refuted", "unsupported", "definition"}.at(static_cast<std::size_t>(verdict));
}

std::string_view to_string(Method method) {
    return std::array{"sampled", "exhausted", "counted"}.at(static_cast<std::size_t>(method));
}

std::vector<Finding> findings(const Report& report) {
    const std::vector<std::string>& ids = report.settings.ids;
    std::vector<Finding> all;
    for (const Statement& statement : ledger().statements) {
        if (ids.empty() || std::count(ids.begin(), ids.end(), statement.id) > 0) {
            all.push_back(finding_on(report, statement));
        }
    }
    return all;
}

bool passed(const Report& report) {
    const std::vector<Finding> all = findings(report);
    return std::all_of(all.begin(), all.end(), [](const Finding& finding) { return finding.problems.empty(); });
}

} // namespace sumrank::audit
