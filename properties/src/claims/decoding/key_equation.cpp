#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// A message, a word up to `reach` errors away and mostly just that far, and any valid Q for it.
template <class Code>
Case draw_transmission(gen::Choices& choices, const Code& code, std::size_t s, std::size_t reach) {
    using enum gen::WordShape;
    const std::size_t e = reach - (reach > 0 && choices.pick(3) == 2 ? 1 : 0);
    const gen::ReceivedWord word =
        gen::draw_received(choices, code, e, {boundary, within, subfield_error, midpoint, boundary});
    const InterpolationPolynomial Q = gen::draw_interpolant(choices, literal::problem(code, word.y, s));
    return Case(code).set("s", s).set("f", word.sources.front()).set("y", word.y).set("Q", coefficients_of(Q));
}

// These reach one error past the proof's limit at times, so that a radius that is too large would be seen.

Case draw_transmission_at_lrs_limit(gen::Choices& choices, const LrsCode& code, std::size_t s) {
    const std::size_t redundancy = code.n() - code.k();
    return draw_transmission(choices, code, s,
                             redundancy - (redundancy + 1) / (s + 1) + (choices.pick(4) == 3 ? 1 : 0));
}

Case draw_lrs_transmission(gen::Choices& choices, Depth depth) {
    const auto [code, s] = gen::draw_lrs(choices, code_bounds(depth));
    return draw_transmission_at_lrs_limit(choices, code, s);
}

/// The proof reaches past the printed radius just when n − k is between 1 and s − 1 modulo s + 1, which is rare by
/// chance. So k is drawn again, from those and the first.
Case draw_extended_transmission(gen::Choices& choices, Depth depth) {
    gen::CodeBounds bounds = code_bounds(depth);
    bounds.least_s = choices.pick(4) == 3 ? 1 : 2;
    const auto [code, s] = gen::draw_lrs(choices, bounds);
    std::vector<std::size_t> dimensions{code.k()};
    for (std::size_t k = 1; k < code.n(); ++k) {
        if (const std::size_t rest = (code.n() - k) % (s + 1); rest > 0 && rest < s) {
            dimensions.push_back(k);
        }
    }
    const std::size_t k = dimensions[choices.pick(dimensions.size())];
    return draw_transmission_at_lrs_limit(choices, {code.tower(), code.pair(), k, code.subfield_degree()}, s);
}

Case draw_flrs_transmission(gen::Choices& choices, Depth depth) {
    const auto [code, s] = gen::draw_flrs(choices, code_bounds(depth));
    return draw_transmission(choices, code, s, FoldedRadius(code, s).at_most());
}

/// Expects Φ = 0 if f is within the radius, and returns its distance then.
template <class Code>
std::optional<std::size_t> expect_key_equation(const Case& input, Trial& trial, std::size_t radius) {
    const auto& code = input.code<Code>();
    const Vector& f = input.vector("f", code.k());
    const Word y = input.word("y", code.metric());
    const std::vector<Vector> Q = input.vectors("Q");
    const InterpolationProblem problem = literal::problem(code, y, s_of<Code>(input));
    Trial::assume(literal::is_valid(Q, problem), "Q must be nonzero, keep the degree bounds and meet every condition");
    const std::size_t e = literal::distance(code, y, f);
    trial.note("The codeword of $f$ is at distance $e = ", e, "$ from $y$.");
    if (e > radius) {
        return std::nullopt;
    }
    trial.at_stake(e > 0);
    trial.note("$Q$ is nonzero, keeps the degree bounds for $D = ", problem.D, "$, and meets all ",
               problem.conditions.size(), " conditions.");
    const Vector Phi = literal::key_equation(code, Q, f);
    Trial::expect(Phi.empty(), "Yet the left side of the key equation is $", SkewPolynomial(code.tower(), Phi),
                  "$, not 0.");
    return e;
}

void expect_lrs_key_equation(const Case& input, Trial& trial, std::size_t radius) {
    const auto& code = input.code<LrsCode>();
    if (const std::optional<std::size_t> e = expect_key_equation<LrsCode>(input, trial, radius)) {
        const std::size_t D = (code.n() - code.k() + 1) / (input.count("s") + 1);
        trial.at_least("roots $n − e ≥ D + k$", code.n() - *e, D + code.k());
        Trial::expect(lrs::key_equation(code, polynomials_of(code.tower(), input.vectors("Q")),
                                        SkewPolynomial(code.tower(), input.vector("f")))
                          .is_zero(),
                      "The library's left side is not 0.");
    }
}

