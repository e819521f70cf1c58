#include "inputs/field_options.hpp"

#include <sumrank/io/pasted.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

namespace sumrank::cli {

PrimePower parse_field_size(std::string_view text) {
    const std::size_t mark = std::min(text.find('^'), text.find("**"));
    PrimePower size = split_prime_power(io::parse_number(text.substr(0, mark)));
    if (mark != std::string_view::npos) {
        const std::uint64_t exponent = io::parse_number(text.substr(mark + (text[mark] == '^' ? 1 : 2)));
        limits::enforce("the exponent", exponent, limits::field_degree);
        if (exponent == 0) {
            throw InputError("the exponent must be positive");
        }
        size.degree *= exponent;
    }
    return size;
}

Parameter modulus_option() {
    return option("modulus", "POLY",
                  "the field's modulus over F_p: conway, as in SageMath, GAP, Magma and galois; a polynomial; or an "
                  "integer such as 0x11b (default: sumrank's own)");
}

ModulusChoice modulus_from(const Arguments& arguments, std::uint64_t p) {
    if (!arguments.has("modulus")) {
        return {};
    }
    const std::string text = arguments.text("modulus");
    if (io::nearest_name(text, {"conway"})) {
        (void)arguments.choice("modulus", {"conway"}); // names a slip
        return {ModulusChoice::Rule::conway};
    }
    return {ModulusChoice::Rule::given, io::parse_modulus(text, p)};
}

std::optional<std::size_t> extension_degree(const Arguments& arguments, const ModulusChoice& modulus,
                                            std::size_t degree) {
    if (arguments.has("m") || modulus.coefficients.size() < 2 || degree == 0) {
        return arguments.optional_number("m");
    }
    // If it does not divide, making the field says so.
    return std::max<std::size_t>((modulus.coefficients.size() - 1) / degree, 1);
}

} // namespace sumrank::cli
