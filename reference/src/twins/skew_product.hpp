#pragma once

#include <sumrank/skew_polynomial.hpp>

#include "twins/bare_ring.hpp"

namespace sumrank::detail {

struct SumOfProducts {
    Values* sum;
    const Values* left;
};

/// sum += left·right for each term, in O(n^log₂3) operations for polynomials of degree n and a fixed m.
/// The terms share the work of twisting `right`. Their sums are distinct, grow as needed, and may be left with leading
/// zeros.
void add_products(const BareRing& ring, std::span<const SumOfProducts> terms, const Values& right);

Values bare_product(const BareRing& ring, const Values& left, const Values& right);

inline bool fast_product_pays(const SkewPolynomial& f, const SkewPolynomial& g) {
    return f.coefficients().size() >= 4 && g.coefficients().size() >= 4 && f.degree() + g.degree() >= 16;
}

/// The twin of f·g, for polynomials of one ring.
SkewPolynomial fast_product(const SkewPolynomial& f, const SkewPolynomial& g);

} // namespace sumrank::detail
