#include "views/explain.hpp"

#include <sumrank/error.hpp>

#include "shell/result.hpp"

namespace sumrank::cli {
namespace {

template <class Scalars> std::string size_text(const std::optional<AffineSpace<Scalars>>& space) {
    return space ? concat("dimension ", space->dimension(), " over ", space->scalars()) : "no solution";
}

ExplanationStep interpolation_step(const char* statement, const InterpolationProblem& problem,
                                   const std::vector<InterpolationPolynomial>& polynomials, std::string degree_line,
                                   std::string conditions_line) {
    const auto valid = std::count_if(polynomials.begin(), polynomials.end(),
                                     [&](const InterpolationPolynomial& Q) { return is_valid(Q, problem); });
    ExplanationStep step{statement,
                         "interpolation",
                         {std::move(degree_line),
                          concat("deg Q_0 ≤ D + k − 1 = ", problem.D + problem.k - 1, " and deg Q_j ≤ D leave ",
                                 problem.unknowns(), " unknowns for ", counted(problem.conditions.size(), "condition")),
                          std::move(conditions_line),
                          concat("checked against every condition: ", valid, " of ", polynomials.size(), " valid")}};
    for (std::string& line : polynomial_lines(polynomials)) {
        step.lines.push_back(std::move(line));
    }
    return step;
}

/// The solutions of the first key equation, and what each further one leaves of them.
template <class Code, class Solve, class SolveWithin>
void add_solution_lines(ExplanationStep& step, const Code& code,
                        const std::vector<InterpolationPolynomial>& polynomials, Solve solve,
                        SolveWithin solve_within) {
    auto space = solve(code, polynomials.front());
    step.lines.push_back(concat("Φ = 0 for Q #1: ", size_text(space)));
    for (std::size_t i = 1; i < polynomials.size() && space; ++i) {
        space = solve_within(code, polynomials[i], *space);
        step.lines.push_back(concat("and for Q #", i + 1, ": ", size_text(space)));
    }
}

template <class Code, class Scalars, class KeyEquation>
ExplanationStep list_step(const Code& code, const Word& y, const Decoding<Scalars>& decoding,
                          KeyEquation key_equation) {
    ExplanationStep step{"Definition 2.1", "the list", {}};
    if (decoding.effort.method == ListMethod::pruning) {
        step.lines = {concat("beyond the paper, the candidates are pruned: on any e + 1 = ", decoding.radius + 1,
                             " columns, a member has (y_i − C_i(f))·u = 0"),
                      concat("for some block i and some u ≠ 0 over ", code.tower().fixed_field(),
                             ", and each u is a linear condition on f"),
                      concat("that gives ", decoding.effort.first_level, " branches at the first level, and took ",
                             counted(decoding.effort.steps, "step"))};
    }
    const std::vector<ListEntry>& members = decoding.complete ? decoding.list : decoding.found;
    step.lines.push_back(concat("the candidates within distance ", decoding.radius, " of the word",
                                decoding.complete ? "" : ", of those tried before a limit was reached", ": ",
                                members.size()));
    for (const ListEntry& entry : members) {
        const SkewPolynomial f(code.tower(), entry.message);
        step.lines.push_back(concat("f = ", f));
        step.lines.push_back(concat("  y − C(f) has block ranks ",
                                    list_text(code.metric().ranks(y - code.encode(entry.message))), ", so distance ",
                                    entry.distance,
                                    "; for Q #1, Φ = ", key_equation(code, y, decoding.polynomials.front(), f)));
    }
    return step;
}

} // namespace

std::vector<std::string> polynomial_lines(const std::vector<InterpolationPolynomial>& polynomials) {
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < polynomials.size(); ++i) {
        const std::string label = concat("Q #", i + 1, ": ");
        for (std::size_t j = 0; j < polynomials[i].size(); ++j) {
            lines.push_back(concat(j == 0 ? label : std::string(label.size(), ' '), "Q_", j, " = ", polynomials[i][j]));
        }
    }
    return lines;
}

