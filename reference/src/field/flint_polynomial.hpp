#pragma once

#include <sumrank/vector.hpp>

#include "field/flint.hpp"

namespace sumrank::detail {

/// FLINT's copy of a field.
class FlintField {
public:
    explicit FlintField(const Field& field)
        : field_(field), context_(PrimePolynomial(field.characteristic(), field.modulus())) {}

    [[nodiscard]] const Field& field() const { return field_; }
    [[nodiscard]] const fq_nmod_ctx_struct* get() const { return context_.get(); }

    [[nodiscard]] Vector coefficients(const fq_nmod_poly_struct* f) const {
        Vector result;
        PrimePolynomial c(field_.characteristic());
        for (slong i = 0; i < f->length; ++i) {
            fq_nmod_poly_get_coeff(c.get(), f, i, get());
            result.push_back(field_.from_coefficients(c.coefficients()));
        }
        return result;
    }

private:
    Field field_;
    FieldContext context_;
};

/// FLINT's copy of a polynomial.
class FlintPolynomial {
public:
    explicit FlintPolynomial(const FlintField& F, const Vector& coefficients = {}) : F_(F) {
        fq_nmod_poly_init(&value_, F.get());
        for (std::size_t i = coefficients.size(); i-- > 0;) {
            const PrimePolynomial c(F.field().characteristic(), coefficients[i].coefficients());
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

} // namespace sumrank::detail
