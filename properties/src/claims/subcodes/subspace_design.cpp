#include <sumrank/echelon.hpp>

#include <algorithm>
#include <array>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

Case& set_design(Case& input, const DesignParameters& parameters) {
    return input.set("design", Case::Sizes{parameters.u, parameters.t, parameters.r});
}

DesignParameters design_of(const Case& input) {
    const Case::Sizes& sizes = input.sizes("design");
    Trial::assume(sizes.size() == 3, "the design must be [u, t, r]");
    return {sizes[0], sizes[1], sizes[2]};
}

/// Building a design costs far more than testing one W, so each thread keeps the last.
const SubspaceDesign& remembered_design(const Tower& tower, std::size_t m, const DesignParameters& parameters,
                                        std::size_t count) {
    thread_local std::optional<SubspaceDesign> last;
    if (!last || last->tower() != tower || last->m() != m || last->parameters() != parameters ||
        last->H().size() != count) {
        last.emplace(tower, m, parameters, count);
    }
    return *last;
}

/// ε with the least m that the theorem allows for u = 1.
std::pair<Fraction, std::size_t> draw_gap(gen::Choices& choices) {
    const Fraction epsilon = draw_epsilon(choices, {1, 3}, {49, 100});
    return {epsilon, (4 * epsilon.denominator() + epsilon.numerator() - 1) / epsilon.numerator()};
}

/// Whether r ≤ εm/2u.
bool has_low_degree(const DesignParameters& design, std::size_t m, const Fraction& epsilon) {
    return 2 * design.u * design.r * epsilon.denominator() <= epsilon.numerator() * m;
}

/// ⌊2(m − 1)s/ε⌋.
std::size_t printed_design_bound(std::size_t m, std::size_t s, const Fraction& epsilon) {
    return 2 * (m - 1) * s * epsilon.denominator() / epsilon.numerator();
}

/// u ≤ εm/4, and any r for which t = ⌊εm/r⌋ is at least u.
Case draw_design_numbers(gen::Choices& choices, Depth /*depth*/) {
    const Fraction epsilon = draw_epsilon(choices, {1, 16}, {99, 100});
    const std::size_t m =
        choices.between((4 * epsilon.denominator() + epsilon.numerator() - 1) / epsilon.numerator(), 256);
    const std::size_t share = epsilon.numerator() * m / epsilon.denominator();
    const std::size_t u = choices.between(1, share / 4);
    const std::size_t r = choices.between(1, share / u);
    Case input;
    input.set("m", m).set("epsilon", epsilon).set("n", choices.between(9, 256));
    return set_design(input, {u, share / r, r}).set("M", choices.between(1, 256));
}

/// Theorem 3.8, corrected: the exact bound is within the printed one.
template <bool for_any_r> void test_exact_design_bound(const Case& input, Trial& trial) {
    const std::size_t n = input.count("n");
    const std::size_t m = input.count("m", 2);
    const std::size_t M = input.count("M");
    const Fraction& epsilon = epsilon_of(input);
    const auto [u, t, r] = design_of(input);
    const std::size_t share = epsilon.numerator() * m / epsilon.denominator();
    Trial::assume(u >= 1 && 4 * u <= share && r >= 1 && t == share / r && t >= u,
                  "u must be from 1 to εm/4, and at most t = ⌊εm/r⌋");
    const std::size_t A = std::min(n, m - 1) * std::min(M * u, u * (m - u) / (r * (t - u + 1)));
    Trial::expect(trial.library.design_bound(n, m, {u, t, r}, M, u) == A, "The library's bound is not $A = ", A, "$.");
    if (for_any_r || has_low_degree({u, t, r}, m, epsilon)) {
        trial.at_stake(r > 1);
        trial.at_most("$A ≤ 2(m − 1)s/ε$", A, printed_design_bound(m, u, epsilon));
    }
}

