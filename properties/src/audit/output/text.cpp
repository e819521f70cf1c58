#include <sumrank/report/junit.hpp>

#include <algorithm>
#include <sstream>

#include "audit/output/formula.hpp"
#include "audit/output/wording.hpp"
#include "audit/sources/excerpts.hpp"

namespace sumrank::audit {
namespace {

constexpr std::size_t text_columns = 100;

std::size_t width_of(std::string_view text) {
    return std::count_if(text.begin(), text.end(),
                         [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) != 0x80U; });
}

std::string padding_for(std::string_view text, std::size_t width) {
    return std::string(width - std::min(width, width_of(text)), ' ');
}

std::string left_cell(std::string_view text, std::size_t width) { return concat(text, padding_for(text, width), ' '); }

std::string right_cell(std::string_view text, std::size_t width) { return concat(padding_for(text, width), text, ' '); }

/// `lead`, and then the text, wrapped so that it hangs beside it.
std::string hanging(const std::string& lead, const std::string& text) {
    std::string lines = lead;
    std::size_t column = width_of(lead);
    std::istringstream words(plain_text(text));
    std::string word;
    for (bool first = true; words >> word; first = false) {
        if (!first && column + 1 + width_of(word) > text_columns) {
            lines += '\n' + std::string(width_of(lead), ' ');
            column = width_of(lead);
        } else if (!first) {
            lines += ' ';
            ++column;
        }
        lines += word;
        column += width_of(word);
    }
    return lines + '\n';
}

std::string labelled(const std::string& label, const std::string& text) {
    return text.empty() ? "" : hanging("  " + left_cell(label, 11), text);
}

std::string readings_text(const Statement& statement) {
    std::string letters;
    for (const auto& [letter, meaning] : statement.letters) {
        letters += labelled(letters.empty() ? "Letters" : "", meaning);
    }
    return concat(statement.name(), ": ", statement.title, '\n',
                  labelled(claim_heading(statement), statement.printed.claim),
                  labelled("Undecided", statement.printed.undecidable), labelled("Fault", statement.fault),
                  labelled("Severity", statement.severity ? concat(to_string(*statement.severity)) : ""),
                  labelled(repair_heading(statement), statement.repaired ? statement.repaired->claim : ""),
                  labelled("Remark", statement.remark), letters, labelled("Source", credit_of(statement)));
}

std::string witness_text(const Witness& witness, const std::string& origin) {
    std::string text =
        hanging("  ", concat(role_of(witness), " (", witness.check, origin, ", ", engine_of(witness), ')'));
    for (const auto& [name, value] : describe(witness.input)) {
        text += hanging("    " + left_cell(plain_text(name), 11), value);
    }
    for (const std::string& line : witness.explanation) {
        text += hanging("    ", line);
    }
    return text;
}

std::string check_text(const CheckResult& result) {
    std::string text = hanging("  ", concat(result.name, ": ", counts_of(result)));
    for (const BoundRecord& bound : result.bounds) {
        text += hanging("    ", concat(bound.name, ": ", worst_of(bound)));
    }
    for (const Growth& growth : result.growth) {
        std::string points;
        for (const auto& [size, operations] : growth.points) {
            points += concat(points.empty() ? "" : "; ", size, ": ", grouped(operations));
        }
        text += hanging("    ", concat(fit_of(growth), " (", points, ')'));
    }
    return text;
}

std::string finding_text(const Report& report, const Finding& finding) {
    std::string text =
        readings_text(*finding.statement) + labelled("Functions", with_commas(finding.statement->functions));
    for (const Proof& proof : finding.statement->proofs) {
        text += labelled("Coq", concat(scope_of(proof), " (", proof.theorem, " in ", proof.file, ')'));
    }
    text += '\n';
    for (const std::string& name : finding.statement->checks()) {
        text += check_text(report.check(name));
    }
    for (const Witness* witness : finding.witnesses) {
        text += '\n' + witness_text(*witness, ", " + origin_of(*witness));
    }
    return text;
}

/// Code keeps its own lines.
std::string excerpt_text(const char* kind, const Excerpt& excerpt) {
    std::string text = concat("\n  ", kind, ", from ", excerpt.place, "\n\n");
    std::istringstream lines(excerpt.text);
    for (std::string line; std::getline(lines, line);) {
        text += concat(line.empty() ? "" : "    ", line, '\n');
    }
    return text;
}

std::string sources_text(const Statement& statement) {
    std::string text;
    for (const Excerpt& excerpt : function_sources(statement)) {
        text += excerpt_text("The function", excerpt);
    }
    for (const Excerpt& excerpt : check_sources(statement.checks())) {
        text += excerpt_text("The property", excerpt);
    }
    for (const Proof& proof : statement.proofs) {
        if (const std::optional<Excerpt> excerpt = proof_source(proof)) {
            text += excerpt_text("The Coq statement", *excerpt);
        }
    }
    return text;
}

std::string verdict_pairs_text(const std::vector<Finding>& all) {
    std::string text;
    for (const auto& [verdicts, statements] : verdict_pairs(all)) {
        std::vector<std::string> ids;
        for (const Statement* statement : statements) {
            ids.push_back(concat(statement->id, statement->proved() == ProofCoverage::none ? "" : "*"));
        }
        text += hanging(left_cell(to_string(verdicts.first), 12) + left_cell(to_string(verdicts.second), 12),
                        with_commas(ids));
    }
    return text.empty()
               ? ""
               : concat("as printed   corrected    statements (* proved in Coq as corrected, in whole or in part)\n",
                        text, '\n');
}

std::string table_row(const std::vector<std::string>& cells) {
    std::string row = concat(left_cell(cells[0], 17), left_cell(cells[1], 11), left_cell(cells[2], 11),
                             left_cell(cells[3], 11), right_cell(cells[4], 8), right_cell(cells[5], 10), ' ',
                             left_cell(cells[6], 27), left_cell(cells[7], 5), cells[8]);
    row.erase(row.find_last_not_of(' ') + 1);
    return row + '\n';
}

} // namespace

