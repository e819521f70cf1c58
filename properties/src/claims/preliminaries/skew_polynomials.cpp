#include <algorithm>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

constexpr std::int64_t largest_operator_power = 12;

void test_skew_ring(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const auto& times = trial.library.multiply;
    const SkewPolynomial f(tower, input.vector("f"));
    const SkewPolynomial g(tower, input.vector("g"));
    const SkewPolynomial h(tower, input.vector("h"));
    const SkewPolynomial fg = times(f, g);
    trial.at_stake(tower.degree() > 1 && f.degree() > 0 && !g.is_zero() && !h.is_zero());
    Trial::expect(fg.coefficients() == literal::product(tower, f.coefficients(), g.coefficients()), "$f·g = ", fg,
                  "$ does not follow from $x·c = σ(c)·x$.");
    Trial::expect(times(fg, h) == times(f, times(g, h)), "$(f·g)·h ≠ f·(g·h)$.");
    Trial::expect(times(f, g + h) == fg + times(f, h) && times(f + g, h) == times(f, h) + times(g, h),
                  "The product does not distribute over sums.");
    Trial::expect(f.is_zero() || g.is_zero() || fg.degree() == f.degree() + g.degree(), "The degrees do not add.");
    const SkewPolynomial x = SkewPolynomial::monomial(tower, tower.field().one(), 1);
    const SkewPolynomial z(tower, {tower.field().z()});
    Trial::expect((times(x, z) == times(z, x)) == (tower.degree() == 1),
                  "$x$ and $z$ must commute just if $σ$ is the identity.");
}

void test_evaluation(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const Vector& f = input.vector("f");
    const Element& a = input.element("a");
    const Element& b = input.element("b");
    const Element value = trial.library.evaluate(SkewPolynomial(tower, f), b, a);
    trial.at_stake(tower.degree() > 1 && f.size() > 2 && !a.is_zero() && !b.is_zero());
    Trial::expect(value == oracle::evaluate(tower, f, b, a), "$f(b)_a = ", value, "$ is not $Σ f_i σ^i(b) N_i(a)$.");
}

void test_linearity(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const SkewPolynomial f(tower, input.vector("f"));
    const Vector& scalars = input.vector("scalars", 2);
    Trial::assume(tower.fixed_field().contains(scalars[0]) && tower.fixed_field().contains(scalars[1]),
                  "the scalars must lie in the fixed field");
    const Element& b = input.element("b");
    const Element& c = input.element("c");
    const auto at = [&](const Element& point) { return trial.library.evaluate(f, point, input.element("a")); };
    trial.at_stake(f.degree() > 0 && !(scalars[0] * b).is_zero() && !(scalars[1] * c).is_zero());
    Trial::expect(at(scalars[0] * b + scalars[1] * c) == scalars[0] * at(b) + scalars[1] * at(c),
                  "The value at a combination of $b$ and $c$ is not that combination of the values.");
}

Case draw_operator_powers(gen::Choices& choices, Depth depth) {
    const Tower tower = gen::draw_tower(choices, field_bits(depth));
    const Element a = gen::draw_element(choices, tower.whole_field());
    Case input(tower);
    input.set("a", a).set("b", gen::draw_element(choices, tower.whole_field()));
    for (const char* name : {"i", "j"}) {
        const auto size = static_cast<std::int64_t>(choices.between(0, largest_operator_power));
        input.set(name, Case::Value(choices.flip() && !a.is_zero() ? -size : size));
    }
    return input;
}

void test_operator_laws(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const Element& a = input.element("a");
    const Element& b = input.element("b");
    const std::int64_t least = a.is_zero() ? 0 : -largest_operator_power;
    const std::int64_t i = input.integer("i", least, largest_operator_power);
    const std::int64_t j = input.integer("j", least, largest_operator_power);
    const auto D = [&](std::int64_t power, const Element& x) {
        return trial.library.operator_power(tower, a, power, x);
    };
    trial.at_stake(tower.degree() > 1 && !b.is_zero() && (i < 0) != (j < 0));
    Trial::expect(D(j, D(i, b)) == D(i + j, b), "$D_a^j(D_a^i(b)) ≠ D_a^{i+j}(b)$.");
    Element stepped = i < 0 ? D(i, b) : b;
    for (std::int64_t step = 0; step < std::abs(i); ++step) {
        stepped = literal::raise(stepped, tower.fixed_field()) * a;
    }
    Trial::expect(stepped == (i < 0 ? b : D(i, b)), "The closed form of $D_a^i(b)$ disagrees with the recursion.");
}

