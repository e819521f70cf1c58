#pragma once

#include <sumrank/conform/run.hpp>

#include <set>

#include "conform/plan/plan.hpp"

namespace sumrank::conform {

/// Gathers what one operation was judged on.
class CoverageTally {
public:
    explicit CoverageTally(Operation operation) : coverage_{operation} {}

    void declare(const Declared& declared) { unjudged_bounds_ = declared; }
    /// An invalid case counts for nothing. A vector or a seeded case has no setting.
    void note_judged(const Case& instance, const Setting* setting, const Sizes& sizes);
    /// `reason` is that of the skip, or "filtered".
    void note_missed(const Case& instance, const Setting* setting, const std::string& reason);
    /// One that was excused.
    void note_timeout() { ++timeouts_; }

    /// The declared bounds that were not judged and the cases that timed out, or nothing. A strict run fails on them.
    [[nodiscard]] std::string lost() const;
    [[nodiscard]] std::size_t judged() const { return judged_; }
    /// Those that were sent, and not judged.
    [[nodiscard]] std::size_t unjudged() const { return unjudged_; }

    /// Without a plan, only vectors were run. `narrowed` is whether the user chose the cases.
    [[nodiscard]] Coverage finish(const Capabilities& capabilities, bool planned, bool narrowed) const;

private:
    [[nodiscard]] std::string thinness(const Capabilities& capabilities, bool narrowed) const;

    [[nodiscard]] std::vector<std::string> losses() const;

    Coverage coverage_;
    std::size_t judged_ = 0;
    std::size_t unjudged_ = 0;
    std::set<std::string> reached_;
    std::map<std::string, std::string> missed_;
    /// By the reason: how many cases were sent or due, and not judged.
    std::map<std::string, std::size_t> skipped_;
    std::size_t timeouts_ = 0;
    Declared unjudged_bounds_;
};

} // namespace sumrank::conform
