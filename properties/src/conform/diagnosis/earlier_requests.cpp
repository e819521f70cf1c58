#include "conform/diagnosis/earlier_requests.hpp"

#include <sumrank/error.hpp>

#include <bit>

namespace sumrank::conform {

void Recorder::forget() {
    lines_ = std::make_shared<std::vector<std::string>>();
    bytes_ = 0;
}

Exchange Recorder::hello() {
    forget();
    return subject_.hello();
}

Exchange Recorder::ask(const std::string& id, const std::string& request) {
    constexpr std::size_t most_bytes = std::size_t{1} << 27U;
    Exchange exchange = subject_.ask(id, request);
    lines_->push_back(request);
    bytes_ += request.size();
    if (exchange.fault != Fault::none || bytes_ > most_bytes) {
        forget();
    }
    return exchange;
}

bool passes_when_fresh(Subject& subject, const Case& instance, const Effort& effort) {
    subject.hello();
    return check(subject, instance, effort.enumeration_limit).outcome == Outcome::passed;
}

Failure with_earlier_requests(Subject& subject, Failure failure, const History& history, const Effort& effort) {
    using Lines = std::vector<std::string>;
    const auto start = std::chrono::steady_clock::now();
    std::size_t attempts = 0;
    const auto is_exhausted = [&] {
        return attempts >= effort.shrink_attempts || effort.interrupted() ||
               std::chrono::steady_clock::now() - start > effort.shrink_time;
    };
    const auto take_if_failing = [&](Lines lines) {
        ++attempts;
        Case candidate = failure.instance;
        candidate.earlier = std::move(lines);
        Verdict verdict = check(subject, candidate, effort.enumeration_limit);
        const bool fails = !candidate.earlier.empty() && verdict.finding == failure.verdict.finding;
        if (fails) {
            failure.instance = std::move(candidate);
            failure.verdict = std::move(verdict);
        }
        return fails;
    };

    // The last 1, 3, 7, … requests, and then all. With the case itself that makes the counts at which counters wrap.
    const auto end = history.lines->begin() + static_cast<std::ptrdiff_t>(history.count);
    for (std::size_t count = 0; count < history.count && failure.instance.earlier.empty() && !effort.interrupted();) {
        count = is_exhausted() ? history.count : std::min(2 * count + 1, history.count);
        take_if_failing({end - static_cast<std::ptrdiff_t>(count), end});
    }
    const Lines& kept = failure.instance.earlier;
    for (std::size_t run = std::bit_floor(kept.size()); run > 0; run /= 2) {
        for (std::size_t first = 0; first < kept.size() && !is_exhausted();) {
            Lines fewer = kept;
            const auto begin = fewer.begin() + static_cast<std::ptrdiff_t>(first);
            fewer.erase(begin, begin + static_cast<std::ptrdiff_t>(std::min(run, fewer.size() - first)));
            first += !fewer.empty() && take_if_failing(std::move(fewer)) ? 0 : run;
        }
    }
    failure.hints.push_back(
        kept.empty()
            ? "asked again, it answers rightly, also after the same requests: it depends on chance or on time"
            : concat("asked again after a new start, it answers rightly: it keeps state. It fails after ", kept.size(),
                     kept.size() == 1 ? " earlier request" : " earlier requests", ", which the failure file holds"));
    return failure;
}

} // namespace sumrank::conform
