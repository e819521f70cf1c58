#include "io/pasted/shapes.hpp"

namespace sumrank::io::detail {
namespace {

template <class Test> bool has_factor(const Sum& sum, const Test& test) {
    return std::any_of(sum.begin(), sum.end(), [&](const Product& product) {
        return std::any_of(product.factors.begin(), product.factors.end(), test);
    });
}

/// The names that end a term, and occur nowhere in a coefficient.
std::set<std::string_view> possible_variables(const Sum& sum) {
    std::set<std::string_view> names;
    std::set<std::string_view> in_coefficients;
    for (const Product& product : sum) {
        for (const Factor& factor : product.factors) {
            if (factor.kind == Factor::Kind::name && !number_after_z(factor.text)) {
                (&factor == &product.factors.back() || factor.text == "x" ? names : in_coefficients)
                    .insert(factor.text);
            }
            for (const Sum& argument : factor.arguments) {
                in_coefficients.merge(names_of(argument));
            }
        }
    }
    std::erase_if(names, [&](std::string_view name) { return in_coefficients.contains(name); });
    return names;
}

/// The variable, or nothing if the text is one element. Throws if it may be either.
std::optional<std::string_view> skew_variable(const Expression& expression, std::size_t k, bool only_polynomial) {
    const std::set<std::string_view> names = names_of(expression.sum);
    const bool one_name =
        names.size() == 1 && !number_after_z(*names.begin()) && !has_factor(expression.sum, [](const Factor& factor) {
            return factor.kind == Factor::Kind::call &&
                   as_number(factor.arguments.back()) == nullptr; // Mod(y, y^2 + 1)
        });
    if (one_name && only_polynomial) { // but a lone b is more likely a digit
        const bool lone = *names.begin() == trimmed(expression.text) && !is_one_of(*names.begin(), {"x", "X", "z"});
        return lone ? std::nullopt : std::optional(*names.begin());
    }
    const bool sole = one_name && !has_factor(expression.sum, [](const Factor& factor) { return factor.text == "Z"; });
    std::set<std::string_view> candidates = one_name ? names : possible_variables(expression.sum);
    if (sole && k == 1) {
        return std::nullopt;
    }
    for (const std::string_view usual : {"x", "X"}) {
        if (candidates.contains(usual)) {
            return usual;
        }
    }
    for (const std::string_view generator : {"z", "a", "w", "α", "alpha"}) {
        if ((sole || candidates.size() > 1) && candidates.erase(generator) > 0) {
            break;
        }
    }
    if (candidates.size() > (sole ? 0 : 1)) {
        throw InputError(
            concat(io::quoted(*candidates.begin()), " is ambiguous: it may be the variable of a skew polynomial ",
                   "or the field's generator. Name the polynomial's with --variable, or put elements in [ ]"));
    }
    return candidates.empty() ? std::nullopt : std::optional(*candidates.begin());
}

/// The terms by their degree in the skew polynomial.
ElementReader::Terms skew_terms(ElementReader::Terms terms, const ShapeReader& shapes, const Value& value) {
    const Conventions& conventions = shapes.file.conventions;
    const Field& field = shapes.tower.field();
    const Integer q = pow(Integer(field.characteristic()), static_cast<unsigned>(shapes.tower.base_degree()));
    ElementReader::Terms linearized;
    for (const auto& [exponent, coefficient] : terms) {
        std::uint64_t i = 0;
        for (Integer power = 1; power <= exponent; power *= q, ++i) {
            if (power == exponent) {
                linearized.emplace(i, coefficient);
            }
        }
    }
    const bool fits = linearized.size() == terms.size();
    if (conventions.exponents == Exponents::linearized) {
        if (!fits) {
            throw InputError(concat("this is no linearized polynomial: not every exponent is a power of q = ", q));
        }
        return linearized;
    }
    if (fits && !terms.empty() && conventions.exponents == Exponents::unstated && q != order(field)) {
        conventions.warn(concat(value.place(), ": every exponent is a power of q = ", q, ", and x^i is read as the ",
                                "term of f_i. Give --linearized if x^(q^i) is, or --skew to confirm this reading"));
    }
    return terms;
}

} // namespace

std::optional<Vector> read_skew_polynomial(ShapeReader& shapes, const Value& value, std::size_t k) {
    const Conventions& conventions = shapes.file.conventions;
    if (value.is_array() || conventions.hex || value.text() == "?" ||
        value.blame([&] { return find_numeral(value.text()); })) {
        return std::nullopt;
    }
    return value.blame([&]() -> std::optional<Vector> {
        const std::string text = value.text();
        const Expression expression(text, true);
        const Field& field = shapes.tower.field();
        const bool only_polynomial = field.degree() == 1 || conventions.exponents == Exponents::linearized;
        const std::optional<std::string_view> variable = conventions.variable.empty()
                                                             ? skew_variable(expression, k, only_polynomial)
                                                             : std::string_view(conventions.variable);
        if (!variable) {
            return std::nullopt;
        }
        // With no generator in sight, integers number the elements, as they do in a list.
        const bool numbered = !has_factor(expression.sum, [&](const Factor& factor) {
            return factor.kind != Factor::Kind::number &&
                   (factor.kind != Factor::Kind::name || factor.text != variable);
        });
        using Integers = ElementReader::Context::Integers;
        ElementReader::Terms terms = shapes.reader.polynomial(
            expression.sum, {expression, *variable, numbered ? Integers::number_elements : Integers::below_p});
        std::erase_if(terms, [](const auto& term) { return term.second.is_zero(); });
        if (numbered && conventions.variable.empty() && conventions.exponents == Exponents::unstated) {
            conventions.warn(concat(value.place(), ": ", io::quoted(*variable),
                                    " is read as the variable of a skew polynomial",
                                    only_polynomial ? "" : "; for one element, put it in [ ]"));
        }
        Vector f = zero_vector(field, k);
        for (const auto& [degree, coefficient] : skew_terms(std::move(terms), shapes, value)) {
            if (degree >= k) {
                throw InputError(concat("wrong length: the polynomial has degree ", degree, " in ",
                                        io::quoted(*variable), ", and a message's is below k = ", k));
            }
            f[degree] = coefficient;
        }
        return f;
    });
}

} // namespace sumrank::io::detail
