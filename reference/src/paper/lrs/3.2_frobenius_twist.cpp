#include <sumrank/contract.hpp>
#include <sumrank/lrs.hpp>

#include "paper/lrs/hypotheses.hpp"

namespace sumrank::lrs {

Element q_power(const Element& x, const PointField& F_q, std::size_t i) {
    return x.frobenius(static_cast<std::int64_t>(F_q.degree() * (i % F_q.index())));
}

// §3.1: f^(q^i) = Σ f_j^(q^i)·x^j.
SkewPolynomial frobenius_twist(const SkewPolynomial& f, const PointField& F_q, std::size_t i) {
    SUMRANK_REQUIRE("Claim 3.2", F_q.contains(f.tower().fixed_field()), F_q, " does not contain the fixed field ",
                    f.tower().fixed_field());
    Vector twisted;
    for (const Element& f_j : f.coefficients()) {
        twisted.push_back(q_power(f_j, F_q, i));
    }
    return SkewPolynomial(f.tower(), std::move(twisted));
}

// Claim 3.2: f^(q^i)(β)_a = (f(β)_a)^(q^i), for a and β in F_q.
Element evaluate_twist(const SkewPolynomial& f, const PointField& F_q, std::size_t i, const Element& beta,
                       const Element& a) {
    SUMRANK_REQUIRE("Claim 3.2", F_q.contains(a) && F_q.contains(beta), "a = ", a, " and β = ", beta, " must lie in ",
                    F_q);

    Element value = evaluate(frobenius_twist(f, F_q, i), beta, a);

    SUMRANK_ENSURE("Claim 3.2", value == q_power(evaluate(f, beta, a), F_q, i), "the twist of ", f, " gives ", value);
    return value;
}

} // namespace sumrank::lrs
