#include <sumrank/conjugacy.hpp>
#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/operand_classes.hpp>
#include <sumrank/generators/word_classes.hpp>

#include "conform/cases/classes/class_draft.hpp"

// The classes of the operations on a field. A degenerate result is reached by working back from it.

namespace sumrank::conform {
namespace {

using gen::ElementClass;
using gen::ExponentClass;
using gen::LengthClass;
using gen::MessageClass;

/// Of a second element to the first.
enum class Kinship { none, equal, opposite, inverse };
gen::ClassNames class_names(Kinship kind) { return gen::named(kind, "unrelated", "equal", "opposite", "inverse"); }

/// Of the factors of a skew product.
enum class Factors { unrelated, equal, equally_long, first_longer_by_one, second_longer_by_one, cancelling };
gen::ClassNames class_names(Factors kind) {
    return gen::named(kind, "unrelated", "equal", "equally_long", "first_longer_by_one", "second_longer_by_one",
                      "cancelling");
}

enum class Side { right, left };
gen::ClassNames class_names(Side kind) { return gen::named(kind, "right", "left"); }

enum class Remainder { full, zero, constant, shorter };
gen::ClassNames class_names(Remainder kind) { return gen::named(kind, "full", "zero", "constant", "shorter"); }

/// Of a dividend that is not built from a quotient.
enum class Dividend { zero, constant, shorter, as_long, the_divisor };
gen::ClassNames class_names(Dividend kind) {
    return gen::named(kind, "zero", "constant", "shorter", "as_long", "the_divisor");
}

Element element_on(ClassDraft& d, std::string_view axis) {
    return d.has_largest_digits() ? d.largest() : gen::draw_element(d.choices, d.tower(), d.pick<ElementClass>(axis));
}

/// A result to work back from, unless any will do.
std::optional<Element> wanted_result(ClassDraft& d) {
    if (!d.aims_at("result") && (d.step || !d.mixed || d.random.below(4) != 0)) {
        return std::nullopt;
    }
    return element_on(d, "result");
}

/// A field of up to this many elements is small enough to have a table of them.
constexpr std::size_t largest_table = 65536;

std::size_t every_element(const Setting& setting) {
    return setting.tower.whole_field().count_up_to(1, largest_table).value_or(0);
}

std::size_t every_pair(const Setting& setting) {
    return setting.tower.whole_field().count_up_to(2, largest_table).value_or(0);
}

std::size_t every_element_of_large_field(const Setting& setting) {
    return every_pair(setting) == 0 ? every_element(setting) : 0;
}

Element first_operand(ClassDraft& d) { return d.step ? d.field().element(*d.step) : element_on(d, "x"); }

/// Every pair if they are few. Otherwise y = c·x, so that every element is an x and a y; or it is the result.
operands::Two stepped_operands(ClassDraft& d) {
    const Field& field = d.field();
    if (every_pair(d.setting) > 0) {
        const std::size_t size = every_element(d.setting);
        return {field.element(*d.step / size), field.element(*d.step % size)};
    }
    const Element x = field.element(*d.step);
    if (!d.aim.label.starts_with("every-result")) {
        return {x, field.element(2) * x};
    }
    const Element other = d.nonzero();
    return {other, d.operation == Operation::field_add ? x - other : x / other};
}

bool fill_sum_or_product(ClassDraft& d) {
    if (d.step) {
        d.ask(stepped_operands(d));
        return true;
    }
    const Element x = element_on(d, "x");
    const bool adds = d.operation == Operation::field_add;
    if (const std::optional<Element> result = adds || !x.is_zero() ? wanted_result(d) : std::nullopt) {
        d.ask(operands::Two{x, adds ? *result - x : *result / x});
        return true;
    }
    const Kinship kinship = d.aims_at("y") ? Kinship::none : d.pick<Kinship>("operands");
    if (kinship == Kinship::inverse && x.is_zero()) {
        return false;
    }
    d.ask(operands::Two{x, kinship == Kinship::none       ? element_on(d, "y")
                           : kinship == Kinship::equal    ? x
                           : kinship == Kinship::opposite ? -x
                                                          : x.inverse()});
    return true;
}

bool fill_inversion(ClassDraft& d) {
    const std::optional<Element> result = wanted_result(d);
    const Element x = result ? *result : first_operand(d);
    d.ask(operands::One{result && !x.is_zero() ? x.inverse() : x});
    return !x.is_zero();
}

/// The steps go 0, −1, 1, −2, and so on.
std::size_t every_exponent(const Setting& setting) {
    return 2 * std::max(setting.longest, setting.tower.degree() + 2) + 1;
}

std::int64_t exponent_of(ClassDraft& d) {
    return d.step ? static_cast<std::int64_t>((*d.step + 1) / 2) * (*d.step % 2 == 0 ? 1 : -1)
                  : gen::draw_exponent(d.choices, d.setting.longest, d.tower().degree(), d.pick<ExponentClass>("i"));
}

bool fill_sigma(ClassDraft& d) {
    if (d.aim.label.starts_with("every-element")) {
        d.ask(operands::Sigma{first_operand(d), 1});
        return true;
    }
    const std::int64_t i = exponent_of(d);
    const std::optional<Element> result = wanted_result(d);
    d.ask(operands::Sigma{result ? d.tower().sigma(*result, -i) : element_on(d, "x"), i});
    return true;
}

Element point_on(ClassDraft& d, std::string_view axis, Points assumed) {
    if (assumed != Points::one) {
        return element_on(d, axis);
    }
    d.classes.push_back(class_label(axis, "one"));
    return d.field().one();
}

bool fill_operator_power(ClassDraft& d) {
    const Element a = point_on(d, "a", d.capabilities.a);
    const std::int64_t i = exponent_of(d);
    const std::optional<Element> result = a.is_zero() ? std::nullopt : wanted_result(d);
    d.ask(operands::Power{a, i,
                          result ? operator_power(d.tower(), a, -i, *result) : point_on(d, "b", d.capabilities.beta)});
    return i >= 0 || !a.is_zero();
}

std::size_t every_length(const Setting& setting) { return setting.longest + 1; }

/// The even steps are the lengths of f, and the odd ones those of g.
std::size_t every_length_of_each(const Setting& setting) { return 2 * every_length(setting); }

std::optional<std::size_t> stepped_length(const ClassDraft& d, char operand) {
    return d.step && (*d.step % 2 == 0) == (operand == 'f') ? std::optional(*d.step / 2) : std::nullopt;
}

std::optional<std::size_t> length_on(ClassDraft& d, std::string_view axis, std::size_t longest) {
    return gen::draw_length(d.choices, longest, d.tower().degree(), d.pick<LengthClass>(axis));
}

/// With exactly this many coefficients, the last of which is made nonzero whatever the class.
SkewPolynomial polynomial_on(ClassDraft& d, std::string_view axis, std::size_t length) {
    if (length == 0) {
        return SkewPolynomial(d.tower());
    }
    Vector f = d.coefficients_on(axis, length);
    if (f.back().is_zero()) {
        f.back() = d.random.below(2) == 0 ? d.field().one() : d.nonzero();
    }
    return SkewPolynomial(d.tower(), std::move(f));
}

bool fill_skew_product(ClassDraft& d) {
    const std::size_t longest = d.setting.longest;
    const std::optional<std::size_t> steps_g = stepped_length(d, 'g');
    const std::optional<std::size_t> first =
        d.step && !steps_g ? stepped_length(d, 'f') : length_on(d, "f-length", longest);
    if (!first) {
        return false;
    }
    const Factors factors = d.aims_at("g-length") || steps_g ? Factors::unrelated : d.pick<Factors>("factors");
    const std::optional<std::size_t> second = steps_g ? steps_g
                                              : factors == Factors::unrelated || factors == Factors::cancelling
                                                  ? length_on(d, "g-length", longest)
                                              : factors == Factors::first_longer_by_one  ? *first - 1
                                              : factors == Factors::second_longer_by_one ? *first + 1
                                                                                         : *first;
    if (!second || *second > longest || (factors == Factors::cancelling && (*first == 0 || *second == 0))) {
        return false;
    }
    const SkewPolynomial g = polynomial_on(d, "g", *second);
    // The quotient of a power of x leaves a product whose middle coefficients all cancel.
    const SkewPolynomial f =
        factors == Factors::equal ? g
        : factors == Factors::cancelling
            ? divide_right(SkewPolynomial::monomial(d.tower(), d.field().one(), *first + *second - 2), g).quotient
            : polynomial_on(d, "f", *first);
    d.ask(operands::Product{f.coefficients(), g.coefficients()});
    return true;
}

/// Builds f from a quotient and a remainder, or now and then draws it. Its length is at most the setting's longest.
std::optional<SkewPolynomial> dividend_for(ClassDraft& d, const SkewPolynomial& g, Side side) {
    const std::size_t divisor = g.coefficients().size();
    if (d.aims_at("dividend")) {
        const auto kind = d.pick<Dividend>("dividend");
        const std::array<std::size_t, 5> lengths{0, 1, divisor - 1, divisor, 0};
        return kind == Dividend::the_divisor ? g : polynomial_on(d, "f", lengths.at(static_cast<std::size_t>(kind)));
    }
    if (const std::optional<std::size_t> length = stepped_length(d, 'f')) {
        return polynomial_on(d, "f", *length);
    }
    const std::optional<std::size_t> quotient = length_on(d, "quotient-length", d.setting.longest + 1 - divisor);
    if (!quotient) {
        return std::nullopt;
    }
    if (d.aims_at("f") || (d.mixed && d.random.below(4) == 0)) {
        return polynomial_on(d, "f", *quotient + divisor - 1);
    }
    const std::array<std::size_t, 4> lengths{divisor - 1, 0, 1, d.random.below(std::max<std::size_t>(divisor, 2) - 1)};
    const std::size_t remainder = lengths.at(static_cast<std::size_t>(d.pick<Remainder>("remainder")));
    if (remainder >= divisor) {
        return std::nullopt;
    }
    const SkewPolynomial q = polynomial_on(d, "quotient", *quotient);
    return (side == Side::left ? g * q : q * g) + polynomial_on(d, "r", remainder);
}

bool fill_skew_division(ClassDraft& d) {
    std::vector<Side> sides = gen::every<Side>();
    std::erase_if(sides, [&](Side side) { return !d.capabilities.takes_side(gen::to_string(side)); });
    const Side side = d.pick<Side>("side", {draw_from(sides, d.random)});
    // Either the divisor or the quotient may take up all the length.
    const std::size_t longest = stepped_length(d, 'f').value_or(d.setting.longest);
    const std::optional<std::size_t> divisor =
        stepped_length(d, 'g')
            ? stepped_length(d, 'g')
            : length_on(d, "divisor-length",
                        d.aims_at("divisor-length") || d.aims_at("dividend") ? longest : (longest + 1) / 2);
    if (divisor.value_or(0) == 0) {
        return false;
    }
    const SkewPolynomial g = polynomial_on(d, "g", *divisor);
    const std::optional<SkewPolynomial> f = dividend_for(d, g, side);
    if (f) {
        d.ask(operands::Quotient{f->coefficients(), g.coefficients(), side == Side::left});
    }
    return f.has_value();
}

bool fill_skew_evaluation(ClassDraft& d) {
    const std::optional<std::size_t> length = d.step ? d.step : length_on(d, "f-length", d.setting.longest);
    if (!length) {
        return false;
    }
    SkewPolynomial f = polynomial_on(d, "f", *length);
    const Element a = point_on(d, "a", d.capabilities.a);
    const Element b = point_on(d, "b", d.capabilities.beta);
    if (const std::optional<Element> result = *length > 1 && !b.is_zero() ? wanted_result(d) : std::nullopt) {
        f = f + SkewPolynomial(d.tower(), {(*result - evaluate(f, b, a)) / b});
    }
    d.ask(operands::Evaluation{f.coefficients(), b, a});
    return true;
}

bool fill_lagrange_values(ClassDraft& d) {
    EvaluationPair pair = d.base().pair();
    // The a_i of an LRS code need only differ in a subfield, which is not enough here.
    if (find_conjugates(d.tower(), pair.a, d.tower().whole_field())) {
        pair.a = gen::draw_classes(d.choices, d.tower(), pair.a.size(), d.tower().whole_field());
    }
    const std::size_t N = d.base().N();
    if (d.aims_at("values") || (!d.aims_at("f") && !d.aims_at("f-length") && d.random.below(2) == 0)) {
        d.ask(operands::Values{pair, d.base().metric().split(d.coefficients_on("values", N))});
        return true;
    }
    const std::optional<std::size_t> length = length_on(d, "f-length", N);
    d.ask(operands::Values{pair, evaluate(polynomial_on(d, "f", length.value_or(0)), pair)});
    return length.has_value();
}

} // namespace

ClassedOperation algebra_classes(Operation operation) {
    using enum Operation;
    const auto element = axis<ElementClass>;
    const auto length = axis<LengthClass>;
    const auto shape = axis<MessageClass>;
    switch (operation) {
    case field_add:
    case field_multiply:
        return {{element("x"), element("y"), axis<Kinship>("operands"), element("result")},
                fill_sum_or_product,
                {{every_pair, {.label = "every-pair"}},
                 {every_element_of_large_field, {.label = "every-element"}},
                 {every_element_of_large_field, {.label = "every-result"}}}};
    case field_invert:
        return {{element("x"), element("result")}, fill_inversion, {{every_element, {.label = "every-element"}}}};
    case sigma:
        return {{element("x"), axis<ExponentClass>("i"), element("result")},
                fill_sigma,
                {{every_exponent}, {every_element, {.label = "every-element"}}}};
    case skew_multiply:
        return {{length("f-length"), length("g-length"), axis<Factors>("factors"), shape("f"), shape("g")},
                fill_skew_product,
                {{every_length_of_each}}};
    case skew_divide:
        return {{axis<Side>("side"), length("divisor-length"), length("quotient-length"), axis<Remainder>("remainder"),
                 axis<Dividend>("dividend"), shape("f"), shape("g"), shape("quotient"), shape("r")},
                fill_skew_division,
                {{every_length_of_each}}};
    case operator_power:
        return {{element("a"), axis<ExponentClass>("i"), element("b"), element("result")},
                fill_operator_power,
                {{every_exponent}}};
    case evaluate:
        return {{length("f-length"), shape("f"), element("b"), element("a"), element("result")},
                fill_skew_evaluation,
                {{every_length}}};
    default:
        return {{shape("values"), length("f-length"), shape("f")}, fill_lagrange_values};
    }
}

} // namespace sumrank::conform
