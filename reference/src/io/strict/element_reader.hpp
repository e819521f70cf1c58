#pragma once

#include <sumrank/progress.hpp>

#include "io/strict/expression.hpp"
#include "io/strict/generators.hpp"

namespace sumrank::io::detail {

/// Reads the elements of one message, word or list, which lie within `scope`. `pasted` is null for strict input.
class ElementReader {
public:
    ElementReader(const Field& field, const Value& scope, const Conventions* pasted = nullptr);

    Element element(const Value& value);
    /// `list` is where the coefficients stand.
    Element element(const Value& list, const std::vector<Value>& coefficients);
    Vector vector(const Value& list);
    std::vector<Vector> vectors(const Value& lists);
    /// Throws if so many elements are past the limit.
    void enforce_count(const Value& list, std::size_t count) const;

    /// The nonzero and perhaps some zero coefficients of a polynomial in `variable`, by degree.
    using Terms = std::map<std::uint64_t, Element>;

    /// Where a sum stands, which says what its parts mean.
    struct Context {
        enum class Integers { below_p, modulo_p, number_elements };

        const Expression& whole;
        std::string_view variable = {};
        Integers integers = Integers::below_p;
        bool root_declared = false; ///< Within Mod(…, modulus).
    };

    Terms polynomial(const Sum& sum, const Context& context);

private:
    /// coefficient · z^exponent · rest · variable^degree. Most terms need no arithmetic in the field.
    struct Monomial {
        std::uint64_t coefficient = 1;
        std::uint64_t exponent = 0;
        std::optional<Element> rest = std::nullopt;
        std::uint64_t degree = 0;
    };

    Element constant(const Sum& sum, const Context& context);
    void multiply(Monomial& term, const Factor& factor, const Context& context);
    void multiply_by_number(Monomial& term, std::string_view digits, const Context& context);
    void multiply_by_power(Monomial& term, GeneratorPower base, std::uint64_t exponent) const;
    void multiply_by_call(Monomial& term, const Factor& call, const Context& context);

    Field field_;
    const Conventions* pasted_;
    Generators generators_;
    Progress progress_{"reading elements", 0};
};

std::vector<std::uint64_t> read_coefficients(const std::vector<Value>& items, std::uint64_t p);
void require_length(const Value& list, std::size_t found, std::size_t length, std::string_view what);

/// The coefficients of a polynomial over F_p in one variable. `sum` is a part of `whole`, or null for all of it.
std::vector<std::uint64_t> modulus_of(const Expression& whole, std::uint64_t p, const Sum* sum = nullptr);
std::vector<std::uint64_t> read_modulus(const Value& value, std::uint64_t p, const Conventions* pasted);
Tower read_tower(const Value& value, const Conventions* pasted);
/// Throws unless each field that the text names is this one or its prime field.
void check_named_fields(const Pasted& file, const Field& field);

} // namespace sumrank::io::detail