/// W is spanned by members of the H_i, since a random one misses them all.
Case draw_design_and_space(gen::Choices& choices, Depth /*depth*/) {
    constexpr std::array<std::pair<PrimePower, std::size_t>, 7> fields{
        {{{2, 1}, 3}, {{3, 1}, 2}, {{2, 1}, 4}, {{2, 2}, 2}, {{5, 1}, 2}, {{3, 1}, 3}, {{2, 1}, 5}}};
    const bool by_epsilon = choices.pick(4) == 3;
    const auto [h, n] = fields.at(choices.between(by_epsilon ? 2 : 0, fields.size() - 1));
    const Tower& tower = gen::cached_tower(h, n);
    Case input(tower);
    std::size_t count = choices.between(2, 5);
    std::size_t m = 0;
    DesignParameters parameters{};
    if (by_epsilon) {
        const auto [epsilon, least_m] = draw_gap(choices);
        m = least_m + choices.between(0, 3);
        parameters = SubspaceDesign::parameters_for(tower, m, 1, epsilon, count);
        input.set("epsilon", epsilon);
    } else {
        m = choices.between(3, 7);
        parameters.r = m >= 5 ? 1 + choices.pick(2) : 1;
        parameters.t = choices.between(1, (m - 1) / 2 / parameters.r);
        parameters.u = choices.between(1, parameters.t);
        count = SubspaceDesign::available(tower, m, parameters, count);
    }
    const SubspaceDesign& design = remembered_design(tower, m, parameters, count);
    std::vector<Vector> W(choices.between(1, parameters.u));
    for (Vector& w : W) {
        Subspace<FixedField> common = design.H()[choices.pick(count)];
        for (std::size_t more = choices.pick(count); more > 0; --more) {
            const Subspace<FixedField> smaller = common.intersection(design.H()[choices.pick(count)]);
            common = smaller.dimension() > 0 ? smaller : common;
        }
        w = gen::draw_member(choices, tower.fixed_field(), common.basis(), m);
    }
    return set_design(input, parameters).set("m", m).set("M", count).set("W", W);
}

Case draw_every_line(gen::Choices& choices, Depth depth) {
    struct Shape {
        PrimePower h;
        std::size_t n, m, t;
    };
    constexpr std::array<Shape, 7> shapes{{{{2, 1}, 3, 3, 1},
                                           {{2, 1}, 3, 4, 1},
                                           {{2, 1}, 3, 4, 2},
                                           {{3, 1}, 2, 4, 1},
                                           {{2, 1}, 3, 5, 2},
                                           {{3, 1}, 2, 5, 2},
                                           {{2, 1}, 4, 4, 1}}};
    const auto [h, n, m, t] = shapes.at(choices.pick(by_depth<std::size_t>(depth, 1, 4, shapes.size())));
    const Tower& tower = gen::cached_tower(h, n);
    Vector w = zero_vector(tower.field(), choices.pick(m));
    w.push_back(tower.field().one());
    w = joined(w, gen::draw_vector(choices, tower.whole_field(), m - w.size()));
    Case input(tower);
    const std::size_t count = (literal::size_of(tower.whole_field()) - 1) / t;
    return set_design(input, {1, t, 1}).set("m", m).set("M", count).set("W", std::vector<Vector>{w});
}

void test_design_bound(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const std::size_t n = tower.degree();
    const std::size_t m = input.count("m");
    const DesignParameters parameters = design_of(input);
    const SubspaceDesign& design = remembered_design(tower, m, parameters, input.count("M"));
    const Subspace<WholeField> W(tower.whole_field(), m, input.vectors("W", m));
    const std::size_t v = W.dimension();
    Trial::assume(v <= parameters.u, "W must have dimension at most u");
    const Vector W_over_F_h = flatten(W.basis_over(tower.fixed_field()));
    std::size_t sum = 0;
    std::size_t codimension = 0;
    for (const Subspace<FixedField>& H_i : trial.library.design_spaces(design)) {
        sum += H_i.dimension() + n * v - rank_over(tower.fixed_field(), joined(flatten(H_i.basis()), W_over_F_h), m);
        codimension = std::max(codimension, m * n - H_i.dimension());
    }
    trial.at_stake(sum > 0 && design.bound(v) < design.H().size() * n * v);
    trial.at_most("$Σ dim(H_i ∩ W) ≤ A$, the exact bound", sum, design.bound(v));
    trial.at_most("codimension $≤ n(rt + u)$", codimension, n * (parameters.r * parameters.t + parameters.u));
    if (input.has("epsilon")) {
        const Fraction& epsilon = epsilon_of(input);
        Trial::assume(parameters == SubspaceDesign::parameters_for(tower, m, parameters.u, epsilon, design.H().size()),
                      "the design must be the one for epsilon");
        if (has_low_degree(parameters, m, epsilon)) {
            trial.at_most("$A ≤ 2(m − 1)s/ε$", design.bound(parameters.u),
                          printed_design_bound(m, parameters.u, epsilon));
        }
        trial.at_most("codimension $≤ 2εmn$", codimension, 2 * m * n * epsilon.numerator() / epsilon.denominator());
    }
}

