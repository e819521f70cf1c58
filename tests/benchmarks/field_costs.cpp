#include <sumrank/error.hpp>

#include <array>

#include "benchmarks.hpp"

namespace sumrank::bench {

void register_field_costs(const std::string& name, const Field& field) {
    const auto prepare = [field] {
        Random random(1);
        return std::array{field.random_nonzero(random), field.random_nonzero(random)};
    };
    register_cost(name + "/sumrank/multiply", prepare, [](std::array<Element, 2>& x) { x[0] *= x[1]; });
    register_cost(name + "/sumrank/invert", prepare, [](std::array<Element, 2>& x) { x[0] = x[1].inverse(); });
    register_ntl_costs(name, field);
    register_flint_costs(name, field);
}

void register_boundary_costs() {
    for (const auto& [p, degree] : {std::pair(2U, 127U), {2U, 2048U}, {3U, 10U}, {61U, 256U}}) {
        register_field_costs(concat("default-", p, '^', degree), Field::with_default_modulus(p, degree));
    }
}

} // namespace sumrank::bench
