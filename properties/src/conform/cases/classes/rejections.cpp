// The kinds of invalid request that generated cases have.

#include "conform/cases/classes/class_draft.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// The small composites, Carmichael numbers, and strong pseudoprimes to the prime bases up to 7 and up to 31.
void spoil_with_composite(Draft& d) {
    static const std::vector<std::uint64_t> composites{4,  6,  8,  9,  10,  12,     14,         15,
                                                       16, 18, 20, 21, 22,  24,     25,         26,
                                                       27, 28, 30, 32, 561, 252601, 3215031751, 3825123056546413051};
    d.request.update({{"x", "1"}, {"y", "1"}});
    d.request["field"] = {{"p", draw_from(composites, d.random)}, {"modulus", {0, 1}}, {"base_degree", 1}};
}

void spoil_with_outside_point(Draft& d) {
    d.require(!is_folded(d.code()) && d.setting.s > 1);
    if (d.suitable) {
        d.request["code"]["beta"].back().back() = io::to_json(d.field().z());
    }
}

void spoil_with_too_few_windows(Draft& d) {
    d.require(is_folded(d.code()) && d.setting.s > 1);
    if (d.suitable) {
        d.request["code"]["k"] = d.base().n() * (d.base().lambda() - d.setting.s + 1) + 1;
    }
}

} // namespace

std::vector<Aim> rejections_of(const Capabilities& capabilities, Operation operation) {
    using enum Operation;
    static const std::vector<Recipe> further{
        {std::vector(24, field_multiply), "composite", "a weak primality test", spoil_with_composite, "§2.1"},
        {{interpolate, decode}, "point-outside-subfield", "an untested subfield_degree", spoil_with_outside_point, ""},
        {{interpolate, decode}, "k-past-windows", "an s tested against λ alone", spoil_with_too_few_windows, ""}};
    std::vector<Aim> aims;
    for (const std::vector<Recipe>* recipes : {&further, &recipes_for(operation)}) {
        for (const Recipe& recipe : *recipes) {
            // A recipe that names an operation many times is dealt as often.
            const auto count = recipe.forbidden_by == nullptr ? 0 : std::ranges::count(recipe.operations, operation);
            aims.insert(aims.end(), static_cast<std::size_t>(count),
                        {.label = concat("reject-", recipe.name), .recipe = &recipe});
        }
    }
    for (const Recipe* recipe : declared_recipes(capabilities, operation)) {
        if (recipe->forbidden_by != nullptr) {
            aims.push_back({.label = concat("reject-", recipe->name), .recipe = recipe});
        }
    }
    return aims;
}

} // namespace sumrank::conform
