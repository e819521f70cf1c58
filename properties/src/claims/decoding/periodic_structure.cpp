#include <algorithm>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// (0, Q_1, …, Q_s) ≠ 0 whose key equation every one of the directions solves, of the least degree that always allows
/// it.
template <class Code>
std::vector<Vector> draw_annihilating(gen::Choices& choices, const Code& code, std::size_t s,
                                      const std::vector<Vector>& directions) {
    const Field& field = code.field();
    std::size_t k = 1;
    for (const Vector& g : directions) {
        k = std::max(k, literal::trimmed(g).size());
    }
    const std::size_t width = directions.size() * (k - 1) / (s - directions.size()) + 1;
    std::vector<Vector> equations(directions.size() * (width + k - 1), zero_vector(field, s * width));
    for (std::size_t unknown = 0; unknown < s * width; ++unknown) {
        for (std::size_t r = 0; r < directions.size(); ++r) {
            const Vector term = literal::product(code.tower(), unit_vector(field, width, unknown % width),
                                                 literal::key_term(code, directions[r], unknown / width));
            for (std::size_t i = 0; i < term.size(); ++i) {
                equations[r * (width + k - 1) + i][unknown] = term[i];
            }
        }
    }
    const std::vector<Vector> basis = kernel(Matrix(field, s * width, std::move(equations)));
    const Vector drawn = gen::draw_member(choices, code.tower().whole_field(), basis, s * width);
    std::vector<Vector> Q{{field.zero()}};
    for (std::size_t j = 0; j < s; ++j) {
        Q.push_back(slice(is_zero(drawn) ? basis.front() : drawn, j * width, width));
    }
    return Q;
}

/// A random Q has no solution, so this one is built around f and up to s − 1 directions g.
/// It is then multiplied by x, or disturbed so that the solutions vanish, or left alone.
template <class Code> Case with_key_polynomial(gen::Choices& choices, const Code& code, std::size_t s) {
    const Tower& tower = code.tower();
    const Vector f = gen::draw_message(choices, code);
    std::vector<Vector> directions(s - 1 - (s > 1 && choices.pick(4) == 3 ? 1 : 0));
    for (Vector& g : directions) {
        g = gen::draw_vector(choices, tower.whole_field(), 1 + choices.pick(std::min<std::size_t>(code.k(), 3)));
        g.resize(code.k(), tower.field().zero());
    }
    std::vector<Vector> Q = draw_annihilating(choices, code, s, directions);
    Q[0] = literal::sum(Q[0], -tower.field().one() * literal::key_equation(code, Q, f));
    const std::size_t variant = choices.pick(6);
    if (variant == 3 || variant == 4) {
        for (Vector& Q_j : Q) {
            Q_j = literal::sum({tower.field().zero()},
                               literal::product(tower, unit_vector(tower.field(), variant - 1, variant - 2), Q_j));
        }
    } else if (variant == 5) {
        const std::size_t position = choices.pick(Q[0].size() + 1);
        Q[0] = literal::sum(Q[0], unit_vector(tower.field(), position + 1, position));
    }
    return Case(code).set("Q", Q).set("f", f).set("directions", directions);
}

template <class Code> Case draw_key_polynomial(gen::Choices& choices, Depth depth) {
    gen::CodeBounds bounds = code_bounds(depth);
    bounds.field_bits = std::min<std::size_t>(bounds.field_bits, 20);
    bounds.message_bits = 64;
    bounds.least_s = choices.pick(8) == 7 ? 1 : 2;
    bounds.most_s = 4;
    const auto [code, s] = draw_code<Code>(choices, bounds);
    return with_key_polynomial(choices, code, s);
}

/// Such a Q, or the decoder's own for an error with entries in F_q, which leaves the most solutions. k is small, since
/// the oracle solves for kt unknowns at once.
Case draw_key_polynomial_of_any_size(gen::Choices& choices, Depth depth) {
    const auto [code, s] = draw_code_of_any_size<LrsCode>(choices, depth, [](gen::Bounds& bounds) {
        bounds.s.narrow(2, 4);
        bounds.k.narrow(1, 4);
    });
    if (!choices.flip()) {
        return with_key_polynomial(choices, code, s);
    }
    const Vector f = gen::draw_message(choices, code);
    const Word y =
        literal::encode(code, f) + gen::draw_error(choices, code, gen::default_radius(code, s),
                                                   gen::draw_class<gen::ErrorPlace>(choices), gen::ErrorSpan::subfield)
                                       .value_or(code.metric().zero_word());
    return Case(code)
        .set("Q", coefficients_of(interpolate(literal::problem(code, y, s)).front()))
        .set("f", f)
        .set("directions", std::vector<Vector>());
}

template <class Code> std::vector<Vector> key_polynomial_of(const Case& input) {
    std::vector<Vector> Q = input.vectors("Q");
    Trial::assume(Q.size() >= 2 && Q.size() - 1 <= input.code<Code>().max_s() && !is_zero(flatten(Q)),
                  "Q must be nonzero, with s + 1 parts for an s that the code allows");
    return Q;
}

