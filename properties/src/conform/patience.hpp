#pragma once

#include <sumrank/conform/cases.hpp>
#include <sumrank/conform/subject.hpp>

#include <array>

namespace sumrank::conform {

/// When to give up on a subject that keeps dying. Valid and invalid input are counted apart, so that dying on the one
/// does not cost the other its checks.
class Patience {
public:
    /// `fault` is none for an answer, and for a failure that the user expects.
    void note(const Case& instance, Fault fault) {
        Count& count = counts_.at(instance.valid ? 1 : 0);
        const bool died = fault != Fault::none && fault != Fault::missing;
        count.in_a_row = died ? count.in_a_row + 1 : 0;
        count.timeouts += fault == Fault::timeout ? 1 : 0;
        if (died) {
            count.by_setting[setting_of(instance)] += fault == Fault::timeout ? on_one_setting : 1;
        }
    }

    [[nodiscard]] bool gives_up_on(const Case& instance) const {
        const Count& count = counts_.at(instance.valid ? 1 : 0);
        const auto here = count.by_setting.find(setting_of(instance));
        return count.in_a_row >= most_in_a_row || count.timeouts >= most_timeouts ||
               (here != count.by_setting.end() && here->second >= on_one_setting);
    }

private:
    /// A setting is given up after one timeout or ten other faults, and the operation only when little else can help.
    static constexpr int on_one_setting = 10;
    static constexpr int most_in_a_row = 50;
    static constexpr int most_timeouts = 6;

    struct Count {
        int in_a_row = 0;
        int timeouts = 0;
        std::map<std::string, int, std::less<>> by_setting{};
    };

    /// The id without its aim, and without its position in the plan. A seeded case has a setting of its own.
    static std::string setting_of(const Case& instance) {
        const std::string id = instance.id.substr(0, instance.id.rfind('/'));
        const std::size_t last = id.rfind('/');
        const bool has_position = id.find_first_not_of("0123456789", last + 1) == std::string::npos;
        return has_position && id.find("/seed-") == std::string::npos ? id.substr(0, last) : id;
    }

    std::array<Count, 2> counts_{};
};

} // namespace sumrank::conform
