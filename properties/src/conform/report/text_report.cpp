#include <sumrank/io/json.hpp>
#include <sumrank/report/escape.hpp>

#include <nlohmann/json.hpp>

#include <iomanip>
#include <set>

#include "conform/report/tallies.hpp"

namespace sumrank::conform {
namespace {

constexpr std::size_t longest_text = 2400;
constexpr std::size_t longest_code = 400;

/// One labelled paragraph. The failure file has the whole of a long one.
std::string labelled(std::string_view label, std::string_view text, std::size_t longest = longest_text) {
    constexpr int label_width = 10;
    std::ostringstream line;
    line << "  " << std::left << std::setw(label_width) << label;
    for (const char c : text.substr(0, longest)) {
        line << c << (c == '\n' ? std::string(label_width + 2, ' ') : "");
    }
    line << (text.size() > longest ? " …\n" : "\n");
    return line.str();
}

/// A long code goes on a line of its own, after the rest, so that it is the code that is cut short and not the word.
std::string request_text(const Failure& failure) {
    const char* label = failure.shrunk_from.empty() ? "request" : "shrunk to";
    io::Json request = io::Json::parse(failure.instance.request);
    const std::string code = request.contains("code") ? io::compact(request["code"]) : "";
    if (code.size() <= longest_code) {
        return labelled(label, failure.instance.request);
    }
    request.erase("code");
    return labelled(label, io::compact(request), 4 * longest_text) + labelled("code", code, longest_code);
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

/// A vector that never applied is no gap in the run.
bool is_gap(const Result& result) {
    return result.status == Status::skipped && result.reason != "outside-capabilities" &&
           result.reason != "invalid-input";
}

/// One line of a table.
std::string table_row(std::string_view name, const std::string& first, int first_width, int width,
                      const auto&... cells) {
    std::ostringstream line;
    line << std::left << std::setw(17) << name << std::right << std::setw(first_width) << first;
    ((line << std::setw(width) << cells), ...);
    return line.str() + "\n";
}

std::string largest_table(const Report& report) {
    const auto unless_zero = [](std::size_t size) { return size == 0 ? "-" : std::to_string(size); };
    std::string table = table_row("largest judged", "field", 24, 9, "degree", "length", "errors", "list", "classes");
    for (const Coverage& coverage : report.coverage) {
        const Sizes& largest = coverage.largest;
        table += table_row(
            name_of(coverage.operation), largest.p == 0 ? "-" : concat(largest.p, "^", largest.degree), 24, 9,
            unless_zero(coverage.largest_degree), unless_zero(largest.length), unless_zero(largest.errors),
            unless_zero(largest.list),
            coverage.not_reached.contains("all")
                ? "-"
                : concat(coverage.reached.size(), "/", coverage.reached.size() + coverage.not_reached.size()));
    }
    return table;
}

/// One line for each reason, with its classes and the operations that lack any of them.
std::string gaps_text(const Report& report) {
    constexpr std::size_t shown = 8;
    std::map<std::string, std::pair<std::set<std::string>, std::set<Operation>>> by_reason;
    for (const Coverage& coverage : report.coverage) {
        for (const auto& [label, reason] : coverage.not_reached) {
            by_reason[reason].first.insert(label);
            by_reason[reason].second.insert(coverage.operation);
        }
    }
    std::string text;
    for (const auto& [reason, gap] : by_reason) {
        std::string labels;
        std::size_t count = 0;
        for (const std::string& label : gap.first) {
            labels += ++count > shown ? "" : concat(count > 1 ? ", " : "", label);
        }
        text += concat("not reached in ",
                       gap.second.size() == 1 ? std::string(name_of(*gap.second.begin()))
                                              : concat(gap.second.size(), " operations"),
                       ", ", reason, ": ", labels, count > shown ? concat(" and ", count - shown, " more") : "", "\n");
    }
    return text;
}

/// What the last line must say for a pass not to be read as more than it is.
std::string caveats(const Report& report) {
    std::string thin;
    std::string left_out;
    std::string slow;
    for (const Coverage& coverage : report.coverage) {
        thin += coverage.thin.empty()
                    ? ""
                    : concat(thin.empty() ? "; THIN: " : ", ", "in ", name_of(coverage.operation), " ", coverage.thin);
        for (const std::string& loss : coverage.left_out) {
            const bool is_first = &loss == coverage.left_out.data();
            left_out += concat(left_out.empty() ? "; LEFT OUT" : ",",
                               is_first ? concat(" in ", name_of(coverage.operation), ":") : "", " ", loss);
        }
        slow += coverage.too_slow == 0
                    ? ""
                    : concat(slow.empty() ? "; too slow for some cases of " : ", ", name_of(coverage.operation));
    }
    return thin + left_out + slow + (report.ending.empty() ? "" : "; it did not end cleanly");
}

std::string table_of(const Report& report) {
    std::string table = table_row("operation", "passed", 12, 12, "failed", "known", "skipped", "time", "reference");
    for (const Group& group : groups_of(report)) {
        const auto mean = [&](double total) {
            return group.timed == 0 ? "-" : duration_text(total / static_cast<double>(group.timed));
        };
        table += table_row(group.name, concat(group.count(Status::passed)), 12, 12,
                           group.count(Status::failed) + group.count(Status::unexpected_pass),
                           group.count(Status::known_failure),
                           std::count_if(group.results.begin(), group.results.end(),
                                         [](const Result* result) { return is_gap(*result); }),
                           mean(group.seconds), mean(group.reference_seconds));
    }
    return table;
}

const char* skip_text(const std::string& reason) {
    static const std::map<std::string, const char*> texts{
        {"too-slow", "not sent, or not answered in time, as its own times foretold; see --budget and --timeout"},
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
    if (!failure.shared.empty()) {
        text += labelled("seen", failure.shared);
    }
    text += request_text(failure);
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
    std::string text =
        table_of(report) + "\n" + (report.coverage.empty() ? "" : largest_table(report) + "\n") + gaps_text(report);
    std::size_t skipped = 0;
    for (const auto& [reason, count] : skips_by_reason(report)) {
        if (is_gap({"", Status::skipped, reason})) {
            text += concat("skipped ", count, ": ", skip_text(reason), "\n");
            skipped += count;
        }
    }
    for (const std::string& pattern : report.unused_known_failures) {
        text += concat("note: the known failure \"", pattern, "\" matches no case that was checked\n");
    }
    if (!report.ending.empty()) {
        text += concat("note: ", report.ending, "\n");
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
    text += concat(skipped, " skipped; seed ", report.seed, caveats(report), "\n");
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
