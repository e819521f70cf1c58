#include <sumrank/contract.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>

#include <algorithm>

#include "engine.hpp"
#include "solvers/univariate.hpp"

#include "field/flint_polynomial.hpp"

namespace sumrank {
namespace {

using detail::FlintField;
using detail::FlintPolynomial;

/// In an order that depends on FLINT's random choices.
Vector unordered_roots(const Vector& coefficients) {
    const FlintField F(coefficients.front().field());
    const FlintPolynomial f(F, coefficients);
    fq_nmod_poly_factor_struct factors;
    fq_nmod_poly_factor_init(&factors, F.get());
    const auto clear = [&](fq_nmod_poly_factor_struct* owned) { fq_nmod_poly_factor_clear(owned, F.get()); };
    const std::unique_ptr<fq_nmod_poly_factor_struct, decltype(clear)> owner(&factors, clear);
    fq_nmod_poly_roots(&factors, f.get(), 0, F.get());
    Vector found;
    for (slong i = 0; i < factors.num; ++i) {
        const Vector linear = F.coefficients(factors.poly + i);
        found.push_back(-linear[0] / linear[1]);
    }
    return found;
}

} // namespace

bool detail::is_irreducible(const Vector& coefficients) {
    const FlintField F(coefficients.front().field());
    return fq_nmod_poly_is_irreducible(FlintPolynomial(F, coefficients).get(), F.get()) != 0;
}

Vector roots(const Vector& coefficients) {
    SUMRANK_REQUIRE("Roots", !is_zero(coefficients), "every element is a root of the zero polynomial");
    Vector found = unordered_roots(detail::with_same_roots(coefficients));
    std::sort(found.begin(), found.end());
    for (const Element& x : found) {
        SUMRANK_ENSURE("Roots", dot(coefficients, powers(x, coefficients.size())).is_zero(), x, " is no root");
    }
    return found;
}

} // namespace sumrank
