#include <algorithm>
#include <array>

#include "claims/subcodes/evasive_sets.hpp"

namespace sumrank::audit {
namespace {

/// A code with the least folding at which a word spliced from two codewords is within the radius of both.
FlrsCode draw_code_for_splicing(gen::Choices& choices, std::size_t k, std::size_t s) {
    const PrimePower q = gen::base_fields()[choices.flip() ? choices.between(1, 2) : 0];
    const std::size_t blocks = q.p == 2 && q.degree == 1 ? 1 : choices.between(1, 2);
    const std::size_t eta = blocks == 1 ? 2 : choices.between(1, 2);
    const std::size_t n = blocks * eta;
    std::size_t lambda = s + k;
    while (flrs::radius(n, lambda, k, s) < n / 2) {
        ++lambda;
    }
    const Tower& tower = gen::cached_tower(q, eta * lambda);
    return {tower, gen::draw_classes(choices, tower, blocks, tower.whole_field()), tower.field().z(), lambda, eta, k};
}

/// Two members of the set. Each reading makes messages of them in its own way, and splices the codewords.
Case with_two_members(gen::Choices& choices, const FlrsCode& code, std::size_t d, std::size_t w) {
    const DvirLovettSet set(code.field(), code.k(), {d, w});
    std::vector<Vector> members(2);
    for (Vector& g : members) {
        g = set.encode(gen::draw_vector(choices, code.tower().whole_field(), set.information_length()));
    }
    Case input(code);
    set_dvir_lovett(input.set("s", d + 1), set);
    return input.set("members", members);
}

Case draw_evasive_pair(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t d = choices.pick(4) == 3 ? 2 : 1;
    const std::size_t w = d + choices.between(1, 2);
    const std::size_t k = w == 2 && choices.pick(4) == 3 ? 4 : w;
    return with_two_members(choices, draw_code_for_splicing(choices, k, d + 1), d, w);
}

/// With d = 1, and a radius of at least n/2.
Case draw_evasive_pair_of_any_size(gen::Choices& choices, Depth depth) {
    const FlrsCode code =
        draw_code_of_any_size<FlrsCode>(choices, depth, [](gen::Bounds& bounds) {
            bounds.s.narrow(2, 2);
            bounds.code_rules.emplace_back([](const gen::CodeSizes& C) {
                return (C.k % 2 == 0 || C.k % 3 == 0) && C.k <= C.lambda && 2 * C.default_radius() >= C.n;
            });
        }).code;
    return with_two_members(choices, code, 1, code.k() % 2 == 0 ? 2 : 3);
}

/// The case's members, once it is sure that they are members, and that the set is made for the decoder's dimension.
std::vector<Vector> members_of(const Case& input, const DvirLovettSet& set) {
    const auto& code = input.code<FlrsCode>();
    Trial::assume(set.parameters().d == flrs::dimension_bound(code.k(), code.m(), s_of<FlrsCode>(input)),
                  "d must be ⌈k/m⌉(s − 1)");
    std::vector<Vector> members = input.vectors("members", code.k());
    Trial::assume(!members.empty() &&
                      std::all_of(members.begin(), members.end(),
                                  [&](const Vector& g) { return meets_dvir_lovett_equations(input, g); }),
                  "the members must lie in the set");
    return members;
}

void test_printed_evasive_subcode(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const DvirLovettSet set = dvir_lovett_of(input, code.k());
    const std::vector<Vector> messages = members_of(input, set);
    const Word y = dealt_word(code, messages);
    const FoldedRadius radius(code, s_of<FlrsCode>(input));
    std::vector<Vector> list = within_radius(code, y, with_pencil_members(code, messages), radius.below());
    std::erase_if(list, [&](const Vector& f) { return !meets_dvir_lovett_equations(input, f); });

    const std::size_t d = set.parameters().d;
    const std::size_t L = capped_power(std::max(set.parameters().w, set.parameters().degrees.front()), d);
    trial.at_stake(list.size() > 1);
    trial.note("$S$ is the Dvir–Lovett set with these degrees and $γ_j$. It has $ε = ", d, '/', set.parameters().w,
               "$ and is $(", d, ", ", L, ")$-evasive.");
    trial.note("The word $y$ = ", y, " takes its columns in turn from the codewords of the members.");
    Trial::expect(list.size() <= L, "The ", list.size(), " messages ", list,
                  " all lie in $S$, and each is at distance at most ", radius.below(),
                  " from $y$, strictly within the radius ", radius.text(), ". The bound on the list is ", L, '.');
}

/// Decodes the splice of the messages, and expects just the subcode's words in the ball. Returns the members among
/// the candidates, at any distance.
std::size_t expect_subcode_list(const Subcode& subcode, const FlrsCode& code, Trial& trial,
                                const std::vector<Vector>& messages, const std::function<bool(const Vector&)>& in_set) {
    const auto in_subcode = [&](const Vector& f) { return in_set(literal::untwist(code.tower(), f)); };
    const Word y = dealt_word(code, messages);
    std::vector<Vector> known = with_pencil_members(code, messages);
    std::erase_if(known, std::not_fn(in_subcode));
    const SubcodeDecoding decoding = trial.library.subcode_decode(subcode, y, {.s = subcode.s()});
    Trial::expect(decoding.complete(), "The list is not complete: ", decoding.obstacle);
    expect_list(code, y, FoldedRadius(code, subcode.s()).below(), decoding.list(), known);
    for (const ListEntry& entry : decoding.list()) {
        Trial::expect(in_subcode(entry.message), "The listed message ", entry.message, " is outside the subcode.");
    }
    trial.at_stake(decoding.list().size() > 1);
    return std::max<std::size_t>(decoding.members, decoding.list().size());
}

/// Theorem 4.8, corrected: the list is exact, and has at most e_1^d entries.
void test_corrected_evasive_subcode(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const DvirLovettSet set = dvir_lovett_of(input, code.k());
    const DvirLovettParameters& parameters = set.parameters();
    std::vector<Vector> messages = members_of(input, set);
    for (Vector& g : messages) {
        g = literal::twist(code.tower(), g);
    }
    const Subcode subcode(code, {s_of<FlrsCode>(input), parameters});
    Trial::assume(std::all_of(messages.begin(), messages.end(), [&](const Vector& f) { return subcode.contains(f); }),
                  "the gammas must be 1, 2, …, as in the library's subcode");
    const std::size_t members = expect_subcode_list(
        subcode, code, trial, messages, [&](const Vector& g) { return meets_dvir_lovett_equations(input, g); });
    trial.at_most("list size $≤ e_1^d$", members, capped_power(parameters.degrees.front(), parameters.d));
    trial.at_least("information symbols $≥ (1 − d/w)k$", subcode.information_length(),
                   code.k() - code.k() * parameters.d / parameters.w);
}

/// The benchmark's codes, with d = 2 and as many spliced codewords as the radius allows.
Case draw_random_subcode_at_full_size(gen::Choices& choices) {
    const std::array<FlrsParameters, 3> shapes{{{{7, 1}, 6, 16, 1, 8}, {{2, 3}, 6, 16, 1, 8}, {{5, 1}, 4, 8, 4, 32}}};
    const FlrsParameters& shape = shapes.at(choices.pick(shapes.size()));
    const bool tall = shape.eta == 1;
    const Fraction epsilon(1, tall ? 2 : 4);
    Case input(code_of_shape(shape));
    input.set("s", std::size_t{3}).set("seed", choices.value(largest_set_seed)).set("epsilon", epsilon);
    const std::size_t c = MonteCarloSet::parameters_for(shape.k, 2, epsilon, 0).c;
    return input.set("information", draw_distinct_information(choices, input.tower(), tall ? 3 : 2, shape.k - c - 1));
}

/// From ε, the bound t is several times any list. So a sixth of the cases take k = 10, c = 8 and t = 2, which two
/// spliced codewords meet exactly. Then E = 1, over a field of 2^30 elements.
Case draw_random_subcode_pair(gen::Choices& choices, Depth depth) {
    if (depth == Depth::deep && choices.pick(10) == 9) {
        return draw_random_subcode_at_full_size(choices);
    }
    const bool tight = choices.pick(6) == 5;
    const std::size_t k = tight ? 10 : choices.between(4, 5);
    Case input(tight ? code_of_shape(FlrsParameters{{2, 3}, 6, 10, 1, k}) : draw_code_for_splicing(choices, k, 2));
    input.set("s", std::size_t{2}).set("seed", choices.value(largest_set_seed));
    std::size_t c = 8;
    if (tight) {
        input.set("c", c).set("t", std::size_t{2});
    } else {
        const Fraction epsilon = draw_epsilon(choices, {2, k}, {k - 2, k});
        input.set("epsilon", epsilon);
        c = MonteCarloSet::parameters_for(k, 1, epsilon, 0).c;
    }
    return input.set("information", draw_distinct_information(choices, input.tower(), 2, k - c - 1));
}

/// Theorem 4.11, corrected: the list is exact, and has at most t entries.
void test_random_subcode(const Case& input, Trial& trial) {
    const auto& code = input.code<FlrsCode>();
    const std::size_t s = s_of<FlrsCode>(input);
    const std::size_t d = std::max<std::size_t>((code.k() + code.m() - 1) / code.m() * (s - 1), 1);
    const MonteCarloParameters parameters = monte_carlo_parameters(input, trial, code.k(), d);
    const Subcode subcode(code, {s, parameters});
    trial.at_least("information symbols $≥ k − c − 1$", subcode.information_length(), code.k() - parameters.c - 1);
    const MonteCarloSet& set = std::get<MonteCarloSubcode>(subcode.parts()).set;
    const auto in_set = [&](const Vector& g) { return set.contains(g); };
    std::vector<Vector> messages;
    for (const Vector& information : input.vectors("information", subcode.information_length())) {
        const Vector& f = messages.emplace_back(subcode.message_of(information));
        Trial::expect(in_set(literal::untwist(code.tower(), f)) && subcode.information_of(f) == information,
                      "The twisted coordinates of the message for ", information, " are not in the set.");
    }
    Trial::assume(!messages.empty(), "there must be information to send");
    trial.at_most("list size $≤ t$", expect_subcode_list(subcode, code, trial, messages, in_set), set.parameters().t);
}

} // namespace

std::vector<Check> folded_list_size_claims() {
    const Generator pairs{"pairs in an evasive set", draw_evasive_pair, Method::sampled, 400};
    return {{"4.8/printed", pairs, test_printed_evasive_subcode},
            {"4.8/corrected", pairs, test_corrected_evasive_subcode, "ListSizeDvirLovettSubcode"},
            {"4.8/any-size", at_any_size("pairs in an evasive set, by tier", draw_evasive_pair_of_any_size),
             test_corrected_evasive_subcode, "ListSizeDvirLovettSubcodeAtAnySize"},
            {"4.11/corrected",
             {"pairs in a random subcode", draw_random_subcode_pair, Method::sampled, 32},
             test_random_subcode,
             "ListSizeMonteCarloSubcode"}};
}

} // namespace sumrank::audit
