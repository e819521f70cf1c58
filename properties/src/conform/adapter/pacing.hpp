#pragma once

#include <sumrank/conform/judge.hpp>

#include <deque>

namespace sumrank::conform {

/// Follows an implementation's speed up the ladder, so that one that is merely slow is neither failed nor waited for.
class Pacing {
public:
    Pacing(const Capabilities& capabilities, double budget) : capabilities_(capabilities), budget_(budget) {}

    /// The seconds left of the budget. Declared codes have no end of them.
    [[nodiscard]] double left() const;
    /// Whether a case of this much work, by the reference's measure, is likely to be answered in good time.
    [[nodiscard]] bool can_afford(double work) const;

    /// `plain` cases are the hardest of their size, and so show what sizes are quick.
    void note_answer(const Sizes& sizes, double work, double seconds, bool plain);
    void note_timeout(double seconds) { spent_ += seconds; }

    /// Whether a timeout after these seconds is the implementation's fault at any speed. That is so at the sizes of
    /// the vectors, on a declared code, and at a declared size that it was quick up to.
    [[nodiscard]] bool was_owed(const Sizes& sizes, double work, double seconds) const;
    /// Whether a case that is in no way smaller has been answered far sooner.
    [[nodiscard]] bool was_quick_at(const Sizes& sizes, double seconds) const;

private:
    const Capabilities& capabilities_;
    double budget_;
    double spent_ = 0;
    /// Seconds for each unit of work, in the last few cases.
    std::deque<double> rates_;
    std::vector<std::pair<Sizes, double>> plain_cases_;
};

} // namespace sumrank::conform
