#pragma once

#include "conform/cases/settings.hpp"

namespace sumrank::conform {

/// Predicts an implementation's time from its own times, so that one that is merely slow is neither failed nor waited
/// for.
class Pacing {
public:
    explicit Pacing(double budget) : budget_(budget) {}

    /// `waited` includes a restart. A timeout is no part of the budget, or one hang would keep others from being met.
    void note(const Setting& setting, const Exchange& exchange, double waited);

    [[nodiscard]] bool has_time_left() const { return spent_ < budget_; }
    [[nodiscard]] double spent() const { return spent_; }
    /// Whether a case is likely to be answered within an eighth of the budget.
    [[nodiscard]] bool can_afford(const Setting& setting) const;
    /// Whether a wait of these seconds is within 20 times the gloomiest prediction.
    [[nodiscard]] bool explains(const Setting& setting, double seconds) const;

private:
    /// Its longest time on this setting, or else those on the five most like it, scaled by the work. Sorted.
    [[nodiscard]] std::vector<double> predictions(const Setting& setting) const;

    double budget_;
    double spent_ = 0;
    /// The time of the pipe and the parser, which does not grow.
    double quickest_ = std::numeric_limits<double>::infinity();
    std::map<const Setting*, double> slowest_;
};

} // namespace sumrank::conform
