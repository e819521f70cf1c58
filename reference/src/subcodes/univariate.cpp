#include <sumrank/contract.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>

#include <algorithm>

#include "subcodes/univariate.hpp"

#include "field/flint.hpp"

namespace sumrank {
namespace {

/// FLINT's copy of a polynomial and of its field.
class FlintPolynomial {
public:
    explicit FlintPolynomial(const Vector& coefficients) : field_(coefficients.front().field()) {
        fq_nmod_ctx_init_modulus(&context_, detail::PrimePolynomial(p(), field_.modulus()).get(), "z");
        fq_nmod_poly_init(&value_, &context_);
        fq_nmod_poly_factor_init(&factors_, &context_);
        for (std::size_t i = coefficients.size(); i-- > 0;) {
            const detail::PrimePolynomial c(p(), coefficients[i].coefficients());
            fq_nmod_poly_set_coeff(&value_, static_cast<slong>(i), c.get(), &context_);
        }
    }
    ~FlintPolynomial() {
        fq_nmod_poly_factor_clear(&factors_, &context_);
        fq_nmod_poly_clear(&value_, &context_);
        fq_nmod_ctx_clear(&context_);
    }
    FlintPolynomial(const FlintPolynomial&) = delete;
    FlintPolynomial& operator=(const FlintPolynomial&) = delete;

    [[nodiscard]] bool is_irreducible() const { return fq_nmod_poly_is_irreducible(&value_, &context_) != 0; }

    /// In an order that depends on FLINT's random choices.
    Vector roots() {
        fq_nmod_poly_roots(&factors_, &value_, 0, &context_);
        Vector found;
        for (slong i = 0; i < factors_.num; ++i) {
            found.push_back(-coefficient(factors_.poly[i], 0) / coefficient(factors_.poly[i], 1));
        }
        return found;
    }

private:
    [[nodiscard]] std::uint64_t p() const { return field_.characteristic(); }

    [[nodiscard]] Element coefficient(const fq_nmod_poly_struct& f, slong i) const {
        detail::PrimePolynomial c(p());
        fq_nmod_poly_get_coeff(c.get(), &f, i, &context_);
        return field_.from_coefficients(c.coefficients());
    }

    Field field_;
    fq_nmod_ctx_struct context_{};
    fq_nmod_poly_struct value_{};
    fq_nmod_poly_factor_struct factors_{};
};

} // namespace

bool detail::is_irreducible(const Vector& coefficients) { return FlintPolynomial(coefficients).is_irreducible(); }

Vector roots(const Vector& coefficients) {
    SUMRANK_REQUIRE("Roots", !is_zero(coefficients), "every element is a root of the zero polynomial");
    Vector found = FlintPolynomial(coefficients).roots();
    std::sort(found.begin(), found.end());
    for (const Element& x : found) {
        SUMRANK_ENSURE("Roots", dot(coefficients, powers(x, coefficients.size())).is_zero(), x, " is no root");
    }
    return found;
}

} // namespace sumrank
