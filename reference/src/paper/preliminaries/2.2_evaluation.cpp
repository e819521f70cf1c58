#include <sumrank/conjugacy.hpp>
#include <sumrank/contract.hpp>
#include <sumrank/evaluation.hpp>

#include "engine.hpp"
#include "paper/literal.hpp"

namespace sumrank {

Element literal::product_of_conjugates(const Tower& tower, const Element& a, std::size_t count) {
    Element product = tower.field().one();
    Element sigma_j_a = a;
    for (std::size_t j = 0; j < count; ++j) {
        product *= sigma_j_a;
        sigma_j_a = tower.sigma(sigma_j_a);
    }
    return product;
}

// §2.2: N_i(a) = Π_{j<i} σ^j(a). Since σ^m = 1, the factors repeat after m.
Element generalized_power(const Tower& tower, const Element& a, std::uint64_t i) {
    const std::size_t m = tower.degree();
    if (i <= m) {
        return detail::product_of_conjugates(tower, a, i);
    }
    return generalized_power(tower, a, m).pow(i / m) * generalized_power(tower, a, i % m);
}

// §2.2: D_a^i(b) = σ^i(b)·N_i(a), and D_a^(−i)(b) = σ^(−i)(b/N_i(a)), for i ≥ 0.
Element operator_power(const Tower& tower, const Element& a, std::int64_t i, const Element& b) {
    if (i >= 0) {
        return tower.sigma(b, i) * generalized_power(tower, a, static_cast<std::uint64_t>(i));
    }
    SUMRANK_REQUIRE("§2.2", !a.is_zero(), "D_a^i has no inverse for a = 0, and i = ", i);
    const std::uint64_t minus_i = 0 - static_cast<std::uint64_t>(i);
    return tower.sigma(b / generalized_power(tower, a, minus_i), i);
}

// §2.2: D_a^0(b) = b, and D_a^(i+1)(b) = σ(D_a^i(b))·a.
Vector operator_orbit(const Tower& tower, const Element& a, std::size_t count, const Element& b) {
    Vector orbit;
    orbit.reserve(count);
    for (std::size_t i = 0; i < count; ++i) {
        orbit.push_back(i == 0 ? b : tower.sigma(orbit.back()) * a);
    }
    return orbit;
}

// Definition 2.2: f(b)_a = Σ f_i·D_a^i(b).
Element evaluate(const SkewPolynomial& f, const Element& b, const Element& a) {
    const Field& field = f.tower().field();
    SUMRANK_REQUIRE("Definition 2.2", b.field() == field && a.field() == field, "the point is not over ", field);

    Element sum = field.zero();
    Element D_i = b;
    for (std::size_t i = 0; i < f.coefficients().size(); ++i) {
        if (i > 0) { // D_a^i(b) = σ(D_a^(i−1)(b))·a
            f.tower().apply_sigma(D_i);
            D_i *= a;
        }
        sum.add_product(f.coefficients()[i], D_i);
    }
    return sum;
}

} // namespace sumrank
