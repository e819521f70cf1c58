#include <sumrank/io/number.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/modulus.hpp>

#include "io/strict/element_reader.hpp"

namespace sumrank::io {
namespace {

/// The degree of the field of this order, written 81, 3^4 or 3**4, if it is a power of p up to the field's own.
std::optional<std::size_t> degree_of_order(const std::string& order, const Field& field) {
    const detail::Expression expression(order, true);
    const detail::Factor* const size = detail::as_number(expression.sum);
    if (size == nullptr) {
        throw InputError(concat("the order ", io::quoted(order), " is not the size of a field"));
    }
    const Integer base = parse_integer(size->text);
    Integer power = 1;
    for (std::size_t degree = 1; degree <= field.degree(); ++degree) {
        power *= field.characteristic();
        if (power == base && size->exponent.value_or(1) <= field.degree()) {
            return degree * size->exponent.value_or(1);
        }
    }
    return std::nullopt;
}

void check_named_field(const NamedField& named, const Field& field, const Conventions& conventions) {
    const auto degree = named.order.empty() ? std::nullopt : degree_of_order(named.order, field);
    if (!named.order.empty() && degree != field.degree() && degree != 1U) {
        throw InputError(
            concat("the text names a field of order ", io::quoted(named.order), ", and this code's field is ", field));
    }
    if (!named.modulus.empty()) {
        if (const auto modulus = parse_modulus(named.modulus, field.characteristic()); modulus != field.modulus()) {
            throw InputError(concat("the text names the modulus ", io::quoted(polynomial_text(modulus)),
                                    ", and the code's is ", io::quoted(polynomial_text(field.modulus())),
                                    ": make the code with that --modulus"));
        }
    } else if (degree > 1U && !has_conway_modulus(field)) {
        conventions.warn(concat(named.place, ": a field named by its order alone usually has Conway's modulus, but ",
                                detail::conway_advice(field)));
    }
}

} // namespace

void detail::check_named_fields(const Pasted& file, const Field& field) {
    for (const NamedField& named : file.fields) {
        try {
            check_named_field(named, field, file.conventions);
        } catch (const InputError& error) {
            throw FileError(concat(named.place, ": ", error.what()));
        }
    }
}

std::vector<std::uint64_t> parse_modulus(std::string_view text, std::uint64_t p) {
    const Pasted modulus = parse_pasted(text, "the modulus");
    return detail::read_modulus(modulus.unsplit.value_or(modulus.value), p, &modulus.conventions);
}

} // namespace sumrank::io
