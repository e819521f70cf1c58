#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/number.hpp>
#include <sumrank/limits.hpp>

#include "io/strict/element_reader.hpp"
#include "io/strict/numeral.hpp"

namespace sumrank::io {
namespace {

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

} // namespace

std::vector<std::uint64_t> detail::read_modulus(const Value& value, std::uint64_t p, const Conventions* pasted) {
    if (value.is_array()) {
        limits::enforce("the field's degree", std::max<std::size_t>(value.size(), 1) - 1, limits::field_degree);
        return read_coefficients(value.items(), p);
    }
    const std::string text = value.text();
    return find_numeral(text) ? modulus_from_number(text, p) : modulus_of(Expression(text, pasted != nullptr), p);
}

Tower detail::read_tower(const Value& value, const Conventions* pasted) {
    value.allow_keys({"p", "modulus", "base_degree"});
    const std::uint64_t p = read_characteristic(value.at("p"));
    const Value modulus = value.at("modulus");
    const Field field = modulus.blame([&] { return Field(p, read_modulus(modulus, p, pasted)); });
    const std::optional<Value> base_degree = value.find("base_degree");
    return base_degree ? base_degree->blame([&] { return Tower(field, base_degree->number()); }) : Tower(field, 1);
}

Tower read_tower(const Value& value) { return detail::read_tower(value, nullptr); }

Element read_element(const Value& value, const Field& field) {
    return detail::ElementReader(field, value).element(value);
}

Vector read_vector(const Value& value, const Field& field) { return detail::ElementReader(field, value).vector(value); }

Vector read_vector(const Value& value, const Field& field, std::size_t length, std::string_view what) {
    detail::require_length(value, value.items().size(), length, what);
    return read_vector(value, field);
}

std::vector<Vector> read_vectors(const Value& value, const Field& field) {
    return detail::ElementReader(field, value).vectors(value);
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
        detail::require_length(blocks[i], blocks[i].items().size(), metric.lambda() * metric.columns()[i],
                               metric.lambda() == 1 ? "this block" : "this block, a flat list of its columns,");
    }
    return read_vectors(value, metric.scalars().field());
}

} // namespace sumrank::io
