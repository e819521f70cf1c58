#include "io/pasted/skew_text.hpp"

#include <sumrank/error.hpp>
#include <sumrank/io/text.hpp>

#include <algorithm>

#include "io/strict/names.hpp"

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

} // namespace

bool has_generator(const Sum& sum, std::string_view variable) {
    return has_factor(sum, [&](const Factor& factor) {
        return factor.kind != Factor::Kind::number && (factor.kind != Factor::Kind::name || factor.text != variable);
    });
}

std::optional<std::string_view> skew_variable(const Expression& expression, std::size_t k) {
    std::set<std::string_view> candidates = possible_variables(expression.sum);
    const bool one_name = names_of(expression.sum).size() == 1 && !has_factor(expression.sum, [](const Factor& factor) {
                              return factor.kind == Factor::Kind::call &&
                                     (factor.text == "Z" || as_number(factor.arguments.back()) == nullptr);
                          });
    if (candidates.empty() || (one_name && k == 1)) {
        return std::nullopt;
    }
    for (const std::string_view usual : {"x", "X"}) {
        if (candidates.contains(usual)) {
            return usual;
        }
    }
    for (const std::string_view generator : {"z", "a", "w", "α", "alpha"}) {
        if ((one_name || candidates.size() > 1) && candidates.erase(generator) > 0) {
            break;
        }
    }
    if (candidates.empty()) {
        return std::nullopt;
    }
    const std::string_view name = *candidates.begin();
    if (one_name || candidates.size() > 1) {
        throw InputError(concat(io::quoted(name), " is ambiguous: it may be the variable of a skew polynomial or the ",
                                "field's generator. Name the polynomial's with --variable, or put elements in [ ]"));
    }
    return name;
}

} // namespace sumrank::io::detail
