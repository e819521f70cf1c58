#pragma once

#include <sumrank/conform/run.hpp>

#include <set>

namespace sumrank::conform {

/// Gathers what one operation was judged on.
class CoverageTally {
public:
    explicit CoverageTally(Operation operation) : coverage_{operation} {}

    /// For valid cases only.
    void note_judged(const Case& instance, const Sizes& sizes);
    /// `reason` is that of the skip, or "filtered".
    void note_missed(const std::vector<std::string>& classes, const std::string& reason);

    [[nodiscard]] std::size_t judged() const { return judged_; }
    /// Those that were sent, and not judged.
    [[nodiscard]] std::size_t unjudged() const { return unjudged_; }

    /// Without a plan, only vectors were run. `narrowed` is whether the user chose the cases.
    [[nodiscard]] Coverage finish(const Capabilities& capabilities, bool planned, bool narrowed) const;

private:
    [[nodiscard]] std::string thinness(const Capabilities& capabilities, bool narrowed) const;

    Coverage coverage_;
    std::size_t judged_ = 0;
    std::size_t unjudged_ = 0;
    std::set<std::string> reached_;
    std::map<std::string, std::string> missed_;
};

} // namespace sumrank::conform