Explanation explain(const LrsCode& code, const Word& y, const Decoding<FixedField>& decoding) {
    const std::size_t n = code.n();
    const std::size_t k = code.k();
    const std::size_t s = decoding.s;
    const std::size_t e = decoding.radius;

    const ExplanationStep definition{"Definition 3.1",
                                     "the code",
                                     {concat("F_h = ", code.tower().fixed_field(), " ⊆ F_q = ", code.point_field(),
                                             " ⊆ F_{q^m} = ", code.field(), ", with σ(x) = x^h and m = ", code.m()),
                                      concat("n = ", n, " in blocks of ", list_text(code.metric().columns()),
                                             ", k = ", k, ", a = ", list_text(code.pair().a)),
                                      concat("distance n − k + 1 = ", code.minimum_distance(),
                                             ", so unique decoding reaches ", code.unique_radius())}};
    const ExplanationStep interpolation =
        interpolation_step("Lemma 3.4", lrs::interpolation_problem(code, y, s), decoding.polynomials,
                           concat("D = ⌊(n − k + 1)/(s + 1)⌋ = ⌊", n - k + 1, '/', s + 1, "⌋ = ", decoding.D),
                           "each is Q(β, y, y^q, …, y^(q^(s−1)))_a = 0, at one point β and its symbol y");
    const ExplanationStep key{
        "Lemma 3.5",
        "the key equation",
        {concat("the printed radius is ⌊s(n − k)/(s + 1)⌋ = ", lrs::radius(n, k, s),
                ", the proof reaches n − k − D = ", lrs::guaranteed_radius(n, k, s), ", and e = ", e),
         "Φ = Q_0 + Σ Q_j·f^(q^(j−1)) evaluates as Q does on the codeword of f (Claim 3.2, Lemma 3.3)",
         concat("within distance e it vanishes on n − e = ", n - e, " independent points (Lemma 3.6)"),
         concat("but deg Φ ≤ D + k − 1 = ", decoding.D + k - 1, ", so Φ = 0 (Lemma 2.4)")}};

    ExplanationStep solving{"Lemma 3.7", "the solutions", {}};
    const auto recursion = lrs::coefficient_recursion(code, decoding.polynomials.front());
    solving.lines.push_back(recursion ? concat("for Q #1, each f_i lies in a coset of W = ker R_0, of dimension ",
                                               period(*recursion).dimension(), " ≤ s − 1 = ", s - 1, " over F_q")
                                      : "for Q #1, R_0 = 0, so the lowest term of Φ is never zero");
    add_solution_lines(solving, code, decoding.polynomials, lrs::solutions, lrs::solutions_within);
    return {definition, interpolation, key, solving, list_step(code, y, decoding, lrs::vanishing_key_equation)};
}

Explanation explain(const FlrsCode& code, const Word& y, const Decoding<WholeField>& decoding) {
    const std::size_t n = code.n();
    const std::size_t k = code.k();
    const std::size_t s = decoding.s;
    const std::size_t e = decoding.radius;
    const std::size_t windows = code.lambda() - s + 1;

    const ExplanationStep definition{
        "Definition 4.1",
        "the code",
        {concat("F_q = ", code.tower().fixed_field(), " ⊆ F_{q^m} = ", code.field(),
                ", with σ(x) = x^q and m = ", code.m()),
         concat("ℓ = ", code.blocks(), ", η = ", code.eta(), ", λ = ", code.lambda(), ", n = ℓη = ", n, ", k = ", k,
                ", γ = ", code.gamma(), ", a = ", list_text(code.pair().a)),
         concat("distance n − ⌈k/λ⌉ + 1 = ", code.minimum_distance(), ", so unique decoding reaches ",
                code.unique_radius())}};
    const ExplanationStep interpolation = interpolation_step(
        "Lemma 4.2", flrs::interpolation_problem(code, y, s), decoding.polynomials,
        concat("D = ⌊(n(λ − s + 1) − k + 1)/(s + 1)⌋ = ⌊", n * windows - k + 1, '/', s + 1, "⌋ = ", decoding.D),
        concat("each is Q(γ^j, y_j, …, y_(j+s−1))_a = 0, at one of the λ − s + 1 = ", windows, " windows of a column"));
    const ExplanationStep key{
        "Lemma 4.4",
        "the key equation",
        {concat("e must be strictly below s/(s + 1)·(n(λ − s + 1) − k + 1)/(λ − s + 1) = ", s * (n * windows - k + 1),
                '/', (s + 1) * windows, ", so at most ", flrs::radius(n, code.lambda(), k, s), ", and e = ", e),
         concat("within distance e, Φ = Q_0 + Σ Q_j·f·γ^(j−1) vanishes on (n − e)(λ − s + 1) = ", (n - e) * windows,
                " independent points"),
         concat("but deg Φ ≤ D + k − 1 = ", decoding.D + k - 1, ", so Φ = 0 (Lemma 2.4)")}};

    ExplanationStep solving{"Lemma 4.5",
                            "the solutions",
                            {concat("they are affine in the twisted coordinates g_r = σ^(−r)(f_r), of dimension ≤ ",
                                    "⌈k/m⌉(s − 1) = ", flrs::dimension_bound(k, code.m(), s))}};
    add_solution_lines(solving, code, decoding.polynomials, flrs::solutions, flrs::solutions_within);
    return {definition, interpolation, key, solving, list_step(code, y, decoding, flrs::vanishing_key_equation)};
}

} // namespace sumrank::cli
