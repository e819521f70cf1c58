#include "conform/plan/plan.hpp"

#include <sumrank/contract.hpp>

#include <cmath>

#include "conform/plan/table.hpp"

namespace sumrank::conform {
namespace {

constexpr std::size_t cases_per_round = 8;
/// In a default run: the ordinary cases on a declared code, and the most steps of a sweep on anything declared or not.
constexpr std::size_t decodes_in_depth = 10000;
constexpr std::size_t others_in_depth = 1000;
constexpr std::size_t steps_if_declared = 65536;
constexpr std::size_t steps_otherwise = 520;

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
    Planner(const Capabilities& capabilities, Operation operation, const RunOptions& options)
        : operation_(operation), has_codes_(!capabilities.codes.empty()),
          size_share_(std::min(1.0, static_cast<double>(options.max_size) / 64)),
          depth_share_(size_share_ * size_share_ * static_cast<double>(options.seeded_cases) /
                       static_cast<double>(RunOptions().seeded_cases)),
          random_(seed_from(concat(options.seed, name_of(operation)))), aims_(aims_of(capabilities, operation)),
          recipes_(declared_recipes(capabilities, operation)), classes_(aims_, random_),
          rejections_(capabilities.validates && !has_codes_ ? rejections_of(capabilities, operation)
                                                            : std::vector<Aim>(),
                      random_),
          ordinary_(ordinary_aims(capabilities), random_) {}

    void add(const std::shared_ptr<const Setting>& setting, std::vector<std::vector<PlannedCase>>& rounds) {
        const bool is_main = setting->depth == Depth::all;
        std::vector<Aim> aims = opening_aims();
        const std::size_t opening = aims.size() + (has_codes_ && is_main ? classes_.size() : 0);
        add_classes(*setting, aims);
        const std::size_t before_depth = aims.size();
        if (has_codes_ && is_main) {
            ordinary_.deal(aims, share(depth_share_, decodes(operation_) ? decodes_in_depth : others_in_depth), false);
        }
        for (std::size_t i = 0, first = is_main ? opening : 0; i < aims.size(); ++i) {
            const std::size_t round = i < first ? 0 : 1 + (i - first) / cases_per_round;
            const Duty duty = i >= before_depth                                       ? Duty::in_depth
                              : i >= opening || (!is_main && setting->bounds.empty()) ? Duty::in_budget
                              : has_codes_ && is_main                                 ? Duty::always
                                                                                      : Duty::if_quick;
            rounds.resize(std::max(rounds.size(), round + 1));
            rounds[round].push_back(
                {concat(name_of(operation_), "/", setting->name, "/", i, "/", aims[i].label), setting, aims[i], duty});
        }
    }

private:
    static std::size_t share(double part, std::size_t count) {
        return static_cast<std::size_t>(std::ceil(part * static_cast<double>(count)));
    }

    /// A small --max-size also means fewer cases.
    [[nodiscard]] std::size_t part_of(std::size_t count) const { return share(has_codes_ ? 1 : size_share_, count); }

    /// Those that any code has, that are cheap to build, and whose answer is mostly known by construction.
    [[nodiscard]] std::vector<Aim> ordinary_aims(const Capabilities& capabilities) const {
        std::vector<Aim> aims(capabilities.errors || recipes_.empty() ? 4 : 0);
        for (const Aim& aim : aims_) {
            const bool has_errors = aim.label == "weight-inside" || aim.label == "erasures-inside-bound" ||
                                    aim.label == "erasures-any-count" || aim.label.ends_with("-erasures") ||
                                    (aim.label == "weight-past-radius" && capabilities.beyond_radius);
            if (has_errors ? capabilities.errors : aim.label == "erasures-no-error" || aim.label.ends_with("-alone")) {
                aims.push_back(aim);
            }
        }
        return aims;
    }

