#pragma once

#include "fast/bare_ring.hpp"

namespace sumrank::fast {

/// M = Π (x^m − ν_i), for ν_i in the fixed field. It is central, and kills every point whose a has a ν_i for its norm.
class CentralDivisor {
public:
    /// There is at least one norm.
    CentralDivisor(const BareRing& ring, std::span<const Limb> norms);

    /// f modulo M, which may be left with leading zeros.
    [[nodiscard]] Values remainder(const Values& f) const;

private:
    void reduce(Values& f) const;

    BareRing plain_; ///< Polynomials in X = x^m multiply as ordinary ones.
    std::size_t m_;
    std::size_t degree_; ///< In X.
    Values modulus_;
    Values reciprocal_; ///< ⌊X^(2·degree − 1)/M⌋
};

} // namespace sumrank::fast
