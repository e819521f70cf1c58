#include <sumrank/io/number.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/modulus.hpp>

#include <array>
#include <regex>

#include "io/pasted/shapes.hpp"

namespace sumrank::io {
namespace detail {
namespace {

/// A way to name a field. Without an order, the pattern is what stands before a modulus.
struct Phrase {
    std::string_view start;
    const char* pattern;
    const char* order = nullptr;
};

constexpr const char* field_call =
    R"(\w+ ?\(\(? ?(?:order ?=)?((?:[\w^* ]|\([\w^* ]*\))+)(?:, ?(\d+) ?)?(?:\)|,(?! ?order=)))";
constexpr const char* third_argument = R"(GF\((?:[^,()]|\(\d+\))+, ?(?:['"]\w+['"], ?(?! ?\w+ ?=)|(?=\w+\^\d+ ?\+)))";
constexpr const char* polynomial_argument = R"(\.\w+\((?=[^,)=]*[A-Za-z][^,)=]*[,)]))";
constexpr auto phrases = std::to_array<Phrase>({
    {"GF(", field_call, "$1^$2"},
    {"GF (", field_call, "$1^$2"},
    {"Field(", field_call, "$1^$2"},
    {"Zmod(", field_call, "$1"},
    {"Integers(", field_call, "$1"},
    {", order=", R"(, order=([\d^*]+)[,)])", "$1"},
    {"ield ", R"(ield (?:(?:in \w+ )?of (?:size|order) |F_\{?)([\d^*]+))", "$1"},
    {"F_{", R"(F_\{(\d+\^\d+)\})", "$1"},
    {"over ", R"(over (?:F_\{?|GF)(\d+)\b)", "$1"},
    {":=", R"(:= ?Z\(([\d^]+)(?:, ?(\d+))?\)(?:;|\s*[\r\n]))", "$1^$2"},
    {"ff", R"(ff(?:gen|init)\(\[?([\d^]+)(?:, ?(\d+))?)", "$1^$2"},
    {"GF(", R"(GF\(([\w^*]+)\)\.extension\((\d+))", "$1^$2"},
    {"= ", R"(= (\w+)\.extension\((\d+))", "$1^$2"},
    {".extension(", polynomial_argument},
    {".quo(", polynomial_argument},
    {".quotient(", polynomial_argument},
    {"GF(", third_argument},
    {"odul", R"(odul(?:us ?:?[=:] ?['"]?|(?:us|o) (?:is )?(?=\w+\^\d)))"},
    {"rreducible", R"(rreducible[_ ]poly(?:nomial)? ?(?:[=:] ?['"]?|(?=\w+\^\d)))"},
    {"rimitive", R"(rimitive polynomial ?[=:]? ?(?=\w+\^\d))"},
    {"ffgen(", R"((?=ffgen\([\d\[])|ffgen\((?:Mod\(1, ?\d+\)\*(?:Polrev)?\(|\()?)"},
    {"= Mod(", R"(= Mod\((?:Mod\(1, ?\d+\)\*)?[a-z]\w*, ?(?=\w+\^\d))"},
    {"ext<", R"(ext<[^|]*\|)"},
    {"Field<", R"(Field<[^|]*\|)"},
    {"AlgebraicExtension(", R"(\w+\(GF\(\d+\), ?(?:UnivariatePolynomial\(GF\(\d+\), ?)?)"},
});

/// Up to the end of the argument, the list or the statement.
std::string_view first_argument(std::string_view text) {
    std::size_t end = 0;
    for (int depth = 0; end < text.size() && (depth > 0 || !is_among(text[end], ",)]}>;#'\"\r\n")); ++end) {
        depth += is_among(text[end], "([") ? 1 : is_among(text[end], ")]") ? -1 : 0;
    }
    text = trimmed(text.substr(0, end));
    return text.starts_with('[') ? text.substr(0, text.find(']') + 1) : text;
}

/// With each variable of a short text, as q^m or f, replaced by what the session last assigned to it.
std::string resolved(std::string_view written, std::string_view session) {
    std::string text(written);
    for (const NameUse& use : names_in(written.size() <= 16 ? written : "")) {
        for (const char* const sign : {" = ", "=", " := ", ":="}) {
            const std::size_t at = session.rfind(concat(use.name, sign));
            if (at != std::string_view::npos && (at == 0 || is_among(session[at - 1], " ;\n"))) {
                const std::string_view value = first_argument(session.substr(session.find('=', at) + 1));
                text.replace(text.size() - use.after.size() - use.name.size(), use.name.size(),
                             has_any(value, "(") ? use.name : value);
                break;
            }
        }
    }
    return text;
}

