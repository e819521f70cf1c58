#include <algorithm>

#include "fast/bare_ring.hpp"
#include "fast/twins.hpp"

namespace sumrank::fast {

// Q_0 + Q_1·f = 0, from the lowest term up: each f_i cancels the coefficient of x^i, and adds Q_1·f_i·x^i to the rest.
std::optional<AffineSpace<FixedField>> recursion_solutions(const LrsCode& code, const InterpolationPolynomial& Q) {
    const InterpolationPolynomial divided = divide_out_x(Q);
    if (divided[1][0].is_zero()) {
        return std::nullopt;
    }
    const BareRing ring(code.tower());
    const std::size_t w = ring.width();
    const Values Q_1 = ring.values(divided[1].coefficients());
    const Values scale = ring.negated_inverse(Q_1.data());
    Values f = ring.values(divided[0].coefficients()); // past f_i, the coefficients of Φ so far
    f.resize(code.k() * w);
    Values twist(w);
    for (std::size_t i = 0; i < code.k(); ++i) {
        Limb* const f_i = &f[i * w];
        ring.multiply(f_i, scale.data(), 1);
        const std::size_t terms = std::min(ring.length(Q_1), code.k() - i);
        if (ring.order() == 1) {
            ring.add_multiple(f_i + w, f_i, Q_1.data() + w, terms - 1);
            continue;
        }
        std::copy_n(f_i, w, twist.begin());
        for (std::size_t j = 1; j < terms; ++j) {
            ring.apply_sigma(twist.data(), 1);
            ring.add_multiple(f_i + j * w, twist.data(), &Q_1[j * w], 1);
        }
    }
    return AffineSpace<FixedField>(ring.elements(f), Subspace<FixedField>(code.tower().fixed_field(), code.k()));
}

} // namespace sumrank::fast
