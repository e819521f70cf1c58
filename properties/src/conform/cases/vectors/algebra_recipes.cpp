#include "conform/cases/vectors/recipes.hpp"

namespace sumrank::conform {
namespace {

/// As many blocks as there are classes, up to three, of uneven lengths.
void fill_lagrange(Draft& d) {
    const Tower& tower = d.tower();
    std::vector<std::size_t> columns{3, 1, 2};
    columns.resize(std::min<std::uint64_t>(3, tower.fixed_field().count_up_to(1, 4).value_or(4) - 1));
    Word values;
    for (std::size_t& n_i : columns) {
        n_i = std::min(n_i, tower.degree());
        values.push_back(d.vector(n_i));
    }
    const EvaluationPair pair = draw_pair(tower, d.field().degree(), columns, d.random);
    d.ask(operands::Values{pair, values});
}

void fill_division(Draft& d, bool left, std::size_t dividend, std::size_t divisor) {
    d.ask(operands::Quotient{d.polynomial(dividend), d.polynomial(divisor), left});
}

void fill_power(Draft& d, std::int64_t i) { d.ask(operands::Power{d.nonzero(), i, d.nonzero()}); }

void fill_evaluation(Draft& d, std::size_t length) {
    d.ask(operands::Evaluation{d.polynomial(length), d.nonzero(), d.nonzero()});
}

/// Past the order of σ where that is affordable.
std::size_t past_order(const Draft& d) { return std::min<std::size_t>(d.tower().degree(), 12) + 2; }

} // namespace

std::vector<Recipe> algebra_recipes() {
    using enum Operation;
    return {
        {{field_add, field_multiply},
         "random",
         "another modulus, or another order of an element's digits",
         [](Draft& d) { d.ask(operands::Two{d.nonzero(), d.nonzero()}); }},
        {{field_add, field_multiply},
         "largest",
         "overflow, or a missing reduction",
         [](Draft& d) { d.ask(operands::Two{d.largest(), d.largest()}); }},
        {{field_multiply},
         "by-zero",
         "a logarithm table read at zero",
         [](Draft& d) { d.ask(operands::Two{d.nonzero(), d.field().zero()}); }},
        {{field_invert},
         "random",
         "a wrong exponent, or a gcd that is not made monic",
         [](Draft& d) { d.ask(operands::One{d.nonzero()}); }},
        {{field_invert},
         "one",
         "a logarithm table read past its end",
         [](Draft& d) { d.ask(operands::One{d.field().one()}); }},
        {{sigma},
         "once",
         "x^p in place of x^q, or the inverse of σ",
         [](Draft& d) { d.ask(operands::Sigma{d.nonzero(), 1}); }},
        {{sigma},
         "inverse",
         "a negative power reduced with the sign of C's %",
         [](Draft& d) { d.ask(operands::Sigma{d.nonzero(), -1}); }},
        {{sigma},
         "past-order",
         "a table of powers of σ read past m",
         [](Draft& d) { d.ask(operands::Sigma{d.nonzero(), 2 * static_cast<std::int64_t>(d.tower().degree()) + 2}); }},
        {{skew_multiply},
         "random",
         "a commutative product, or the opposite ring",
         [](Draft& d) { d.ask(operands::Product{d.polynomial(3), d.polynomial(4)}); }},
        {{skew_multiply},
         "x-times-constant",
         "another rule than x·c = σ(c)·x",
         [](Draft& d) { d.ask(operands::Product{unit_vector(d.field(), 2, 1), d.polynomial(1)}); }},
        {{skew_multiply},
         "past-order",
         "exponents reduced modulo m, as if x^m were 1",
         [](Draft& d) { d.ask(operands::Product{d.polynomial(past_order(d)), d.polynomial(2)}); }},
        {{skew_multiply},
         "by-zero",
         "a length of −1 for the zero polynomial",
         [](Draft& d) { d.ask(operands::Product{Vector(), d.polynomial(2)}); }},
        {{skew_divide},
         "right",
         "a leading coefficient that is not twisted",
         [](Draft& d) { fill_division(d, false, 6, 3); }},
        {{skew_divide},
         "left",
         "the sides swapped, or σ in place of its inverse",
         [](Draft& d) { fill_division(d, true, 6, 3); }},
        {{skew_divide},
         "short-dividend",
         "a negative degree for the quotient",
         [](Draft& d) { fill_division(d, true, 2, 4); }},
        {{operator_power}, "third", "N_i off by one, or a^i in its place", [](Draft& d) { fill_power(d, 3); }},
        {{operator_power}, "zeroth", "N_0 taken as a", [](Draft& d) { fill_power(d, 0); }},
        {{operator_power}, "negative", "1/N_i(a) without its twist", [](Draft& d) { fill_power(d, -2); }},
        {{operator_power},
         "past-order",
         "i reduced modulo m, which loses the norm",
         [](Draft& d) { fill_power(d, static_cast<std::int64_t>(past_order(d))); }},
        {{evaluate}, "random", "remainder evaluation, or a and b swapped", [](Draft& d) { fill_evaluation(d, 4); }},
        {{evaluate},
         "past-order",
         "a table of operator powers that stops at m",
         [](Draft& d) { fill_evaluation(d, past_order(d)); }},
        {{evaluate}, "zero-polynomial", "f_0 read from an empty polynomial", [](Draft& d) { fill_evaluation(d, 0); }},
        {{evaluate},
         "zero-class",
         "N_0(0) taken as 0",
         [](Draft& d) { d.ask(operands::Evaluation{d.polynomial(3), d.nonzero(), d.field().zero()}); }},
        {{lagrange}, "random", "degree n in place of n − 1, or one a for all blocks", fill_lagrange},
    };
}

} // namespace sumrank::conform
