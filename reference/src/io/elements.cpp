#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/number.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/progress.hpp>

#include "io/characters.hpp"
#include "io/numeral.hpp"
#include "io/polynomial_text.hpp"

namespace sumrank::io {
namespace {

std::vector<std::uint64_t> read_coefficients(const Value& list, std::uint64_t p) {
    std::vector<std::uint64_t> coefficients;
    for (const Value& item : list.items()) {
        coefficients.push_back(item.number());
        if (coefficients.back() >= p) {
            item.fail(concat("the coefficient ", coefficients.back(), " is out of range: a list in place of an ",
                             "element or a modulus holds its coefficients, which are below p = ", p));
        }
    }
    return coefficients;
}

std::vector<std::uint64_t> modulus_from_number(const std::string& text, std::uint64_t p) {
    Integer number = parse_integer(text);
    if (number < 0) {
        throw InputError("the modulus must not be a negative number");
    }
    std::vector<std::uint64_t> modulus;
    for (; number != 0 && modulus.size() <= limits::field_degree; number /= p) {
        modulus.push_back((number % p).convert_to<std::uint64_t>());
    }
    if (number != 0) {
        throw LimitExceeded(concat("the field's degree is past the limit of ", limits::field_degree));
    }
    return modulus;
}

std::vector<std::uint64_t> read_modulus(const Value& value, std::uint64_t p) {
    if (value.is_array()) {
        limits::enforce("the field's degree", std::max<std::size_t>(value.size(), 1) - 1, limits::field_degree);
        return read_coefficients(value, p);
    }
    const std::string text = value.text();
    if (detail::find_numeral(text)) {
        return modulus_from_number(text, p);
    }
    std::vector<std::uint64_t> modulus;
    for (const detail::Term& term : detail::parse_polynomial(text, p).terms) {
        limits::enforce("the field's degree", term.exponent, limits::field_degree);
        modulus.resize(std::max<std::size_t>(modulus.size(), term.exponent + 1));
        modulus[term.exponent] = (modulus[term.exponent] + term.coefficient) % p;
    }
    return modulus;
}

std::uint64_t read_characteristic(const Value& value) {
    const std::uint64_t p = value.number();
    if (p >> 63U != 0) {
        value.fail(concat("p = ", p, " is not below 2^63"));
    }
    if (!is_prime(p)) {
        value.fail(concat("p = ", p, " is not prime; for a base field of p^e elements, give p and base_degree = e"));
    }
    return p;
}

/// Reads the elements of one message, word or list. They must agree on the variable's name, since SageMath gives
/// another name to the generator of a subfield, and nothing says which element that one is.
class ElementReader {
public:
    explicit ElementReader(Field field) : field_(std::move(field)) {}

    Element element(const Value& value) {
        progress_.advance();
        if (value.is_array()) {
            if (value.size() > field_.degree()) {
                value.fail(concat("a list in place of an element holds its coefficients, and ", value.size(),
                                  " are out of range for ", field_, ", whose elements have ", field_.degree()));
            }
            return field_.from_coefficients(read_coefficients(value, field_.characteristic()));
        }
        const std::string text = value.text();
        return value.blame([&] { return detail::find_numeral(text) ? from_number(text) : from_polynomial(text); });
    }

    Vector vector(const Value& list) {
        Vector elements;
        for (const Value& item : list.items()) {
            elements.push_back(element(item));
        }
        return elements;
    }

private:
    [[nodiscard]] Element from_number(const std::string& text) const {
        return from_integer(field_, parse_integer(text));
    }

    Element from_polynomial(const std::string& text) {
        const std::uint64_t p = field_.characteristic();
        const detail::WrittenPolynomial polynomial = detail::parse_polynomial(text, p);
        note_variable(polynomial.variable, text);
        std::vector<std::uint64_t> low(field_.degree());
        Element high = field_.zero();
        for (const detail::Term& term : polynomial.terms) {
            if (term.exponent < low.size()) {
                low[term.exponent] = (low[term.exponent] + term.coefficient) % p;
            } else {
                high.add_product(field_.element(term.coefficient), field_.z().pow(term.exponent));
                progress_.advance(0);
            }
        }
        return field_.from_coefficients(low) + high;
    }

