#pragma once

#include <sumrank/conform/judge.hpp>

namespace sumrank::conform {

/// How an earlier operation fared on the failing field, code and word.
struct Stage {
    Operation operation; ///< The earlier operation.
    Verdict verdict;     ///< On its answer.
    /// The request that it got wrong, if any.
    std::string request{};
};

/// A case that failed, and what is known of the cause.
struct Failure {
    /// The case, shrunk if it has been diagnosed.
    Case instance;
    /// On the answer to that case.
    Verdict verdict;
    /// The request as it was first met, if `instance` is a smaller one.
    std::string shrunk_from{};
    /// The earlier operations that were tried, in order. Only the last can have failed.
    std::vector<Stage> stages{};
    /// Slips of convention that reproduce the implementation's answers.
    std::vector<std::string> hints{};
    /// What the failures of its group have in common, as "only with 3 or more errors: …".
    std::string shared{};
    /// Counts the groups with the same operation and finding.
    std::size_t number = 1;
    /// Whether the literal engine has judged the answer too. A very large case is not put to it.
    bool confirmed = false;

    /// The stage that failed, or else the case's own operation.
    [[nodiscard]] Operation earliest_stage() const;
};

/// How much work a diagnosis may take.
struct Effort {
    /// Requests that shrinking one failure may send.
    std::size_t shrink_attempts = 1000;
    /// Shrinking also stops after this long, since a slow subject may take seconds to fail.
    std::chrono::duration<double> shrink_time = std::chrono::seconds(20);
    /// The candidates that the judge walks through.
    std::uint64_t enumeration_limit = default_judge_enumeration;
    /// Polled between requests.
    std::function<bool()> interrupted = [] { return false; };
};

/// The smallest case found, within the capabilities, that fails in the same way.
Failure shrink(Subject& subject, const Capabilities& capabilities, Failure failure, const Effort& effort = {});
/// Asks for the earlier operations until one disagrees.
std::vector<Stage> trace_stages(Subject& subject, const Capabilities& capabilities, const Case& instance,
                                const Effort& effort = {});
/// Tries each usual slip, and returns those that explain what the subject answers.
std::vector<std::string> find_slips(Subject& subject, const Capabilities& capabilities, const Failure& failure);
/// All three, as far as the subject can be asked. Then the literal engine judges the result once more.
Failure diagnose(Subject& subject, const Capabilities& capabilities, const Failure& failure, const Effort& effort = {});

/// For people.
std::string describe(const Failure& failure);

/// The "kind" of a failure file.
inline constexpr std::string_view failure_kind = "conformance-failure";

/// A file that replays alone.
std::string failure_file(const Failure& failure);

/// What a failure file holds.
struct SavedFailure {
    /// The case, with any earlier requests.
    Case instance;
    /// The answer that was given then.
    Exchange exchange;
};

/// Throws InputError if it is no failure file.
SavedFailure read_failure_file(const io::Value& file);

} // namespace sumrank::conform
