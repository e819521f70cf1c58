#pragma once

// The one place that includes FLINT. Its headers define macros such as `ulong`, so this is never a public header.
// Each header is named, because FLINT 3 no longer includes one from another.

#include <cstdint>
#include <span>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fq_nmod.h>
#include <flint/fq_nmod_poly.h>
#include <flint/fq_nmod_poly_factor.h>
#include <flint/nmod.h>
#include <flint/nmod_poly.h>
#include <flint/nmod_poly_factor.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#include <type_traits>

static_assert(std::is_same_v<mp_limb_t, std::uint64_t>, "limbs are handed to FLINT without conversion");

namespace sumrank::detail {

/// An owned polynomial over F_p.
class PrimePolynomial {
public:
    explicit PrimePolynomial(std::uint64_t p, std::span<const std::uint64_t> coefficients = {}) {
        nmod_poly_init2(&value_, p, static_cast<slong>(coefficients.size()));
        for (std::size_t i = coefficients.size(); i-- > 0;) {
            nmod_poly_set_coeff_ui(&value_, static_cast<slong>(i), coefficients[i]);
        }
    }
    ~PrimePolynomial() { nmod_poly_clear(&value_); }
    PrimePolynomial(const PrimePolynomial&) = delete;
    PrimePolynomial& operator=(const PrimePolynomial&) = delete;

    nmod_poly_struct* get() { return &value_; }
    [[nodiscard]] const nmod_poly_struct* get() const { return &value_; }
    [[nodiscard]] std::span<const std::uint64_t> coefficients() const {
        return {value_.coeffs, static_cast<std::size_t>(value_.length)};
    }

private:
    nmod_poly_struct value_{};
};

/// An owned description of F_p[z]/(modulus).
class FieldContext {
public:
    explicit FieldContext(const PrimePolynomial& modulus) {
        // FLINT keeps a pool of large integers for each thread, and leaks it when the thread ends.
        struct PoolGuard {
            ~PoolGuard() { flint_cleanup(); }
        };
        thread_local const PoolGuard guard;
        fq_nmod_ctx_init_modulus(&value_, modulus.get(), "z");
    }
    ~FieldContext() { fq_nmod_ctx_clear(&value_); }
    FieldContext(const FieldContext&) = delete;
    FieldContext& operator=(const FieldContext&) = delete;

    [[nodiscard]] const fq_nmod_ctx_struct* get() const { return &value_; }

private:
    fq_nmod_ctx_struct value_{};
};

} // namespace sumrank::detail
