#include <sumrank/contract.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>

#include <algorithm>
#include <bit>

#include "solvers/univariate.hpp"

#include "field/flint.hpp"

namespace sumrank {
namespace {

/// FLINT's copy of a field.
class FlintField {
public:
    explicit FlintField(const Field& field)
        : field_(field), context_(detail::PrimePolynomial(field.characteristic(), field.modulus())) {}

    [[nodiscard]] const Field& field() const { return field_; }
    [[nodiscard]] const fq_nmod_ctx_struct* get() const { return context_.get(); }

    [[nodiscard]] Vector coefficients(const fq_nmod_poly_struct* f) const {
        Vector result;
        detail::PrimePolynomial c(field_.characteristic());
        for (slong i = 0; i < f->length; ++i) {
            fq_nmod_poly_get_coeff(c.get(), f, i, get());
            result.push_back(field_.from_coefficients(c.coefficients()));
        }
        return result;
    }

private:
    Field field_;
    detail::FieldContext context_;
};

/// FLINT's copy of a polynomial.
class FlintPolynomial {
public:
    explicit FlintPolynomial(const FlintField& F, const Vector& coefficients = {}) : F_(F) {
        fq_nmod_poly_init(&value_, F.get());
        for (std::size_t i = coefficients.size(); i-- > 0;) {
            const detail::PrimePolynomial c(F.field().characteristic(), coefficients[i].coefficients());
            fq_nmod_poly_set_coeff(&value_, static_cast<slong>(i), c.get(), F.get());
        }
    }
    ~FlintPolynomial() { fq_nmod_poly_clear(&value_, F_.get()); }
    FlintPolynomial(const FlintPolynomial&) = delete;
    FlintPolynomial& operator=(const FlintPolynomial&) = delete;

    fq_nmod_poly_struct* get() { return &value_; }
    [[nodiscard]] const fq_nmod_poly_struct* get() const { return &value_; }

private:
    const FlintField& F_;
    fq_nmod_poly_struct value_{};
};

/// From this degree of the field on, keep_linear_factors() is faster than FLINT's own powering.
constexpr std::size_t degree_for_doubling = 64;

/// f = gcd(f, X^|F| − X), for f of degree 2 or more. It takes log D compositions instead of D·log p squarings, since
/// h^(p^j) is h with its coefficients raised to the p^j, at X^(p^j).
void keep_linear_factors(const FlintField& F, FlintPolynomial& f) {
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
    fq_nmod_poly_swap(f.get(), result.get(), F.get());
}

/// In an order that depends on FLINT's random choices.
Vector unordered_roots(const Vector& coefficients) {
    const FlintField F(coefficients.front().field());
    FlintPolynomial f(F, coefficients);
    if (F.field().degree() >= degree_for_doubling && f.get()->length > 2) {
        keep_linear_factors(F, f);
    }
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
    Vector found = unordered_roots(coefficients);
    std::sort(found.begin(), found.end());
    for (const Element& x : found) {
        SUMRANK_ENSURE("Roots", dot(coefficients, powers(x, coefficients.size())).is_zero(), x, " is no root");
    }
    return found;
}

} // namespace sumrank