    void note_variable(const std::string& name, const std::string& text) {
        const auto hexadecimal = [](char c) { return detail::digit_value(c) < 16; };
        if (name.size() > 1 && detail::trimmed(text) == name && std::all_of(name.begin(), name.end(), hexadecimal)) {
            throw InputError(concat(io::quoted(name), " is ambiguous: write 0x before it for a hexadecimal number, ",
                                    "or ^1 after it for the field's generator"));
        }
        if (!name.empty() && !variable_.empty() && name != variable_) {
            throw InputError(concat("the variable ", io::quoted(name), " is not the ", io::quoted(variable_),
                                    " of earlier elements: use one name, for the root of the modulus"));
        }
        variable_ = name.empty() ? variable_ : name;
    }

    Field field_;
    std::string variable_;
    Progress progress_{"reading elements", 0};
};

void enforce_element_count(const Value& value, std::size_t count, const Field& field) {
    value.blame([&] {
        limits::enforce("the number of elements times the field's degree", count * field.degree(),
                        limits::file_coefficients);
    });
}

void require_list_length(const Value& list, std::size_t length, std::string_view what) {
    if (const std::size_t found = list.items().size(); found != length) {
        list.fail(concat("wrong length: ", what, " has ", found, found == 1 ? " element" : " elements", ", and needs ",
                         length));
    }
}

} // namespace

Tower read_tower(const Value& value) {
    value.allow_keys({"p", "modulus", "base_degree"});
    const std::uint64_t p = read_characteristic(value.at("p"));
    const Value modulus = value.at("modulus");
    const Field field = modulus.blame([&] { return Field(p, read_modulus(modulus, p)); });
    const std::optional<Value> base_degree = value.find("base_degree");
    return base_degree ? base_degree->blame([&] { return Tower(field, base_degree->number()); }) : Tower(field, 1);
}

Element read_element(const Value& value, const Field& field) { return ElementReader(field).element(value); }

Vector read_vector(const Value& value, const Field& field) {
    enforce_element_count(value, value.size(), field);
    return ElementReader(field).vector(value);
}

Vector read_vector(const Value& value, const Field& field, std::size_t length, std::string_view what) {
    require_list_length(value, length, what);
    return read_vector(value, field);
}

std::vector<Vector> read_vectors(const Value& value, const Field& field) {
    const std::vector<Value> rows = value.items();
    std::size_t count = 0;
    for (const Value& row : rows) {
        count += row.size();
    }
    enforce_element_count(value, count, field);
    ElementReader reader(field);
    std::vector<Vector> vectors;
    vectors.reserve(rows.size());
    for (const Value& row : rows) {
        vectors.push_back(reader.vector(row));
    }
    return vectors;
}

Word read_word(const Value& value, const SumRankMetric& metric) {
    const std::vector<Value> blocks = value.items();
    if (!blocks.empty() && !blocks.front().is_array()) {
        value.fail(concat("expected a word, which is a list of blocks such as [[1, 0], [2, 1]], and found a flat list ",
                          "of length ", blocks.size(), ", as for a message"));
    }
    if (blocks.size() != metric.columns().size()) {
        value.fail(concat("wrong length: the word has ", blocks.size(), blocks.size() == 1 ? " block" : " blocks",
                          ", and the code has ", metric.columns().size()));
    }
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        require_list_length(blocks[i], metric.lambda() * metric.columns()[i],
                            metric.lambda() == 1 ? "this block" : "this block, a flat list of its columns,");
    }
    return read_vectors(value, metric.scalars().field());
}

} // namespace sumrank::io
