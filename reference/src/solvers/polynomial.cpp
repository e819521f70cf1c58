#include <sumrank/contract.hpp>
#include <sumrank/subcodes/polynomial_system.hpp>

#include <algorithm>
#include <numeric>

namespace sumrank {

Polynomial Polynomial::affine(const Element& constant, const Vector& slopes) {
    limits::enforce("the number of unknowns", slopes.size(), limits::solver_unknowns);
    Polynomial f;
    f.add_term({}, constant);
    for (std::size_t i = 0; i < slopes.size(); ++i) {
        Exponents t_i{};
        t_i[i] = 1;
        f.add_term(t_i, slopes[i]);
    }
    return f;
}

std::size_t Polynomial::unknowns() const {
    std::size_t count = 0;
    for (const auto& [exponents, c] : terms_) {
        for (std::size_t i = count; i < exponents.size(); ++i) {
            count = exponents[i] > 0 ? i + 1 : count;
        }
    }
    return count;
}

void Polynomial::add_term(const Exponents& exponents, const Element& c) {
    const auto [term, is_new] = terms_.try_emplace(exponents, c);
    if (!is_new) {
        term->second += c;
    }
    if (term->second.is_zero()) {
        terms_.erase(term);
    }
}

void Polynomial::add_multiple(const Element& c, const Polynomial& f) {
    for (const auto& [exponents, coefficient] : std::map(f.terms_)) { // a copy, since f may be *this
        add_term(exponents, c * coefficient);
    }
}

Polynomial operator*(const Polynomial& f, const Polynomial& g) {
    Polynomial product;
    for (const auto& [left, a] : f.terms()) {
        for (const auto& [right, b] : g.terms()) {
            Polynomial::Exponents sum{};
            std::transform(left.begin(), left.end(), right.begin(), sum.begin(), std::plus<>());
            product.add_term(sum, a * b);
        }
    }
    return product;
}

Element evaluate(const Polynomial& f, const Vector& point) {
    const std::size_t unknowns = f.unknowns();
    SUMRANK_REQUIRE("Polynomial", !point.empty() && point.size() >= unknowns, "a point of ", point.size(),
                    " coordinates is too short for ", unknowns, " unknowns");
    Element value = point.front().field().zero();
    for (const auto& [exponents, c] : f.terms()) {
        Element term = c;
        for (std::size_t i = 0; i < unknowns; ++i) {
            term *= point[i].pow(exponents[i]);
        }
        value += term;
    }
    return value;
}

} // namespace sumrank
