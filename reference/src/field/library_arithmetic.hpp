#pragma once

#include "field/arithmetic.hpp"

namespace sumrank::detail {

/// A field as NTL or FLINT computes in it. This is the literal engine's arithmetic: it keeps no table.
class LibraryArithmetic : public Arithmetic {
public:
    LibraryArithmetic(std::uint64_t p, std::size_t degree);

    void add(Limb* x, const Limb* y, std::size_t count) const final { rows_.add({x, count * limbs()}, y); }
    void subtract(Limb* x, const Limb* y, std::size_t count) const final { rows_.subtract({x, count * limbs()}, y); }
    void frobenius(Limb* x, std::size_t j) const final;
    /// x = x(y), with x read as a polynomial in z.
    virtual void compose(Limb* x, const Limb* y) const = 0;

protected:
    [[nodiscard]] const Packing& packing() const { return rows_; }
    [[nodiscard]] std::size_t degree() const { return degree_; }

private:
    RowArithmetic rows_;
    std::size_t degree_;
};

/// NTL's, for p = 2.
std::unique_ptr<LibraryArithmetic> make_binary_arithmetic(std::span<const std::uint64_t> modulus);
/// FLINT's.
std::unique_ptr<LibraryArithmetic> make_odd_arithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus);

} // namespace sumrank::detail
