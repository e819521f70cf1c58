#include <sumrank/conjugacy.hpp>

#include <algorithm>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// The printed hypotheses: distinct classes, of which the zero class may be one.
Vector draw_printed_classes(gen::Choices& choices, const Tower& tower) {
    const std::size_t classes = tower.fixed_field().count_up_to(1, 5).value_or(5) - 1;
    Vector a = gen::draw_classes(choices, tower, choices.between(1, classes), tower.whole_field());
    if (choices.pick(6) == 5) {
        a.front() = tower.field().zero();
    }
    return a;
}

bool has_zero(const Vector& a) {
    return std::any_of(a.begin(), a.end(), [](const Element& a_i) { return a_i.is_zero(); });
}

std::size_t total_rank(const Tower& tower, const Word& beta) {
    std::size_t total = 0;
    for (const Vector& block : beta) {
        total += literal::span_dimension(tower.fixed_field(), block);
    }
    return total;
}

EvaluationPair pair_of(const Case& input, bool independent) {
    const Tower& tower = input.tower();
    EvaluationPair pair{input.vector("a"), input.vectors("beta")};
    Trial::assume(
        !pair.a.empty() && pair.a.size() == pair.beta.size() &&
            std::none_of(pair.beta.begin(), pair.beta.end(), [](const Vector& block) { return block.empty(); }),
        "each a_i needs a block of points");
    limits::enforce("the number of points", flatten(pair.beta).size(), limits::witness_length);
    Trial::assume(!find_conjugates(tower, pair.a, tower.whole_field()), "the a_i must lie in distinct classes");
    Trial::assume(!independent || total_rank(tower, pair.beta) == flatten(pair.beta).size(),
                  "the points of each block must be independent");
    return pair;
}

Word values_of(const Case& input, const EvaluationPair& pair) {
    Case::Sizes columns;
    for (const Vector& block : pair.beta) {
        columns.push_back(block.size());
    }
    return input.word("c", SumRankMetric(input.tower().fixed_field(), columns));
}

Case draw_interpolation_data(gen::Choices& choices, Depth depth) {
    const Tower tower = gen::draw_tower(choices, field_bits(depth));
    const Vector a = draw_printed_classes(choices, tower);
    Word beta;
    Word c;
    while (beta.size() < a.size()) {
        const std::size_t n_i = choices.between(1, std::min<std::size_t>(tower.degree(), 4));
        beta.push_back(gen::draw_independent(choices, tower.fixed_field(), tower.whole_field(), n_i));
        c.push_back(gen::draw_vector(choices, tower.whole_field(), n_i));
    }
    return Case(tower).set("a", a).set("beta", beta).set("c", c);
}

void test_printed_interpolation(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const EvaluationPair pair = pair_of(input, true);
    const Word c = values_of(input, pair);
    const std::size_t n = flatten(c).size();
    const Matrix system = literal::evaluation_matrix(tower, pair, n + 1);
    const std::optional<Vector> f = solve(system, flatten(c));
    trial.at_stake();
    Trial::expect(f.has_value(), "No polynomial of degree at most $n = ", n, "$ takes the values $c$.");
    for (const Vector& vanishing : kernel(system)) {
        const Vector g = *f + vanishing;
        Trial::expect(oracle::encode(tower, pair, *f) != c || oracle::encode(tower, pair, g) != c,
                      "Both $f = ", SkewPolynomial(tower, *f), "$ and $f = ", SkewPolynomial(tower, g),
                      "$ take the values $c$ and have degree at most $n = ", n, "$.");
    }
}

void test_interpolation_in_any_class(const Case& input, Trial& trial) {
    const EvaluationPair pair = pair_of(input, true);
    const Vector c = flatten(values_of(input, pair));
    trial.at_stake(has_zero(pair.a));
    Trial::expect(solve(literal::evaluation_matrix(input.tower(), pair, c.size()), c).has_value(),
                  "With $a_i = 0$, $f(b)_{a_i} = f_0 b$, and no polynomial takes the values $c$.");
}

void test_corrected_interpolation(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const EvaluationPair pair = pair_of(input, true);
    const Word c = values_of(input, pair);
    if (has_zero(pair.a)) {
        Trial::expect(is_refused([&] { trial.library.lagrange_interpolation(tower, pair, c); }),
                      "$a_i = 0$ is accepted.");
        return;
    }
    const std::size_t n = flatten(c).size();
    const SkewPolynomial f = trial.library.lagrange_interpolation(tower, pair, c);
    trial.at_stake(n > 1 && !f.is_zero());
    Trial::expect(oracle::encode(tower, pair, f.coefficients()) == c, "$f = ", f, "$ does not take the values $c$.");
    trial.at_most("$deg f + 1 ≤ n$", f.coefficients().size(), n);
    Trial::expect(rank(literal::evaluation_matrix(tower, pair, n)) == n, "The interpolant is not unique.");
}