/// With f and f + g, an affine space holds f + c·g for every scalar c.
template <class Code> void expect_closed_under(const Case& input, Trial& trial, const Subfield& scalars) {
    const auto& code = input.code<Code>();
    const std::vector<Vector> Q = key_polynomial_of<Code>(input);
    const Vector& f = input.vector("f", code.k());
    const Element& c = scalars.generator();
    for (const Vector& g : input.vectors("directions", code.k())) {
        if (literal::key_equation(code, Q, f).empty() && literal::key_equation(code, Q, f + g).empty()) {
            trial.at_stake(!is_zero(g));
            const Vector Phi = literal::key_equation(code, Q, f + c * g);
            Trial::expect(Phi.empty(), "The messages ", f, " and ", f + g, " both solve the equation. The point ",
                          f + c * g, " is on the line through them, at $c = ", c, " ∈ ", scalars, "$, and leaves $",
                          SkewPolynomial(code.tower(), Phi), "$ instead of 0.");
        }
    }
}

void test_printed_lrs_solutions(const Case& input, Trial& trial) {
    expect_closed_under<LrsCode>(input, trial, input.code<LrsCode>().point_field());
}

void test_printed_folded_solutions(const Case& input, Trial& trial) {
    expect_closed_under<FlrsCode>(input, trial, input.tower().whole_field());
}

/// Expects exactly the solutions: those of one linear system over the fixed field with no recursion, and for a small
/// code those found by trying every message.
template <class Code>
void expect_all_solutions(const Code& code, const std::vector<Vector>& Q, const Subject::Messages& found) {
    const Field& field = code.field();
    std::size_t length = code.k();
    for (const Vector& Q_j : Q) {
        length = std::max(length, Q_j.size() + code.k());
    }
    const AffineSpace<FixedField> everything(zero_vector(field, code.k()),
                                             Subspace<FixedField>::everything(code.tower().fixed_field(), code.k()));
    const Subject::Messages expected = everything.zeros(
        [&](const Vector& f) { return literal::sum(zero_vector(field, length), literal::key_equation(code, Q, f)); });
    const auto size = [](const Subject::Messages& space) {
        return space ? concat("of dimension ", space->dimension()) : "empty";
    };
    Trial::expect(found == expected, "The solution set is ", size(expected),
                  " over the fixed field. Another was computed, ", size(found), '.');
    if (everything.size_up_to(256)) {
        oracle::for_each_vector(field, code.k(), [&](const Vector& f) {
            Trial::expect(literal::key_equation(code, Q, f).empty() == (found && found->contains(f)),
                          "The equation and the computed space disagree on ", f, '.');
        });
    }
}

/// Lemma 3.7, corrected: the solutions of the key equation are none, or affine over F_h and (s − 1, m, k)-periodic.
void test_periodic_structure(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::vector<Vector> Q = key_polynomial_of<LrsCode>(input);
    const Subject::Messages found = trial.library.lrs_solutions(code, polynomials_of(code.tower(), Q));
    expect_all_solutions(code, Q, found);
    if (found) {
        const std::size_t s = Q.size() - 1;
        trial.at_stake(found->dimension() > 0);
        trial.at_most("period $dim W ≤ s − 1$", period(*found, code.point_field()).dimension(), s - 1);
        trial.at_most("dimension over $F_h$ $≤ (s − 1)uk$", found->dimension(),
                      (s - 1) * code.subfield_degree() * code.k());
    }
}

/// Lemma 4.5, corrected: they are none, or affine over F_{q^m} of dimension at most d in the twisted coordinates.
void test_corrected_folded_solutions(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const Tower& tower = code.tower();
    const std::vector<Vector> Q = key_polynomial_of<FlrsCode>(input);
    const Subject::Twisted found = trial.library.flrs_solutions(code, polynomials_of(tower, Q));
    Subject::Messages messages;
    if (found) {
        const std::size_t d = (code.k() + code.m() - 1) / code.m() * (Q.size() - 2);
        trial.at_stake(found->dimension() > 0 && d < code.k());
        trial.at_most("dimension $≤ ⌈k/m⌉(s − 1)$", found->dimension(), d);
        messages = found->over(tower.fixed_field()).image([&](const Vector& g) { return literal::twist(tower, g); });
    }
    expect_all_solutions(code, Q, messages);
}

} // namespace

std::vector<Check> periodic_structure_claims() {
    const Generator plain{"LRS key polynomials", draw_key_polynomial<LrsCode>, Method::sampled, 1500};
    const Generator folded{"FLRS key polynomials", draw_key_polynomial<FlrsCode>, Method::sampled, 1500};
    return {{"3.7/printed", plain, test_printed_lrs_solutions},
            {"3.7/corrected", plain, test_periodic_structure},
            {"3.7/any-size", at_any_size("LRS key polynomials by tier", draw_key_polynomial_of_any_size),
             test_periodic_structure, "PeriodicStructure"},
            {"4.5/printed", folded, test_printed_folded_solutions},
            {"4.5/corrected", folded, test_corrected_folded_solutions, "FoldedSolutions"}};
}

} // namespace sumrank::audit
