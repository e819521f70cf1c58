#include "conform/cases/classes/plan.hpp"

#include <sumrank/contract.hpp>
#include <sumrank/generators/operand_classes.hpp>

#include <set>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// The modelled seconds that all the operations of a run share, and the most that one gets.
constexpr double work_per_run = 9;
constexpr double most_work_per_operation = 4;
/// A drawn rung that is dearer than this for one case is left out.
constexpr double most_work_per_case = 0.7;
constexpr double most_work_per_threshold = 0.02;
constexpr std::size_t most_cases_per_operation = 6000;

const ClassedOperation& classes_of(Operation operation) {
    static const std::vector<ClassedOperation> table = [] {
        std::vector<ClassedOperation> rows;
        for (const Operation each : all_operations()) {
            rows.push_back(takes_code(each) ? code_classes(each) : algebra_classes(each));
        }
        return rows;
    }();
    return table[static_cast<std::size_t>(operation)];
}

/// Decoders have more classes, and dearer cases.
double share_of(Operation operation) {
    return operation == Operation::decode || operation == Operation::unique_decode ? 8
           : takes_s(operation) && !takes_subcode(operation)                       ? 3
                                                                                   : 1;
}

double shares_in(const Capabilities& capabilities) {
    double shares = 0;
    for (const Operation each : capabilities.operations) {
        shares += share_of(each);
    }
    return shares;
}

/// Each operation has cases that its share of the work does not cut. A run of nearly all the operations has to stay
/// within a minute all the same, so it gets less work, and leaves out the dearest rungs.
bool is_hurried(const Capabilities& capabilities) { return shares_in(capabilities) > 32; }

double work_allowed(const Capabilities& capabilities, Operation operation, std::size_t max_size) {
    const double part = std::min(1.0, static_cast<double>(max_size) / 256) * (is_hurried(capabilities) ? 0.4 : 1);
    const double shares = std::max(shares_in(capabilities), share_of(operation));
    return part * std::min(most_work_per_operation, work_per_run * share_of(operation) / shares);
}

bool is_too_dear(const Rung& rung, bool hurried) {
    if (hurried && rung.lists == Lists::only) {
        return list_branches(rung.setting.code->base(), rung.setting.radius) > 1024;
    }
    return rung.work > (hurried && !rung.thorough ? most_work_per_case / 40 : most_work_per_case);
}

class Planner {
public:
    Planner(const Capabilities& capabilities, Operation operation, std::uint64_t seed)
        : capabilities_(capabilities), operation_(operation), aims_(aims_of(operation)),
          rejections_(capabilities.validates && capabilities.codes.empty() ? rejections_of(operation)
                                                                           : std::vector<Aim>()),
          random_(seed_from(concat(seed, name_of(operation)))) {}

    /// Each rung of a tier gets the same time, so the cheap ones get many cases and the dear ones few.
    void add_tier(std::span<const Rung> rungs, double work, std::size_t most_cases) {
        const bool declared = !capabilities_.codes.empty();
        const bool hurried = is_hurried(capabilities_);
        const double each = work / static_cast<double>(rungs.size());
        for (const Rung& rung : rungs) {
            if (!declared && is_too_dear(rung, hurried) && !plans_.empty()) {
                continue;
            }
            const auto affordable = [&](double seconds) { return static_cast<std::size_t>(seconds / rung.work); };
            std::size_t count = std::min(affordable(each), most_cases / rungs.size());
            std::size_t steps = 0;
            if (rung.thorough) {
                // Where a case for each class is too dear, fewer mixed ones still hold most classes between them.
                const std::size_t round =
                    declared ? aims_.size()
                             : std::min(aims_.size(), std::max<std::size_t>(affordable(work), hurried ? 4 : 8));
                count = std::max(count, round);
                steps = declared ? 1024 : affordable(work / 16);
            }
            add_rung(rung, rung.lists == Lists::only ? 0 : std::max<std::size_t>(count, rung.work < 4 * each ? 1 : 0),
                     steps);
        }
    }

