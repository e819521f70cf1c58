#include "conform/plan/plan.hpp"

#include <sumrank/contract.hpp>

#include <cmath>

#include "conform/plan/table.hpp"

namespace sumrank::conform {
namespace {

constexpr std::size_t cases_per_round = 8;

/// Deals out aims, each once before any comes again.
class Dealer {
public:
    Dealer(std::vector<Aim> aims, Random& random) : aims_(std::move(aims)), order_(draw_order(aims_.size(), random)) {}

    [[nodiscard]] std::size_t size() const { return aims_.size(); }

    void deal(std::vector<Aim>& hand, std::size_t count, bool mixed) {
        for (; count > 0 && !aims_.empty(); --count) {
            hand.push_back(aims_[order_[dealt_++ % aims_.size()]]);
            hand.back().mixed = mixed;
        }
    }

private:
    std::vector<Aim> aims_;
    std::vector<std::size_t> order_;
    std::size_t dealt_ = 0;
};

class Planner {
public:
    Planner(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size)
        : operation_(operation), declared_(!capabilities.codes.empty()),
          part_(declared_ ? 1 : std::min(1.0, static_cast<double>(max_size) / 64)),
          random_(seed_from(concat(seed, name_of(operation)))), classes_(aims_of(operation), random_),
          rejections_(capabilities.validates && !declared_ ? rejections_of(operation) : std::vector<Aim>(), random_) {}

    void add(const std::shared_ptr<const Setting>& setting, std::vector<std::vector<PlannedCase>>& rounds) {
        const std::vector<Aim> aims = aims_on(*setting);
        const std::size_t first = setting->depth != Depth::all ? 0 : declared_ ? 1 + classes_.size() : 1;
        for (std::size_t i = 0; i < aims.size(); ++i) {
            const std::size_t round = i < first ? 0 : 1 + (i - first) / cases_per_round;
            rounds.resize(std::max(rounds.size(), round + 1));
            rounds[round].push_back(
                {concat(name_of(operation_), "/", setting->name, "/", i, "/", aims[i].label), setting, aims[i], round});
        }
    }

private:
    /// A small --max-size also means fewer cases.
    [[nodiscard]] std::size_t part_of(std::size_t count) const {
        return static_cast<std::size_t>(std::ceil(part_ * static_cast<double>(count)));
    }

    /// The plain case comes first: dense, and as long and as far from a codeword as the setting allows.
    std::vector<Aim> aims_on(const Setting& setting) {
        std::vector<Aim> aims(1);
        const std::size_t repeats = setting.work < 2e3 ? 4 : setting.work < 1e5 ? 2 : 1;
        if (setting.depth == Depth::few) {
            classes_.deal(aims, part_of(repeats * repeats), true);
        } else if (setting.depth == Depth::lists) {
            for (Aim aim : aims_of(operation_)) {
                if (aim.axis == "list") {
                    aim.mixed = true;
                    aims.insert(aims.end(), part_of(2), aim);
                }
            }
        } else {
            const std::size_t count = part_of((1 + repeats) * classes_.size());
            const std::size_t pure = std::min(classes_.size(), count / (declared_ ? 1 : 2));
            classes_.deal(aims, pure, false);
            std::vector<std::size_t> steps = draw_order(classes_of(operation_).steps(setting), random_);
            steps.resize(std::min(steps.size(), declared_ ? 1024 : part_of(part_of(520))));
            for (const std::size_t step : steps) {
                aims.push_back({.label = concat("step-", step), .step = step, .mixed = step % 4 >= 2});
            }
            classes_.deal(aims, count - pure, true);
        }
        rejections_.deal(aims, 1, false);
        return aims;
    }

    Operation operation_;
    bool declared_;
    double part_;
    Random random_;
    Dealer classes_;
    Dealer rejections_;
};

} // namespace

std::vector<PlannedCase> plan_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                  std::size_t max_size) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Planner planner(capabilities, operation, seed, max_size);
    std::vector<std::vector<PlannedCase>> rounds;
    for (Setting& setting : settings_for(capabilities, operation, seed, max_size)) {
        planner.add(std::make_shared<const Setting>(std::move(setting)), rounds);
    }
    std::vector<PlannedCase> plan;
    for (std::vector<PlannedCase>& round : rounds) {
        std::move(round.begin(), round.end(), std::back_inserter(plan));
    }
    return plan;
}

} // namespace sumrank::conform
