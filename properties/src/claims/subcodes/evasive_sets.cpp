#include <sumrank/contract.hpp>
#include <sumrank/subcodes/definitions.hpp>
#include <sumrank/subcodes/guarantees.hpp>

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

Case draw_degree_question(gen::Choices& choices, Depth /*depth*/) {
    const std::size_t w = choices.between(2, 12);
    const std::size_t d = choices.between(1, w - 1);
    const std::size_t p = choices.flip() ? gen::base_fields()[choices.pick(14)].p : 2;
    return Case().set("w", w).set("d", d).set("p", p).set("D", choices.between(4, 256));
}

/// Theorem 4.7, corrected: s of the degrees are coprime to q − 1. If q = 2^D and no prime up to w divides D, the
/// largest is w, which is the printed bound.
void test_evasive_degrees(const Case& input, Trial& trial) {
    const std::size_t w = input.count("w", 2);
    const std::size_t d = input.count("d", 1, w - 1);
    const PrimePower q{input.count("p", 2, 257), input.count("D")};
    Trial::assume(is_prime(q.p), "p must be a prime");
    const Case::Sizes e = trial.library.least_degrees(q, d, w);
    const Integer units = Power{q.p, q.degree}.value() - 1;
    const auto coprime =
        std::count_if(e.begin(), e.end(), [&](std::size_t e_j) { return gcd(units, Integer(e_j)) == 1; });
    Trial::expect(e.size() == w && e.back() >= 1 &&
                      std::adjacent_find(e.begin(), e.end(), std::less_equal<>()) == e.end(),
                  "These are not $w$ falling degrees.");
    trial.at_stake(d > 1);
    trial.at_least("degrees coprime to $q − 1$ $≥ s$", coprime, d);
    trial.at_most("$e_1 ≤ max(w, p^{s−1})$", e.front(), std::max(w, capped_power(q.p, d - 1)));
    if (is_prime(q.degree) && q.degree > d * q.p) {
        trial.at_most("$e_1 ≤ max(w, sp)$, for a prime degree above $sp$", e.front(), std::max(w, d * q.p));
    }
    std::size_t least_factor = 2;
    while (least_factor <= w && q.degree % least_factor != 0) {
        ++least_factor;
    }
    if (q.p == 2 && least_factor > w) {
        trial.at_most("$e_1 ≤ s/ε$, for those binary fields", e.front(), w);
    }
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

std::size_t expect_members(const AffineSpace<WholeField>& H, const Membership& in_set,
                           const std::vector<Vector>& solved) {
    const std::set<Vector> points = literal::points(H.scalars(), H.direction().basis(), H.offset());
    std::vector<Vector> walked;
    std::copy_if(points.begin(), points.end(), std::back_inserter(walked), in_set);
    Trial::expect(solved == walked, "The space holds the members ", walked, ", and the solver finds ", solved, '.');
    return walked.size();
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
            {"4.7/corrected", tiny, test_every_affine_space, "EvasiveSetBySearch"},
            {"4.7/intersection",
             {"spaces through members", draw_space_through_members, Method::sampled, 1000},
             test_dvir_lovett_intersection,
             "EvasiveSet"},
            {"4.7/degrees",
             {"fields and block lengths", draw_degree_question, Method::sampled, 2000},
             test_evasive_degrees,
             "EvasiveDegrees"}};
}

} // namespace sumrank::audit