/// Points that may be dependent, and a left multiple of the least polynomial that vanishes on them.
Case draw_roots(gen::Choices& choices, Depth depth) {
    const Tower tower = gen::draw_tower(choices, field_bits(depth));
    EvaluationPair pair{draw_printed_classes(choices, tower), {}};
    while (pair.beta.size() < pair.a.size()) {
        Vector block{gen::draw_nonzero(choices, tower.whole_field())};
        for (std::size_t more = choices.between(0, 3); more > 0; --more) {
            block.push_back(choices.pick(3) == 2
                                ? dot(block, gen::draw_vector(choices, tower.fixed_field(), block.size()))
                                : gen::draw_element(choices, tower.whole_field()));
        }
        pair.beta.push_back(std::move(block));
    }
    // The first kernel vector is the one whose last nonzero coefficient comes earliest.
    const Vector least = kernel(literal::evaluation_matrix(tower, pair, flatten(pair.beta).size() + 1)).front();
    const Vector factor =
        joined(gen::draw_vector(choices, tower.whole_field(), choices.pick(3)), Vector{tower.field().one()});
    return Case(tower).set("a", pair.a).set("beta", pair.beta).set("f", literal::product(tower, factor, least));
}

std::size_t degree_of_vanishing(const Case& input, const EvaluationPair& pair, Trial& trial) {
    const Vector f = literal::trimmed(input.vector("f"));
    Trial::assume(!f.empty() && is_zero(flatten(oracle::encode(input.tower(), pair, f))),
                  "f must be nonzero and vanish on the points");
    trial.note("$f = ", SkewPolynomial(input.tower(), f), "$ is nonzero, and its value is 0 at every point.");
    return f.size() - 1;
}

void test_printed_root_bound(const Case& input, Trial& trial) {
    const EvaluationPair pair = pair_of(input, false);
    const std::size_t degree = degree_of_vanishing(input, pair, trial);
    const std::size_t n = flatten(pair.beta).size();
    trial.at_stake();
    Trial::expect(degree <= n, "Its degree is ", degree, ", which is above $n = ", n, "$.");
}

void test_corrected_root_bound(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const EvaluationPair pair = pair_of(input, false);
    const std::size_t degree = degree_of_vanishing(input, pair, trial);
    if (has_zero(pair.a)) {
        Trial::expect(is_refused([&] { trial.library.root_bound(tower, pair); }), "$a_i = 0$ is accepted.");
        return;
    }
    const std::size_t bound = trial.library.root_bound(tower, pair);
    trial.at_stake(bound > 1);
    trial.at_least("$deg f ≥ Σ dim span(β_i)$", degree, bound);
    const SkewPolynomial sharp = annihilator(tower, pair);
    Trial::expect(bound == total_rank(tower, pair.beta) && sharp.coefficients().size() == bound + 1 &&
                      is_zero(flatten(oracle::encode(tower, pair, sharp.coefficients()))),
                  "No polynomial of degree ", bound, " is shown to vanish on the points.");
}

void expect_injective(const Tower& tower, const EvaluationPair& pair, std::size_t k) {
    for (const Vector& f : kernel(literal::evaluation_matrix(tower, pair, k))) {
        Trial::expect(!is_zero(flatten(oracle::encode(tower, pair, f))), "With $k = ", k,
                      "$, the message $f = ", SkewPolynomial(tower, f),
                      "$ is nonzero and its codeword is zero, so the dimension is below $k$.");
    }
}

void test_printed_lrs_definition(const Case& input, Trial& trial) {
    const EvaluationPair pair = pair_of(input, true);
    trial.at_stake(has_zero(pair.a));
    expect_injective(input.tower(), pair, flatten(pair.beta).size());
}

void test_corrected_lrs_definition(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const EvaluationPair pair = pair_of(input, true);
    const Vector f = flatten(values_of(input, pair));
    if (has_zero(pair.a)) {
        Trial::expect(is_refused([&] { LrsCode(tower, pair, f.size(), tower.degree()); }), "$a_i = 0$ is accepted.");
        return;
    }
    trial.at_stake(f.size() > 1);
    expect_injective(tower, pair, f.size());
    Trial::expect(trial.library.encode(LrsCode(tower, pair, f.size(), tower.degree()), f) ==
                      oracle::encode(tower, pair, f),
                  "The message ", f, " is not encoded as its values at the points.");
}

