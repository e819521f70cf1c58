#pragma once

#include <sumrank/conform/failure.hpp>

namespace sumrank::conform {

struct KnownFailure {
    /// An id, in which * stands for any text.
    std::string pattern;
    std::string reason{};
};

std::vector<KnownFailure> read_known_failures(const io::Value& file);

/// Whether the pattern, in which * stands for any text, matches the id or its leading parts.
bool matches(std::string_view pattern, std::string_view id);

struct RunOptions {
    std::uint64_t seed = 1;
    /// For each operation. With none, the classes of case are left out too, and only vectors are run.
    std::size_t seeded_cases = 40;
    /// Patterns of ids. With no filter, everything is run.
    std::vector<std::string> filters{};
    std::vector<std::string> exclusions{};
    std::vector<KnownFailure> known_failures{};
    /// From canonical_code(). They stand in for the codes that the subject declares.
    std::vector<std::string> codes{};
    /// Cases to run in place of the fixed vectors.
    std::optional<std::vector<Case>> vectors{};
    /// Whether declining a case, or giving no list, is a failure, and so is a thin run or one that leaves
    /// something out.
    bool strict = false;
    bool stop_at_first_failure = false;
    /// Whether to shrink and explain one failure of each group.
    bool diagnose = true;
    Effort effort{};
    /// Called with each diagnosed failure as soon as it is ready. Returns the path of the file it wrote, if any.
    std::function<std::string(const Failure&)> on_failure = [](const Failure&) { return std::string(); };
    /// The largest degree and length at which the classes of case are tried. A lower one also means fewer cases.
    std::size_t max_size = std::numeric_limits<std::size_t>::max();
    /// The subject's time for one operation, after which only the rest of the first round is sent.
    std::chrono::duration<double> budget = std::chrono::seconds(20);
};

enum class Status { passed, failed, known_failure, unexpected_pass, skipped };

/// The fate of one case, or of a check of the run as a whole such as "protocol/hello".
struct Result {
    std::string id;
    Status status;
    /// For a failure its finding, and for a skip its reason: "outside-capabilities", "invalid-input", "declined",
    /// "incomplete", "undecided", "too-slow" or "abandoned".
    std::string reason{};
    std::string statement{};
    std::string detail{};
    double seconds = 0;
    double reference_seconds = 0;
    std::optional<Failure> diagnosis{};
    std::string file{};
    /// For a failure, the id of the diagnosed one that looks like the same bug.
    std::string group{};
};

/// What the valid cases of one operation that passed or failed add up to.
struct Coverage {
    Operation operation;
    /// The largest field, and the largest of each other size.
    Sizes largest{};
    std::size_t largest_degree = 0;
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

struct Report {
    std::string name;
    std::uint64_t seed = 0;
    std::vector<Result> results;
    /// The patterns of known failures that match no case that was checked.
    std::vector<std::string> unused_known_failures;
    bool interrupted = false;
    /// For each operation that was run to its end.
    std::vector<Coverage> coverage{};
    /// How the subject ended, if that was neither clean nor a failure.
    std::string ending{};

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
std::string json_report(const Report& report);
std::string junit_report(const Report& report);

} // namespace sumrank::conform
