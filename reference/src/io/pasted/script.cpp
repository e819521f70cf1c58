#include <sumrank/error.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/modulus.hpp>

namespace sumrank::io {
namespace {

template <class Item, class Show> std::string comma_list(const std::vector<Item>& items, const Show& show) {
    std::string text;
    for (const Item& item : items) {
        text += concat(text.empty() ? "" : ", ", show(item));
    }
    return concat('[', text, ']');
}

/// SageMath holds fields apart whose generators differ in name, so this looks for the user's own, and rebinds nothing.
std::string sage_definition(const Field& field, const std::string& modulus) {
    const std::size_t D = field.degree();
    const std::string order = concat(field.characteristic(), "**", D);
    const bool usual = D == 1 || has_conway_modulus(field);
    return concat("F_ = next((K for K in [globals().get('F'), *globals().values()] if isinstance(K, ",
                  "sage.rings.finite_rings.finite_field_base.FiniteField) and K.order() == ", order,
                  D == 1 ? "" : " and K.modulus().list() == " + modulus, "), GF(", order,
                  usual ? "" : ", 'z', modulus=" + modulus, ")); F = globals().get('F', F_)",
                  D == 1 ? ""
                         : concat("; z_ = F_.gen(); z", usual ? concat(D) : "", " = globals().get('z",
                                  usual ? concat(D) : "", "', z_)"),
                  '\n');
}

/// The statement that tells a system the field, and what it then calls z.
std::pair<std::string, std::string> field_statement(System system, const Field& field) {
    const std::uint64_t p = field.characteristic();
    const std::size_t D = field.degree();
    const std::string modulus = comma_list(field.modulus(), [](std::uint64_t c) { return c; });
    if (system == System::sage) {
        return {sage_definition(field, modulus), "z_"};
    }
    if (D == 1) {
        return {"", system == System::gap ? concat("Z(", p, ')') : concat("Mod(1, ", p, ')')};
    }
    if (system == System::pari) {
        return {concat("z = ffgen(Mod(1, ", p, ")*Polrev(", modulus, "), 'z);\n"), "z"};
    }
    if (has_conway_modulus(field)) {
        return {"", concat("Z(", p, ',', D, ')')};
    }
    return {concat("z := RootOfDefiningPolynomial(AlgebraicExtension(GF(", p, "), UnivariatePolynomial(GF(", p, "), ",
                   modulus, "*Z(", p, ")^0)));;\n"),
            "z"};
}

std::string element_text(System system, const Element& x, const std::string& generator) {
    const std::vector<std::uint64_t> coefficients = x.coefficients();
    const std::string text = polynomial_text(coefficients, generator);
    // Outside SageMath's vector(F_, …) a constant would stay an integer, and GAP adds none to an algebraic element.
    const bool ends_in_constant = x.is_zero() || coefficients.front() != 0;
    return ends_in_constant && system != System::sage ? concat(text, '*', generator, "^0") : text;
}

} // namespace

std::string polynomial_text(std::span<const std::uint64_t> coefficients, std::string_view variable) {
    std::string text;
    for (std::size_t i = coefficients.size(); i-- > 0;) {
        if (coefficients[i] == 0) {
            continue;
        }
        text += text.empty() ? "" : " + ";
        text += i == 0 || coefficients[i] > 1 ? std::to_string(coefficients[i]) + (i == 0 ? "" : "*") : "";
        text += i == 0 ? "" : variable;
        text += i > 1 ? "^" + std::to_string(i) : "";
    }
    return text.empty() ? "0" : text;
}

std::string script(System system, const Field& field, const std::string& remarks, std::string_view name,
                   const std::vector<Vector>& rows) {
    std::string comments;
    std::istringstream lines(remarks);
    for (std::string line; std::getline(lines, line);) {
        comments += concat(system == System::pari ? "\\\\" : "#", line.empty() ? "" : " ", line, '\n');
    }
    const auto [definition, generator] = field_statement(system, field);
    const std::string list = comma_list(rows, [&, z = generator](const Vector& row) {
        const std::string entries = comma_list(row, [&](const Element& x) { return element_text(system, x, z); });
        return system == System::sage ? concat("vector(F_, ", entries, ')') : entries;
    });
    return concat(comments, definition, name, system == System::gap ? " := " : " = ", list,
                  system == System::sage ? "\n" : ";\n");
}

} // namespace sumrank::io
