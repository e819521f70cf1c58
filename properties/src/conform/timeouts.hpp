#pragma once

#include "conform/plan/pacing.hpp"
#include "conform/protocol/request.hpp"

#include <set>

namespace sumrank::conform {

/// A timeout is a failure unless the subject's own times predict it. They do in two ways: cases like this one took it
/// long, or the word has many candidates and it has never listed such a word, so it may be trying them all. A timeout
/// that they predict is held until the operation ends, and tested again against all the times.
class Timeouts {
public:
    struct Held {
        TypedCase instance;
        Exchange exchange;
        /// Null for a vector or a seeded case.
        const Setting* setting;
    };

    Timeouts(const Pacing& pacing, bool has_codes) : pacing_(pacing), has_codes_(has_codes) {}

    /// Whether a setting is no use trying, after the timeouts so far.
    [[nodiscard]] bool rule_out(const Setting& setting) const;
    /// Likewise for a word with many candidates.
    [[nodiscard]] bool rule_out(const TypedCase& instance) const;

    /// False if nothing predicts it.
    bool hold(Held timeout);
    void note_pass(const TypedCase& instance, const Verdict& verdict);

    [[nodiscard]] const std::vector<Held>& held() const { return held_; }
    [[nodiscard]] bool is_predicted(const Held& timeout) const;

private:
    [[nodiscard]] bool is_past_walking(const TypedCase& instance) const;

    const Pacing& pacing_;
    /// Whoever declares a code has to cope with its worst words.
    bool has_codes_;
    std::vector<Held> held_;
    std::set<const Setting*> slow_settings_;
    /// The characteristics in which a word with many candidates timed out.
    std::set<std::uint64_t> slow_lists_;
    bool lists_without_walking_ = false;
};

} // namespace sumrank::conform
