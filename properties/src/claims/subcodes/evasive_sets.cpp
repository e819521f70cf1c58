#include <sumrank/contract.hpp>
#include <sumrank/subcodes/definitions.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <map>

#include "claims/subcodes/evasive_sets.hpp"

namespace sumrank::audit {
namespace {

/// The printed hypotheses of Theorem 4.7, which tie nothing to anything.
Case draw_evasive_parameters(gen::Choices& choices, Depth depth) {
    const std::size_t bits = by_depth<std::size_t>(depth, 6, 9, 10);
    const auto towers = gen::small_towers(4);
    const auto [q, m] = towers[choices.pick(towers.size())];
    std::size_t longest = 1;
    while (gen::fits(q, m * (longest + 1), bits)) {
        ++longest;
    }
    const std::size_t k = choices.between(1, longest);
    const std::size_t s = choices.between(1, std::min<std::size_t>(k, 2));
    const std::array gaps{Fraction(1, 2), Fraction(1, 3), Fraction(2, 3), Fraction(1, 4), Fraction(3, 4)};
    return Case(gen::cached_tower(q, m)).set("k", k).set("s", s).set("epsilon", gaps.at(choices.pick(gaps.size())));
}

/// The size of the largest (s, L)-evasive set, by trying every subset of F^k.
std::size_t largest_evasive_set(const Field& field, std::size_t k, std::size_t s, std::size_t L) {
    std::map<Vector, std::uint32_t> bit_of;
    oracle::for_each_vector(field, k, [&](const Vector& x) { bit_of.emplace(x, 1U << bit_of.size()); });
    std::vector<std::uint32_t> spaces;
    for_each_affine_space(field, k, s, [&](const AffineSpace<WholeField>& H) {
        std::uint32_t& members = spaces.emplace_back();
        H.for_each_point([&](const Vector& x) { members |= bit_of.at(x); });
    });
    int largest = 0;
    for (std::uint32_t S = 0; S < 1U << bit_of.size(); ++S) {
        const auto evaded = [&](std::uint32_t H) { return static_cast<std::size_t>(std::popcount(S & H)) <= L; };
        if (std::popcount(S) > largest && std::all_of(spaces.begin(), spaces.end(), evaded)) {
            largest = std::popcount(S);
        }
    }
    return largest;
}

const Fraction& simple_gap_of(const Case& input) {
    const Fraction& epsilon = input.fraction("epsilon");
    Trial::assume(epsilon.denominator() <= 12, "epsilon must have a denominator of at most 12");
    return epsilon;
}

void test_printed_evasive_set(const Case& input, Trial& trial) {
    const std::size_t k = input.count("k");
    const std::size_t s = input.count("s", 1, std::min<std::size_t>(k, 4));
    const Fraction& epsilon = simple_gap_of(input);
    const std::optional<std::uint64_t> points = input.tower().whole_field().count_up_to(k, 16);
    if (!points) {
        return; // there are too many subsets to try
    }
    const std::size_t L = capped_power(s * epsilon.denominator(), s) / capped_power(epsilon.numerator(), s);
    const std::size_t largest = largest_evasive_set(input.tower().field(), k, s, L);
    const std::size_t kept = epsilon.denominator() - epsilon.numerator();
    trial.at_stake(largest < *points);
    Trial::expect(capped_power(largest, epsilon.denominator()) > capped_power(*points, kept),
                  "The bound is $⌊(s/ε)^s⌋ = ", L, "$. Of all the subsets of these ", *points,
                  " points, the largest that is $(", s, ", ", L, ")$-evasive has size ", largest,
                  ", which is not above $q^{(1−ε)k} = ", *points, "^{", kept, '/', epsilon.denominator(), "}$.");
}

void test_every_affine_space(const Case& input, Trial& trial) {
    const Field& field = input.tower().field();
    const WholeField F(field);
    const std::size_t k = input.count("k");
    const std::size_t s = input.count("s", 1, k);
    const Fraction& epsilon = simple_gap_of(input);
    const std::size_t w = s * epsilon.denominator() / epsilon.numerator();
    if (w * epsilon.numerator() != s * epsilon.denominator() || k % w != 0 || F.count_up_to(1, w)) {
        return;
    }
    const DvirLovettSet set(field, k, DvirLovettSet::parameters_for(k, s, epsilon));
    std::set<Vector> members;
    oracle::for_each_vector(field, k, [&](const Vector& x) {
        if (trial.library.dvir_lovett_contains(set, x)) {
            members.insert(x);
        }
    });
    Trial::expect(members.size() == F.count_up_to(k / w * (w - s), limits::brute_force), "The set has ", members.size(),
                  " members, and not $q^{(1−ε)k}$.");
    std::size_t most = 0;
    for_each_affine_space(field, k, s, [&](const AffineSpace<WholeField>& H) {
        most = std::max(most, members_in([&](const Vector& x) { return members.contains(x); }, H).size());
    });
    const std::size_t bound = capped_power(set.parameters().degrees.front(), s);
    trial.at_stake(!F.count_up_to(s, bound));
    trial.at_most("$|S ∩ H| ≤ e_1^s$", most, bound);
}

/// An affine space through members, since a random one misses the set.
Case draw_space_through_members(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t d = choices.pick(3) == 2 ? 2 : 1;
    const std::size_t w = choices.between(d + 1, 4);
    const std::size_t k = w * choices.between(1, 2);
    const Tower& tower = gen::cached_tower(gen::base_fields()[choices.between(3, 12)], 1);
    const DvirLovettSet set(tower.field(), k, {d, w});
    std::vector<Vector> members(1 + choices.between(1, d));
    for (Vector& x : members) {
        x = set.encode(gen::draw_vector(choices, tower.whole_field(), set.information_length()));
    }
    Case input(tower);
    set_dvir_lovett(input, set);
    return input.set("k", k).set("through", members);
}

/// Expects the solver to find just the points that a walk through the space finds, and returns how many there are.
std::size_t expect_members(const AffineSpace<WholeField>& H, const Membership& in_set,
                           const std::vector<Vector>& solved) {
    const std::set<Vector> points = literal::points(H.scalars(), H.direction().basis(), H.offset());
    std::vector<Vector> walked;
    std::copy_if(points.begin(), points.end(), std::back_inserter(walked), in_set);
    Trial::expect(solved == walked, "The space holds the members ", walked, ", and the solver finds ", solved, '.');
    return walked.size();
}

void test_dvir_lovett_intersection(const Case& input, Trial& trial) {
    const WholeField F = input.tower().whole_field();
    const DvirLovettSet set = dvir_lovett_of(input, input.count("k"));
    const std::vector<Vector> through = input.vectors("through", set.k());
    Trial::assume(!through.empty() && through.size() <= set.parameters().d + 1,
                  "the space must pass through 1 to d + 1 points");
    const auto H = AffineSpace<WholeField>::through(F, through);
    const std::size_t count = expect_members(
        H, [&](const Vector& x) { return meets_dvir_lovett_equations(input, x); },
        trial.library.dvir_lovett_intersect(set, H));
    const std::size_t bound = capped_power(set.parameters().degrees.front(), H.dimension());
    trial.at_stake(count > 1 && !H.size_up_to(bound));
    trial.at_most("$|S ∩ H| ≤ e_1^s$", count, bound);
}

constexpr std::size_t largest_set_seed = 1U << 30U;

MonteCarloSet monte_carlo_of(const Case& input, Trial& trial) {
    const std::size_t k = input.count("k");
    const MonteCarloParameters parameters =
        MonteCarloSet::parameters_for(k, 1, input.fraction("epsilon"), input.count("seed", 0, largest_set_seed));
    trial.at_least("the chance of failure is $q^{−E}$, with $E ≥ k$", failure_exponent(k, parameters, 1).value_or(0),
                   k);
    return {input.tower().field(), k, parameters};
}

Case draw_line_through_random_set(gen::Choices& choices, Depth /*depth*/) {
    constexpr std::array<PrimePower, 4> fields{{{2, 4}, {17, 1}, {2, 5}, {2, 6}}};
    const Tower& tower = gen::cached_tower(fields.at(choices.between(0, fields.size() - 1)), 1);
    Case input(tower);
    input.set("k", std::size_t{4}).set("epsilon", Fraction(1, 2)).set("seed", choices.value(largest_set_seed));
    const Element first = gen::draw_element(choices, tower.whole_field());
    return input.set("information",
                     std::vector<Vector>{{first}, {first + gen::draw_nonzero(choices, tower.whole_field())}});
}

void test_monte_carlo_intersection(const Case& input, Trial& trial) {
    const MonteCarloSet set = monte_carlo_of(input, trial);
    const Membership in_set = [&](const Vector& x) { return trial.library.monte_carlo_contains(set, x); };
    std::vector<Vector> through;
    for (const Vector& information : input.vectors("information", set.information_length())) {
        const Vector& x = through.emplace_back(set.encode(information));
        Trial::expect(in_set(x) && set.information_of(x) == information, "The encoding of ", information,
                      " is no member.");
    }
    Trial::assume(through.size() == 2, "the line must pass through two members");
    const auto H = AffineSpace<WholeField>::through(input.tower().whole_field(), through);
    const std::size_t count = expect_members(H, in_set, set.intersect(H));
    trial.at_stake(count > 1 && !H.size_up_to(set.parameters().t));
    trial.at_most("$|S ∩ H| ≤ t$", count, set.parameters().t);
}

// The expected sizes are 256 and 243, so by Chernoff's bound a true claim fails here less than once in 10^13 sets.
Case draw_small_random_set(gen::Choices& choices, Depth /*depth*/) {
    const bool odd = choices.flip();
    Case input(gen::cached_tower({odd ? 3U : 2U, 1}, 1));
    input.set("k", std::size_t{odd ? 7U : 10U}).set("epsilon", odd ? Fraction(2, 7) : Fraction(1, 5));
    return input.set("seed", choices.value(largest_set_seed));
}

void test_monte_carlo_size(const Case& input, Trial& trial) {
    const MonteCarloSet set = monte_carlo_of(input, trial);
    std::size_t size = 0;
    oracle::for_each_vector(set.field(), set.k(),
                            [&](const Vector& x) { size += trial.library.monte_carlo_contains(set, x) ? 1 : 0; });
    trial.at_stake();
    trial.at_least("$|S| > q^{(1−ε)k}/2$", size,
                   capped_power(literal::size_of(input.tower().whole_field()), set.k() - set.parameters().c) / 2 + 1);
}

} // namespace

std::size_t capped_power(std::size_t base, std::size_t exponent) {
    constexpr std::size_t cap = std::size_t{1} << 62U;
    std::size_t power = 1;
    for (; exponent > 0; --exponent) {
        power = base != 0 && power > cap / base ? cap : power * base;
    }
    return power;
}

void set_dvir_lovett(Case& input, const DvirLovettSet& set) {
    Vector gammas;
    while (gammas.size() < set.parameters().w) {
        gammas.push_back(set.field().element(gammas.size() + 1));
    }
    input.set("d", set.parameters().d).set("degrees", set.parameters().degrees).set("gammas", gammas);
}

DvirLovettSet dvir_lovett_of(const Case& input, std::size_t k) {
    const Case::Sizes& degrees = input.sizes("degrees");
    const DvirLovettParameters parameters{input.count("d"), degrees.size(), degrees};
    try {
        return {input.tower().field(), k, parameters, input.vector("gammas", degrees.size())};
    } catch (const PreconditionViolation& violation) {
        throw UnfitCase(concat("the input breaks a hypothesis: ", violation.what()));
    }
}

bool meets_dvir_lovett_equations(const Case& input, const Vector& x) {
    const Case::Sizes& e = input.sizes("degrees");
    const Vector& gammas = input.vector("gammas", e.size());
    for (std::size_t first = 0; first < x.size(); first += e.size()) {
        for (std::size_t i = 1; i <= input.count("d"); ++i) {
            Element sum = input.tower().field().zero();
            for (std::size_t j = 0; j < e.size(); ++j) {
                sum += gammas[j].pow(i) * x.at(first + j).pow(e[j]);
            }
            if (!sum.is_zero()) {
                return false;
            }
        }
    }
    return true;
}

std::vector<Check> evasive_sets_claims() {
    const Generator tiny{"every tiny (q, k, s, ε)", draw_evasive_parameters, Method::exhausted};
    return {{"4.7/printed", tiny, test_printed_evasive_set},
            {"4.7/corrected", tiny, test_every_affine_space},
            {"4.7/intersection",
             {"spaces through members", draw_space_through_members, Method::sampled, 1000},
             test_dvir_lovett_intersection},
            {"4.10/intersection",
             {"lines through a random set", draw_line_through_random_set, Method::sampled, 100},
             test_monte_carlo_intersection},
            {"4.10/size", {"small random sets", draw_small_random_set, Method::sampled, 24}, test_monte_carlo_size}};
}

} // namespace sumrank::audit