/// Fields barely larger than m, where points of degree 1 are the scarcest.
Case draw_crowded_design(gen::Choices& choices, Depth /*depth*/) {
    constexpr std::array<std::pair<PrimePower, std::size_t>, 8> fields{
        {{{2, 1}, 4}, {{3, 1}, 3}, {{2, 1}, 5}, {{2, 2}, 3}, {{2, 1}, 6}, {{3, 1}, 4}, {{5, 1}, 3}, {{2, 1}, 7}}};
    const auto [h, n] = fields.at(choices.pick(fields.size()));
    const Tower& tower = gen::cached_tower(h, n);
    const std::size_t q = literal::size_of(tower.whole_field());
    const std::size_t m = q - choices.between(1, q - 9);
    const Fraction epsilon = draw_epsilon(choices, {std::max<std::size_t>(4, m / 4), m}, {49, 100});
    return Case(tower).set("m", m).set("epsilon", epsilon);
}

/// Theorem 3.9 needs k ≤ n subspaces. Its other hypotheses give them, with r = 2.
void test_enough_subspaces(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const std::size_t n = tower.degree();
    const std::size_t m = input.count("m");
    const Fraction& epsilon = epsilon_of(input);
    const std::size_t share = epsilon.numerator() * m / epsilon.denominator();
    Trial::assume(2 * epsilon.numerator() < epsilon.denominator() && share >= 4 &&
                      !tower.whole_field().count_up_to(1, m),
                  "ε must be from 4/m to below 1/2, and q above m");
    trial.at_stake(tower.whole_field().count_up_to(1, n * share).has_value()); // r = 1 gives ⌊(q − 1)/⌊εm⌋⌋
    trial.at_least("subspaces $≥ n$", trial.library.available_subspaces(tower, m, {share / 4, share / 2, 2}, n), n);
}

/// An error with entries in an F_q-line that meets H_1 leaves the design the most to cut away.
Case draw_design_word(gen::Choices& choices, Depth depth) {
    const std::vector<LrsParameters> shapes{{{3, 1}, {2, 2}, 1, 4, 2},       {{2, 1}, {4}, 1, 4, 4},
                                            {{2, 2}, {2, 2, 2}, 2, 4, 2},    {{2, 1}, {5}, 2, 4, 5},
                                            {{5, 1}, {2, 2, 2, 1}, 2, 4, 2}, {{2, 2}, {3, 3, 2}, 3, 5, 3}};
    const bool by_epsilon = choices.pick(4) == 3;
    LrsParameters shape = shapes[by_epsilon ? choices.between(1, 3) : choices.between(0, shapes.size() - 1)];
    SubcodeSpec spec{2, DesignParameters{1, 1 + choices.pick(2), 1}};
    if (by_epsilon && depth == Depth::deep && choices.pick(16) == 15) {
        // The benchmark's code has k = 4, where A is no less than the candidates' own dimension. With k = 8 it is half.
        shape = {{5, 1}, {4, 4, 4, 4}, choices.flip() ? 8U : 4U, 33, 16};
        spec.epsilon = Fraction(1, 4);
    } else if (by_epsilon) {
        std::tie(spec.epsilon, shape.m) = draw_gap(choices);
    } else if (choices.pick(4) == 3) {
        shape.m = 6;
        spec = {3, DesignParameters{2, 2, 1}};
    }
    const LrsCode& code = code_of_shape(shape);
    const Subcode subcode(code, by_epsilon ? derive_spec(code, Construction::design, 2, *spec.epsilon) : spec);
    const auto draw_member = [&] {
        return subcode.message_of(gen::draw_vector(choices, subcode.alphabet(), subcode.information_length()));
    };
    std::vector<Vector> messages{draw_member(), draw_member()};
    Word y = dealt_word(code, messages);
    if (choices.pick(3) != 0) {
        Word error = gen::draw_error(choices, code.metric(), gen::default_radius(code, spec.s), code.point_field());
        for (Vector& block : error) {
            block = messages[1].front() * block;
        }
        y = oracle::encode(code.tower(), code.pair(), messages[0]) + error;
    }
    Case input(code);
    if (by_epsilon) {
        input.set("epsilon", *spec.epsilon);
    }
    set_design(input, std::get<DesignParameters>(subcode.spec().parameters));
    return input.set("s", spec.s).set("y", y).set("messages", messages);
}