Case draw_element_pair(gen::Choices& choices, Depth depth) {
    const auto towers = gen::small_towers(by_depth<std::size_t>(depth, 4, 5, 6));
    const auto [q, m] = towers[choices.pick(towers.size())];
    const Tower& tower = gen::cached_tower(q, m);
    const Vector pair = gen::draw_vector(choices, tower.whole_field(), 2);
    return Case(tower).set("a", pair[0]).set("b", pair[1]);
}

// A relation is an equivalence just if each element is in its own class, and related elements have the same class.
void test_conjugacy(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const Element& a = input.element("a");
    const Element& b = input.element("b");
    const std::set<Element> class_of_a = literal::conjugacy_class(tower, a);
    const bool related = class_of_a.contains(b);
    trial.at_stake(tower.degree() > 1 && a != b && !a.is_zero() && !b.is_zero());
    Trial::expect(class_of_a.contains(a) && (!related || class_of_a == literal::conjugacy_class(tower, b)),
                  "The classes of $a$ and $b$ overlap and differ.");
    Trial::expect(trial.library.are_conjugate(tower, a, b) == related, "The norms and the definition disagree.");
    Trial::expect(a.is_zero() || class_of_a.size() * (literal::size_of(tower.fixed_field()) - 1) + 1 ==
                                     literal::size_of(tower.whole_field()),
                  "The nonzero elements do not fall into $q − 1$ classes of this size.");
}

Case draw_subfield_point(gen::Choices& choices, Depth depth) {
    Case input = draw_nested_fields(choices, field_bits(depth), 2);
    const PointField F_q = point_field_of(input);
    input.set("i", choices.between(1, F_q.index()));
    input.set("f", gen::draw_polynomial(choices, input.tower(), 6).coefficients());
    input.set("a", gen::draw_element(choices, F_q));
    return input.set("beta", gen::draw_element(choices, F_q));
}

void test_frobenius_twist(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const PointField F_q = point_field_of(input);
    const Element& a = input.element("a");
    const Element& beta = input.element("beta");
    Trial::assume(F_q.contains(a) && F_q.contains(beta), "a and beta must lie in ", F_q);
    const std::size_t i = input.count("i", 0);
    const SkewPolynomial twisted = trial.library.frobenius_twist(SkewPolynomial(tower, input.vector("f")), F_q, i);
    const Element value = oracle::evaluate(tower, input.vector("f"), beta, a);
    const Element raised = literal::raise(value, F_q, i);
    trial.at_stake(raised != value);
    Trial::expect(oracle::evaluate(tower, twisted.coefficients(), beta, a) == raised, "The twist $", twisted,
                  "$ does not take the value $f(β)_a^{q^i} = ", raised, "$.");
}

} // namespace

std::vector<Check> skew_polynomials_claims() {
    return {{"skew-ring/laws", skew_objects, test_skew_ring, "SkewRing"},
            {"2.2/closed-form", skew_objects, test_evaluation, "OperatorEvaluation"},
            {"evaluation-linear/combinations", skew_objects, test_linearity, "EvaluationIsLinear"},
            {"operator-laws/powers",
             {"operator powers", draw_operator_powers, Method::sampled, 3000},
             test_operator_laws,
             "OperatorPowers"},
            {"conjugacy/classes",
             {"every pair in a tiny field", draw_element_pair, Method::exhausted},
             test_conjugacy,
             "ConjugacyClasses"},
            {"3.2/twist",
             {"subfield points", draw_subfield_point, Method::sampled, 3000},
             test_frobenius_twist,
             "FrobeniusTwist"}};
}

} // namespace sumrank::audit
