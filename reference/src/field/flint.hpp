#pragma once

// The one place that includes FLINT. Its headers define macros such as `ulong`, so this is never a public header.
// Each header is named, because FLINT 3 no longer includes one from another.

#include <bit>
#include <cstdint>
#include <span>
#include <vector>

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

namespace sumrank::detail {

// FLINT's word is `unsigned long`, and std::uint64_t may be `unsigned long long`: the same bits, under another name.
static_assert(sizeof(mp_limb_t) == sizeof(std::uint64_t), "sumrank needs a 64-bit build of FLINT");

inline mp_limb_t* for_flint(std::uint64_t* words) { return reinterpret_cast<mp_limb_t*>(words); }
inline const mp_limb_t* for_flint(const std::uint64_t* words) { return reinterpret_cast<const mp_limb_t*>(words); }

/// `reciprocal` is n_preinvert_limb(p).
inline nmod_t flint_modulus(std::uint64_t p, std::uint64_t reciprocal) {
    return {p, reciprocal, static_cast<flint_bitcnt_t>(std::countl_zero(p))};
}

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
    [[nodiscard]] std::vector<std::uint64_t> coefficients() const {
        return {value_.coeffs, value_.coeffs + value_.length};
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
