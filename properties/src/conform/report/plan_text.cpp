#include <sumrank/report/escape.hpp>

#include <nlohmann/json.hpp>

#include "conform/judge/assess.hpp"
#include "conform/operation_run.hpp"
#include "conform/plan/plan.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

std::string sizes_text(const Setting& setting, Operation operation) {
    std::string field = concat(setting.tower.field(), ", m = ", setting.tower.degree());
    if (!setting.code) {
        return field;
    }
    const EvaluationCode& code = setting.code->base();
    return concat(field, ", n = ", code.n(), ", k = ", code.k(), ", blocks = ", code.blocks(),
                  is_folded(*setting.code) ? concat(", λ = ", code.lambda()) : "",
                  takes_s(operation) ? concat(", s = ", setting.s) : "",
                  decodes(operation) ? concat(", radius ", setting.radius) : "");
}

std::string reason_for(const Setting& setting) {
    constexpr std::array gets{"one plain case", "the largest digits", "a few classes", "words near several codewords",
                              "every class and sweep"};
    return concat(setting.bounds.empty() ? "" : concat("declared ", setting.bounds.front(), ": "),
                  gets.at(static_cast<std::size_t>(setting.depth)));
}

Json operation_plan(const Capabilities& capabilities, Operation operation, const RunOptions& options, bool planned) {
    Json json{{"operation", name_of(operation)},
              {"vectors", Json::array()},
              {"seeded", Json::array()},
              {"settings", Json::array()},
              {"unplanned", Json::object()}};
    for (const Case& instance : vectors_for(capabilities, operation, options)) {
        if (is_selected(options, instance.id) && admits(capabilities, instance) &&
            (instance.valid || capabilities.validates)) {
            json["vectors"].push_back(instance.id);
        }
    }
    for (std::size_t i = 0; i < options.seeded_cases; ++i) {
        if (const std::optional<Case> instance = seeded_case(capabilities, operation, options.seed, i);
            instance && is_selected(options, instance->id)) {
            json["seeded"].push_back(instance->id);
        }
    }
    Plan plan = planned ? plan_for(capabilities, operation, options) : Plan();
    std::map<const Setting*, std::size_t> places;
    for (const PlannedCase& each : plan.cases) {
        const Setting& setting = *each.setting;
        std::ranges::for_each(setting.bounds, [&](const std::string& bound) { plan.declared.erase(bound); });
        if (!is_selected(options, each.id)) {
            continue;
        }
        if (places.emplace(&setting, places.size()).second) {
            json["settings"].push_back(
                {{"name", setting.name}, {"sizes", sizes_text(setting, operation)}, {"why", reason_for(setting)}});
        }
        json["settings"][places.at(&setting)]["cases"].push_back(each.id);
    }
    json["unplanned"].update(Json(plan.declared));
    return json;
}

std::string operation_text(const Json& plan) {
    std::string text =
        concat(plan["operation"].get<std::string>(), ": ", plan["vectors"].size(), " vectors, ", plan["seeded"].size(),
               " seeded cases, and up to so many on each of ", plan["settings"].size(), " settings\n");
    for (const Json& setting : plan["settings"]) {
        const std::string count = concat(setting["cases"].size());
        text += concat(std::string(8 - std::min<std::size_t>(count.size(), 8), ' '), count, "  ",
                       setting["name"].get<std::string>(), " (", setting["sizes"].get<std::string>(),
                       "): ", setting["why"].get<std::string>(), "\n");
    }
    for (const auto& [bound, why] : plan["unplanned"].items()) {
        text += concat("    none  declared ", bound, ": ", why.get<std::string>(), "\n");
    }
    return text;
}

} // namespace

std::string describe_plan(Subject& subject, const RunOptions& options, bool json) {
    const Exchange greeting = subject.hello();
    if (greeting.fault != Fault::none) {
        throw InputError("there is no hello to plan by: " + fault_text(greeting));
    }
    const Capabilities capabilities = capabilities_for(greeting, options);
    Json operations = Json::array();
    std::string text;
    for (const Operation operation : capabilities.operations) {
        if (may_select(options, operation)) {
            operations.push_back(operation_plan(capabilities, operation, options, has_plan(subject, options)));
            text += operation_text(operations.back());
        }
    }
    return json ? io::pretty({{"format", protocol_format},
                              {"kind", "conformance-plan"},
                              {"seed", std::to_string(options.seed)},
                              {"operations", operations}})
                : report::escape_terminal(concat(text, "seed ", options.seed, "\n"));
}

} // namespace sumrank::conform
