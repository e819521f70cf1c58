#include <sumrank/report/escape.hpp>
#include <sumrank/version.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "audit/embedded.hpp"
#include "audit/output/formula.hpp"
#include "audit/output/graph.hpp"
#include "audit/output/source_html.hpp"
#include "audit/output/wording.hpp"

namespace sumrank::audit {
namespace {

using report::escape_markup;

constexpr const char* verdict_legend = R"(<dl class="legend">
<dt><span class="badge holds">holds</span></dt><dd>No counterexample, in enough cases where there could have been one.
This is evidence, not proof.</dd>
<dt><span class="badge refuted">refuted</span></dt><dd>A counterexample, confirmed from the definitions without the
decoder.</dd>
<dt><span class="badge unsupported">unsupported</span></dt><dd>No finite test decides this wording, which is not to say
that it is false. See the corrected verdict beside it.</dd>
<dt><span class="badge definition">definition</span></dt><dd>Checked for being well formed. A witness shows a missing
hypothesis.</dd>
<dt><span class="badge proved">Coq</span></dt><dd>Not a verdict: the corrected reading has a machine-checked proof, of
the whole or of a part. The entry says what is left out.</dd>
</dl>
)";

std::string badge_html(Verdict verdict) {
    return concat("<span class=\"badge ", to_string(verdict), "\">", to_string(verdict), "</span>");
}

std::string link_html(const Statement& statement) {
    return concat("<a href=\"#s-", statement.id, "\">", statement.id, "</a>");
}

std::string verdict_pairs_html(const std::vector<Finding>& all) {
    std::string rows;
    for (const auto& [verdicts, statements] : verdict_pairs(all)) {
        std::vector<std::string> links;
        for (const Statement* statement : statements) {
            links.push_back(link_html(*statement) + (statement->proved() == ProofCoverage::none ? "" : "*"));
        }
        rows += concat("<tr><td>", badge_html(verdicts.first), "</td><td>", badge_html(verdicts.second), "</td><td>",
                       with_commas(links), "</td></tr>\n");
    }
    return rows.empty() ? ""
                        : concat("<table class=\"pairs\"><tr><th>As printed</th><th>Corrected</th><th>Statements (* "
                                 "proved in Coq as "
                                 "corrected, in whole or in part)</th></tr>\n",
                                 rows, "</table>\n");
}

std::string overview_html(const std::vector<Finding>& all) {
    std::string rows;
    for (const Finding& finding : all) {
        const Statement& statement = *finding.statement;
        const std::string gloss = gloss_of(statement);
        rows += concat("<tr><td><a href=\"#s-", statement.id, "\"><b>",
                       statement.is_numbered() ? statement.name() : place_of(statement), "</b> ",
                       escape_markup(statement.title), "</a>",
                       finding.problems.empty() ? "" : " <strong class=\"failed\">failed</strong>", "</td><td>",
                       badge_html(finding.printed), " <small>",
                       gloss.empty() && statement.severity ? to_string(*statement.severity) : gloss,
                       "</small></td><td>", badge_html(finding.corrected),
                       statement.proved() == ProofCoverage::none
                           ? ""
                           : concat(" <span class=\"badge proved\">Coq: ", coverage_of(statement), "</span>"),
                       "</td><td class=\"number\">", grouped(finding.cases), "</td><td class=\"number\">",
                       grouped(finding.nontrivial), "</td></tr>\n");
    }
    return concat("<table class=\"overview\"><thead><tr><th>Statement</th><th>As printed</th><th>Corrected</th>"
                  "<th class=\"number\">Cases</th><th class=\"number\">Nontrivial</th></tr></thead><tbody>\n",
                  rows, "</tbody></table>\n");
}

std::string paragraph_html(const std::string& label, const std::string& body, const char* style = "") {
    return body.empty() ? "" : concat("<dt>", label, "</dt><dd class=\"", style, "\">", body, "</dd>\n");
}

std::string letters_html(const Statement& statement) {
    std::string items;
    for (const auto& [letter, meaning] : statement.letters) {
        items += concat("<li>", html_text(meaning), "</li>");
    }
    return items.empty() ? "" : concat("<ul>", items, "</ul>");
}

std::string witness_html(const Witness& witness, bool open) {
    std::string givens;
    for (const auto& [name, value] : describe(witness.input)) {
        givens += concat("<dt>", html_text(name), "</dt><dd>", html_text(value), "</dd>");
    }
    std::string explanation;
    for (const std::string& line : witness.explanation) {
        explanation += html_text(line) + ' ';
    }
    return concat("<details class=\"witness\"", open ? " open" : "", "><summary>", role_of(witness), " <small>",
                  escape_markup(origin_of(witness)), ", ", engine_of(witness),
                  "</small></summary><dl class=\"givens\">", givens, "</dl><p>", explanation,
                  "</p><details><summary><small>As a file for <code>sumrank replay</code></small></summary><pre>",
                  escape_markup(io::pretty(to_json(witness))), "</pre></details></details>\n");
}

std::string growth_html(const Growth& growth) {
    std::string sizes;
    std::string counts;
    for (const auto& [size, operations] : growth.points) {
        sizes += concat("<td>", size, "</td>");
        counts += concat("<td>", grouped(operations), "</td>");
    }
    return concat("<li>", html_text(fit_of(growth)), "<table class=\"growth\"><tr><th>",
                  html_text(concat('$', growth.variable, '$')), "</th>", sizes, "</tr><tr><th>operations</th>", counts,
                  "</tr></table></li>");
}

std::string check_html(const CheckResult& result) {
    std::string figures;
    for (const BoundRecord& bound : result.bounds) {
        figures += concat("<li>", html_text(bound.name), ": ", worst_of(bound), "</li>");
    }
    for (const Growth& growth : result.growth) {
        figures += growth_html(growth);
    }
    return concat("<li><code>", result.name, "</code> <span class=\"counts\">", counts_of(result), "</span><br>",
                  html_text(ledger().checks.at(result.name)), figures.empty() ? "" : concat("<ul>", figures, "</ul>"),
                  "</li>\n");
}

std::string references_html(const Statement& statement, const std::vector<Finding>& all) {
    std::vector<std::string> links;
    for (const std::string& id : statement.rests_on) {
        const bool shown =
            std::any_of(all.begin(), all.end(), [&](const Finding& other) { return other.statement->id == id; });
        links.push_back(shown ? link_html(ledger().statement(id)) : id);
    }
    return with_commas(links);
}

std::string entry_html(const Report& report, const Finding& finding, const std::vector<Finding>& all) {
    const Statement& statement = *finding.statement;
    std::string html =
        concat("<article id=\"s-", statement.id, "\"><h3>", statement.is_numbered() ? statement.name() + ' ' : "",
               "<span>", escape_markup(statement.title), "</span></h3>\n");
    for (const std::string& problem : finding.problems) {
        html += concat("<p class=\"failed\">Failed: ", escape_markup(problem), ".</p>\n");
    }
    html += concat(
        "<dl class=\"readings\">",
        paragraph_html(concat(claim_heading(statement), "<br>", badge_html(finding.printed)),
                       html_text(statement.printed.claim), "claim"),
        paragraph_html("Why undecided", html_text(statement.printed.undecidable)),
        paragraph_html(concat("Fault<br><small>", statement.severity ? to_string(*statement.severity) : "", "</small>"),
                       html_text(statement.fault)),
        paragraph_html(concat(repair_heading(statement), "<br>", badge_html(finding.corrected)),
                       statement.repaired ? html_text(statement.repaired->claim) : "", "claim"),
        paragraph_html("Remark", html_text(statement.remark)),
        paragraph_html("Letters", letters_html(statement), "letters"),
        paragraph_html("Rests on", references_html(statement, all)),
        paragraph_html("Source", escape_markup(credit_of(statement))));
    std::string witnesses;
    for (const Witness* witness : finding.witnesses) {
        witnesses += witness_html(*witness, witnesses.empty());
    }
    std::string checks;
    for (const std::string& name : statement.checks()) {
        checks += check_html(report.check(name));
    }
    return concat(html, paragraph_html("Function", excerpts_html(function_sources(statement))),
                  paragraph_html("Property", excerpts_html(check_sources(statement.checks()))),
                  paragraph_html("Coq", proofs_html(statement), "proofs"), paragraph_html("Witnesses", witnesses),
                  paragraph_html("Evidence", concat("<ul>", checks, "</ul>"), "evidence"), "</dl></article>\n");
}

std::string section_title(const Statement& first) {
    static const std::map<std::string, std::string> titles{{"1", "The main results"},
                                                           {"2", "Preliminaries"},
                                                           {"3", "Linearized Reed–Solomon codes"},
                                                           {"4", "Folded codes"}};
    return concat("<h2>", place_of(first), is_beyond_paper(first) ? "" : ' ' + titles.at(first.section), "</h2>\n");
}

} // namespace

