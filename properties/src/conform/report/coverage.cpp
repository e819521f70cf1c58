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

void CoverageTally::note_judged(const Case& instance, const Setting* setting, const Sizes& sizes) {
    if (!instance.valid) {
        return;
    }
    for (const std::string& bound : setting != nullptr ? setting->bounds : std::vector<std::string>()) {
        unjudged_bounds_.erase(bound);
    }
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

void CoverageTally::note_missed(const Case& instance, const Setting* setting, const std::string& reason) {
    if (!instance.valid) {
        return;
    }
    for (const std::string& bound : setting != nullptr ? setting->bounds : std::vector<std::string>()) {
        if (const auto found = unjudged_bounds_.find(bound); found != unjudged_bounds_.end()) {
            found->second = reason;
        }
    }
    coverage_.too_slow += reason == "too-slow" ? 1 : 0;
    if (reason != "too-slow" && reason != "filtered") {
        ++unjudged_;
        ++skipped_[reason];
    }
    for (const std::string& label : instance.classes) {
        missed_.emplace(label, reason);
    }
}

std::vector<std::string> CoverageTally::losses() const {
    std::vector<std::string> losses;
    for (const auto& [bound, reason] : unjudged_bounds_) {
        if (reason != "filtered") { // then the user has chosen the cases
            losses.push_back(concat(bound, " (", reason, ")"));
        }
    }
    if (timeouts_ > 0) {
        losses.push_back(concat(timeouts_, timeouts_ == 1 ? " case" : " cases", " (timeout)"));
    }
    return losses;
}

std::string CoverageTally::lost() const {
    std::string text;
    for (const std::string& loss : losses()) {
        text += concat(text.empty() ? "not judged: " : ", ", loss);
    }
    return text;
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
    coverage.left_out = losses();
    for (const auto& [reason, count] : skipped_) {
        // The classes of which no case at all was judged say what the skipped cases were.
        std::string labels;
        std::size_t named = 0;
        for (const auto& [label, why] : missed_) {
            if (why == reason && !reached_.contains(label) && ++named <= 4) {
                labels += concat(named == 1 ? ", among them all of " : " and ", label);
            }
        }
        coverage.left_out.push_back(concat(count, count == 1 ? " case (" : " cases (", reason, labels, ")"));
    }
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