/// The a of "F.<a> = GF(81)" or of "GF(81, 'a')", for the phrase that starts at `at`.
std::string generator_at(std::string_view text, std::size_t at) {
    static const std::regex argument(R"(\w+\([^()'"]*, ?(?:names? ?= ?)?['"](\w+))");
    static const std::regex assigned(R"((\w+)>? ?:?= ?$)");
    const std::size_t lead = std::min<std::size_t>(at, 32);
    const std::string before(text.substr(at - lead, lead));
    const std::string call(text.substr(at, 64));
    std::smatch found;
    const bool named = std::regex_search(call, found, argument, std::regex_constants::match_continuous) ||
                       std::regex_search(before, found, assigned);
    return named ? found.str(1) : "";
}

/// The degree over F_p of the field with this order, written as 81, 3^4 or 9**2; 0 if it is not within this field.
std::size_t degree_of_order(const std::string& order, const Field& field) {
    std::istringstream parts(std::regex_replace(order, std::regex(R"(\*\*|[\^()])"), " "));
    std::string part;
    parts >> part;
    Integer size = parse_integer(part);
    Integer degree = 0;
    for (; size > 1 && size % field.characteristic() == 0 && degree <= field.degree(); ++degree) {
        size /= field.characteristic();
    }
    while (parts >> part) {
        degree *= parse_integer(part);
    }
    return size == 1 && degree > 0 && degree <= field.degree() ? degree.convert_to<std::size_t>() : 0;
}

/// Its degree, or 0 if that is this field's and the modulus is another.
std::size_t degree_of_modulus(const std::string& text, const Field& field) {
    if (contains(lower_case(text), "conway")) {
        return field.degree() == 1 || has_conway_modulus(field) ? field.degree() : 0;
    }
    const std::string bare = std::regex_replace(text, std::regex(R"(^\w?\(([^()]{0,512})\)$)"), "$1"); // as R([1, 1])
    const std::vector<std::uint64_t> modulus =
        parse_modulus(name_length(bare) < bare.size() ? bare : "", field.characteristic());
    const std::size_t degree = std::max<std::size_t>(modulus.size(), 1) - 1;
    return degree == field.degree() && degree > 1 && modulus != field.modulus() ? 0 : degree;
}

} // namespace

std::vector<NamedField> fields_named_in(const Document& document) {
    constexpr std::size_t longest_phrase = 512; // std::regex recurses on each character
    const std::string_view text = document.source;
    const bool gf_makes_elements = contains(text, "GF = galois") || contains(text, "GF=galois");
    std::vector<NamedField> fields;
    std::set<std::string> seen;
    for (const auto& [start, pattern, order] : phrases) {
        std::size_t at = text.find(start);
        const std::regex phrase = at == std::string_view::npos ? std::regex() : std::regex(pattern);
        for (std::string_view modulus; at != std::string_view::npos; at = text.find(start, at + modulus.size() + 1)) {
            const std::string window(text.substr(at, longest_phrase));
            std::smatch found;
            // `corrupt` names the field of an error's entries, which may be smaller than the word's.
            const bool is_of_error = text.substr(0, at).ends_with(start == "over " ? "an error " : "an error over ");
            const bool matches = std::regex_search(window, found, phrase, std::regex_constants::match_continuous) &&
                                 !is_of_error &&
                                 (start != "GF(" || !gf_makes_elements || text.substr(0, at).ends_with('.'));
            modulus = matches && order == nullptr ? first_argument(text.substr(at + found.str().size())) : "";
            const std::string size = matches && order != nullptr ? found.format(found[2].matched ? order : "$1") : "";
            if ((size.empty() && modulus.empty()) ||
                !seen.insert(concat(size, '|', modulus, '|', generator_at(text, at))).second) {
                continue;
            }
            limits::enforce(concat(document.position(at), ": the number of fields named"), seen.size(),
                            limits::nesting);
            fields.push_back({document.position(at), resolved(trimmed(size), text.substr(0, at)),
                              resolved(modulus, text.substr(0, at)), generator_at(text, at),
                              !contains(found.str(), "F_")});
        }
    }
    return fields;
}

Definitions check_named_fields(const Pasted& file, const Field& field) {
    const std::size_t D = field.degree();
    const bool modulus_named =
        std::ranges::any_of(file.fields, [](const auto& named) { return !named.modulus.empty(); });
    Definitions definitions;
    std::string subfield_clash;
    bool whole_field_named = false;
    for (const NamedField& named : file.fields) {
        const std::string claim =
            named.modulus.empty()
                ? concat("a field of order ", io::quoted(named.order), ", and this code's field is ", field)
                : concat("the modulus ", io::quoted(named.modulus), ", and the code's --modulus is ",
                         polynomial_text(field.modulus()));
        std::size_t degree = D;
        try {
            degree = named.order.empty() ? D : degree_of_order(named.order, field);
            degree = named.modulus.empty() || degree == 0 ? degree : degree_of_modulus(named.modulus, field);
        } catch (const InputError&) {
            file.conventions.warn(
                concat(named.place, ": cannot check what is not written out: the text names ", claim));
        }
        if (degree == 0 || D % degree != 0) {
            throw FileError(concat(named.place, ": the text names ", claim));
        }
        whole_field_named |= degree == D;
        if (degree > 1) {
            subfield_clash = concat(named.place, ": the text names ", claim);
            definitions[named.generator] = definitions[named.generator + ".1"] = degree == D;
        }
        if (degree > 1 && named.usually_conway && !modulus_named && !has_conway_modulus(field)) {
            file.conventions.warn(concat(named.place, ": a field named by its order alone usually has Conway's ",
                                         "modulus, but ", conway_advice(field)));
        }
    }
    if (!whole_field_named && !subfield_clash.empty()) {
        throw FileError(subfield_clash);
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
