#include <sumrank/contract.hpp>

#include "conform/plan/plan.hpp"
#include "conform/plan/table.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// A structured word can leave the reference a search of minutes. So it is tried first, with few steps.
bool is_listed_soon(const TypedCase& instance, const PlannedCase& planned) {
    const Setting& setting = *planned.setting;
    if (!instance.valid || setting.s == 1 || !decodes(instance.operation) ||
        instance.operation == Operation::candidates || planned.duty == Duty::in_depth) {
        return true;
    }
    const Request& request = *instance.typed;
    const std::uint64_t steps = setting.depth == Depth::few ? 1024 : 16384;
    return list_decode(*setting.code, request.word(),
                       {.s = setting.s, .radius = request.radius, .enumeration_limit = steps}, request.erasures)
        .complete;
}

std::optional<TypedCase> attempt_case(const Capabilities& capabilities, Operation operation, const PlannedCase& planned,
                                      bool mixed, Random& random) {
    const Setting& setting = *planned.setting;
    const Aim& aim = planned.aim;
    if (aim.recipe != nullptr) {
        const bool affordable = setting.affords_lists || aim.recipe->forbidden_by != nullptr;
        std::optional<TypedCase> instance =
            affordable ? apply(*aim.recipe, operation, setting, "", random, aim.step) : std::nullopt;
        if (instance) {
            instance->id = planned.id;
            instance->classes = {aim.step ? aim.recipe->name : aim.label};
        }
        return instance;
    }
    ClassDraft draft{{.operation = operation, .setting = setting, .random = random, .step = aim.step},
                     capabilities,
                     aim,
                     mixed,
                     mixed && setting.affords_lists ? gen::Choices(random.next())
                                                    : gen::Choices::uniform(random.next())};
    const auto is_aimed_at = [&](const std::string& label) { return aim.label.starts_with(label); };
    if (!classes_of(operation).fill(draft) || (!aim.axis.empty() && std::ranges::none_of(draft.classes, is_aimed_at))) {
        return std::nullopt;
    }
    if (draft.classes.empty() || draft.has_largest_digits()) {
        draft.classes.push_back(aim.step ? aim.label.substr(0, aim.label.rfind('-')) : aim.label);
    }
    std::string catches = "the classes";
    for (const std::string& label : draft.classes) {
        catches += concat(&label == draft.classes.data() ? " " : ", ", label);
    }
    TypedCase instance = draft.finish(planned.id, std::move(catches));
    instance.classes = std::move(draft.classes);
    return instance;
}

} // namespace

std::string class_label(std::string_view axis, std::string_view member) {
    std::string label = std::string(axis) + "-" + std::string(member);
    std::replace(label.begin(), label.end(), '_', '-');
    return label;
}

Aim aim_at(const Axis& axis, std::size_t member) {
    return {axis.name, member, class_label(axis.name, axis.classes[member])};
}

std::vector<Aim> aims_of(const Capabilities& capabilities, Operation operation) {
    std::vector<Aim> aims;
    const ClassedOperation classes = classes_of(operation);
    for (const Axis& each : classes.axes) {
        for (std::size_t member = 0; member < each.classes.size(); ++member) {
            aims.push_back(aim_at(each, member));
        }
    }
    for (const Recipe* recipe : declared_recipes(capabilities, operation)) {
        if (recipe->forbidden_by == nullptr) {
            aims.push_back({.label = recipe->name, .recipe = recipe});
        }
    }
    for (const Recipe& recipe : recipes_for(operation)) {
        if (classes.with_recipes && recipe.forbidden_by == nullptr) {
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

std::optional<TypedCase> build_case(const Capabilities& capabilities, Operation operation, const PlannedCase& planned,
                                    std::uint64_t seed) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Random random(seed_from(concat(seed, "/", planned.id)));
    // The classes that were picked may not go together. Others are then picked, beside the one aimed at.
    const int attempts = planned.aim.recipe != nullptr || (planned.aim.step && !planned.aim.axis.empty()) ? 4 : 12;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        try {
            std::optional<TypedCase> instance =
                attempt_case(capabilities, operation, planned, planned.aim.mixed || attempt > 0, random);
            if (instance) {
                ask_as_declared(capabilities, *instance);
            }
            if (instance && admits(capabilities, *instance)) {
                if (!is_listed_soon(*instance, planned)) {
                    break;
                }
                instance->classes.insert(instance->classes.end(), planned.setting->classes.begin(),
                                         planned.setting->classes.end());
                return instance;
            }
        } catch (const LimitExceeded&) {
            break; // as when a Monte Carlo set has no member for the information
        }
    }
    return std::nullopt;
}

std::optional<TypedCase> small_case(const Capabilities& capabilities, Operation operation, const std::string& id,
                                    const Aim& aim, unsigned size, Random& random) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const std::optional<Setting> setting = small_setting(capabilities, operation, size, random);
    return setting ? build_case(capabilities, operation, {id, std::make_shared<const Setting>(*setting), aim},
                                random.next())
                   : std::nullopt;
}

std::optional<Case> seeded_case(const Capabilities& capabilities, Operation operation, std::uint64_t seed,
                                std::uint64_t index, unsigned size) {
    const std::string id = concat(name_of(operation), "/seed-", seed, "/", index);
    Random random(seed_from(id));
    const std::vector<Aim> rejections = rejections_of(capabilities, operation);
    const bool spoil = capabilities.validates && !rejections.empty() && random.below(8) == 0;
    const std::vector<Aim> aims = aims_of(capabilities, operation);
    // The classes that need a list suit few settings, so an aim is kept over four before another is drawn.
    Aim aim;
    for (int attempt = 0; attempt < 40; ++attempt) {
        aim = attempt % 4 != 0 ? aim
              : attempt == 36  ? Aim()
                               : draw_from(spoil && attempt == 0 ? rejections : aims, random);
        aim.mixed = true;
        std::optional<TypedCase> instance =
            small_case(capabilities, operation, concat(id, "/", aim.label), aim, size, random);
        // Whoever declares a code has to cope with its worst words. Elsewhere those are left to the plan.
        if (instance &&
            (!capabilities.codes.empty() || operation != Operation::decode || has_few_candidates(*instance))) {
            return Case(std::move(*instance));
        }
    }
    return std::nullopt;
}

} // namespace sumrank::conform
