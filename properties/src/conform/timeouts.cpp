#include "conform/timeouts.hpp"

#include <algorithm>

#include "conform/cases/vectors/recipes.hpp"

namespace sumrank::conform {
namespace {

/// After so many of one kind, all that is as hard is taken to be too slow.
constexpr std::size_t tries_before_giving_up = 3;
/// No decoder walks through so many candidates in time.
constexpr std::uint64_t too_many_to_walk = std::uint64_t{1} << 36U;

} // namespace

bool Timeouts::rule_out(const Setting& setting) const {
    const auto is_no_larger = [&](const Setting* slow) { return slow->work <= setting.work; };
    return slow_settings_.contains(&setting) ||
           static_cast<std::size_t>(std::ranges::count_if(slow_settings_, is_no_larger)) >= tries_before_giving_up;
}

bool Timeouts::rule_out(const TypedCase& instance) const {
    return instance.typed &&
           (slow_lists_.size() >= tries_before_giving_up ||
            slow_lists_.contains(instance.typed->field().characteristic())) &&
           is_past_walking(instance);
}

bool Timeouts::is_past_walking(const TypedCase& instance) const {
    return !has_codes_ && !lists_without_walking_ &&
           (instance.id.find("/blend-of-") != std::string::npos || !has_few_candidates(instance));
}

bool Timeouts::is_predicted(const Held& timeout) const {
    return is_past_walking(timeout.instance) ||
           (timeout.setting != nullptr && pacing_.explains(*timeout.setting, timeout.exchange.seconds));
}

bool Timeouts::hold(Held timeout) {
    if (!is_predicted(timeout)) {
        return false;
    }
    if (is_past_walking(timeout.instance)) {
        slow_lists_.insert(timeout.instance.typed->field().characteristic());
    } else {
        slow_settings_.insert(timeout.setting);
    }
    held_.push_back(std::move(timeout));
    return true;
}

void Timeouts::note_pass(const TypedCase& instance, const Verdict& verdict) {
    lists_without_walking_ = lists_without_walking_ ||
                             (!has_codes_ && verdict.sizes.list > 1 && !has_few_candidates(instance, too_many_to_walk));
}

} // namespace sumrank::conform
