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
    std::string claim;
    std::vector<std::string> checks;
    /// Why no finite test decides the claim, if none does. A counterexample then shows a gap in its argument.
    std::string undecidable;
};

/// A Coq theorem of spec/proofs/.
struct Proof {
    std::string theorem;
    std::string file;
    std::string scope;
};

struct Statement {
    std::string id;   ///< The paper's number, or a name for an unnumbered claim.
    std::string kind; ///< "Lemma", "Definition" and so on.
    std::string section;
    std::string title;
    Reading printed;
    std::string fault;               ///< Empty if none is known.
    std::optional<Reading> repaired; ///< Also a strengthening of a statement that has no fault.
    std::string remark;
    /// Checks of a milder repair. Their counterexamples show that it would not do.
    std::vector<std::string> milder;
    std::vector<std::string> functions;
    std::vector<std::string> rests_on;
    std::vector<Proof> proofs;

    [[nodiscard]] const Reading& corrected() const { return repaired ? *repaired : printed; }
    [[nodiscard]] bool is_numbered() const { return id.front() >= '0' && id.front() <= '9'; }
    [[nodiscard]] bool is_definition() const { return kind == "Definition"; }
    /// As "Lemma 2.3", or the id of an unnumbered claim.
    [[nodiscard]] std::string name() const { return is_numbered() ? kind + ' ' + id : id; }
    /// Every check, once.
    [[nodiscard]] std::vector<std::string> checks() const;
};

/// spec/ledger.json, with the theorems of spec/proofs/theorems.json.
struct Ledger {
    std::string paper;
    std::vector<Statement> statements;
    /// What each check does.
    std::map<std::string, std::string> checks;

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
