#pragma once

#include "fast/fields/polynomial_arithmetic.hpp"

#if defined(__x86_64__)
/// Marks a function that may run only if has_native_instructions(). The rest of the program is built without them.
#define SUMRANK_NATIVE [[gnu::target("avx2,pclmul")]]
#endif

namespace sumrank::fast {

/// Whether this is an x86-64 processor with AVX2 and carry-less multiplication.
bool has_native_instructions();

/// What the back ends on the processor's own instructions share: their products are quick enough to compose and
/// invert with.
class NativeArithmetic : public PolynomialArithmetic {
public:
    using PolynomialArithmetic::PolynomialArithmetic;

    void invert(Limb* x) const final;

private:
    void compose(Limb* x, const Limb* y) const final;
};

} // namespace sumrank::fast
