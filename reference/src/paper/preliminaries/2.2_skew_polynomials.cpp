#include <sumrank/contract.hpp>
#include <sumrank/skew_polynomial.hpp>

#include <algorithm>

#include "paper/literal.hpp"

namespace sumrank {
namespace {

const Tower& common_ring(const SkewPolynomial& f, const SkewPolynomial& g) {
    SUMRANK_REQUIRE("§2.2", f.tower() == g.tower(), "skew polynomials of two different rings cannot be mixed");
    return f.tower();
}

void require_divisor(const SkewPolynomial& g) {
    SUMRANK_REQUIRE("§2.2", !g.is_zero(), "division by the zero polynomial");
}

} // namespace

SkewPolynomial::SkewPolynomial(Tower tower, Vector coefficients)
    : tower_(std::move(tower)), coefficients_(std::move(coefficients)) {
    SUMRANK_REQUIRE("§2.2",
                    std::all_of(coefficients_.begin(), coefficients_.end(),
                                [&](const Element& c) { return c.field() == tower_.field(); }),
                    "a coefficient is not an element of ", tower_.field());
    while (!coefficients_.empty() && coefficients_.back().is_zero()) {
        coefficients_.pop_back();
    }
}

SkewPolynomial SkewPolynomial::monomial(const Tower& tower, const Element& c, std::size_t i) {
    return SkewPolynomial(tower, joined(zero_vector(tower.field(), i), {&c, 1}));
}

std::int64_t SkewPolynomial::degree() const { return is_zero() ? minus_infinity : std::ssize(coefficients_) - 1; }

Vector SkewPolynomial::padded(std::size_t count) const {
    SUMRANK_REQUIRE("§2.2", coefficients_.size() <= count, "a polynomial of degree ", degree(), " does not fit in ",
                    count, " coefficients");
    Vector result = coefficients_;
    result.resize(count, tower_.field().zero());
    return result;
}

Element SkewPolynomial::operator[](std::size_t i) const {
    return i < coefficients_.size() ? coefficients_[i] : tower_.field().zero();
}

SkewPolynomial operator+(const SkewPolynomial& f, const SkewPolynomial& g) {
    const Tower& tower = common_ring(f, g);
    const std::size_t count = std::max(f.coefficients().size(), g.coefficients().size());
    return SkewPolynomial(tower, f.padded(count) + g.padded(count));
}

SkewPolynomial operator-(const SkewPolynomial& f, const SkewPolynomial& g) {
    const Tower& tower = common_ring(f, g);
    const std::size_t count = std::max(f.coefficients().size(), g.coefficients().size());
    return SkewPolynomial(tower, f.padded(count) - g.padded(count));
}

// §2.2: f·g = Σ_i Σ_j f_i·σ^i(g_j)·x^(i+j).
SkewPolynomial literal::product(const SkewPolynomial& f, const SkewPolynomial& g) {
    const Tower& tower = common_ring(f, g);
    Vector sum = zero_vector(tower.field(), f.coefficients().size() + g.coefficients().size());
    for (std::size_t j = 0; j < g.coefficients().size(); ++j) {
        Element sigma_i_g_j = g[j];
        for (std::size_t i = 0; i < f.coefficients().size(); ++i) {
            if (i > 0) {
                tower.apply_sigma(sigma_i_g_j);
            }
            sum[i + j].add_product(f.coefficients()[i], sigma_i_g_j);
        }
    }
    return SkewPolynomial(tower, std::move(sum));
}

SkewPolynomial operator*(const Element& c, const SkewPolynomial& f) { return SkewPolynomial(f.tower(), {c}) * f; }

SkewPolynomial operator*(const SkewPolynomial& f, const Element& c) { return f * SkewPolynomial(f.tower(), {c}); }

SkewDivision divide_right(const SkewPolynomial& f, const SkewPolynomial& g) {
    const Tower& tower = common_ring(f, g);
    require_divisor(g);
    SkewDivision result{SkewPolynomial(tower), f};
    while (result.remainder.degree() >= g.degree()) {
        // c·x^d·g leads with c·σ^d(lead g).
        const std::int64_t d = result.remainder.degree() - g.degree();
        Vector twisted = g.coefficients();
        std::for_each(twisted.begin(), twisted.end(), [&](Element& c) { tower.apply_sigma(c, d); });
        const Element c = result.remainder.coefficients().back() / twisted.back();
        const auto shift = static_cast<std::size_t>(d);
        result.quotient = result.quotient + SkewPolynomial::monomial(tower, c, shift);
        result.remainder =
            result.remainder - SkewPolynomial(tower, joined(zero_vector(tower.field(), shift), c * twisted));
    }
    SUMRANK_ENSURE_COSTLY("§2.2", result.quotient * g + result.remainder == f, "right division of ", f, " by ", g);
    return result;
}

SkewDivision divide_left(const SkewPolynomial& f, const SkewPolynomial& g) {
    const Tower& tower = common_ring(f, g);
    require_divisor(g);
    SkewDivision result{SkewPolynomial(tower), f};
    while (result.remainder.degree() >= g.degree()) {
        // g·c·x^d leads with (lead g)·σ^(deg g)(c).
        const auto d = static_cast<std::size_t>(result.remainder.degree() - g.degree());
        const Element c = tower.sigma(result.remainder.coefficients().back() / g.coefficients().back(), -g.degree());
        result.quotient = result.quotient + SkewPolynomial::monomial(tower, c, d);
        result.remainder =
            result.remainder - SkewPolynomial(tower, joined(zero_vector(tower.field(), d), (g * c).coefficients()));
    }
    SUMRANK_ENSURE_COSTLY("§2.2", g * result.quotient + result.remainder == f, "left division of ", f, " by ", g);
    return result;
}

} // namespace sumrank
