#include "audit/output/source_html.hpp"

#include <sumrank/report/escape.hpp>

#include <sstream>

#include "audit/output/wording.hpp"

namespace sumrank::audit {
namespace {

/// With the lines that are comments in italics.
std::string code_html(const std::string& code) {
    std::string html;
    std::istringstream lines(code);
    bool in_coq_comment = false;
    for (std::string line; std::getline(lines, line);) {
        in_coq_comment = in_coq_comment || line.starts_with("(*");
        const bool is_comment = in_coq_comment || (!line.empty() && line.find("//") == line.find_first_not_of(' '));
        html += concat(is_comment ? "<i>" : "", report::escape_markup(line), is_comment ? "</i>\n" : "\n");
        in_coq_comment = in_coq_comment && line.find("*)") == std::string::npos;
    }
    return concat("<pre>", html, "</pre>");
}

std::string excerpt_html(const Excerpt& excerpt, bool open) {
    return concat("<details class=\"excerpt\"", open ? " open" : "", "><summary><code>",
                  report::escape_markup(with_commas(excerpt.names)), "</code> <small>",
                  report::escape_markup(excerpt.place), "</small></summary>", code_html(excerpt.text), "</details>\n");
}

} // namespace

std::string excerpts_html(const std::vector<Excerpt>& excerpts) {
    std::string html;
    for (const Excerpt& excerpt : excerpts) {
        html += excerpt_html(excerpt, html.empty());
    }
    return html;
}

std::string proofs_html(const Statement& statement) {
    std::string html;
    for (const Proof& proof : statement.proofs) {
        const std::optional<Excerpt> excerpt = proof_source(proof);
        html += concat("<p>", report::escape_markup(scope_of(proof)), "</p>",
                       excerpt ? excerpt_html(*excerpt, html.empty()) : "");
    }
    return html;
}

} // namespace sumrank::audit
