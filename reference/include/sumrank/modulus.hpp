#pragma once

#include <sumrank/tower.hpp>

#include <optional>

namespace sumrank {

/// The Conway polynomial, lowest coefficient first, if FLINT's tables have it. It is the default modulus of SageMath,
/// GAP, Magma and galois.
std::optional<std::vector<std::uint64_t>> conway_polynomial(std::uint64_t p, std::size_t degree);
/// Whether the field's modulus is conway_polynomial().
bool has_conway_modulus(const Field& field);

/// The element that the root of the Conway polynomial of this degree is: Z(p^degree) in GAP. Nothing if there is no
/// such subfield, or if degree > 1 and the field's modulus is not Conway's, since any conjugate could then be meant.
std::optional<Element> conway_generator(const Field& field, std::size_t degree);

/// Which modulus a new field gets.
struct ModulusChoice {
    /// Where it comes from.
    enum class Rule {
        by_default, ///< docs/fields.md has the rule.
        conway,     ///< conway_polynomial()
        given       ///< `coefficients`
    };

    Rule rule = Rule::by_default;                 ///< By default, that of Field::with_default_modulus().
    std::vector<std::uint64_t> coefficients = {}; ///< Of a given one, lowest first.
};

/// F_{q^m} over F_q. Throws InputError if no Conway polynomial is known, or a given modulus has another degree.
Tower make_tower(PrimePower q, std::size_t m, const ModulusChoice& modulus);

} // namespace sumrank
