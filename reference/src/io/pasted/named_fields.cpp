#include "io/pasted/named_fields.hpp"

#include <sumrank/io/number.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/modulus.hpp>

#include "io/characters.hpp"
#include "io/elements/element_reader.hpp"
#include "io/elements/names.hpp"
#include "io/strict/readers.hpp"

namespace sumrank::io {
namespace detail {
namespace {

std::string_view stripped(std::string_view text, std::string_view characters) {
    text.remove_prefix(std::min(text.find_first_not_of(characters), text.size()));
    return text.substr(0, text.find_last_not_of(characters) + 1);
}

/// What commas separate, up to the end of the call or of the statement. At most three.
std::vector<std::string_view> arguments_of(std::string_view text) {
    std::vector<std::string_view> arguments;
    int depth = 0;
    for (std::size_t start = 0, end = 0; arguments.size() < 3; ++end) {
        const char c = end < text.size() ? text[end] : '\0';
        if (c == '\0' || (depth == 0 && is_among(c, ",|)]}>;#\r\n"))) {
            arguments.push_back(trimmed(text.substr(start, end - start)));
            start = end + 1;
            if (!is_among(c, ",|")) {
                break;
            }
        }
        depth += is_among(c, "([") ? 1 : is_among(c, ")]") ? -1 : 0;
    }
    return arguments;
}

/// With each variable of a short text, as q^m or f, replaced by what the session last assigned to it.
std::string resolved(std::string text, std::string_view session) {
    const std::string written = text.size() <= 16 ? text : "";
    for (const NameUse& use : names_in(written)) {
        for (const char* const sign : {" = ", "=", " := ", ":="}) {
            const std::string assignment = concat(use.name, sign);
            const std::size_t at = session.rfind(assignment);
            if (at != std::string_view::npos && (at == 0 || is_among(session[at - 1], " ;\n"))) {
                const std::string_view value = arguments_of(session.substr(at + assignment.size())).front();
                text.replace(text.size() - use.after.size() - use.name.size(), use.name.size(),
                             has_any(value, "(") && use.name != written ? use.name : value);
                break;
            }
        }
    }
    return text;
}

/// Without the quotes, or what PARI and GAP wrap a modulus in.
std::string bare_modulus(std::string_view text) {
    if ((contains(text, "Polrev(") || text.starts_with("UnivariatePolynomial(")) && has_any(text, "[")) {
        text = text.substr(0, text.find(']') + 1);
        return std::string(text.substr(std::min(text.find('['), text.size())));
    }
    const std::size_t factor = text.starts_with("Mod(1,") ? text.find(")*(") : std::string_view::npos;
    text = factor != std::string_view::npos ? text.substr(factor + 2) : text.substr(0, text.find(")*Mod(1,"));
    return std::string(stripped(text, text.starts_with('(') ? "()" : "'\""));
}

/// What a call such as GF(3^4, 'a') or ffgen([3, 4]) says. `base` is the order that was last named.
NamedField field_of_call(std::string_view function, std::vector<std::string_view> arguments, const std::string& base) {
    if (is_one_of(function, {"extension", "ext", "AlgebraicExtension"})) {
        const std::string_view by = arguments[function == "extension" || arguments.size() == 1 ? 0 : 1];
        return {"", is_digits(by) ? concat(base, '^', by) : "",
                is_digits(by) || has_any(by, "=") ? "" : bare_modulus(by)};
    }
    if (function == "ffgen" && has_any(arguments[0], "(+")) {
        return {"", "", bare_modulus(arguments[0])};
    }
    if (function == "ffgen" && arguments[0].starts_with('[')) {
        arguments = arguments_of(arguments[0].substr(1));
    }
    NamedField field{"", has_any(arguments[0], "[=") ? "" : std::string(arguments[0]),
                     function.starts_with("ff") ? "ffinit" : ""};
    for (const std::string_view argument : std::span(arguments).subspan(1)) {
        if (argument.starts_with("order=")) { // the first argument is an element
            return {};
        }
        if (has_any(argument, "'\"") && (!has_any(argument, "=") || argument.starts_with("name"))) {
            field.generator = stripped(argument.substr(argument.find_first_of("'\"")), "'\",) ");
        } else if (!has_any(argument, "=") && (has_any(argument, "+[") || !field.generator.empty())) {
            field.modulus = bare_modulus(argument);
        } else if (!has_any(argument, "=") && !field.order.empty()) {
            field.order += concat('^', argument);
        }
    }
    return field;
}

/// What the text says of a field at this name, if anything. `galois` tells that GF makes elements, as in galois.
NamedField field_at(const NameUse& use, const std::string& base, bool galois) {
    const std::string name = lower_case(use.name);
    const std::string_view value = use.after.substr(std::min(use.after.find_first_not_of(" :="), use.after.size()));
    const bool assigned = has_any(use.after.substr(0, use.after.size() - value.size()), ":=");
    const std::string size(value.substr(0, value.substr(0, limits::field_bits).find_first_not_of("0123456789^*")));
    const bool called = use.after.starts_with(name == "ext" ? '<' : '(');
    if (called && (is_one_of(use.name, {"FiniteField", "GaloisField", "ffgen", "ffinit", "extension", "ext",
                                        "AlgebraicExtension"}) ||
                   (use.name == "GF" && (!galois || use.before.ends_with('.'))))) {
        return field_of_call(use.name, arguments_of(use.after.substr(1)), base);
    }
    if (called && use.name == "Z" && stripped(use.before, " ").ends_with(":=") &&
        use.after.substr(0, 32).find(");") == use.after.substr(0, 32).find(')')) {
        return field_of_call(use.name, arguments_of(use.after.substr(1)), base);
    }
    if (is_one_of(name, {"modulus", "irreducible_poly"}) && assigned) {
        return {"", "", bare_modulus(arguments_of(value).front())};
    }
    if (use.name == "F_" && use.after.starts_with('{')) {
        const std::string_view order = use.after.substr(1, use.after.substr(1, 32).find('}')).substr(0, 32);
        return {.place = "",
                .order = has_any(order, "^") && !has_any(order, "qpm") ? std::string(order) : "",
                .modulus = "",
                .usually_conway = false};
    }
    const bool described =
        is_one_of(name, {"size", "order"}) && use.before.ends_with(" of ") && contains(use.before, "ield");
    return {"", described || (name == "order" && assigned && use.before.ends_with(", ")) ? size : "", ""};
}

/// The degree over F_p of the field with this order, written as 81, 3^4 or 9**2; 0 if it is not within this field.
std::size_t degree_of_order(std::string_view order, const Field& field) {
    const auto take_number = [&] {
        order = stripped(order, "^*() ");
        const std::string_view digits = order.substr(0, order.find_first_of("^*() "));
        order.remove_prefix(digits.size());
        return parse_integer(digits);
    };
    if (has_any(order, "*") && !contains(order, "**")) {
        throw InputError("a product");
    }
    Integer size = take_number();
    Integer degree = 0;
    for (; size > 1 && size % field.characteristic() == 0 && degree <= field.degree(); ++degree) {
        size /= field.characteristic();
    }
    while (!stripped(order, ") ").empty()) {
        degree *= take_number();
    }
    return size == 1 && degree > 0 && degree <= field.degree() ? degree.convert_to<std::size_t>() : 0;
}

/// The degree of a named field, or 0 if it has this field's degree and another modulus. Throws if it is not written
/// out.
std::size_t degree_of_modulus(const std::string& text, const Field& field) {
    if (contains(lower_case(text), "conway")) {
        return field.degree() == 1 || has_conway_modulus(field) ? field.degree() : 0;
    }
    if (name_length(text) == text.size()) {
        throw InputError("a name");
    }
    const std::vector<std::uint64_t> modulus = parse_modulus(text, field.characteristic());
    const std::size_t degree = std::max<std::size_t>(modulus.size(), 1) - 1;
    return degree == field.degree() && degree > 1 && modulus != field.modulus() ? 0 : degree;
}

} // namespace

std::vector<NamedField> fields_named_in(const Document& document) {
    constexpr std::size_t longest_lead = 80;
    constexpr std::size_t longest_definition = 1U << 16U;
    const std::string_view text = document.source;
    const bool galois = contains(text, "GF = galois") || contains(text, "GF=galois");
    std::vector<NamedField> fields;
    std::set<std::string> seen;
    std::string base;
    for (std::size_t at = 0, length = 0; at < text.size(); at += std::max<std::size_t>(length, 1)) {
        length = name_length(text.substr(at));
        if (length == 0) {
            continue;
        }
        std::string_view lead = text.substr(at - std::min(at, longest_lead), std::min(at, longest_lead));
        lead.remove_prefix(lead.find_last_of(";\r\n") + 1);
        NamedField field =
            field_at({lead, text.substr(at, length), text.substr(at + length, longest_definition)}, base, galois);
        if (field.order.empty() && field.modulus.empty()) {
            continue;
        }
        if (field.generator.empty() && stripped(lead, " ").ends_with('=') && !names_in(lead).empty()) {
            field.generator = names_in(lead).back().name; // the a of F.<a> = GF(81)
        }
        if (seen.insert(concat(field.order, '|', field.modulus, '|', field.generator)).second) {
            field.place = document.position(at);
            limits::enforce(concat(field.place, ": the number of fields named"), seen.size(), limits::nesting);
            base = field.order.empty() ? base : field.order;
            field.order = resolved(field.order, text.substr(0, at));
            field.modulus = bare_modulus(resolved(field.modulus, text.substr(0, at)));
            fields.push_back(std::move(field));
        }
    }
    return fields;
}

Definitions check_named_fields(const Pasted& file, const Field& field) {
    Definitions definitions;
    std::string subfield_alone;
    bool whole_named = false;
    const auto check = [&](const NamedField& named, const std::string& text, const auto& degree_of, const char* what,
                           const std::string& ours) {
        std::size_t degree = field.degree();
        try {
            degree = degree_of(text, field);
        } catch (const InputError&) {
            file.conventions.warn(concat(named.place, ": cannot check ", what, io::quoted(text), ": ", ours));
        }
        const std::string clash = concat(named.place, ": the text names ", what, io::quoted(text), ", and ", ours);
        if (degree == 0 || field.degree() % degree != 0) {
            throw FileError(clash);
        }
        whole_named |= degree == field.degree();
        if (degree > 1 && degree < field.degree()) {
            subfield_alone = clash;
            definitions.foreign.insert({named.generator, named.generator + ".1"});
        } else if (degree > 1) {
            definitions.generators.insert(named.generator);
        }
        return degree;
    };
    const bool modulus_named =
        std::ranges::any_of(file.fields, [](const auto& named) { return !named.modulus.empty(); });
    for (const NamedField& named : file.fields) {
        if (!named.order.empty() &&
            check(named, named.order, degree_of_order, "a field of order ", concat("this code's field is ", field)) >
                1 &&
            named.usually_conway && !modulus_named && !has_conway_modulus(field)) {
            file.conventions.warn(concat(named.place, ": a field named by its order alone usually has Conway's ",
                                         "modulus, but ", conway_advice(field)));
        }
        if (!named.modulus.empty()) {
            check(
                named, named.modulus, degree_of_modulus, "the modulus ",
                concat("the code's is ", polynomial_text(field.modulus()), ". Make the code with the same --modulus"));
        }
    }
    if (!whole_named && !subfield_alone.empty()) {
        throw FileError(subfield_alone);
    }
    return definitions;
}

} // namespace detail

CodeFile read_code(const Pasted& file) {
    CodeFile code = detail::read_either_family(file.value, &file.conventions);
    detail::check_named_fields(file, code.base().field());
    return code;
}

std::vector<std::uint64_t> parse_modulus(std::string_view text, std::uint64_t p) {
    const Pasted modulus = parse_pasted(text, "the modulus");
    return detail::read_modulus(modulus.unsplit.value_or(modulus.value), p, &modulus.conventions);
}

} // namespace sumrank::io
