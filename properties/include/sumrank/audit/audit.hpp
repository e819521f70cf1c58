#pragma once

#include <sumrank/audit/ledger.hpp>
#include <sumrank/audit/witness.hpp>

namespace sumrank::audit {

/// How many cases to try, and how large.
enum class Depth { quick, standard, deep };

/// "quick", "standard" and "deep".
const std::vector<std::string_view>& depth_names();

/// All that a result depends on.
struct Settings {
    std::uint64_t seed = 0;        ///< Decides every sampled case.
    Depth depth = Depth::standard; ///< Decides their number and size.
    /// Multiplies the number of sampled cases.
    std::size_t repeat = 1;
    /// Empty for every statement.
    std::vector<std::string> ids = {};
    /// This run does share `shard` of `shards`, counting from 1.
    std::size_t shard = 1;
    /// How many shares there are.
    std::size_t shards = 1;

    friend bool operator==(const Settings& left, const Settings& right) = default;
};

/// How a check chooses its cases.
enum class Method {
    sampled,   ///< Seeded random cases.
    exhausted, ///< Every case below a size.
    counted    ///< Field operations, at growing sizes.
};

/// An inequality value ≤ limit, or value ≥ limit, over the nontrivial cases.
struct BoundRecord {
    std::string name; ///< The inequality in words.
    bool upper;       ///< Whether it is value ≤ limit.
    /// Of the case with the least room between value and limit, and among those the largest.
    std::int64_t value;
    std::int64_t limit;  ///< Of the same case.
    std::uint64_t cases; ///< How often it was tested.
    std::uint64_t tight; ///< How often the value met the limit.
};

/// Field operations against a size.
struct Growth {
    std::string variable;                                        ///< The letter of the size.
    std::size_t claimed_exponent;                                ///< Of the size, in the claimed cost.
    std::vector<std::pair<std::uint64_t, std::uint64_t>> points; ///< As (size, operations).

    /// The slope of the least-squares line through the logarithms.
    [[nodiscard]] double fitted_exponent() const;
};

/// What one check found.
struct CheckResult {
    std::string name;        ///< As "4.4/printed".
    std::string generator;   ///< What its cases are, in a few words.
    Method method;           ///< How they were chosen.
    std::uint64_t cases = 0; ///< How many ran.
    /// The cases in which the claim was really at stake.
    std::uint64_t nontrivial = 0;
    std::uint64_t failures = 0;           ///< Counterexamples and errors.
    std::vector<BoundRecord> bounds = {}; ///< Sorted by name.
    std::vector<Growth> growth = {};      ///< Only if operations were counted.
    /// The first failure, shrunk. An error comes before any counterexample.
    std::optional<Witness> found = std::nullopt;
    /// The largest degree of a field over its prime field, among the nontrivial cases. 0 if they have no field.
    std::size_t largest_degree = 0;
    /// The same for the number of entries in a word.
    std::size_t largest_length = 0;
};

/// The results of a run, from which findings() draws the verdicts.
struct Report {
    Settings settings;               ///< What was asked for.
    std::vector<CheckResult> checks; ///< In the order of the ledger.
    /// The known witnesses of those checks, evaluated again.
    std::vector<Witness> stored;
    /// The engine of the thread that called run().
    Engine engine = Engine::fast;

    /// Whether it is of a whole run, and not of a shard.
    [[nodiscard]] bool is_complete() const { return settings.shards == 1; }
    /// Throws InputError if that check did not run.
    [[nodiscard]] const CheckResult& check(std::string_view name) const;
};

/// The same for any number of threads. Reports its progress on the calling thread.
Report run(Settings settings, std::size_t threads = 1);

/// The report of the whole run, from that of each shard. Throws InputError if one is missing, repeated or foreign.
Report merge(const std::vector<Report>& shards);

/// What the evidence shows of one reading. "unsupported" means that no finite test decides it, or too few did.
enum class Verdict { holds, refuted, unsupported, definition };

///@{
/// The name of the enumerator.
std::string_view to_string(Verdict verdict);
std::string_view to_string(Method method);
///@}

/// What a report says of one statement. It points into the ledger and the report.
struct Finding {
    const Statement* statement; ///< Never null.
    Verdict printed;            ///< On the printed reading.
    Verdict corrected;          ///< On the corrected one, which may be the same.
    /// Over the checks of the corrected reading.
    std::uint64_t cases = 0;
    /// Those of them in which the claim was at stake.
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
