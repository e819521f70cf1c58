#include <sumrank/contract.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/tower.hpp>

#include "field/arithmetic.hpp"

namespace sumrank {
namespace {

FixedField fixed_field_of(const Field& field, std::size_t base_degree) {
    SUMRANK_REQUIRE("Tower", base_degree >= 1 && field.degree() % base_degree == 0, "base_degree = ", base_degree,
                    " does not divide the degree ", field.degree(), " of ", field);
    return {field, base_degree};
}

} // namespace

Tower::Tower(const Field& field, std::size_t base_degree) : fixed_field_(fixed_field_of(field, base_degree)) {}

Element Tower::sigma(Element x, std::int64_t i) const {
    apply_sigma(x, i);
    return x;
}

void Tower::apply_sigma(Element& x, std::int64_t i) const {
    detail::common_core(field(), x.field());
    const std::int64_t steps = i == 1 ? 1 : i % static_cast<std::int64_t>(degree());
    x.apply_frobenius(steps * static_cast<std::int64_t>(base_degree()));
}

Tower make_tower(PrimePower q, std::size_t m) {
    limits::enforce("the base field's degree", q.degree, limits::field_degree);
    limits::enforce("the field's degree over the base field", m, limits::field_degree);
    return {Field::with_default_modulus(q.p, q.degree * m), q.degree};
}

} // namespace sumrank
