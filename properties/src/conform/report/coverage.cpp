#include "conform/report/coverage.hpp"

#include <cmath>

namespace sumrank::conform {
namespace {

double field_bits(const Sizes& sizes) {
    return sizes.p == 0 ? 0 : static_cast<double>(sizes.degree) * std::log2(static_cast<double>(sizes.p));
}

std::string exclusion_by(const std::string& members) {
    return members.empty() ? "no field or code that was tried has such a case" : "ruled out by " + members;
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

Coverage CoverageTally::finish(const Capabilities& capabilities, const Plan* plan, bool narrowed) const {
    Coverage coverage = coverage_;
    coverage.reached.assign(reached_.begin(), reached_.end());
    coverage.thin = thinness(capabilities, narrowed || plan == nullptr);
    if (plan == nullptr) {
        coverage.not_reached["all"] = "only vectors were run";
        return coverage;
    }
    std::vector<Aim> unbuilt = aims_of(coverage.operation);
    std::erase_if(unbuilt, [&](const Aim& aim) { return reached_.contains(aim.label); });
    std::map<std::string, std::string> blamed =
        blame_for_classes(capabilities, coverage.operation, narrowed ? std::vector<Aim>() : unbuilt);
    for (const Aim& aim : unbuilt) {
        coverage.not_reached[aim.label] = exclusion_by(blamed[aim.label]);
    }
    for (const auto& [label, members] : plan->excluded) {
        coverage.not_reached[label] = exclusion_by(members);
    }
    for (const auto& [label, reason] : missed_) {
        if (!reached_.contains(label) && (blamed[label].empty() || (reason != "too-slow" && reason != "abandoned"))) {
            coverage.not_reached[label] = reason == "filtered" ? "left out by the filters" : "skipped as " + reason;
        }
    }
    return coverage;
}

} // namespace sumrank::conform
