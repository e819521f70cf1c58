#pragma once

#include <sumrank/progress.hpp>

#include "io/elements/expression.hpp"
#include "io/elements/generators.hpp"

namespace sumrank::io::detail {

/// Reads the elements of one message, word or list, which lie within `scope`. `pasted` is null for strict input.
class ElementReader {
public:
    ElementReader(const Field& field, const Value& scope, const Conventions* pasted = nullptr,
                  Definitions definitions = {});

    Element element(const Value& value);
    /// Σ c_i z^i, for c_i in the subfield of that degree. `list` is where they stand.
    Element element(const Value& list, std::vector<Value> coefficients, std::size_t subfield_degree = 1);
    /// Notes if elements were seen to be written as numbers. A mere letter is refused among such.
    void note_numbering(bool seen);
    [[noreturn]] static void refuse_letter(const Value& letter);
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
    Generators& generators() { return generators_; }

private:
    Element constant(const Sum& sum, const Context& context);
    Element value_of(const Factor& factor, const Context& context);
    Element value_of_number(std::string_view digits, const Context& context) const;
    Element value_of_call(const Factor& call, const Context& context);
    [[nodiscard]] Element power(const Element& base, std::uint64_t exponent) const;

    Field field_;
    const Conventions* pasted_;
    Generators generators_;
    std::optional<Value> mere_letter_;
    bool numbers_elements_ = false;
    Progress progress_{"reading elements", 0};
};

/// The number of items of all its items.
std::size_t inner_size(const Value& lists);
void require_length(const Value& list, std::size_t found, std::size_t length, std::string_view what);

/// The coefficients of a modulus, which is written as an element is.
std::vector<std::uint64_t> read_modulus(const Value& value, std::uint64_t p, const Conventions* pasted);

} // namespace sumrank::io::detail
