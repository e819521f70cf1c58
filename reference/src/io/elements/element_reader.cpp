#include "io/elements/element_reader.hpp"

#include <sumrank/io/number.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include "io/characters.hpp"

namespace sumrank::io::detail {
namespace {

using Integers = ElementReader::Context::Integers;

/// The p and d of Z(p^d), Z(p, d) or Z(q).
std::pair<std::uint64_t, std::uint64_t> gap_field(const Factor& call, const Expression& whole) {
    const Factor* const size = as_number(call.arguments.front());
    const Factor* const degree = as_number(call.arguments.back());
    const bool two = call.arguments.size() == 2;
    if (size == nullptr || degree == nullptr || call.arguments.size() > 2 || (two && degree->exponent)) {
        whole.fail("GAP's generators are written Z(3^4) or Z(3,4)");
    }
    const PrimePower base = split_prime_power(parse_number(size->text));
    const auto bounded = [](std::uint64_t d) { return std::min<std::uint64_t>(d, limits::field_bits); };
    return {base.p, base.degree * bounded(size->exponent.value_or(1)) * bounded(two ? parse_number(degree->text) : 1)};
}

std::uint64_t read_coefficient(const Value& item, std::uint64_t p) {
    const std::uint64_t c = item.number();
    if (c >= p) {
        item.fail(concat("the coefficient ", c, " is out of range: a list in place of an element or a modulus holds ",
                         "its coefficients, which are below p = ", p));
    }
    return c;
}

/// The coefficients of a polynomial over F_p in one variable. `sum` is `whole`, or a part of it.
std::vector<std::uint64_t> modulus_of(const Expression& whole, const Sum& sum, std::uint64_t p, Integers integers) {
    const std::set<std::string_view> names = names_of(sum);
    if (names.size() > 1) {
        whole.fail(concat("it has two variables, ", io::quoted(*names.begin()), " and ", io::quoted(*names.rbegin())));
    }
    ElementReader reader(Field(p, {0, 1}, FieldBackend::polynomial), parse("0", ""));
    std::vector<std::uint64_t> modulus;
    for (const auto& [degree, c] : reader.polynomial(sum, {whole, names.empty() ? "" : *names.begin(), integers})) {
        limits::enforce("the field's degree", degree, limits::field_degree);
        modulus.resize(degree);
        modulus.push_back(c.coefficients().front());
    }
    return modulus;
}

} // namespace

std::size_t inner_size(const Value& lists) {
    std::size_t count = 0;
    for (const Value& list : lists.items()) {
        count += list.size();
    }
    return count;
}

void require_length(const Value& list, std::size_t found, std::size_t length, std::string_view what) {
    if (found != length) {
        list.fail(concat("wrong length: ", what, " has ", found, found == 1 ? " element" : " elements", ", and needs ",
                         length));
    }
}

std::vector<std::uint64_t> read_modulus(const Value& value, std::uint64_t p, const Conventions* pasted) {
    std::vector<std::uint64_t> modulus;
    if (value.is_array()) {
        limits::enforce("the field's degree", std::max<std::size_t>(value.size(), 1) - 1, limits::field_degree);
        for (const Value& item : value.items()) {
            modulus.push_back(read_coefficient(item, p));
        }
        return modulus;
    }
    const std::string text = value.text();
    const std::optional<Integer> numeral = find_numeral(text);
    if (!numeral) {
        const Expression polynomial(text, pasted != nullptr);
        return modulus_of(polynomial, polynomial.sum, p, Integers::below_p);
    }
    if (*numeral < 0) {
        throw InputError("the modulus must not be a negative number");
    }
    for (Integer number = *numeral; number != 0; number /= p) {
        limits::enforce("the field's degree", modulus.size(), limits::field_degree);
        modulus.push_back((number % p).convert_to<std::uint64_t>());
    }
    return modulus;
}

ElementReader::ElementReader(const Field& field, const Value& scope, const Conventions* pasted, Definitions definitions)
    : field_(field), pasted_(pasted), generators_(field, scope, pasted, std::move(definitions)) {}

void ElementReader::refuse_letter(const Value& letter) {
    letter.fail(concat(io::quoted(letter.text()), " is ambiguous: write ^1 after it for the field's generator, or 0x ",
                       "before a hexadecimal digit", erasure_advice));
}

void ElementReader::note_numbering(bool seen) {
    numbers_elements_ |= seen;
    if (mere_letter_ && numbers_elements_) {
        refuse_letter(*mere_letter_);
    }
}

Element ElementReader::element(const Value& value) {
    if (value.is_array()) {
        return element(value, value.items());
    }
    progress_.advance();
    const std::string text = value.text();
    if (trimmed(text) == "?") {
        value.fail(
            "\"?\" is an erased symbol, which only a word to decode may have, and only in place of a whole element");
    }
    Element x = value.blame([&] {
        if (const std::optional<Integer> number = find_numeral(text)) {
            note_numbering(*number >= field_.characteristic());
            return from_integer(field_, *number);
        }
        mere_letter_ = !mere_letter_ && generators_.is_mere_letter(value) ? value : mere_letter_;
        const Expression expression(text, pasted_ != nullptr);
        return constant(expression.sum, {expression});
    });
    note_numbering(false);
    if (mere_letter_ && mere_letter_->text() != "a") {
        generators_.warn(concat(io::quoted(mere_letter_->text()), " is read as the field's generator"));
    }
    return x;
}

Element ElementReader::element(const Value& list, std::vector<Value> coefficients, std::size_t subfield_degree) {
    progress_.advance();
    if (coefficients.size() > field_.degree()) {
        list.fail(concat("a list in place of an element holds its coefficients, and ", coefficients.size(),
                         " are out of range for ", field_, ", whose elements have ", field_.degree()));
    }
    if (pasted_ != nullptr && pasted_->coefficients_highest_first) {
        std::reverse(coefficients.begin(), coefficients.end());
    }
    std::vector<std::uint64_t> digits(coefficients.size());
    Element x = field_.zero();
    for (std::size_t i = 0; i < coefficients.size(); ++i) {
        const Value& item = coefficients[i];
        if (pasted_ == nullptr || item.type() != Value::Type::bare || !has_any(item.text(), "(z")) {
            digits[i] = read_coefficient(item, field_.characteristic());
            continue;
        }
        const Element c = element(item); // as Z(3)^0, Mod(1, 3) or z2 + 1
        if (c.frobenius(static_cast<std::int64_t>(subfield_degree)) != c) {
            item.fail(concat("a list in place of an element holds its coefficients, and this is not in the ",
                             subfield_degree == 1 ? "prime field" : "fixed field"));
        }
        x.add_product(c, power(field_.z(), i));
    }
    return x + field_.from_coefficients(digits);
}

void ElementReader::enforce_count(const Value& list, std::size_t count) const {
    list.blame([&] {
        limits::enforce("the number of elements times the field's degree", count * field_.degree(),
                        limits::file_coefficients);
    });
}

Vector ElementReader::vector(const Value& list) {
    enforce_count(list, list.size());
    Vector elements;
    std::ranges::transform(list.items(), std::back_inserter(elements), [&](const Value& x) { return element(x); });
    return elements;
}

std::vector<Vector> ElementReader::vectors(const Value& lists) {
    enforce_count(lists, inner_size(lists));
    std::vector<Vector> all;
    std::ranges::transform(lists.items(), std::back_inserter(all), [&](const Value& row) { return vector(row); });
    return all;
}

Element ElementReader::constant(const Sum& sum, const Context& context) {
    const Terms terms = polynomial(sum, context);
    if (terms.rbegin()->first != 0) {
        context.whole.fail(concat("multiply out the parentheses around ", io::quoted(context.variable)));
    }
    return terms.begin()->second;
}

ElementReader::Terms ElementReader::polynomial(const Sum& sum, const Context& context) {
    Terms terms{{0, field_.zero()}};
    for (const Product& product : sum) {
        Element coefficient = product.negative ? -field_.one() : field_.one();
        std::uint64_t degree = 0;
        for (const Factor& factor : product.factors) {
            if (degree > 0) {
                context.whole.fail(concat("write each coefficient to the left of ", io::quoted(context.variable)));
            }
            if (factor.kind == Factor::Kind::name && factor.text == context.variable) {
                degree = factor.exponent.value_or(1);
            } else {
                coefficient *= power(value_of(factor, context), factor.exponent.value_or(1));
            }
        }
        terms.try_emplace(degree, field_.zero()).first->second += coefficient;
        progress_.advance(0);
    }
    return terms;
}

/// A printed element has up to D low powers of z, which need no multiplication.
Element ElementReader::power(const Element& base, std::uint64_t exponent) const {
    if (exponent == 1 || exponent >= field_.degree() || base != field_.z()) {
        return exponent == 1 ? base : base.pow(exponent);
    }
    std::vector<std::uint64_t> digits(exponent + 1);
    digits.back() = 1;
    return field_.from_coefficients(digits);
}

/// Without its exponent.
Element ElementReader::value_of(const Factor& factor, const Context& context) {
    if (factor.kind == Factor::Kind::number) {
        if (factor.exponent) {
            context.whole.fail("only the variable may have an exponent");
        }
        return value_of_number(factor.text, context);
    }
    if (factor.kind != Factor::Kind::name) {
        return factor.kind == Factor::Kind::group ? constant(factor.arguments.front(), context)
                                                  : value_of_call(factor, context);
    }
    if (context.root_declared) {
        generators_.declare(factor.text);
        return field_.z();
    }
    return generators_.named(factor.text, factor.text.size() == trimmed(context.whole.text).size());
}

Element ElementReader::value_of_number(std::string_view digits, const Context& context) const {
    const std::uint64_t p = field_.characteristic();
    const Integer number = parse_integer(digits);
    if (context.integers == Integers::below_p && number >= p) {
        throw InputError(concat("the coefficient ", digits.substr(0, 48), " in ", io::quoted(context.whole.text),
                                " is out of range: coefficients lie in F_p, below p = ", p));
    }
    return from_integer(field_, context.integers == Integers::modulo_p ? Integer(number % p) : number);
}

Element ElementReader::value_of_call(const Factor& call, const Context& context) {
    if (call.text == "Z") {
        const auto [p, degree] = gap_field(call, context.whole);
        return generators_.of_gap(p, degree);
    }
    if (!is_one_of(call.text, {"Mod", "ZmodpZObj", "ZmodnZObj"}) || call.arguments.size() != 2) {
        context.whole.fail(concat("of functions only Z(q) and Mod(a, b) are read, and not ", io::quoted(call.text)));
    }
    const Sum& modulus = call.arguments.back();
    const Factor* const number = as_number(modulus);
    if (number == nullptr) {
        const auto named = modulus_of(context.whole, modulus, field_.characteristic(), Integers::modulo_p);
        if (named != field_.modulus()) {
            throw InputError(concat("this element is given modulo ", io::quoted(polynomial_text(named)),
                                    ", and the code's modulus is ", io::quoted(polynomial_text(field_.modulus())),
                                    ": make the code with that --modulus"));
        }
        generators_.declare(*names_of(modulus).begin());
    } else if (number->exponent || parse_integer(number->text) != field_.characteristic()) {
        throw InputError(concat(io::quoted(context.whole.text), " belongs to another ring: this code's ", field_,
                                " has characteristic ", field_.characteristic()));
    }
    return constant(call.arguments.front(),
                    {context.whole, context.variable, Integers::modulo_p, context.root_declared || number == nullptr});
}

} // namespace sumrank::io::detail
