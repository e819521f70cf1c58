// The kinds of invalid request that generated cases have.

#include "conform/cases/classes/class_draft.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

template <std::uint64_t p> void spoil_with_composite(Draft& d) {
    d.request["field"] = {{"p", p}, {"modulus", {0, 1}}, {"base_degree", 1}};
    d.set("x", d.field().one()).set("y", d.field().one());
}

template <std::uint64_t... p> std::vector<Recipe> composite_recipes() {
    return {{{Operation::field_multiply}, "composite", "a weak primality test", spoil_with_composite<p>, "§2.1"}...};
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

std::vector<Aim> rejections_of(Operation operation) {
    static const std::vector<Recipe> further = [] {
        // The small composites, Carmichael numbers, and strong pseudoprimes to the prime bases up to 7 and up to 31.
        std::vector<Recipe> recipes = composite_recipes<4, 6, 8, 9, 10, 12, 14, 15, 16, 18, 20, 21, 22, 24, 25, 26, 27,
                                                        28, 30, 32, 561, 252601, 3215031751, 3825123056546413051>();
        recipes.push_back({{Operation::interpolate, Operation::decode},
                           "point-outside-subfield",
                           "a subfield_degree that is trusted",
                           spoil_with_outside_point,
                           ""});
        recipes.push_back({{Operation::interpolate, Operation::decode},
                           "k-past-windows",
                           "an s that is tested against λ alone",
                           spoil_with_too_few_windows,
                           ""});
        return recipes;
    }();
    std::vector<Aim> aims;
    for (const std::vector<Recipe>* recipes : {&further, &recipes_for(operation)}) {
        for (const Recipe& recipe : *recipes) {
            if (recipe.forbidden_by != nullptr &&
                std::count(recipe.operations.begin(), recipe.operations.end(), operation) > 0) {
                aims.push_back({.label = concat("reject-", recipe.name), .recipe = &recipe});
            }
        }
    }
    return aims;
}

} // namespace sumrank::conform