std::string to_html(const Report& report) {
    const std::vector<Finding> all = findings(report);
    std::string page = concat(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"><link rel=\"icon\" href=\"data:,\">"
        "<title>sumrank audit</title>\n<style>\n",
        style_files().at(0).second,
        "</style></head><body><main>\n<header><h1>What holds, what fails, and the repairs</h1>",
        "<p class=\"paper\">An audit of ", escape_markup(ledger().paper), "</p></header>\n<div class=\"summary ",
        passed(report) ? "holds" : "refuted", "\">");
    for (const std::string& line : faults_of(all)) {
        page += concat("<p><strong>", escape_markup(line), "</strong></p>");
    }
    page += verdict_pairs_html(all);
    for (const std::string& line : summary_of(report, all)) {
        page += concat("<p>", escape_markup(line), "</p>");
    }
    page += concat(
        "</div>\n<p>Each statement is paraphrased, and tested both as printed and as corrected. A fault is charged to "
        "the statement where it arises, so each is tested with the corrected forms of those it rests on. "
        "Its function, property and Coq statement are cut from the sources that this program was built from. ",
        html_text("In witnesses, the element $Σ c_i z^i$ of $F_p[z]$ is written as the integer $Σ c_i p^i$, and a "
                  "polynomial as its coefficients, lowest first."),
        "</p>\n<p>sumrank ", version(), " computed these verdicts. To repeat the run: <code>",
        escape_markup(command_of(report)), "</code></p>\n<p class=\"edition\">", escape_markup(ledger().edition),
        "</p>\n", verdict_legend);
    if (const std::string graph = dependency_graph(all); !graph.empty()) {
        page += concat(
            "<h2>What rests on what</h2>\n<p>A statement stands below those it uses, in the colour of its printed "
            "verdict, with a dot in that of the corrected one. Point at one to see its premises.</p>\n<div "
            "class=\"scroll\">",
            graph, "</div>\n");
    }
    page += "<h2>The verdicts</h2>\n" + overview_html(all);
    std::string section;
    for (const Finding& finding : all) {
        if (section != finding.statement->section) {
            section = finding.statement->section;
            page += section_title(*finding.statement);
        }
        page += entry_html(report, finding, all);
    }
    return page + "</main></body></html>\n";
}

} // namespace sumrank::audit
