#include "conform/diagnosis/small_scopes.hpp"

#include <cmath>
#include <set>

#include "conform/cases/classes/plan.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

constexpr double small_field_bits = 8;
constexpr int draws_per_scope = 12;

struct TowerShape {
    double bits;
    std::uint64_t p;
    std::size_t degree;
    std::size_t base_degree;

    friend auto operator<=>(const TowerShape& left, const TowerShape& right) = default;
};

/// Every small tower, and a few of the field's own characteristic for a bug that needs a large p or degree.
std::set<TowerShape> towers_up_to(const Tower& tower) {
    const auto bits_of = [](std::uint64_t p, std::size_t degree) {
        return std::log2(static_cast<double>(p)) * static_cast<double>(degree);
    };
    const std::uint64_t own_p = tower.field().characteristic();
    const std::size_t own_degree = tower.field().degree();
    std::set<TowerShape> shapes{{bits_of(own_p, own_degree), own_p, own_degree, tower.base_degree()}};
    const auto add = [&](std::uint64_t p, std::size_t degree, std::size_t base_degree) {
        if (degree > 0 && degree % base_degree == 0 && bits_of(p, degree) <= bits_of(own_p, own_degree)) {
            shapes.insert({bits_of(p, degree), p, degree, base_degree});
        }
    };
    for (const std::uint64_t p : {2, 3, 5, 7}) {
        for (std::size_t degree = 1; bits_of(p, degree) <= small_field_bits; ++degree) {
            for (std::size_t base_degree = 1; base_degree <= degree; ++base_degree) {
                add(p, degree, base_degree);
            }
        }
    }
    for (const std::size_t degree : {std::size_t{1}, std::size_t{2}, own_degree / 2}) {
        add(own_p, degree, 1);
    }
    return shapes;
}

} // namespace

std::vector<Capabilities> small_scopes(const Capabilities& capabilities, const Case& instance, std::uint64_t length) {
    if (!capabilities.codes.empty() || takes_subcode(instance.operation)) {
        return {};
    }
    Capabilities short_codes = capabilities;
    Allowed& n = short_codes.parameters["n"];
    n.max = std::min(n.max, std::max(length, n.values.empty() ? n.min : n.values.front()));
    if (!capabilities.fields.empty()) {
        return {short_codes};
    }
    // An invalid request may have no field to read, so any small one will do.
    const Tower ceiling = instance.valid ? Request(instance.request).tower() : make_tower({2, 1}, 8);
    std::vector<Capabilities> scopes;
    for (const TowerShape& shape : towers_up_to(ceiling)) {
        Capabilities scope = short_codes;
        const auto narrow = [&](const char* parameter, std::uint64_t value) {
            scope.parameters[parameter].values = {value};
            return capabilities.allowed(parameter).contains(value);
        };
        if (narrow("p", shape.p) && narrow("degree", shape.degree) && narrow("base_degree", shape.base_degree)) {
            scopes.push_back(std::move(scope));
        }
    }
    return scopes;
}

std::vector<Case> cases_like(const Case& instance, const Capabilities& scope) {
    std::vector<Aim> aims = aims_of(instance.operation);
    std::erase_if(aims,
                  [&](const Aim& aim) { return !instance.id.ends_with("/" + aim.label) || instance.classes.empty(); });
    Aim aim = aims.empty() ? Aim() : aims.front();
    aim.like = instance.classes;
    for (const Recipe& recipe : recipes_for(instance.operation)) {
        aim.recipe = recipe.catches == instance.catches ? &recipe : aim.recipe;
    }
    std::vector<Case> cases;
    Random random(seed_from(instance.catches));
    for (int draw = 0; draw < draws_per_scope; ++draw) {
        if (std::optional<Case> drawn =
                small_case(scope, instance.operation, {instance.id, aim, false}, full_size / 2, random)) {
            cases.push_back(std::move(*drawn));
        }
    }
    return cases;
}

} // namespace sumrank::conform
