#include "conform/adapter/pacing.hpp"

#include <algorithm>
#include <limits>

namespace sumrank::conform {
namespace {

/// "Far sooner" is by this factor, which leaves room for a busy machine.
constexpr double quickness = 50;
constexpr std::size_t small_size = 17;

} // namespace

double Pacing::left() const {
    return capabilities_.codes.empty() ? budget_ - spent_ : std::numeric_limits<double>::infinity();
}

bool Pacing::can_afford(double work) const {
    const double rate = rates_.empty() ? 0 : *std::min_element(rates_.begin(), rates_.end());
    return left() > 0 && (!capabilities_.codes.empty() || rate * work <= budget_ / 8);
}

void Pacing::note_answer(const Sizes& sizes, double work, double seconds, bool plain) {
    constexpr std::size_t remembered = 12;
    spent_ += seconds;
    rates_.push_back(seconds / work);
    if (rates_.size() > remembered) {
        rates_.pop_front();
    }
    if (plain) {
        plain_cases_.emplace_back(sizes, seconds);
    }
}

bool Pacing::was_owed(const Sizes& sizes, double work, double seconds) const {
    const auto is_declared = [&](const char* parameter) {
        const Allowed allowed = capabilities_.allowed(parameter);
        return !allowed.values.empty() || allowed.max != Allowed().max;
    };
    const bool small_field = sizes.degree <= (sizes.p < small_size ? small_size - 1 : 4);
    const bool small_length = sizes.length <= small_size;
    if (!capabilities_.codes.empty() || (small_field && small_length && sizes.s <= 4)) {
        return true;
    }
    const bool field_declared = is_declared("degree") || is_declared("m") || !capabilities_.fields.empty();
    const bool length_declared =
        sizes.k == 0 ? is_declared("polynomial_length")
                     : is_declared("n") ||
                           (field_declared && capabilities_.allowed("blocks").values == std::vector<std::uint64_t>{1});
    return (small_field || field_declared) && (small_length || length_declared) && !rates_.empty() &&
           quickness * *std::max_element(rates_.begin(), rates_.end()) * work < seconds;
}

bool Pacing::was_quick_at(const Sizes& sizes, double seconds) const {
    return std::any_of(plain_cases_.begin(), plain_cases_.end(), [&](const auto& answered) {
        const Sizes& other = answered.first;
        // Characteristic 2 usually has code of its own, which says nothing of the speed in any other.
        return quickness * answered.second < seconds && other.p >= sizes.p && (other.p == 2) == (sizes.p == 2) &&
               other.degree >= sizes.degree && other.length >= sizes.length && other.k >= sizes.k &&
               other.s >= sizes.s && other.radius >= sizes.radius;
    });
}

} // namespace sumrank::conform
