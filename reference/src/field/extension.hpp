#pragma once

#include <sumrank/echelon.hpp>

namespace sumrank::detail {

/// A subfield as a field of its own, whose z stands for the subfield's generator. Subfield::from_coefficients() leads
/// back.
Field standalone(const Subfield& subfield);

/// F^k as the field K of degree k over F.
///
/// K has the default modulus, F's z stands for the least root of F's modulus in K, and x is Σ x_j Z^j for K's own Z.
/// Stored Monte Carlo subcodes depend on this rule: it must never change.
class Extension {
public:
    Extension(const Field& F, std::size_t k);

    [[nodiscard]] const Field& field() const { return K_; }
    [[nodiscard]] Element element(const Vector& x) const;
    [[nodiscard]] Vector coordinates(const Element& y) const;

private:
    Field F_;
    Field K_;
    Vector prime_basis_;
    Combinations combinations_;
};

/// Products g^a·z^j with a < degree and j < count, where a counts fastest: a basis over F_p for digit_combination().
Vector product_basis(const Element& g, std::size_t degree, std::size_t count);
/// Σ digit·basis entry, over the coefficients of the entries of x, one entry after another.
Element digit_combination(const Vector& x, const Vector& basis);

} // namespace sumrank::detail