    /// The plain case is dense, and as long and as far from a codeword as the setting allows. If erasures are declared,
    /// the most ordinary case of those follows.
    [[nodiscard]] std::vector<Aim> opening_aims() const {
        std::vector<Aim> aims(1);
        if (!recipes_.empty()) {
            aims.push_back({.label = recipes_.front()->name, .recipe = recipes_.front()});
        }
        return aims;
    }

    void add_classes(const Setting& setting, std::vector<Aim>& aims) {
        const std::size_t repeats = setting.work < 2e3 ? 4 : setting.work < 1e5 ? 2 : 1;
        switch (setting.depth) {
        case Depth::plain:
            return;
        case Depth::sums:
            aims.push_back({.label = largest_digits});
            return;
        case Depth::few:
            classes_.deal(aims, part_of(repeats * repeats), true);
            break;
        case Depth::lists:
            for (Aim aim : aims_) {
                aim.mixed = true;
                aims.insert(aims.end(), aim.axis == "list" ? part_of(2) : 0, aim);
            }
            break;
        case Depth::all:
            const std::size_t count = part_of((1 + repeats) * classes_.size());
            const std::size_t pure = std::min(classes_.size(), count / (has_codes_ ? 1 : 2));
            classes_.deal(aims, pure, false);
            aims.push_back({.label = largest_digits});
            add_error_free(aims);
            add_sweeps(setting, aims);
            classes_.deal(aims, count - pure, true);
        }
        rejections_.deal(aims, 1, false);
    }

    /// Each kind of message and of word once more, with no error to hide it.
    void add_error_free(std::vector<Aim>& aims) const {
        for (Aim aim : decodes(operation_) ? aims_ : std::vector<Aim>()) {
            aim.like = {"weight-none"};
            aims.insert(aims.end(), aim.axis == "message" || aim.axis == "word" ? 1 : 0, aim);
        }
    }

    /// Their steps come in one random order, so that a run that is cut short has some of each.
    void add_sweeps(const Setting& setting, std::vector<Aim>& aims) {
        std::vector<Sweep> sweeps = classes_of(operation_).sweeps;
        for (const Recipe* recipe : recipes_) {
            if (recipe->steps != nullptr) {
                sweeps.push_back({recipe->steps, {.label = recipe->name, .recipe = recipe}});
            }
        }
        const std::size_t most =
            setting.is_declared ? share(depth_share_, steps_if_declared) : part_of(part_of(steps_otherwise));
        std::vector<std::pair<const Sweep*, std::size_t>> steps;
        for (const Sweep& sweep : sweeps) {
            const std::vector<std::size_t> order = draw_order(sweep.steps(setting), random_);
            // Off what is declared, only the sweep of sizes is long.
            const std::size_t count = setting.is_declared || sweep.aim.label == "step" ? most : 1 + most / 8;
            for (const std::size_t step : std::span(order).first(std::min(order.size(), count))) {
                steps.emplace_back(&sweep, step);
            }
        }
        for (const std::size_t i : draw_order(steps.size(), random_)) {
            const auto [sweep, step] = steps[i];
            Aim& aim = aims.emplace_back(sweep->aim);
            aim.step = step;
            aim.mixed = step % 4 >= 2;
            aim.label += concat("-", step);
        }
    }

    Operation operation_;
    bool has_codes_;
    double size_share_;
    double depth_share_;
    Random random_;
    std::vector<Aim> aims_;
    std::vector<const Recipe*> recipes_;
    Dealer classes_;
    Dealer rejections_;
    Dealer ordinary_;
};

} // namespace

Plan plan_for(const Capabilities& capabilities, Operation operation, const RunOptions& options) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Planner planner(capabilities, operation, options);
    Settings settings = settings_for(capabilities, operation, options.seed, options.max_size);
    std::vector<std::vector<PlannedCase>> rounds;
    for (Setting& setting : settings.all) {
        planner.add(std::make_shared<const Setting>(std::move(setting)), rounds);
    }
    Plan plan{{}, std::move(settings.declared)};
    for (std::vector<PlannedCase>& round : rounds) {
        std::ranges::move(round, std::back_inserter(plan.cases));
    }
    return plan;
}

} // namespace sumrank::conform
