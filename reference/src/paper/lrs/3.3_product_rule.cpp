#include <sumrank/contract.hpp>
#include <sumrank/evaluation.hpp>

namespace sumrank {

// Lemma 3.3: (f·g)(β)_a = f(g(β)_a)_a.
Element product_rule(const SkewPolynomial& f, const SkewPolynomial& g, const Element& beta, const Element& a) {
    SUMRANK_REQUIRE("Lemma 3.3", f.tower() == g.tower(), "f and g must be polynomials of one ring");

    Element value = evaluate(f, evaluate(g, beta, a), a);

    SUMRANK_ENSURE("Lemma 3.3", value == evaluate(f * g, beta, a), "the product of ", f, " and ", g, " does not give ",
                   value);
    return value;
}

} // namespace sumrank
