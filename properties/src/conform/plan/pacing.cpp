#include "conform/plan/pacing.hpp"

#include <algorithm>
#include <cmath>

namespace sumrank::conform {

void Pacing::note(const Setting& setting, const Exchange& exchange, double waited) {
    spent_ += exchange.fault == Fault::timeout ? 0 : std::max(waited, exchange.seconds);
    if (exchange.fault == Fault::none) {
        quickest_ = std::min(quickest_, exchange.seconds);
        slowest_[&setting] = std::max(slowest_[&setting], exchange.seconds);
    }
}

std::vector<double> Pacing::predictions(const Setting& setting) const {
    if (const auto own = slowest_.find(&setting); own != slowest_.end()) {
        return {own->second};
    }
    constexpr double least_work = 1000; // below this the times are mostly noise
    std::vector<std::pair<double, double>> by_likeness;
    for (const auto& [other, seconds] : slowest_) {
        const double growth = (setting.work + least_work) / (other->work + least_work);
        // Characteristic 2 usually has code of its own, which says little of the speed in any other.
        const bool alike =
            (other->tower.field().characteristic() == 2) == (setting.tower.field().characteristic() == 2);
        by_likeness.emplace_back(std::abs(std::log2(growth)) + (alike ? 0 : 3),
                                 quickest_ + (seconds - quickest_) * growth);
    }
    std::sort(by_likeness.begin(), by_likeness.end());
    std::vector<double> times(std::clamp<std::size_t>(by_likeness.size(), 1, 5));
    for (std::size_t i = 0; i < std::min(times.size(), by_likeness.size()); ++i) {
        times[i] = by_likeness[i].second;
    }
    std::sort(times.begin(), times.end());
    return times;
}

bool Pacing::can_afford(const Setting& setting) const {
    const std::vector<double> times = predictions(setting);
    return times[times.size() / 2] <= budget_ / 8;
}

bool Pacing::explains(const Setting& setting, double seconds) const {
    return seconds <= 20 * predictions(setting).back();
}

} // namespace sumrank::conform
