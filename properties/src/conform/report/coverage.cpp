#include "conform/report/coverage.hpp"

#include <cmath>

#include "conform/plan/blame.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

double field_bits(const Sizes& sizes) {
    return sizes.p == 0 ? 0 : static_cast<double>(sizes.degree) * std::log2(static_cast<double>(sizes.p));
}

} // namespace

void CoverageTally::note_judged(const Case& instance, const Sizes& sizes) {
    ++judged_;
    reached_.insert(instance.classes.begin(), instance.classes.end());
    Sizes& largest = coverage_.largest;
    if (field_bits(sizes) > field_bits(largest)) {
        largest.p = sizes.p;
        largest.degree = sizes.degree;
    }
    coverage_.largest_degree = std::max(coverage_.largest_degree, sizes.degree);
    for (const auto size : {&Sizes::length, &Sizes::k, &Sizes::s, &Sizes::radius, &Sizes::errors, &Sizes::list}) {
        largest.*size = std::max(largest.*size, sizes.*size);
    }
}

void CoverageTally::note_missed(const std::vector<std::string>& classes, const std::string& reason) {
    coverage_.too_slow += reason == "too-slow" ? 1 : 0;
    unjudged_ += reason == "too-slow" || reason == "filtered" ? 0 : 1;
    for (const std::string& label : classes) {
        missed_.emplace(label, reason);
    }
}

std::string CoverageTally::thinness(const Capabilities& capabilities, bool narrowed) const {
    constexpr std::size_t few = 20;
    if (unjudged_ > judged_) {
        return concat("only ", judged_, " of ", judged_ + unjudged_, " valid cases could be judged");
    }
    if (narrowed) {
        return {};
    }
    if (judged_ < few) {
        return concat("only ", judged_, " valid cases were judged");
    }
    return decodes(coverage_.operation) && coverage_.largest.errors == 0 && capabilities.codes.empty()
               ? "no error had to be corrected"
               : "";
}

Coverage CoverageTally::finish(const Capabilities& capabilities, bool planned, bool narrowed) const {
    Coverage coverage = coverage_;
    coverage.reached.assign(reached_.begin(), reached_.end());
    coverage.thin = thinness(capabilities, narrowed || !planned);
    if (!planned) {
        coverage.not_reached["all"] = "only vectors were run";
        return coverage;
    }
    for (const auto& [label, members] :
         blame_for_classes(capabilities, coverage.operation, coverage.reached, !narrowed)) {
        const auto missed = missed_.find(label);
        coverage.not_reached[label] =
            missed != missed_.end() && !members.starts_with('"')
                ? (missed->second == "filtered" ? "left out by the filters" : "skipped as " + missed->second)
            : members.empty() ? "no field or code that was tried has such a case"
                              : "ruled out by " + members;
    }
    return coverage;
}

} // namespace sumrank::conform
