#include <sumrank/contract.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>
#include <atomic>
#include <future>
#include <mutex>

#include "audit/check.hpp"

namespace sumrank::audit {
namespace {

constexpr std::size_t batches_per_check = 8;
constexpr std::uint64_t positions_per_part = std::uint64_t{1} << 32U;

/// A share of one check: a range of sampled cases, or the exhausted ones that begin with one choice.
struct Unit {
    std::size_t check;
    std::uint64_t first;
    std::uint64_t last;
};

/// A result whose witness is still only a tape.
struct Tally {
    CheckResult result;
    gen::Tape tape = {};
};

bool precedes(const Witness& left, const Witness& right) {
    return std::pair(left.outcome != Outcome::error, left.position) <
           std::pair(right.outcome != Outcome::error, right.position);
}

void add_bound(std::vector<BoundRecord>& records, const BoundRecord& seen) {
    const auto record = std::lower_bound(records.begin(), records.end(), seen,
                                         [](const auto& left, const auto& right) { return left.name < right.name; });
    if (record == records.end() || record->name != seen.name) {
        records.insert(record, seen);
        return;
    }
    const auto closeness = [](const BoundRecord& bound) {
        return std::pair(bound.upper ? bound.value - bound.limit : bound.limit - bound.value, bound.value);
    };
    if (closeness(seen) > closeness(*record)) {
        record->value = seen.value;
        record->limit = seen.limit;
    }
    record->cases += seen.cases;
    record->tight += seen.tight;
}

void add_tally(Tally& total, const Tally& part) {
    if (part.result.found && (!total.result.found || precedes(*part.result.found, *total.result.found))) {
        total.tape = part.tape;
    }
    accumulate(total.result, part.result);
}

/// Depends on the generator and not on the check, so that a printed and a corrected reading meet the same cases.
gen::Choices choices_for(const Generator& generator, std::uint64_t seed, std::uint64_t index) {
    for (const char c : std::string_view(generator.name)) {
        seed = Random(seed ^ static_cast<unsigned char>(c)).next();
    }
    // A third of the cases are small, since the corners are there. Tiers need every size, as under RapidCheck.
    const std::size_t size = generator.tiered ? gen::Choices::full_size - index * 13 % (gen::Choices::full_size + 1)
                             : index % 3 == 0 ? 10 + index / 3 % 9 * 10
                                              : gen::Choices::full_size;
    return gen::Choices(Random(seed + index).next(), size);
}

/// Calls work(0), …, work(count − 1) on worker threads, while this one reports the progress.
void in_parallel(std::string_view task, std::size_t count, std::size_t threads,
                 const std::function<void(std::size_t)>& work) {
    std::atomic<std::size_t> next = 0;
    std::atomic<std::size_t> done = 0;
    std::vector<std::future<void>> workers;
    while (workers.size() < std::min(threads, count)) {
        workers.push_back(std::async(std::launch::async, [&, level = contract_level(), chosen = engine()] {
            const ScopedContractLevel same_level(level);
            const ScopedEngine same_engine(chosen);
            for (std::size_t i = next++; i < count; i = next++, ++done) {
                work(i);
            }
        }));
    }
    Progress progress(task, count);
    std::size_t shown = 0;
    for (std::future<void>& worker : workers) {
        while (worker.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
            const std::size_t now = done;
            progress.advance(now - shown);
            shown = now;
        }
        worker.get();
    }
}

class Runner {
public:
    Runner(const Subject& subject, const Settings& settings, std::vector<const Check*> checks)
        : subject_(subject), settings_(settings), checks_(std::move(checks)) {}

    [[nodiscard]] std::vector<CheckResult> results(std::size_t threads) const {
        const std::vector<Unit> units = own_units();
        std::vector<Tally> totals;
        totals.reserve(checks_.size());
        for (const Check* check : checks_) {
            totals.push_back(empty_tally(*check));
        }
        std::mutex mutex; // adding tallies is commutative, so the order of the threads does not show
        in_parallel("auditing, batches", units.size(), threads, [&](std::size_t i) {
            const Tally part = run_unit(units[i]);
            const std::scoped_lock lock(mutex);
            add_tally(totals[units[i].check], part);
        });
        std::vector<CheckResult> results(totals.size());
        in_parallel("shrinking witnesses, checks", totals.size(), threads,
                    [&](std::size_t i) { results[i] = with_witness(*checks_[i], totals[i]); });
        return results;
    }

private:
    static Tally empty_tally(const Check& check) {
        return {{check.name, check.generator.name, check.generator.method}};
    }

    [[nodiscard]] std::uint64_t parts_of(const Generator& generator) const {
        try {
            return gen::Enumeration::first_choices(
                [&](gen::Choices& choices) { generator.draw(choices, settings_.depth); });
        } catch (const std::exception&) {
            return 1; // running that part reports the error
        }
    }

