#include <bit>

#include "fast/twins.hpp"

#include "field/flint_polynomial.hpp"

namespace sumrank::fast {

using detail::FlintPolynomial;

// X^|F| takes log D compositions instead of D·log p squarings, since h^(p^j) is h with its coefficients raised to the
// p^j, at X^(p^j).
Vector linear_factors(const Vector& coefficients) {
    const detail::FlintField F(coefficients.front().field());
    const FlintPolynomial f(F, coefficients);
    const FlintPolynomial X(F, {F.field().zero(), F.field().one()});
    FlintPolynomial X_to_p(F), h(F), result(F);
    fq_nmod_poly_powmod_ui_binexp(X_to_p.get(), X.get(), F.field().characteristic(), f.get(), F.get());
    fq_nmod_poly_set(h.get(), X_to_p.get(), F.get());
    const auto raise_h = [&](std::size_t j, const FlintPolynomial& X_to_p_to_j) {
        Vector conjugated = F.coefficients(h.get());
        for (Element& c : conjugated) {
            c.apply_frobenius(static_cast<std::int64_t>(j));
        }
        fq_nmod_poly_compose_mod(result.get(), FlintPolynomial(F, conjugated).get(), X_to_p_to_j.get(), f.get(),
                                 F.get());
        fq_nmod_poly_swap(h.get(), result.get(), F.get());
    };
    const std::size_t D = F.field().degree();
    for (auto bit = std::bit_width(D) - 1; bit-- > 0;) { // h = X^(p^j), where j is the bits of D above this one
        raise_h(D >> (bit + 1), h);
        if ((D >> bit & 1U) != 0) {
            raise_h(1, X_to_p);
        }
    }
    fq_nmod_poly_sub(h.get(), h.get(), X.get(), F.get());
    fq_nmod_poly_gcd(result.get(), f.get(), h.get(), F.get());
    return F.coefficients(result.get());
}

} // namespace sumrank::fast
