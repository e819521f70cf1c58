#include "io/strict/element_reader.hpp"

#include <sumrank/io/number.hpp>
#include <sumrank/io/script.hpp>
#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include "io/characters.hpp"
#include "io/strict/numeral.hpp"

namespace sumrank::io::detail {
namespace {

using Integers = ElementReader::Context::Integers;

void multiply_rest(std::optional<Element>& rest, const Element& factor) { rest = rest ? *rest * factor : factor; }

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

} // namespace

std::vector<std::uint64_t> read_coefficients(const std::vector<Value>& items, std::uint64_t p) {
    std::vector<std::uint64_t> coefficients;
    for (const Value& item : items) {
        coefficients.push_back(item.number());
        if (coefficients.back() >= p) {
            item.fail(concat("the coefficient ", coefficients.back(), " is out of range: a list in place of an ",
                             "element or a modulus holds its coefficients, which are below p = ", p));
        }
    }
    return coefficients;
}

void require_length(const Value& list, std::size_t found, std::size_t length, std::string_view what) {
    if (found != length) {
        list.fail(concat("wrong length: ", what, " has ", found, found == 1 ? " element" : " elements", ", and needs ",
                         length));
    }
}

std::vector<std::uint64_t> modulus_of(const Expression& whole, std::uint64_t p, const Sum* sum) {
    const Sum& terms = sum != nullptr ? *sum : whole.sum;
    const std::set<std::string_view> names = names_of(terms);
    if (names.size() > 1) {
        whole.fail(concat("it has two variables, ", io::quoted(*names.begin()), " and ", io::quoted(*names.rbegin())));
    }
    ElementReader reader(Field(p, {0, 1}, FieldBackend::polynomial), parse("0", ""));
    std::vector<std::uint64_t> modulus;
    for (const auto& [degree, coefficient] :
         reader.polynomial(terms, {whole, names.empty() ? "" : *names.begin(),
                                   sum != nullptr ? Integers::modulo_p : Integers::below_p})) {
        limits::enforce("the field's degree", degree, limits::field_degree);
        modulus.resize(degree);
        modulus.push_back(coefficient.coefficients().front());
    }
    return modulus;
}

ElementReader::ElementReader(const Field& field, const Value& scope, const Conventions* pasted)
    : field_(field), pasted_(pasted), generators_(field, scope, pasted) {}

Element ElementReader::element(const Value& value) {
    if (value.is_array()) {
        return element(value, value.items());
    }
    progress_.advance();
    const std::string text = value.text();
    if (trimmed(text) == "?") {
        value.fail("\"?\" is an erased symbol, which only a word to decode may have");
    }
    return value.blame([&] {
        if (find_numeral(text)) {
            return from_integer(field_, parse_integer(text));
        }
        const Expression expression(text, pasted_ != nullptr);
        return constant(expression.sum, {expression});
    });
}

Element ElementReader::element(const Value& list, const std::vector<Value>& coefficients) {
    progress_.advance();
    if (coefficients.size() > field_.degree()) {
        list.fail(concat("a list in place of an element holds its coefficients, and ", coefficients.size(),
                         " are out of range for ", field_, ", whose elements have ", field_.degree()));
    }
    std::vector<std::uint64_t> digits;
    for (const Value& item : coefficients) {
        // GAP and PARI write a coefficient as Z(3)^0 or Mod(1, 3).
        if (pasted_ != nullptr && item.type() == Value::Type::bare && item.text().find('(') != std::string::npos) {
            const Element c = element(item);
            if (c.frobenius(1) != c) {
                item.fail("a list in place of an element holds its coefficients, and this is not in the prime field");
            }
            digits.push_back(c.coefficients().front());
        } else {
            digits.push_back(read_coefficients({item}, field_.characteristic()).front());
        }
    }
    if (pasted_ != nullptr && pasted_->coefficients_highest_first) {
        std::reverse(digits.begin(), digits.end());
    }
    return field_.from_coefficients(digits);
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
    for (const Value& item : list.items()) {
        elements.push_back(element(item));
    }
    return elements;
}

std::vector<Vector> ElementReader::vectors(const Value& lists) {
    const std::vector<Value> rows = lists.items();
    std::size_t count = 0;
    for (const Value& row : rows) {
        count += row.size();
    }
    enforce_count(lists, count);
    std::vector<Vector> all;
    all.reserve(rows.size());
    for (const Value& row : rows) {
        all.push_back(vector(row));
    }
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
    const std::uint64_t p = field_.characteristic();
    std::vector<std::uint64_t> low(field_.degree()); // of the constant term
    Terms terms{{0, field_.zero()}};
    for (const Product& product : sum) {
        Monomial term;
        for (const Factor& factor : product.factors) {
            multiply(term, factor, context);
        }
        const std::uint64_t c = product.negative ? (p - term.coefficient) % p : term.coefficient;
        if (term.degree == 0 && !term.rest) {
            low[term.exponent] = (low[term.exponent] + c) % p;
        } else {
            terms.try_emplace(term.degree, field_.zero())
                .first->second.add_product(field_.element(c) * field_.z().pow(term.exponent),
                                           term.rest.value_or(field_.one()));
            progress_.advance(0);
        }
    }
    terms.at(0) += field_.from_coefficients(low);
    return terms;
}

void ElementReader::multiply(Monomial& term, const Factor& factor, const Context& context) {
    if (term.degree > 0) {
        context.whole.fail(concat("write each coefficient to the left of ", io::quoted(context.variable)));
    }
    const std::uint64_t exponent = factor.exponent.value_or(1);
    if (factor.kind == Factor::Kind::number) {
        if (factor.exponent) {
            context.whole.fail("only the variable may have an exponent");
        }
        multiply_by_number(term, factor.text, context);
    } else if (factor.kind == Factor::Kind::group) {
        multiply_rest(term.rest, constant(factor.arguments.front(), context).pow(exponent));
    } else if (factor.kind == Factor::Kind::call) {
        multiply_by_call(term, factor, context);
    } else if (factor.text == context.variable) {
        term.degree = exponent;
    } else if (context.root_declared) {
        generators_.declare(factor.text);
        multiply_by_power(term, {nullptr, 1}, exponent);
    } else {
        const bool alone = factor.text.size() == trimmed(context.whole.text).size();
        multiply_by_power(term, generators_.named(factor.text, alone), exponent);
    }
}

void ElementReader::multiply_by_number(Monomial& term, std::string_view digits, const Context& context) {
    const std::uint64_t p = field_.characteristic();
    if (context.integers == Integers::number_elements) {
        multiply_rest(term.rest, from_integer(field_, parse_integer(digits)));
        return;
    }
    const std::uint64_t c = context.integers == Integers::below_p
                                ? parse_number(digits)
                                : (parse_integer(digits) % p).convert_to<std::uint64_t>();
    if (c >= p) {
        throw InputError(concat("the coefficient ", c, " in ", io::quoted(context.whole.text),
                                " is out of range: coefficients lie in F_p, below p = ", p));
    }
    if (term.coefficient == 1) {
        term.coefficient = c;
    } else {
        multiply_rest(term.rest, field_.element(c));
    }
}

void ElementReader::multiply_by_power(Monomial& term, GeneratorPower base, std::uint64_t exponent) const {
    const std::size_t D = field_.degree();
    if (base.subfield_root == nullptr && exponent < D && term.exponent + base.exponent * exponent < D) {
        term.exponent += base.exponent * exponent;
    } else {
        const Element root = base.subfield_root != nullptr ? *base.subfield_root : field_.z();
        multiply_rest(term.rest, root.pow(base.exponent).pow(exponent));
    }
}

void ElementReader::multiply_by_call(Monomial& term, const Factor& call, const Context& context) {
    const std::uint64_t exponent = call.exponent.value_or(1);
    if (call.text == "Z") {
        const auto [p, degree] = gap_field(call, context.whole);
        multiply_by_power(term, generators_.of_gap(p, degree), exponent);
        return;
    }
    if ((call.text != "Mod" && call.text != "ZmodpZObj" && call.text != "ZmodnZObj") || call.arguments.size() != 2) {
        context.whole.fail(concat("of functions only Z(q) and Mod(a, b) are read, and not ", io::quoted(call.text)));
    }
    Context inner{context.whole, context.variable, Integers::modulo_p, context.root_declared};
    const Sum& modulus = call.arguments.back();
    if (const Factor* const number = as_number(modulus)) {
        if (number->exponent || parse_integer(number->text) != field_.characteristic()) {
            throw InputError(concat(io::quoted(context.whole.text), " belongs to another ring: this code's ", field_,
                                    " has characteristic ", field_.characteristic()));
        }
    } else {
        if (const auto named = modulus_of(context.whole, field_.characteristic(), &modulus);
            named != field_.modulus()) {
            throw InputError(concat("this element is given modulo ", io::quoted(polynomial_text(named)),
                                    ", and the code's modulus is ", io::quoted(polynomial_text(field_.modulus())),
                                    ": make the code with that --modulus"));
        }
        generators_.declare(*names_of(modulus).begin());
        inner.root_declared = true;
    }
    if (const Factor* const residue = as_number(call.arguments.front()); residue != nullptr && exponent == 1) {
        multiply(term, *residue, inner);
    } else {
        multiply_rest(term.rest, constant(call.arguments.front(), inner).pow(exponent));
    }
}

} // namespace sumrank::io::detail
