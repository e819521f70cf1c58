#pragma once

#include <sumrank/conform/failure.hpp>

namespace sumrank::conform {

/// Cases that are expected to fail.
struct KnownFailure {
    /// An id, in which * stands for any text.
    std::string pattern;
    /// Shown if they pass.
    std::string reason{};
};

/// A bare list of patterns is read too.
std::vector<KnownFailure> read_known_failures(const io::Value& file);

/// Whether the pattern, in which * stands for any text, matches the id or its leading parts.
bool matches(std::string_view pattern, std::string_view id);

/// What to run. The defaults are those of `sumrank conform`.
struct RunOptions {
    /// For all cases but the vectors.
    std::uint64_t seed = 1;
    /// For each operation. With none, the classes of case are left out too, and only vectors are run.
    std::size_t seeded_cases = 40;
    /// Patterns of ids. With no filter, everything is run.
    std::vector<std::string> filters{};
    /// Patterns of ids that are left out.
    std::vector<std::string> exclusions{};
    /// They run, and must fail.
    std::vector<KnownFailure> known_failures{};
    /// From canonical_code(). They stand in for the codes that the subject declares.
    std::vector<std::string> codes{};
    /// Cases to run in place of the fixed vectors.
    std::optional<std::vector<Case>> vectors{};
    /// Whether declining a case, or giving no list, is a failure, and so is a thin run or one that leaves
    /// something out.
    bool strict = false;
    /// As --fail-fast.
    bool stop_at_first_failure = false;
    /// Whether to shrink and explain one failure of each group.
    bool diagnose = true;
    /// For judging and shrinking.
    Effort effort{};
    /// Called with each diagnosed failure as soon as it is ready. Returns the path of the file it wrote, if any.
    std::function<std::string(const Failure&)> on_failure = [](const Failure&) { return std::string(); };
    /// The largest degree and length at which the classes of case are tried. A lower one also means fewer cases.
    std::size_t max_size = std::numeric_limits<std::size_t>::max();
    /// The subject's time for one operation, after which only the rest of the first round is sent.
    std::chrono::duration<double> budget = std::chrono::seconds(20);
};

/// How a case counts in the report.
enum class Status { passed, failed, known_failure, unexpected_pass, skipped };

/// The fate of one case, or of a check of the run as a whole such as "protocol/hello".
struct Result {
    /// As in Case.
    std::string id;
    /// How it counts.
    Status status;
    /// For a failure its finding, and for a skip its reason: "outside-capabilities", "invalid-input", "declined",
    /// "incomplete", "undecided", "too-slow" or "abandoned".
    std::string reason{};
    ///@{
    /// As in Verdict.
    std::string statement{};
    std::string detail{};
    double seconds = 0;
    double reference_seconds = 0;
    ///@}
    /// Set for one failure of each group.
    std::optional<Failure> diagnosis{};
    /// Where the diagnosis was saved.
    std::string file{};
    /// For a failure, the id of the diagnosed one that looks like the same bug.
    std::string group{};
};

/// What the valid cases of one operation that passed or failed add up to.
struct Coverage {
    /// Whose cases these are.
    Operation operation;
    /// The largest field, and the largest of each other size.
    Sizes largest{};
    /// It need not be that of the largest field.
    std::size_t largest_degree = 0;
    /// The classes of which a case was judged.
    std::vector<std::string> reached{};
    /// Each class with the reason.
    std::map<std::string, std::string> not_reached{};
    /// The cases that the subject was too slow for.
    std::size_t too_slow = 0;
    /// Why a pass says little, or nothing.
    std::string thin{};
    /// What a pass does not vouch for, as "n = 128 (too-slow)".
    std::vector<std::string> left_out{};
};

/// All that a run found.
struct Report {
    /// From the hello.
    std::string name;
    /// It repeats the run.
    std::uint64_t seed = 0;
    /// In the order of the run.
    std::vector<Result> results;
    /// The patterns of known failures that match no case that was checked.
    std::vector<std::string> unused_known_failures;
    /// Whether it was stopped before its end.
    bool interrupted = false;
    /// For each operation that was run to its end.
    std::vector<Coverage> coverage{};
    /// How the subject ended, if that was neither clean nor a failure.
    std::string ending{};

    /// Of the results.
    [[nodiscard]] std::size_t count(Status status) const;
    /// Nothing failed, nothing passed unexpectedly, and the run came to its end.
    [[nodiscard]] bool passed() const;
};

/// For each declared operation, the vectors, the seeded cases, and each class of case from small to large.
Report run(Subject& subject, const RunOptions& options = {});

/// What run() would send, and why, as a table or as JSON. Throws InputError if there is no hello to go by.
std::string describe_plan(Subject& subject, const RunOptions& options, bool json = false);

/// The table, the skips and the verdict.
std::string summary(const Report& report);
/// The failures that were not diagnosed, a line each, and then the summary.
std::string closing_text(const Report& report);
/// As spec/schemas/conformance-report.schema.json describes it.
std::string json_report(const Report& report);
/// JUnit XML, with a suite for each operation.
std::string junit_report(const Report& report);

} // namespace sumrank::conform