    std::vector<RungPlan> plans() && { return std::move(plans_); }

private:
    /// The classes come in turn across the rungs, each once before any comes again.
    const Aim& next_aim() {
        if (due_.empty()) {
            due_ = draw_order(aims_.size(), random_);
        }
        const Aim& aim = aims_[due_.back()];
        due_.pop_back();
        return aim;
    }

    void add_rung(const Rung& rung, std::size_t count, std::size_t most_steps) {
        RungPlan& plan = plans_.emplace_back(RungPlan{rung, {}});
        const auto add = [&](const Aim& aim, bool mixed) {
            plan.cases.push_back(
                {concat(name_of(operation_), "/", rung.setting.name, "/", plan.cases.size(), "/", aim.label), aim,
                 mixed});
        };
        add({}, false);
        if (count >= aims_.size()) {
            due_.clear();
        }
        for (std::size_t i = 0; i < count; ++i) {
            // With room for two rounds, the first varies one thing at a time.
            add(next_aim(), count < 2 * aims_.size() || i >= aims_.size());
        }
        for (const Aim& aim : aims_) {
            if (aim.axis == "list" && rung.lists != Lists::by_chance) {
                add(aim, true);
            }
        }
        const std::size_t steps = classes_of(operation_).steps(rung);
        const std::vector<std::size_t> order = draw_order(most_steps > 0 ? steps : 0, random_);
        for (std::size_t step = 0; step < order.size(); ++step) {
            if (order[step] < most_steps) {
                add({.label = concat("step-", step), .step = step}, step % 2 == 1);
            }
        }
        for (std::size_t sweep = 1; rung.thorough && sweep <= classes_of(operation_).sweeps; ++sweep) {
            for (const std::size_t size : gen::threshold_sizes(rung.longest)) {
                if (4 * size > rung.longest && rung.work <= most_work_per_threshold) {
                    add({.label = concat("threshold-", size), .step = size, .sweep = sweep}, false);
                }
            }
        }
        if (!rejections_.empty() && count > 0) {
            add(rejections_[plans_.size() % rejections_.size()], false);
        }
    }

    const Capabilities& capabilities_;
    Operation operation_;
    std::vector<Aim> aims_;
    std::vector<Aim> rejections_;
    Random random_;
    std::vector<std::size_t> due_;
    std::vector<RungPlan> plans_;
};

/// A structured word can leave the reference a search of minutes. So it is tried first, with few steps.
bool is_listed_soon(const Capabilities& capabilities, const Case& instance, const Rung& rung) {
    const Setting& setting = rung.setting;
    const auto is_structured = [](const std::string& label) {
        const auto departs = [&](std::string_view axis, std::string_view plain) {
            return label.starts_with(axis) && !label.ends_with(plain);
        };
        return departs("span-", "generic") || departs("word-", "noisy") || label.starts_with("list-") ||
               label.starts_with("entries-") || label.starts_with("subfield-");
    };
    if (!instance.valid || !takes_radius(instance.operation) || instance.operation == Operation::candidates ||
        setting.s == 1 ||
        (setting.s < max_s(*setting.code) &&
         std::none_of(instance.classes.begin(), instance.classes.end(), is_structured))) {
        return true;
    }
    const Request request(instance.request);
    const std::uint64_t steps = rung.lists == Lists::only ? 16384 : capabilities.codes.empty() ? 1024 : 4096;
    return list_decode(*setting.code, request.word(),
                       {.s = setting.s, .radius = request.radius(), .enumeration_limit = steps})
        .complete;
}

/// Some seeds draw many values of 0, 1 and 2. An error made of those is structured too.
gen::Choices dense_choices(Random& random) {
    while (true) {
        gen::Choices choices(random.next());
        bool dense = true;
        for (int i = 0; i < 24; ++i) {
            dense = dense && choices.value(std::uint64_t{1} << 62U) > 2;
        }
        if (dense) {
            return choices;
        }
    }
}

