#include <array>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// Lemma 3.3: (f·g)(b)_a = f(g(b)_a)_a.
void test_product_rule(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const Vector& f = input.vector("f");
    const Vector& g = input.vector("g");
    const Element& a = input.element("a");
    const Element& b = input.element("b");
    const Element left =
        trial.library.evaluate(trial.library.multiply(SkewPolynomial(tower, f), SkewPolynomial(tower, g)), b, a);
    const Element right = oracle::evaluate(tower, f, oracle::evaluate(tower, g, b, a), a);
    trial.at_stake(tower.degree() > 1 && f.size() > 1 && g.size() > 1 && !right.is_zero());
    Trial::expect(left == right, "$(f·g)(b)_a = ", left, "$, but $f(g(b)_a)_a = ", right, "$.");
}

Case draw_factors(gen::Choices& choices, Depth depth) {
    static const std::array fields{
        gen::FieldSpace(affordable_bounds(gen::Tier::tiny)), gen::FieldSpace(affordable_bounds(gen::Tier::small)),
        gen::FieldSpace(affordable_bounds(gen::Tier::medium)), gen::FieldSpace(affordable_bounds(gen::Tier::large))};
    constexpr std::array<std::size_t, 4> most_coefficients{6, 16, 72, 256};
    const auto tier = static_cast<std::size_t>(draw_tier(choices, depth));
    const Tower tower = fields.at(tier).draw(choices);
    Case input(tower);
    // Most classes make one side zero, and then little is at stake.
    const bool dense = choices.pick(3) > 0;
    for (const char* name : {"f", "g"}) {
        const std::size_t length = choices.between(dense ? 2 : 1, most_coefficients.at(tier));
        const auto kind = dense ? gen::MessageClass::dense : gen::draw_class<gen::MessageClass>(choices);
        input.set(name, gen::draw_message(choices, tower, length, kind));
    }
    for (const char* name : {"a", "b"}) {
        const auto kind = dense ? gen::ElementClass::dense : gen::draw_class<gen::ElementClass>(choices);
        input.set(name, gen::draw_element(choices, tower, kind));
    }
    return input;
}

} // namespace

std::vector<Check> product_rule_claims() {
    return {{"3.3/any-size", at_any_size("factors by class", draw_factors), test_product_rule, "ProductRule"},
            {"3.3/product-rule", skew_objects, test_product_rule}};
}

} // namespace sumrank::audit
