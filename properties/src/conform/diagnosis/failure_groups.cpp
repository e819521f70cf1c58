#include "conform/diagnosis/failure_groups.hpp"

#include <boost/dynamic_bitset.hpp>

#include <cmath>
#include <set>

namespace sumrank::conform {
namespace {

/// The failures, and then the passes.
using CaseSet = boost::dynamic_bitset<>;

constexpr std::size_t most_conditions = 3;
constexpr double bits_per_group = 8;
constexpr double bits_per_trait = 5;

/// The bits that it takes to say which `chosen` of `all` are meant.
double bits_to_choose(std::size_t all, std::size_t chosen) {
    const auto log_factorial = [](std::size_t n) { return std::lgamma(static_cast<double>(n) + 1); };
    return (log_factorial(all) - log_factorial(chosen) - log_factorial(all - chosen)) / std::log(2.0);
}

class Grouper {
public:
    Grouper(const std::vector<Traits>& failures, const std::vector<Traits>& passes)
        : failures_(failures.size() + passes.size()), passes_(failures_) {
        std::vector<std::string> names;
        std::map<std::string, std::map<std::int64_t, CaseSet>> by_value;
        for (std::size_t i = 0; i < failures_.size(); ++i) {
            (i < failures.size() ? failures_ : passes_).set(i);
            for (const auto& [name, value] : i < failures.size() ? failures[i] : passes[i - failures.size()]) {
                if (!by_value.contains(name)) {
                    names.push_back(name);
                }
                by_value[name].try_emplace(value, failures_.size()).first->second.set(i);
            }
        }
        for (const std::string& name : names) {
            add_chain(name, true, by_value[name].rbegin(), by_value[name].rend());
            add_chain(name, false, by_value[name].begin(), by_value[name].end());
        }
    }

    /// Peels off one group after another, and keeps the split that is briefest.
    [[nodiscard]] std::vector<FailureGroup> groups(std::size_t most_groups) const {
        const Account whole = account_for(failures_);
        std::vector<Account> best{whole};
        double least_bits = whole.bits;
        for (std::vector<Account> split = best; split.size() < most_groups && peel(split);) {
            CaseSet inside(passes_.size());
            double bits = 0;
            for (const Account& part : split) {
                inside |= part.passes;
                bits += part.bits;
            }
            // One bug that shows more often here than there can be split too, but that leaves the passes inside.
            if (bits < least_bits && 4 * inside.count() <= whole.passes.count()) {
                best = split;
                least_bits = bits;
            }
        }
        std::vector<FailureGroup> groups;
        for (const Account& part : best) {
            groups.push_back({{}, part.region, part.passes.count()});
            for (std::size_t i = part.failures.find_first(); i != CaseSet::npos; i = part.failures.find_next(i)) {
                groups.back().members.push_back(i);
            }
        }
        std::sort(groups.begin(), groups.end(),
                  [](const auto& left, const auto& right) { return left.members < right.members; });
        return groups;
    }

private:
    struct Cut {
        Condition condition;
        CaseSet inside;
    };

    /// Some failures, a region that holds them all, the passes in it, and the bits that it takes to say all that.
    struct Account {
        CaseSet failures;
        Region region;
        CaseSet passes;
        double bits;
    };

    /// The conditions on one trait in one direction, tightest first.
    template <class Iterator>
    void add_chain(const std::string& trait, bool at_least, Iterator value, const Iterator& end) {
        std::vector<Cut>& chain = chains_.emplace_back();
        for (CaseSet inside(failures_.size()); value != end; ++value) {
            inside |= value->second;
            if (value->second.intersects(failures_)) {
                chain.push_back({{trait, at_least, value->first}, inside});
            }
        }
    }