std::optional<Case> attempt_case(const Capabilities& capabilities, Operation operation, const Rung& rung,
                                 const PlannedCase& planned, bool mixed, Random& random) {
    const Aim& aim = planned.aim;
    if (aim.recipe != nullptr) {
        const bool affordable = rung.affords_lists || aim.recipe->forbidden_by != nullptr || !takes_s(operation);
        std::optional<Case> instance =
            affordable ? apply(*aim.recipe, operation, rung.setting, "", random) : std::nullopt;
        if (instance) {
            instance->id = planned.id;
            instance->classes = {aim.label};
        }
        return instance;
    }
    ClassDraft draft{{operation, rung.setting, random, Json::object()},
                     capabilities,
                     rung,
                     aim,
                     mixed,
                     mixed && (rung.setting.s == 1 || rung.tier <= gen::Tier::small) ? gen::Choices(random.next())
                                                                                     : dense_choices(random)};
    if (!classes_of(operation).fill(draft) ||
        (!aim.axis.empty() && std::count(draft.classes.begin(), draft.classes.end(), aim.label) == 0)) {
        return std::nullopt;
    }
    Json request = start_draft(operation, rung.setting, random).request;
    request.update(draft.request);
    draft.request = std::move(request);
    std::string catches = "the classes";
    for (const std::string& label : draft.classes) {
        catches += concat(&label == draft.classes.data() ? " " : ", ", label);
    }
    Case instance = finish_draft(draft, planned.id, std::move(catches));
    instance.classes = std::move(draft.classes);
    return instance;
}

/// The labels of those aims that can be met on one of a few small settings.
std::set<std::string> classes_built(const Capabilities& capabilities, Operation operation, const std::vector<Aim>& aims,
                                    std::size_t samples) {
    const std::size_t longest = std::min<std::uint64_t>(16, capabilities.allowed("polynomial_length").max);
    std::set<std::string> built;
    Random random(0);
    for (std::size_t i = 0; i < samples && built.size() < aims.size(); ++i) {
        const std::optional<Setting> setting = draw_setting(capabilities, operation, full_size, random);
        for (const Aim& aim : aims) {
            if (setting && !built.contains(aim.label) &&
                build_case(capabilities, operation, rung_on(*setting, operation, longest), {aim.label, aim, true}, 0)) {
                built.insert(aim.label);
            }
        }
    }
    return built;
}

} // namespace

std::string class_label(std::string_view axis, std::string_view member) {
    std::string label = std::string(axis) + "-" + std::string(member);
    std::replace(label.begin(), label.end(), '_', '-');
    return label;
}

std::vector<Aim> aims_of(Operation operation) {
    std::vector<Aim> aims;
    for (const Axis& each : classes_of(operation).axes) {
        for (std::size_t member = 0; member < each.classes.size(); ++member) {
            aims.push_back({each.name, member, class_label(each.name, each.classes[member])});
        }
    }
    for (const Recipe& recipe : recipes_for(operation)) {
        if (classes_of(operation).with_recipes && recipe.forbidden_by == nullptr) {
            aims.push_back({.label = recipe.name, .recipe = &recipe});
        }
    }
    // There is no such case, whatever is declared.
    std::erase_if(aims, [&](const Aim& aim) {
        return aim.label == "divisor-length-zero" || aim.label == "part-length-zero" ||
               (operation == Operation::field_invert && aim.label.ends_with("-zero")) ||
               (operation == Operation::unique_decode && aim.label == "weight-past-unique");
    });
    return aims;
}

Plan plan_for(const Capabilities& capabilities, Operation operation, std::uint64_t seed, std::size_t max_size) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Ladder ladder = ladder_for(capabilities, operation, seed, max_size);
    std::vector<std::span<const Rung>> tiers;
    for (std::span<const Rung> rest = ladder.rungs; !rest.empty(); rest = rest.subspan(tiers.back().size())) {
        tiers.emplace_back(rest.begin(), std::find_if(rest.begin(), rest.end(), [&](const Rung& rung) {
                               return rung.tier != rest.front().tier;
                           }));
    }
    // Each tier gets twice the time of the one below.
    Planner planner(capabilities, operation, seed);
    double work = work_allowed(capabilities, operation, max_size) / static_cast<double>((1U << tiers.size()) - 1);
    for (const std::span<const Rung> tier : tiers) {
        planner.add_tier(tier, work, most_cases_per_operation / tiers.size());
        work *= 2;
    }
    return {std::move(planner).plans(), std::move(ladder.excluded)};
}

