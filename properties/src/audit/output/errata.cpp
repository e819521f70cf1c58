#include <cctype>

#include "audit/output/formula.hpp"
#include "audit/output/wording.hpp"

namespace sumrank::audit {
namespace {

/// An underscore after a letter cannot begin emphasis, so most formulas stay readable as they are.
std::string markdown_text(std::string_view text) {
    std::string escaped;
    const std::string plain = plain_text(text);
    for (std::size_t i = 0; i < plain.size(); ++i) {
        const bool opens_emphasis =
            plain[i] == '_' && i > 0 && std::ispunct(static_cast<unsigned char>(plain[i - 1])) != 0;
        const bool opens_tag = plain[i] == '<' && std::isalpha(static_cast<unsigned char>(plain[i + 1])) != 0;
        escaped += concat(opens_emphasis || opens_tag ? "\\" : "", plain[i]);
    }
    return escaped;
}

std::string errata_item(const char* label, const std::string& text) {
    return text.empty() ? "" : concat("- **", label, ".** ", markdown_text(text), '\n');
}

std::string errata_entry(const Statement& statement, const std::vector<Witness>& witnesses) {
    std::string links;
    for (const Witness& witness : witnesses) {
        if (ledger().owner(witness.check).id == statement.id) {
            links += concat(links.empty() ? "" : ", ", '[', witness.stored_as, "](witnesses/", witness.stored_as, ')');
        }
    }
    const std::string name =
        statement.is_numbered() ? statement.name() : concat(place_of(statement), " (`", statement.id, "`)");
    return concat("\n### ", name, ": ", statement.title, "\n\n",
                  errata_item(claim_heading(statement), statement.printed.claim), errata_item("Fault", statement.fault),
                  errata_item(repair_heading(statement), statement.repaired ? statement.repaired->claim : ""),
                  errata_item("Remark", statement.remark), errata_item("Source", credit_of(statement)),
                  links.empty() ? "" : concat("- **Witnesses.** ", links, '\n'));
}

} // namespace

std::string errata_page() {
    const std::vector<Witness> witnesses = stored_witnesses();
    std::map<Severity, std::string> faults;
    std::string remarks;
    for (const Statement& statement : ledger().statements) {
        if (statement.severity) {
            faults[*statement.severity] += errata_entry(statement, witnesses);
        } else if (statement.repaired || !statement.remark.empty()) {
            remarks += errata_entry(statement, witnesses);
        }
    }
    std::string page = concat(
        "# Errata\n\nFor ", ledger().paper, ".\n\n", ledger().edition,
        "\n\nThe paper's main results survive with these repairs, which the library implements. The worst fault comes "
        "first, and the\nstatements are paraphrased. `sumrank audit ID` tests one, defines its letters, and shows its "
        "code and proof.\n"
        "`sumrank replay FILE` explains a witness.\n"
        "This page is written from [ledger.json](ledger.json) by `sumrank audit errata > spec/errata.md`.\n");
    for (const auto& [severity, entries] : faults) {
        page += concat("\n## ", ledger().severities.at(severity), '\n', entries);
    }
    return concat(page, "\n## No fault: sharper forms, misprints, and what holds beyond the paper\n", remarks);
}

} // namespace sumrank::audit
