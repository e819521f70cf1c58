#include <sumrank/error.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/modulus.hpp>

namespace sumrank {

bool has_conway_modulus(const Field& field) {
    return conway_polynomial(field.characteristic(), field.degree()) == field.modulus();
}

std::optional<Element> conway_generator(const Field& field, std::size_t degree) {
    if (degree == 1) {
        const auto linear = conway_polynomial(field.characteristic(), 1);
        return linear ? std::optional(-field.element(linear->front())) : std::nullopt;
    }
    if (degree == 0 || field.degree() % degree != 0 || !has_conway_modulus(field)) {
        return std::nullopt;
    }
    // Conway polynomials are compatible: the norm of one root is the root for the subfield.
    Element norm = field.one();
    for (std::size_t j = 0; j < field.degree(); j += degree) {
        norm = norm.frobenius(static_cast<std::int64_t>(degree)) * field.z();
    }
    return norm;
}

Tower make_tower(PrimePower q, std::size_t m, const ModulusChoice& modulus) {
    if (modulus.rule == ModulusChoice::Rule::by_default) {
        return make_tower(q, m);
    }
    limits::enforce("the base field's degree", q.degree, limits::field_degree);
    limits::enforce("the field's degree over the base field", m, limits::field_degree);
    const std::size_t degree = q.degree * m;
    const auto coefficients = modulus.rule == ModulusChoice::Rule::conway ? conway_polynomial(q.p, degree)
                                                                          : std::optional(modulus.coefficients);
    if (!coefficients) {
        throw InputError(concat("FLINT's tables have no Conway polynomial for F_{", q.p, '^', degree,
                                "}: give the modulus that your other system uses"));
    }
    if (coefficients->size() != degree + 1) {
        throw InputError(concat("the modulus has degree ", std::max<std::size_t>(coefficients->size(), 1) - 1,
                                ", and this code's field needs one of degree ", degree, " over F_", q.p));
    }
    return {Field(q.p, *coefficients), q.degree};
}

} // namespace sumrank