std::optional<Case> build_case(const Capabilities& capabilities, Operation operation, const Rung& rung,
                               const PlannedCase& planned, std::uint64_t seed) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Random random(seed_from(concat(seed, "/", planned.id)));
    // The classes that were picked may not go together. Others are then picked, beside the one aimed at.
    const int attempts = planned.aim.recipe != nullptr ? 2 : 12;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        try {
            std::optional<Case> instance =
                attempt_case(capabilities, operation, rung, planned, planned.mixed || attempt > 0, random);
            if (instance && admits(capabilities, *instance)) {
                if (!is_listed_soon(capabilities, *instance, rung)) {
                    break;
                }
                instance->classes.insert(instance->classes.end(), rung.classes.begin(), rung.classes.end());
                return instance;
            }
        } catch (const LimitExceeded&) {
            break; // as when a Monte Carlo set has no member for the information
        }
    }
    return std::nullopt;
}

std::optional<Case> small_case(const Capabilities& capabilities, Operation operation, const PlannedCase& planned,
                               unsigned size, Random& random) {
    const std::optional<Setting> setting = draw_setting(capabilities, operation, size, random);
    if (!setting) {
        return std::nullopt;
    }
    const std::size_t longest =
        std::min<std::uint64_t>(4 + 12 * size / full_size, capabilities.allowed("polynomial_length").max);
    return build_case(capabilities, operation, rung_on(*setting, operation, longest), planned, random.next());
}

std::optional<Case> seeded_case(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                std::uint64_t index, unsigned size) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const std::string id = concat(name_of(operation), "/seed-", seed, "/", index);
    Random random(seed_from(id));
    const std::vector<Aim> rejections = rejections_of(operation);
    constexpr std::uint64_t one_invalid_in = 8;
    const bool spoil = capabilities.validates && !rejections.empty() && random.below(one_invalid_in) == 0;
    const std::vector<Aim> aims = aims_of(operation);

    // The classes that need a list suit few settings, so an aim is kept over several before another is drawn.
    constexpr int attempts = 40;
    constexpr int settings_per_aim = 4;
    Aim aim;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        if (attempt % settings_per_aim == 0) {
            aim = attempt + settings_per_aim >= attempts ? Aim()
                                                         : draw_from(spoil && attempt == 0 ? rejections : aims, random);
        }
        std::optional<Case> instance =
            small_case(capabilities, operation, {concat(id, "/", aim.label), aim, true}, size, random);
        // Whoever declares a code has to cope with its worst words. Elsewhere those are left to the ladder.
        if (instance &&
            (!capabilities.codes.empty() || operation != Operation::decode || has_few_candidates(*instance))) {
            return instance;
        }
    }
    return std::nullopt;
}

std::map<std::string, std::string> blame_for_classes(const Capabilities& capabilities, Operation operation,
                                                     const std::vector<Aim>& missing) {
    const ScopedContractLevel level(ContractLevel::cheap);
    // A member is not to blame for a class that is only rare, so the hello as it stands gets more tries.
    const std::set<std::string> possible =
        classes_built(capabilities, operation, missing, capabilities.codes.empty() ? 36 : 2);
    std::map<std::string, std::string> blamed;
    for (const auto& [name, relaxed] : relaxations(capabilities)) {
        for (const std::string& label : classes_built(relaxed, operation, missing, 6)) {
            if (!possible.contains(label)) {
                std::string& names = blamed[label];
                names += concat(names.empty() ? "" : " or ", '"', name, '"');
            }
        }
    }
    return blamed;
}

} // namespace sumrank::conform