bool is_primitive(const Element& x) {
    const Vector all = powers(x, literal::size_of(WholeField(x.field())) - 1);
    return !x.is_zero() && std::set(all.begin(), all.end()).size() == all.size();
}

/// The printed hypotheses of Definition 4.1, which do not bound ηλ.
Case draw_folded_parameters(gen::Choices& choices, Depth /*depth*/) {
    const Tower tower = gen::draw_tower(choices, 7);
    const std::size_t lambda = choices.between(1, 3);
    const std::size_t eta = choices.between(1, 3);
    const std::size_t classes = std::min<std::size_t>(literal::size_of(tower.fixed_field()) - 1, 3);
    const Vector a = gen::draw_classes(choices, tower, choices.between(1, classes), tower.whole_field());
    Element gamma = gen::draw_nonzero(choices, tower.whole_field());
    for (std::uint64_t number = 1; !is_primitive(gamma); ++number) {
        gamma = tower.field().element(number);
    }
    const Vector f = gen::draw_vector(choices, tower.whole_field(), choices.between(1, a.size() * eta));
    return Case(tower).set("a", a).set("gamma", gamma).set("lambda", lambda).set("eta", eta).set("f", f);
}

EvaluationPair folded_pair_of(const Case& input) {
    const Vector& a = input.vector("a");
    const std::size_t points = input.count("eta") * input.count("lambda");
    limits::enforce("the number of points", a.size() * points, limits::witness_length);
    Trial::assume(!has_zero(a) && !find_conjugates(input.tower(), a, input.tower().whole_field()),
                  "the a_i must lie in distinct nonzero classes");
    Trial::assume(is_primitive(input.element("gamma")), "gamma must be primitive");
    Trial::assume(!input.vector("f").empty() && input.vector("f").size() <= a.size() * input.count("eta"),
                  "f must have from 1 to n coefficients");
    return {a, Word(a.size(), powers(input.element("gamma"), points))};
}

void test_printed_folded_definition(const Case& input, Trial& trial) {
    const EvaluationPair pair = folded_pair_of(input);
    trial.at_stake(pair.beta.front().size() > input.tower().degree());
    trial.note("A block has $ηλ = ", pair.beta.front().size(), "$ points, and $m = ", input.tower().degree(), "$.");
    expect_injective(input.tower(), pair, input.vector("f").size());
}

void test_corrected_folded_definition(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const EvaluationPair pair = folded_pair_of(input);
    const Vector& f = input.vector("f");
    const auto build = [&] {
        return FlrsCode(tower, pair.a, input.element("gamma"), input.count("lambda"), input.count("eta"), f.size());
    };
    if (pair.beta.front().size() > tower.degree()) {
        Trial::expect(is_refused(build), "$ηλ > m$ is accepted.");
        return;
    }
    trial.at_stake(f.size() > 1);
    expect_injective(tower, pair, flatten(pair.beta).size()); // k = N, and so every k
    Trial::expect(is_refused([&] { FlrsCode(tower, {tower.field().zero()}, input.element("gamma"), 1, 1, 1); }),
                  "$a_i = 0$ is accepted.");
    Trial::expect(trial.library.encode(build(), f) == oracle::encode(tower, pair, f),
                  "$f$ is not encoded as its values at the powers of $γ$.");
}

} // namespace

std::vector<Check> points_and_roots_claims() {
    const Generator data{"points and values", draw_interpolation_data, Method::sampled, 2000};
    const Generator roots{"roots", draw_roots, Method::sampled, 2000};
    const Generator folded{"folded parameters", draw_folded_parameters, Method::sampled, 2000};
    return {{"2.3/printed", data, test_printed_interpolation},
            {"2.3/zero-class", data, test_interpolation_in_any_class},
            {"2.3/corrected", data, test_corrected_interpolation, "LagrangeInterpolation"},
            {"2.4/printed", roots, test_printed_root_bound},
            {"2.4/corrected", roots, test_corrected_root_bound, "RootBound"},
            {"3.1/printed", data, test_printed_lrs_definition},
            {"3.1/corrected", data, test_corrected_lrs_definition, "LrsDefinition"},
            {"4.1/printed", folded, test_printed_folded_definition},
            {"4.1/corrected", folded, test_corrected_folded_definition, "FlrsDefinition"}};
}

} // namespace sumrank::audit
