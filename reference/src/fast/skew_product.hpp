#pragma once

#include "fast/bare_ring.hpp"

namespace sumrank::fast {

struct SumOfProducts {
    Values* sum;
    const Values* left;
};

/// sum += left·right for each term, in O(n^log₂3) operations for polynomials of degree n and a fixed m.
/// The terms share the work of twisting `right`. Their sums are distinct, grow as needed, and may be left with leading
/// zeros.
void add_products(const BareRing& ring, std::span<const SumOfProducts> terms, const Values& right);

Values bare_product(const BareRing& ring, const Values& left, const Values& right);

} // namespace sumrank::fast
