#include <sumrank/conjugacy.hpp>
#include <sumrank/echelon.hpp>

#include <algorithm>

#include "mutants.hpp"

namespace sumrank::mutants {
namespace {

/// Schoolbook, with products of coefficients in 64 bits.
Element wrapping_product(const Element& x, const Element& y) {
    const Field& field = x.field();
    const std::vector<std::uint64_t> left = x.coefficients();
    const std::vector<std::uint64_t> right = y.coefficients();
    const Vector z = powers(field.z(), 2 * field.degree());
    Element product = field.zero();
    for (std::size_t i = 0; i < left.size(); ++i) {
        for (std::size_t j = 0; j < right.size() && left[i] != 0; ++j) {
            product.add_product(field.element(left[i] * right[j] % field.characteristic()), z[i + j]);
        }
    }
    return product;
}

Element first_limb(const Element& x) {
    std::vector<std::uint64_t> digits = x.coefficients();
    digits.resize(std::min<std::size_t>(digits.size(), 64));
    return x.field().from_coefficients(digits);
}

Element product_with_favourite_modulus(const Element& x, const Element& y) {
    const Field field = Field::with_default_modulus(x.field().characteristic(), x.field().degree());
    const Element product = field.from_coefficients(x.coefficients()) * field.from_coefficients(y.coefficients());
    return x.field().from_coefficients(product.coefficients());
}

Vector commutative_product(const Tower& tower, const Vector& f, const Vector& g) {
    return reference().skew_multiply(Tower(tower.field(), tower.field().degree()), f, g);
}

using Term = std::function<Element(const Tower&, const Element& a, std::size_t i, const Element& b)>;

Element right_term(const Tower& tower, const Element& a, std::size_t i, const Element& b) {
    return operator_power(tower, a, static_cast<std::int64_t>(i), b);
}

Element sum_of_terms(const Term& term, const Tower& tower, const Vector& f, const Element& b, const Element& a) {
    Element sum = tower.field().zero();
    for (std::size_t i = 0; i < f.size(); ++i) {
        sum += f[i] * term(tower, a, i, b);
    }
    return sum;
}

Responder encoder_with(const Term& term, bool first_class_only = false) {
    return responder({.encode = [=](const Code& code, const Vector& f) {
        const EvaluationPair& pair = code.base().pair();
        Word word = pair.beta;
        for (std::size_t i = 0; i < word.size(); ++i) {
            for (Element& b : word[i]) {
                b = sum_of_terms(term, code.base().tower(), f, b, pair.a[first_class_only ? 0 : i]);
            }
        }
        return word;
    }});
}

Vector digits_reversed(Vector v) {
    for (Element& x : v) {
        std::vector<std::uint64_t> digits = x.coefficients();
        std::reverse(digits.begin(), digits.end());
        x = x.field().from_coefficients(digits);
    }
    return v;
}

Word encode_with_digits_reversed(const Code& code, const Vector& f) {
    Word word = code.base().encode(digits_reversed(f));
    std::transform(word.begin(), word.end(), word.begin(), digits_reversed);
    return word;
}

Word encode_row_by_row(const Code& code, const Vector& f) {
    const std::size_t lambda = code.base().lambda();
    Word word;
    for (const Vector& block : code.base().encode(f)) {
        Vector& transposed = word.emplace_back();
        for (std::size_t row = 0; row < lambda; ++row) {
            for (std::size_t j = row; j < block.size(); j += lambda) {
                transposed.push_back(block[j]);
            }
        }
    }
    return word;
}

Responder weigher_with(const std::function<SumRankMetric(const SumRankMetric&)>& mistaken) {
    return responder({.weight = [=](const Code& code, const Word& word) {
        const SumRankMetric metric = mistaken(code.base().metric());
        return metric.weight(metric.split(flatten(word)));
    }});
}

SumRankMetric with_even_blocks(const SumRankMetric& metric) {
    const std::size_t blocks = metric.columns().size();
    std::vector<std::size_t> columns(blocks, metric.length() / blocks);
    columns.back() += metric.length() % blocks;
    return {metric.scalars(), columns, metric.lambda()};
}

SumRankMetric unfolded(const SumRankMetric& metric) {
    std::vector<std::size_t> columns = metric.columns();
    for (std::size_t& n_i : columns) {
        n_i *= metric.lambda();
    }
    return {metric.scalars(), columns};
}

} // namespace

std::vector<Mutant> algebra_mutants() {
    using std::int64_t;
    return {
        {"wrapping-product", "coefficients are multiplied in 64 bits: wrong only for p > 2^32",
         responder({.field_multiply = wrapping_product})},
        {"one-limb", "a sum keeps 64 digits: wrong only for degrees above 64",
         responder({.field_add = [](const Element& x, const Element& y) { return first_limb(x + y); }})},
        {"favourite-modulus", "the given modulus is ignored",
         responder({.field_multiply = product_with_favourite_modulus})},
        {"prime-frobenius", "σ(x) = x^p whatever the base field",
         responder({.sigma = [](const Tower&, const Element& x, int64_t i) { return x.frobenius(i); }})},
        {"unsigned-sigma", "σ^(−i) is taken as σ^i",
         responder(
             {.sigma = [](const Tower& tower, const Element& x, int64_t i) { return tower.sigma(x, std::abs(i)); }})},
        {"commutative-product", "x·c = c·x", responder({.skew_multiply = commutative_product})},
        {"opposite-ring", "f·g is computed as g·f",
         responder({.skew_multiply = [](const Tower& tower, const Vector& f,
                                        const Vector& g) { return reference().skew_multiply(tower, g, f); }})},
        {"sides-swapped", "left and right division trade places",
         responder({.skew_divide = [](const Tower& tower, const Vector& f, const Vector& g,
                                      bool left) { return reference().skew_divide(tower, f, g, !left); }})},
        {"norm-off-by-one", "N_i(a) has i + 1 factors",
         responder({.evaluate =
                        [](const Tower& tower, const Vector& f, const Element& b, const Element& a) {
                            return sum_of_terms(
                                [](const Tower& t, const Element& c, std::size_t i, const Element& x) {
                                    return t.sigma(x, static_cast<int64_t>(i)) * generalized_power(t, c, i + 1);
                                },
                                tower, f, b, a);
                        }})},
        {"plain-powers", "a^i in place of N_i(a)",
         encoder_with([](const Tower& tower, const Element& a, std::size_t i, const Element& b) {
             return tower.sigma(b, static_cast<int64_t>(i)) * a.pow(i);
         })},
        {"inverse-sigma", "the encoder uses σ^(−1)",
         encoder_with([](const Tower& tower, const Element& a, std::size_t i, Element b) {
             for (; i > 0; --i) {
                 b = tower.sigma(b, -1) * a;
             }
             return b;
         })},
        {"powers-wrap-at-m", "D_a^i is looked up at i mod m: wrong only for k > m",
         encoder_with([](const Tower& tower, const Element& a, std::size_t i, const Element& b) {
             return right_term(tower, a, i % tower.degree(), b);
         })},
        {"one-class", "every block is evaluated at a_1", encoder_with(right_term, true)},
        {"reversed-digits", "elements are numbered highest digit first",
         responder({.encode = encode_with_digits_reversed})},
        {"rows-first", "folded blocks are written row by row", responder({.encode = encode_row_by_row})},
        {"prime-field-rank", "ranks are taken over F_p", weigher_with([](const SumRankMetric& metric) {
             return SumRankMetric(FixedField(metric.scalars().field(), 1), metric.columns(), metric.lambda());
         })},
        {"even-slices", "blocks are cut every n/ℓ columns", weigher_with(with_even_blocks)},
        {"one-block", "one rank is taken for the whole word", weigher_with([](const SumRankMetric& metric) {
             return SumRankMetric(metric.scalars(), {metric.length()}, metric.lambda());
         })},
        {"unfolded-rank", "entries are ranked in place of folded columns", weigher_with(unfolded)},
    };
}

} // namespace sumrank::mutants
