#pragma once

#include <map>
#include <mutex>

#include "field/arithmetic.hpp"

namespace sumrank::detail {

/// What the NTL and FLINT back ends share: an element is its packed coefficients, so sums need no library, and a
/// Frobenius map that is used often becomes a cached matrix over F_p.
class PolynomialArithmetic : public Arithmetic {
public:
    PolynomialArithmetic(std::uint64_t p, std::size_t degree);

    [[nodiscard]] std::size_t limbs() const final { return limbs_; }
    void to_packed(Limb* packed, const Limb* x) const final;
    void from_packed(Limb* x, const Limb* packed) const final;
    void add(Limb* x, const Limb* y) const final;
    void subtract(Limb* x, const Limb* y) const final;
    void frobenius(Limb* x, std::size_t j) const final;

protected:
    [[nodiscard]] const Packing& packing() const { return packing_; }
    [[nodiscard]] std::size_t degree() const { return degree_; }

private:
    /// x = x(y), with x read as a polynomial in z.
    virtual void compose(Limb* x, const Limb* y) const = 0;

    struct FrobeniusMap {
        std::vector<Limb> image; ///< z^(p^j)
        std::vector<Limb> matrix;
        std::size_t uses = 0;
    };

    /// Both need the lock.
    FrobeniusMap& frobenius_map(std::size_t j) const;
    void tabulate(std::size_t j, FrobeniusMap& map) const;

    Packing packing_;
    std::size_t degree_;
    std::size_t limbs_;

    mutable std::mutex mutex_;
    mutable std::map<std::size_t, FrobeniusMap> maps_;
    mutable std::size_t tabulated_limbs_ = 0;
    /// The matrix for each j once there is one, readable without the lock.
    mutable std::vector<std::atomic<const Limb*>> matrices_;
};

/// x = x^exponent.
void raise(const Arithmetic& arithmetic, std::span<Limb> x, std::uint64_t exponent);

} // namespace sumrank::detail
