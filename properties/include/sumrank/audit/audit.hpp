#pragma once

#include <sumrank/audit/ledger.hpp>
#include <sumrank/audit/witness.hpp>

namespace sumrank::audit {

enum class Depth { quick, standard, deep };

/// "quick", "standard" and "deep".
const std::vector<std::string_view>& depth_names();

/// All that a result depends on.
struct Settings {
    std::uint64_t seed = 0;
    Depth depth = Depth::standard;
    /// Multiplies the number of sampled cases.
    std::size_t repeat = 1;
    /// Empty for every statement.
    std::vector<std::string> ids = {};
    /// This run does share `shard` of `shards`, counting from 1.
    std::size_t shard = 1;
    std::size_t shards = 1;

    friend bool operator==(const Settings& left, const Settings& right) = default;
};

enum class Method {
    sampled,
    exhausted,
    counted ///< Field operations, at growing sizes.
};

/// An inequality value ≤ limit, or value ≥ limit, over the nontrivial cases.
struct BoundRecord {
    std::string name;
    bool upper;
    /// The pair with the least room between them, and among those the largest.
    std::int64_t value;
    std::int64_t limit;
    std::uint64_t cases;
    std::uint64_t tight;
};

/// Field operations against a size.
struct Growth {
    std::string variable;
    std::size_t claimed_exponent;
    std::vector<std::pair<std::uint64_t, std::uint64_t>> points;

    /// The slope of the least-squares line through the logarithms.
    [[nodiscard]] double fitted_exponent() const;
};

struct CheckResult {
    std::string name;
    std::string generator;
    Method method;
    std::uint64_t cases = 0;
    /// The cases in which the claim was really at stake.
    std::uint64_t nontrivial = 0;
    std::uint64_t failures = 0;
    std::vector<BoundRecord> bounds = {};
    std::vector<Growth> growth = {};
    /// The first failure, shrunk. An error comes before any counterexample.
    std::optional<Witness> found = std::nullopt;
};

struct Report {
    Settings settings;
    std::vector<CheckResult> checks;
    /// The known witnesses of those checks, evaluated again.
    std::vector<Witness> stored;

    [[nodiscard]] bool is_complete() const { return settings.shards == 1; }
    [[nodiscard]] const CheckResult& check(std::string_view name) const;
};

/// The same for any number of threads. Reports its progress on the calling thread.
Report run(Settings settings, std::size_t threads = 1);

/// The report of the whole run, from that of each shard. Throws InputError if one is missing, repeated or foreign.
Report merge(const std::vector<Report>& shards);

enum class Verdict { holds, refuted, unsupported, definition };

std::string_view to_string(Verdict verdict);
std::string_view to_string(Method method);

/// What a report says of one statement. It points into the ledger and the report.
struct Finding {
    const Statement* statement;
    Verdict printed;
    Verdict corrected;
    /// Over the checks of the corrected reading.
    std::uint64_t cases = 0;
    std::uint64_t nontrivial = 0;
    /// Against the corrected reading first, and the search's before the stored ones.
    std::vector<const Witness*> witnesses = {};
    /// Why the audit fails here. Empty if it does not.
    std::vector<std::string> problems = {};
};

/// For the statements that were asked for, in the order of the ledger.
std::vector<Finding> findings(const Report& report);

/// Whether every corrected reading held in enough nontrivial cases, and every known witness reproduced.
bool passed(const Report& report);

} // namespace sumrank::audit
