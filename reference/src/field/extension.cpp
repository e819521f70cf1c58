#include "field/extension.hpp"

#include <sumrank/subcodes/polynomial_system.hpp>

#include <algorithm>
#include <bit>

namespace sumrank::detail {
namespace {

Combinations prime_combinations(const Vector& elements) {
    std::vector<Vector> vectors;
    for (const Element& x : elements) {
        vectors.push_back({x});
    }
    return {Subfield(elements.front().field(), 1), 1, vectors};
}

std::vector<std::uint64_t> prime_digits(std::span<const Element> scalars) {
    std::vector<std::uint64_t> digits;
    for (const Element& c : scalars) {
        digits.push_back(c.coefficients().front());
    }
    return digits;
}

/// All the roots lie in K's copy of F, and finding them there is far cheaper than in K.
Element least_root_of_modulus(const Field& F, const Field& K) {
    const Subfield copy(K, F.degree());
    const Field small = standalone(copy);
    Vector modulus;
    for (const std::uint64_t c : F.modulus()) {
        modulus.push_back(small.element(c));
    }
    Vector conjugates{copy.from_coefficients(roots(modulus).front().coefficients())};
    while (conjugates.size() < F.degree()) {
        conjugates.push_back(conjugates.back().pow(F.characteristic()));
    }
    return *std::min_element(conjugates.begin(), conjugates.end());
}

} // namespace

Field standalone(const Subfield& subfield) {
    const Combinations combinations = prime_combinations(powers(subfield.generator(), subfield.degree() + 1));
    return {subfield.field().characteristic(), prime_digits(combinations.relations().front())};
}

Vector product_basis(const Element& g, std::size_t degree, std::size_t count) {
    Vector basis = powers(g, degree);
    const Element z = g.field().z();
    while (basis.size() < degree * count) {
        basis.push_back(z * basis[basis.size() - degree]);
    }
    return basis;
}

// Bit by bit, since an addition costs far less than a multiplication by a digit.
Element digit_combination(const Vector& x, const Vector& basis) {
    std::vector<std::uint64_t> digits;
    for (const Element& x_j : x) {
        const std::vector<std::uint64_t> coefficients = x_j.coefficients();
        digits.insert(digits.end(), coefficients.begin(), coefficients.end());
    }
    Element sum = basis.front().field().zero();
    for (auto bit = std::bit_width(sum.field().characteristic() - 1); bit-- > 0;) {
        sum += sum;
        for (std::size_t i = 0; i < digits.size(); ++i) {
            if ((digits[i] >> bit & 1U) != 0) {
                sum += basis[i];
            }
        }
    }
    return sum;
}

Extension::Extension(const Field& F, std::size_t k)
    : F_(F), K_(Field::with_default_modulus(F.characteristic(), F.degree() * k)),
      prime_basis_(product_basis(least_root_of_modulus(F, K_), F.degree(), k)),
      combinations_(prime_combinations(prime_basis_)) {}

Element Extension::element(const Vector& x) const { return digit_combination(x, prime_basis_); }

Vector Extension::coordinates(const Element& y) const {
    const std::vector<std::uint64_t> digits = prime_digits(combinations_.express({y}).value());
    Vector x;
    for (std::size_t first = 0; first < digits.size(); first += F_.degree()) {
        x.push_back(F_.from_coefficients(std::span(digits).subspan(first, F_.degree())));
    }
    return x;
}

} // namespace sumrank::detail