    [[nodiscard]] std::vector<Unit> own_units() const {
        std::vector<Unit> units;
        std::size_t dealt = 0;
        const auto deal = [&](const Unit& unit) {
            if (dealt++ % settings_.shards == settings_.shard - 1) {
                units.push_back(unit);
            }
        };
        for (std::size_t i = 0; i < checks_.size(); ++i) {
            const Generator& generator = checks_[i]->generator;
            if (generator.method != Method::sampled) {
                for (std::uint64_t part = parts_of(generator); part-- > 0;) { // the large ones first
                    deal({i, part, part + 1});
                }
                continue;
            }
            const std::uint64_t cases =
                settings_.repeat * by_depth(settings_.depth,
                                            std::max((generator.cases + 19) / 20, generator.least_cases),
                                            generator.cases, generator.cases * 8);
            const std::uint64_t batch = (generator.cases + batches_per_check - 1) / batches_per_check;
            for (std::uint64_t first = 0; first < cases; first += batch) {
                deal({i, first, std::min(first + batch, cases)});
            }
        }
        return units;
    }

    Outcome attempt(const Check& check, gen::Choices& choices, Trial& trial) const {
        try {
            const Case input = check.generator.draw(choices, settings_.depth);
            trial.size = size_of_case(input);
            check.test(input, trial);
            return Outcome::passed;
        } catch (const Counterexample&) {
            return Outcome::counterexample;
        } catch (const std::exception&) {
            return Outcome::error;
        }
    }

    void run_case(const Check& check, gen::Choices& choices, std::uint64_t position, Tally& tally) const {
        Trial trial(subject_, false);
        const Outcome outcome = attempt(check, choices, trial);
        Tally one{{{}, {}, {}, 1}};
        if (trial.nontrivial || outcome == Outcome::counterexample) {
            one.result.nontrivial = 1;
            one.result.bounds = std::move(trial.bounds);
            one.result.largest_degree = trial.size.degree;
            one.result.largest_length = trial.size.length;
        }
        one.result.growth = std::move(trial.growth);
        if (outcome != Outcome::passed) {
            one.result.failures = 1;
            one.result.found = Witness{check.name, {}, outcome, {}, {}, position};
            one.tape = choices.tape();
        }
        add_tally(tally, one);
    }

    [[nodiscard]] Tally run_unit(const Unit& unit) const {
        const Check& check = *checks_[unit.check];
        Tally tally = empty_tally(check);
        if (check.generator.method == Method::sampled) {
            for (std::uint64_t index = unit.first; index < unit.last; ++index) {
                gen::Choices choices = choices_for(check.generator, settings_.seed, index);
                run_case(check, choices, index, tally);
            }
        } else {
            std::uint64_t position = unit.first * positions_per_part;
            gen::Enumeration::for_each([&](gen::Choices& choices) { run_case(check, choices, position++, tally); },
                                       unit.first);
        }
        return tally;
    }

    [[nodiscard]] CheckResult with_witness(const Check& check, Tally tally) const {
        if (!tally.result.found) {
            return std::move(tally.result);
        }
        Witness& witness = *tally.result.found;
        const auto still_fails = [&](gen::Choices& choices) {
            Trial trial(subject_, false);
            return attempt(check, choices, trial) == witness.outcome;
        };
        // An exhaustive search goes from simple to complex, so its first failure needs no shrinking.
        const std::size_t attempts =
            check.generator.method == Method::sampled ? by_depth<std::size_t>(settings_.depth, 150, 3000, 10000) : 0;
        const gen::Minimum minimum = gen::minimize(tally.tape, still_fails, attempts);
        witness.shrinks = minimum.steps;
        try {
            gen::Choices choices(minimum.tape);
            witness.input = check.generator.draw(choices, settings_.depth);
            witness = examine(witness, subject_);
        } catch (const std::exception& error) {
            witness.explanation = {concat("The generator stopped with an error. ", error.what())};
        }
        return std::move(tally.result);
    }

    const Subject& subject_;
    const Settings& settings_;
    std::vector<const Check*> checks_;
};

} // namespace

void accumulate(CheckResult& total, const CheckResult& part) {
    total.cases += part.cases;
    total.nontrivial += part.nontrivial;
    total.failures += part.failures;
    total.largest_degree = std::max(total.largest_degree, part.largest_degree);
    total.largest_length = std::max(total.largest_length, part.largest_length);
    for (const BoundRecord& bound : part.bounds) {
        add_bound(total.bounds, bound);
    }
    total.growth.insert(total.growth.end(), part.growth.begin(), part.growth.end());
    if (part.found && (!total.found || precedes(*part.found, *total.found))) {
        total.found = part.found;
    }
}

Report run_against(const Subject& subject, Settings settings, std::size_t threads) {
    if (threads == 0) {
        throw InputError("the number of threads must be at least 1");
    }
    limits::enforce("the number of threads", threads, limits::audit_threads);
    Report report{normalized(std::move(settings)), {}, {}, engine()};
    report.checks = Runner(subject, report.settings, selected_checks(report.settings)).results(threads);
    report.stored = examine_stored(report, subject);
    return report;
}

CheckResult run_check(const Check& check, const Settings& settings) {
    return Runner(Subject(), settings, {&check}).results(1).front();
}

Report run(Settings settings, std::size_t threads) { return run_against(Subject(), std::move(settings), threads); }

} // namespace sumrank::audit
