#include "audit/output/wording.hpp"

#include <algorithm>
#include <iomanip>
#include <set>

namespace sumrank::audit {
namespace {

/// What a count of "unsupported" would hide.
std::string meaning_of_unsupported(const std::vector<Finding>& all) {
    bool any = false;
    std::vector<std::string> faultless;
    std::string restated;
    for (const Finding& finding : all) {
        const Statement& statement = *finding.statement;
        if (statement.printed.undecidable.empty()) {
            continue;
        }
        any = true;
        if (statement.fault.empty()) {
            faultless.push_back(statement.id);
        }
        for (const Finding& other : all) {
            if (other.statement->id == statement.restates && other.printed == Verdict::refuted) {
                restated +=
                    concat(' ', statement.name(), " restates ", statement.restates, ", which is refuted as printed.");
            }
        }
    }
    return any ? concat("“Unsupported” says only that no finite test decides the printed wording. The corrected form "
                        "has explicit constants.",
                        faultless.empty() ? "" : concat(" No fault was found in: ", with_commas(faultless), '.'),
                        restated)
               : "";
}

} // namespace

std::string grouped(std::uint64_t number) {
    std::string digits = std::to_string(number);
    for (std::size_t end = digits.size(); end > 3; end -= 3) {
        digits.insert(end - 3, ",");
    }
    return digits;
}

std::string with_commas(const std::vector<std::string>& items) {
    std::string text;
    for (const std::string& item : items) {
        text += concat(text.empty() ? "" : ", ", item);
    }
    return text;
}

std::string command_of(const Report& report) {
    const Settings& settings = report.settings;
    std::string command = "sumrank audit";
    for (const std::string& id : settings.ids) {
        command += concat(' ', id);
    }
    return concat(command, " --seed ", settings.seed, " --depth ",
                  depth_names().at(static_cast<std::size_t>(settings.depth)),
                  settings.repeat > 1 ? concat(" --repeat ", settings.repeat) : "",
                  settings.shards > 1 ? concat(" --shard ", settings.shard, '/', settings.shards) : "",
                  report.engine == Engine::literal ? " --engine literal" : "");
}

std::string methods_of(const Report& report, const Statement& statement) {
    std::set<Method> methods;
    for (const std::string& name : statement.corrected().checks) {
        methods.insert(report.check(name).method);
    }
    std::string text;
    for (const Method method : methods) {
        text += concat(text.empty() ? "" : ", ", to_string(method));
    }
    return text;
}

std::string counts_of(const CheckResult& result) {
    if (result.method == Method::counted) {
        return result.failures > 0 ? "operations counted, failed" : result.cases > 0 ? "operations counted" : "not run";
    }
    std::vector<std::string> reach;
    for (const auto& [what, size] :
         {std::pair("field degree ", result.largest_degree), {"length ", result.largest_length}}) {
        if (size > 0) {
            reach.push_back(concat(what, size));
        }
    }
    return concat(grouped(result.cases), " cases ", to_string(result.method), ", ", grouped(result.nontrivial),
                  " nontrivial", reach.empty() ? "" : concat(" (up to ", with_commas(reach), ')'), ", ",
                  result.failures == 0 ? "none" : grouped(result.failures), " failed");
}

std::string worst_of(const BoundRecord& bound) {
    return concat("worst ", bound.value, " against ", bound.limit, ", met exactly in ", grouped(bound.tight), " of ",
                  grouped(bound.cases));
}

std::string fit_of(const Growth& growth) {
    return concat("fitted exponent ", std::fixed, std::setprecision(2), growth.fitted_exponent(), " in $",
                  growth.variable, "$, claimed ", growth.claimed_exponent);
}

std::string role_of(const Witness& witness) {
    const Statement& statement = ledger().owner(witness.check);
    if (witness.outcome != Outcome::counterexample) {
        return witness.outcome == Outcome::error ? "Error in the check" : "No counterexample";
    }
    if (ledger().must_hold(witness.check)) {
        return "Counterexample to the corrected reading";
    }
    if (std::count(statement.milder.begin(), statement.milder.end(), witness.check) > 0) {
        return "Counterexample to a milder repair";
    }
    return statement.is_definition() || !statement.printed.undecidable.empty()
               ? "Witness to the gap"
               : "Counterexample to the printed reading";
}

std::string origin_of(const Witness& witness) {
    if (!witness.stored_as.empty()) {
        return concat("stored as ", witness.stored_as, " and evaluated again");
    }
    return concat("found by search", witness.shrinks > 0 ? concat(" and shrunk in ", witness.shrinks, " step") : "",
                  witness.shrinks > 1 ? "s" : "");
}

std::string engine_of(const Witness& witness) {
    return witness.engine == Engine::literal ? "on the literal engine" : "on the fast engine, not the literal one";
}

const char* claim_heading(const Statement& statement) { return is_beyond_paper(statement) ? "Claim" : "As printed"; }

const char* repair_heading(const Statement& statement) { return statement.fault.empty() ? "Sharpened" : "Corrected"; }

std::string gloss_of(const Statement& statement) {
    if (!statement.restates.empty()) {
        return "restates " + statement.restates;
    }
    return statement.fault.empty() && !statement.printed.undecidable.empty() ? "no fault" : "";
}

bool is_beyond_paper(const Statement& statement) { return statement.section == "beyond"; }

std::string place_of(const Statement& statement) {
    return is_beyond_paper(statement) ? "Beyond the paper" : "§" + statement.section;
}

std::string scope_of(const Proof& proof) {
    return concat(proof.refutes ? "Against the printed reading: " : "", proof.scope,
                  proof.omits.empty() || proof.refutes ? "" : " Not proved: " + proof.omits);
}

std::string_view coverage_of(const Statement& statement) {
    return statement.proved() == ProofCoverage::none ? "" : to_string(statement.proved());
}

std::string credit_of(const Statement& statement) {
    if (statement.source.empty()) {
        return "";
    }
    return concat("The paper cites ", statement.source, '.',
                  statement.fault.empty() ? "" : " The fault is shown for this restatement, not for the source.");
}

std::vector<std::string> faults_of(const std::vector<Finding>& all) {
    std::vector<std::string> lines;
    for (const auto& [severity, headline] : ledger().severities) {
        std::string ids;
        for (const Finding& finding : all) {
            if (finding.statement->severity == severity) {
                ids += concat(ids.empty() ? "" : ", ", finding.statement->id);
            }
        }
        if (!ids.empty()) {
            lines.push_back(concat(headline, " (", ids, ")."));
        }
    }
    return lines;
}

VerdictPairs verdict_pairs(const std::vector<Finding>& all) {
    VerdictPairs pairs;
    for (const Finding& finding : all) {
        if (!is_beyond_paper(*finding.statement)) {
            pairs[{finding.printed, finding.corrected}].push_back(finding.statement);
        }
    }
    return pairs;
}

std::vector<std::string> summary_of(const Report& report, const std::vector<Finding>& all) {
    std::vector<std::string> lines;
    if (std::string meaning = meaning_of_unsupported(all); !meaning.empty()) {
        lines.push_back(std::move(meaning));
    }
    std::string beyond;
    for (const Finding& finding : all) {
        if (is_beyond_paper(*finding.statement)) {
            beyond +=
                concat(beyond.empty() ? "" : ", ", finding.statement->id, " (", to_string(finding.corrected), ")");
        }
    }
    if (!beyond.empty()) {
        lines.push_back(concat("Beyond the paper: ", beyond, "."));
    }
    if (!passed(report)) {
        lines.emplace_back("The audit FAILED.");
    } else if (report.is_complete()) {
        lines.emplace_back("The audit passed: every corrected reading holds, and every known witness reproduces.");
    }
    if (!report.is_complete()) {
        lines.push_back(concat("This is shard ", report.settings.shard, " of ", report.settings.shards,
                               ", so its verdicts are partial. Merge all the shards for the real ones."));
    }
    return lines;
}

} // namespace sumrank::audit