void test_lrs_key_equation(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::size_t s = s_of<LrsCode>(input);
    const std::size_t radius = trial.library.lrs_radius(code.n(), code.k(), s);
    expect_lrs_key_equation(input, trial, radius);
    Trial::expect(radius == s * (code.n() - code.k()) / (s + 1), "The radius ", radius, " is not the printed one.");
}

void test_extended_key_equation(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::size_t s = s_of<LrsCode>(input);
    const std::size_t radius = trial.library.lrs_guaranteed_radius(code.n(), code.k(), s);
    const std::size_t e = literal::distance(code, input.word("y", code.metric()), input.vector("f", code.k()));
    if (e * (s + 1) > s * (code.n() - code.k())) {
        expect_lrs_key_equation(input, trial, radius);
    }
    Trial::expect(radius == code.n() - code.k() - (code.n() - code.k() + 1) / (s + 1), "The radius ", radius,
                  " is not $n − k − D$.");
}

void test_printed_folded_key_equation(const Case& input, Trial& trial) {
    const FoldedRadius radius(input.code<FlrsCode>(), s_of<FlrsCode>(input));
    trial.note("The printed radius is ", radius.text(), '.');
    expect_key_equation<FlrsCode>(input, trial, radius.at_most());
}

void test_corrected_folded_key_equation(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const std::size_t s = s_of<FlrsCode>(input);
    const std::size_t radius = trial.library.flrs_radius(code.n(), code.lambda(), code.k(), s);
    const std::size_t windows = code.lambda() - s + 1;
    const std::size_t needed = (code.n() * windows - code.k() + 1) / (s + 1) + code.k();
    if (const std::optional<std::size_t> e = expect_key_equation<FlrsCode>(input, trial, radius)) {
        trial.at_least("roots $(n − e)(λ − s + 1) ≥ D + k$", (code.n() - *e) * windows, needed);
        Trial::expect(flrs::key_equation(code, polynomials_of(code.tower(), input.vectors("Q")),
                                         SkewPolynomial(code.tower(), input.vector("f")))
                          .is_zero(),
                      "The library's left side is not 0.");
    }
    Trial::expect(radius == FoldedRadius(code, s).below() && (code.n() - radius - 1) * windows < needed, "The radius ",
                  radius, " is not the last at which the roots outnumber the degree.");
}

Case draw_midpoint(gen::Choices& choices, Depth depth) {
    gen::CodeBounds bounds = code_bounds(depth);
    bounds.most_s = 1;
    const auto drawn = gen::draw_flrs_instance(choices, bounds, {gen::WordShape::midpoint});
    return Case(drawn.code).set("y", drawn.y).set("messages", drawn.sources);
}

/// Expects at most one of the messages within the printed radius for s = 1.
void expect_one_on_the_boundary(const Case& input, Trial& trial, const char* reason) {
    const auto& code = input.code<FlrsCode>();
    const FoldedRadius radius(code, 1);
    const std::vector<Vector> near =
        within_radius(code, input.word("y", code.metric()), input.vectors("messages", code.k()), radius.at_most());
    trial.at_stake(!near.empty());
    Trial::expect(near.size() <= 1, "For $s = 1$ the printed radius is ", radius.text(), ", and the messages ", near,
                  " are all within it. ", reason);
}

void test_boundary_for_any_interpolant(const Case& input, Trial& trial) {
    expect_one_on_the_boundary(input, trial,
                               "But $Q_0 + Q_1·f = 0$ has at most one solution, whichever $Q ≠ 0$ is chosen.");
}

void test_boundary_for_any_subcode(const Case& input, Trial& trial) {
    expect_one_on_the_boundary(input, trial,
                               "But $d = 0$, so a list may have one entry. No subcode helps: for a small enough $ε$, "
                               "only the whole code has rate at least $(1 − ε)k/N$.");
}

} // namespace

std::vector<Check> key_equation_claims() {
    const Generator plain{"LRS transmissions", draw_lrs_transmission, Method::sampled, 3000};
    const Generator folded{"FLRS transmissions", draw_flrs_transmission, Method::sampled, 3000};
    const Generator midpoints{"FLRS midpoints", draw_midpoint, Method::sampled, 500};
    return {{"3.5/key-equation", plain, test_lrs_key_equation, "KeyEquation"},
            {"3.5/extended",
             {"LRS transmissions past the printed radius", draw_extended_transmission, Method::sampled, 3000},
             test_extended_key_equation,
             "KeyEquationOneErrorFurther"},
            {"4.4/printed", folded, test_printed_folded_key_equation},
            {"4.4/corrected", folded, test_corrected_folded_key_equation, "FoldedKeyEquation"},
            {"4.4/chosen-Q", midpoints, test_boundary_for_any_interpolant},
            {"4.8/statement", midpoints, test_boundary_for_any_subcode}};
}

} // namespace sumrank::audit
