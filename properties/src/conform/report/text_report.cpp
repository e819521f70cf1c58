#include <sumrank/report/escape.hpp>

#include <iomanip>

#include "conform/report/tallies.hpp"

namespace sumrank::conform {
namespace {

/// One labelled paragraph. The failure file has the whole of a long one.
std::string labelled(std::string_view label, std::string_view text) {
    constexpr std::size_t longest = 2400;
    constexpr int label_width = 10;
    std::ostringstream line;
    line << "  " << std::left << std::setw(label_width) << label;
    for (const char c : text.substr(0, longest)) {
        line << c << (c == '\n' ? std::string(label_width + 2, ' ') : "");
    }
    line << (text.size() > longest ? " …\n" : "\n");
    return line.str();
}

std::string stage_text(const Failure& failure) {
    std::string text;
    for (const Stage& stage : failure.stages) {
        text += stage.verdict.failed() ? "" : concat(text.empty() ? "" : ", ", name_of(stage.operation));
    }
    text = concat(name_of(failure.earliest_stage()), " is the earliest that disagrees",
                  text.empty() ? "" : "; these agree: ", text);
    if (const Stage& last = failure.stages.back(); last.verdict.failed()) {
        text += concat("\n", last.verdict.statement, ": ", last.verdict.detail, "\non ", last.request);
    }
    return text;
}

std::string duration_text(double seconds) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(3) << seconds * 1000 << " ms";
    return text.str();
}

std::string table_of(const Report& report) {
    std::ostringstream table;
    const auto row = [&](std::string_view name, const auto&... cells) {
        table << std::left << std::setw(17) << name << std::right;
        ((table << std::setw(12) << cells), ...);
        table << '\n';
    };
    row("operation", "passed", "failed", "known", "skipped", "time", "reference");
    for (const Group& group : groups_of(report)) {
        const auto mean = [&](double total) {
            return group.timed == 0 ? "-" : duration_text(total / static_cast<double>(group.timed));
        };
        row(group.name, group.count(Status::passed), group.count(Status::failed) + group.count(Status::unexpected_pass),
            group.count(Status::known_failure), group.count(Status::skipped), mean(group.seconds),
            mean(group.reference_seconds));
    }
    return table.str();
}

const char* skip_text(const std::string& reason) {
    static const std::map<std::string, const char*> texts{
        {"outside-capabilities", "outside the declared capabilities"},
        {"invalid-input", "invalid input, which it does not claim to refuse"},
        {"declined", "declined as unsupported"},
        {"incomplete", "answered with a space and no list"},
        {"undecided", "not wrong as far as the reference can tell, which is not all the way"},
        {"abandoned", "not sent after repeated crashes or timeouts"}};
    return texts.at(reason);
}

} // namespace

std::string describe(const Failure& failure) {
    const Verdict& verdict = failure.verdict;
    std::string text = concat("FAIL ", failure.instance.id, ": ", verdict.finding, "\n");
    text += labelled("violates", verdict.statement) + labelled("because", verdict.detail);
    text += labelled(failure.shrunk_from.empty() ? "request" : "shrunk to", failure.instance.request);
    text += labelled("expected", verdict.expected) +
            labelled("actual", verdict.actual.empty() ? "no reply" : verdict.actual);
    if (!failure.stages.empty()) {
        text += labelled("stage", stage_text(failure));
    }
    for (const std::string& hint : failure.hints) {
        text += labelled("hint", hint);
    }
    if (failure.hints.empty() && !failure.instance.catches.empty()) {
        text += labelled("aimed at", failure.instance.catches);
    }
    return report::escape_terminal(text);
}

std::string summary(const Report& report) {
    std::string text = table_of(report) + "\n";
    for (const auto& [reason, count] : skips_by_reason(report)) {
        text += concat("skipped ", count, ": ", skip_text(reason), "\n");
    }
    for (const std::string& pattern : report.unused_known_failures) {
        text += concat("note: the known failure \"", pattern, "\" matches no case that was checked\n");
    }
    text += concat(report.interrupted ? "INTERRUPTED"
                   : report.passed()  ? "PASS"
                                      : "FAIL",
                   report.name.empty() ? "" : " ", report.name, ": ", report.count(Status::passed), " passed, ",
                   report.count(Status::failed), " failed, ");
    if (const std::size_t known = report.count(Status::known_failure),
        unexpected = report.count(Status::unexpected_pass);
        known + unexpected > 0) {
        text += concat(known, " known failures, ", unexpected, " unexpected passes, ");
    }
    text += concat(report.count(Status::skipped), " skipped; seed ", report.seed, "\n");
    return report::escape_terminal(text);
}

std::string closing_text(const Report& report) {
    constexpr std::size_t shown_per_group = 5;
    std::string text;
    for (const Group& group : groups_of(report)) {
        std::size_t others = 0;
        for (const Result* result : group.results) {
            const bool bad = result->status == Status::failed || result->status == Status::unexpected_pass;
            if (bad && !result->diagnosis && (++others <= shown_per_group || !operation_named(group.name))) {
                const bool repeats = result->status == Status::failed && operation_named(group.name);
                text += concat("FAIL ", result->id, ": ", result->reason, "\n",
                               repeats ? "" : labelled("because", result->detail));
            }
        }
        if (others > shown_per_group && operation_named(group.name)) {
            text += concat("… and ", others - shown_per_group, " more in ", group.name, "\n");
        }
    }
    return report::escape_terminal(text) + (text.empty() ? "" : "\n") + summary(report);
}

} // namespace sumrank::conform