Subspace<FixedField> product_of_spaces(const DesignSubcode& subcode) {
    const LrsCode& code = subcode.code();
    std::vector<Vector> generators;
    for (std::size_t i = 0; i < code.k(); ++i) {
        for (const Vector& b : subcode.H()[i].basis()) {
            generators.push_back(b.front() * unit_vector(code.field(), code.k(), i));
        }
    }
    return {code.tower().fixed_field(), code.k(), generators};
}

/// Theorem 3.9, corrected: the list is exact, and has at most h^A entries. At stake if the whole code has more
/// candidates than that.
void test_design_subcode(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const std::size_t s = s_of<LrsCode>(input);
    const Word y = input.word("y", code.metric());
    const Subcode subcode(code, {s, design_of(input)});
    const auto& parts = std::get<DesignSubcode>(subcode.parts());
    const Subspace<FixedField> product = product_of_spaces(parts);
    const std::vector<Vector> known = input.vectors("messages", code.k());
    Trial::assume(std::all_of(known.begin(), known.end(), [&](const Vector& f) { return product.contains(f); }),
                  "the messages must lie in the subcode");

    const SubcodeDecoding decoding = trial.library.subcode_decode(subcode, y, {.s = s});
    Trial::expect(decoding.complete(), "The list is not complete: ", decoding.obstacle);
    expect_list(code, y, s * (code.n() - code.k()) / (s + 1), decoding.list(), known);
    for (const ListEntry& entry : decoding.list()) {
        Trial::expect(product.contains(entry.message), "The listed message ", entry.message,
                      " is outside the subcode.");
    }
    if (decoding.pruned) {
        const AffineSpace<FixedField>& candidates = std::get<Decoding<FixedField>>(decoding.stages).space.value();
        const std::size_t dimension = candidates.direction().intersection(product).dimension();
        const std::size_t A = parts.design().bound(s - 1);
        trial.at_stake(candidates.dimension() > A);
        trial.at_most("dimension in the subcode $≤ A$", decoding.pruned->dimension(), A);
        Trial::expect(dimension == decoding.pruned->dimension(), "The candidates in the subcode have dimension ",
                      dimension, ", and not ", decoding.pruned->dimension(), '.');
    }
    if (input.has("epsilon")) {
        const Fraction& epsilon = epsilon_of(input);
        Trial::assume(design_of(input) == DesignSubcode::parameters_for(code, s, epsilon),
                      "the design must be the one for epsilon");
        const std::size_t symbols = code.k() * code.tower().degree();
        trial.at_least("information symbols $≥ (1 − 2ε)kt$", product.dimension(),
                       symbols - 2 * symbols * epsilon.numerator() / epsilon.denominator());
        if (has_low_degree(design_of(input), code.m(), epsilon)) {
            trial.at_most("$A ≤ 2(m − 1)s/ε$", parts.design().bound(s - 1), printed_design_bound(code.m(), s, epsilon));
        }
    }
}

} // namespace

std::vector<Check> subspace_design_claims() {
    const Generator numbers{"design parameters", draw_design_numbers, Method::sampled, 5000};
    return {{"3.8/any-r", numbers, test_exact_design_bound<true>},
            {"3.8/exact-bound", numbers, test_exact_design_bound<false>, "ExactDesignBound"},
            {"3.8/corrected",
             {"designs and spaces of members", draw_design_and_space, Method::sampled, 600},
             test_design_bound,
             "SubspaceDesign"},
            {"3.8/every-line", {"every line of a tiny design", draw_every_line, Method::exhausted}, test_design_bound},
            {"3.9/enough-subspaces",
             {"designs in a field barely large enough", draw_crowded_design, Method::sampled, 200, false, 30},
             test_enough_subspaces,
             "EnoughSubspaces"},
            {"3.9/corrected",
             {"words near a design subcode", draw_design_word, Method::sampled, 240, false, 60},
             test_design_subcode,
             "ListSizeDesignSubcode"}};
}

} // namespace sumrank::audit