    [[nodiscard]] Account account_for(const CaseSet& failures) const {
        const std::size_t count = failures.count();
        std::vector<std::pair<const Cut*, double>> shared;
        for (const std::vector<Cut>& chain : chains_) {
            const auto tightest = std::partition_point(
                chain.begin(), chain.end(), [&](const Cut& cut) { return !failures.is_subset_of(cut.inside); });
            if (tightest != chain.end()) {
                shared.emplace_back(&*tightest, bits_per_trait + (std::abs(tightest->condition.bound) > 1 ? 2 : 0));
            }
        }
        const auto unexplained = [&](const CaseSet& passes) { return bits_to_choose(count + passes.count(), count); };
        const auto account_with = [&](const std::vector<std::size_t>& chosen) {
            Account account{failures, {}, passes_, bits_per_group};
            for (const std::size_t i : chosen) {
                account.region.push_back(shared[i].first->condition);
                account.passes &= shared[i].first->inside;
                account.bits += shared[i].second;
            }
            account.bits += unexplained(account.passes);
            return account;
        };
        std::vector<std::size_t> chosen;
        Account account = account_with(chosen);
        const auto take_if_briefer = [&](const std::vector<std::size_t>& other) {
            if (Account trial = account_with(other); trial.bits < account.bits) {
                account = std::move(trial);
                chosen = other;
            }
        };
        for (std::size_t size = 0; size < most_conditions && chosen.size() == size; ++size) {
            std::vector<std::size_t> longer = chosen;
            for (longer.push_back(0); longer.back() < shared.size(); ++longer.back()) {
                take_if_briefer(longer);
            }
        }
        // A later condition may have made an earlier one idle.
        for (std::size_t i = chosen.size(); i-- > 0;) {
            std::vector<std::size_t> shorter = chosen;
            shorter.erase(shorter.begin() + static_cast<std::ptrdiff_t>(i));
            take_if_briefer(shorter);
        }
        return account;
    }

    /// Regions in which many of these failures lie, and few passes: a beam search by information gain.
    [[nodiscard]] std::set<CaseSet> dense_parts(const CaseSet& failures) const {
        constexpr std::size_t beam_width = 6;
        const double prior =
            static_cast<double>(failures.count()) / static_cast<double>(failures.count() + passes_.count());
        std::set<CaseSet> parts;
        std::vector<CaseSet> beam{failures | passes_};
        for (std::size_t depth = 0; depth < most_conditions; ++depth) {
            std::multimap<double, CaseSet, std::greater<>> ranked;
            for (const CaseSet& region : beam) {
                for (const std::vector<Cut>& chain : chains_) {
                    std::pair<double, CaseSet> best{0, {}};
                    for (const Cut& cut : chain) {
                        CaseSet inside = region & cut.inside;
                        const auto failing = static_cast<double>((inside & failures).count());
                        const double gain =
                            failing == 0 ? 0
                                         : failing * std::log2(failing / static_cast<double>(inside.count()) / prior);
                        if (gain > best.first && inside != region) {
                            best = {gain, std::move(inside)};
                        }
                    }
                    ranked.insert(std::move(best));
                }
            }
            beam.clear();
            for (const auto& [gain, region] : ranked) {
                if (gain > 0 && beam.size() < beam_width && std::count(beam.begin(), beam.end(), region) == 0) {
                    beam.push_back(region);
                    parts.insert(region & failures);
                }
            }
        }
        parts.erase(failures);
        return parts;
    }

    /// Splits the last part in two, if it can.
    bool peel(std::vector<Account>& split) const {
        const CaseSet rest = split.back().failures;
        std::optional<std::pair<Account, Account>> best;
        for (const CaseSet& part : dense_parts(rest)) {
            std::pair halves{account_for(part), account_for(rest - part)};
            if (!best || halves.first.bits + halves.second.bits < best->first.bits + best->second.bits) {
                best = std::move(halves);
            }
        }
        if (best) {
            const bool first_is_purer = best->first.passes.count() <= best->second.passes.count();
            split.back() = first_is_purer ? best->first : best->second;
            split.push_back(first_is_purer ? best->second : best->first);
        }
        return best.has_value();
    }

    CaseSet failures_;
    CaseSet passes_;
    std::vector<std::vector<Cut>> chains_;
};

} // namespace

std::vector<FailureGroup> group_failures(const std::vector<Traits>& failures, const std::vector<Traits>& passes,
                                         std::size_t most_groups) {
    return Grouper(failures, passes).groups(most_groups);
}

} // namespace sumrank::conform