std::string to_text(const Report& report, bool details) {
    const std::vector<Finding> all = findings(report);
    std::string faults;
    for (const std::string& line : faults_of(all)) {
        faults += hanging("- ", line);
    }
    std::string text =
        concat(command_of(report), "\n\n",
               faults.empty() ? "" : concat("The faults in the ledger, worst first:\n", faults, '\n'),
               table_row({"statement", "as printed", "fault", "corrected", "cases", "nontrivial", "how", "Coq", ""}));
    for (const Finding& finding : all) {
        const Statement& statement = *finding.statement;
        text +=
            table_row({statement.name(), std::string(to_string(finding.printed)),
                       std::string(statement.severity ? to_string(*statement.severity) : ""),
                       std::string(to_string(finding.corrected)), grouped(finding.cases), grouped(finding.nontrivial),
                       methods_of(report, statement), std::string(coverage_of(statement)),
                       finding.problems.empty() ? gloss_of(statement) : "FAILED"});
    }
    for (const Finding& finding : all) {
        if (details || !finding.problems.empty()) {
            text += '\n' + finding_text(report, finding) + (details ? sources_text(*finding.statement) : "");
        }
    }
    text += '\n' + verdict_pairs_text(all);
    for (const Finding& finding : all) {
        for (const std::string& problem : finding.problems) {
            text += hanging(concat("FAILED ", finding.statement->id, ": "), problem);
        }
    }
    for (const std::string& line : summary_of(report, all)) {
        text += hanging("", line);
    }
    return text;
}

std::string to_text(const Witness& witness) {
    const auto check = ledger().checks.find(witness.check);
    return concat(readings_text(ledger().owner(witness.check)),
                  labelled("Check", check == ledger().checks.end()
                                        ? "Retired: it refutes a reading that the authors did not mean."
                                        : check->second),
                  '\n', witness_text(witness, ""));
}

std::string to_junit(const Report& report) { return to_junit(report, 0); }

std::string to_junit(const Report& report, double seconds) {
    report::JunitSuite suite{
        "sumrank.audit", {}, {{"seed", concat(report.settings.seed)}, {"command", command_of(report)}}};
    for (const Finding& finding : findings(report)) {
        std::string problems;
        for (const std::string& problem : finding.problems) {
            problems += concat(problems.empty() ? "" : "; ", problem);
        }
        suite.cases.push_back({concat(finding.statement->id, ' ', finding.statement->title),
                               problems.empty() ? report::JunitStatus::passed : report::JunitStatus::failed, problems,
                               concat("As printed: ", to_string(finding.printed), ". Corrected: ",
                                      to_string(finding.corrected), ".\n\n", finding_text(report, finding))});
    }
    suite.seconds = seconds;
    return report::junit_xml("sumrank audit", {suite});
}

} // namespace sumrank::audit
