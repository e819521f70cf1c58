#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The paper's claims and the evidence for them. docs/audit.md describes the method.
namespace sumrank::audit {

/// One reading of a statement. In all text here, formulas stand between dollar signs.
struct Reading {
    std::string claim;               ///< In our own words.
    std::vector<std::string> checks; ///< The names of those that test it.
    /// Why no finite test decides the claim, if none does. A counterexample then shows a gap in its argument.
    std::string undecidable;
};

/// A Coq theorem of spec/proofs/.
struct Proof {
    std::string theorem; ///< Its name.
    std::string file;    ///< As "Design.v".
    std::string scope;   ///< What it proves, in words.
    /// What of the statement it leaves unproved. Empty if it covers the whole.
    std::string omits = {};
    /// It proves the printed reading false, and so says nothing of the corrected one.
    bool refutes = false;
};

/// How much a fault matters, worst first. It is the ledger's judgement, not a verdict.
enum class Severity { substantive, boundary, hypothesis, typo };

/// "substantive", "boundary", "hypothesis" and "typo".
const std::vector<std::string_view>& severity_names();
/// Its name in severity_names().
std::string_view to_string(Severity severity);

/// How much of a corrected reading is proved in Coq.
enum class ProofCoverage { none, part, whole };

/// "none", "part" or "whole".
std::string_view to_string(ProofCoverage coverage);

/// An entry of the ledger: a definition, lemma or other claim.
struct Statement {
    std::string id;                  ///< The paper's number, or a name for an unnumbered claim.
    std::string kind;                ///< "Lemma", "Definition" and so on.
    std::string section;             ///< "1" to "4", or "beyond".
    std::string title;               ///< A few words.
    Reading printed;                 ///< What the paper says.
    std::string fault;               ///< Empty if none is known.
    std::optional<Reading> repaired; ///< Also a strengthening of a statement that has no fault.
    /// Misprints and limits, if any.
    std::string remark;
    /// Checks of a milder repair. Their counterexamples show that it would not do.
    std::vector<std::string> milder;
    /// The literal functions that compute it, the main one first.
    std::vector<std::string> functions;
    /// The ids of the statements that its proof uses.
    std::vector<std::string> rests_on;
    /// The Coq theorems for it and against it.
    std::vector<Proof> proofs;
    std::optional<Severity> severity = std::nullopt; ///< Set just if there is a fault.
    std::string source = {};                         ///< Whom the paper cites it from, if anyone.
    std::string restates = {};                       ///< The id of the theorem that it announces, if any.
    /// A phrase that defines each letter of its formulas, and of those phrases. It is empty if the ledger has none.
    std::map<std::string, std::string> letters = {};

    /// The repaired reading, or the printed one if there is none.
    [[nodiscard]] const Reading& corrected() const { return repaired ? *repaired : printed; }
    /// Whether its id is a number of the paper's.
    [[nodiscard]] bool is_numbered() const { return id.front() >= '0' && id.front() <= '9'; }
    /// Whether it defines, and so is neither true nor false.
    [[nodiscard]] bool is_definition() const { return kind == "Definition"; }
    /// As "Lemma 2.3", or the id of an unnumbered claim.
    [[nodiscard]] std::string name() const { return is_numbered() ? kind + ' ' + id : id; }
    /// Whole only if one theorem covers it all.
    [[nodiscard]] ProofCoverage proved() const;
    /// Every check, once.
    [[nodiscard]] std::vector<std::string> checks() const;
};

/// spec/ledger.json, with the theorems of spec/proofs/theorems.json.
struct Ledger {
    std::string paper;                 ///< Its authors and title.
    std::vector<Statement> statements; ///< In the order of the paper.
    /// What each check does.
    std::map<std::string, std::string> checks;
    /// How to tell which text of the paper was audited.
    std::string edition = {};
    /// What the faults of each severity come to.
    std::map<Severity, std::string> severities = {};

    /// Throws InputError, suggesting a near id.
    [[nodiscard]] const Statement& statement(std::string_view id) const;
    /// The statement that a check is named for.
    [[nodiscard]] const Statement& owner(std::string_view check) const;
    /// Whether the check belongs to a corrected reading, so that a counterexample is a failure.
    [[nodiscard]] bool must_hold(std::string_view check) const;
};

/// Compiled in.
const Ledger& ledger();

/// The text of spec/errata.md.
std::string errata_page();

} // namespace sumrank::audit
