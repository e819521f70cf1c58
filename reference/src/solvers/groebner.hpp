#pragma once

#include <sumrank/subcodes/polynomial_system.hpp>

namespace sumrank::detail {

struct Monomial {
    std::uint64_t weight = 0;
    Polynomial::Exponents exponents{};

    [[nodiscard]] bool divides(const Monomial& other) const;
    /// Whether no other unknown occurs. That holds for the monomial 1.
    [[nodiscard]] bool is_power_of(std::size_t unknown) const;

    friend bool operator==(const Monomial& left, const Monomial& right) = default;
};

Monomial operator*(Monomial left, const Monomial& right);
/// By weight, and then reverse lexicographically.
bool operator<(const Monomial& left, const Monomial& right);

/// A polynomial whose last term leads. No coefficient is zero.
using OrderedTerms = std::map<Monomial, Element>;

/// An ideal, held as a Gröbner basis: Buchberger's algorithm with the criteria of Gebauer and Möller.
class Ideal {
public:
    /// The zero ideal, with one positive weight for each unknown. The budget must outlive it and its copies.
    Ideal(Field field, std::vector<std::uint64_t> weights, WorkBudget& budget);

    [[nodiscard]] const Field& field() const { return field_; }
    [[nodiscard]] std::size_t unknowns() const { return weights_.size(); }
    [[nodiscard]] WorkBudget& budget() const { return *budget_; }
    [[nodiscard]] Monomial unknown(std::size_t i) const;

    void add(const std::vector<Polynomial>& generators);

    /// Monic, and no leading monomial divides another.
    [[nodiscard]] const std::vector<std::shared_ptr<const OrderedTerms>>& basis() const { return basis_; }
    /// Whether no leading monomial divides this one. The standard monomials are a basis of the quotient ring.
    [[nodiscard]] bool is_standard(const Monomial& monomial) const { return reducer(monomial) == nullptr; }
    /// The one combination of standard monomials that equals f modulo the ideal.
    [[nodiscard]] OrderedTerms normal_form(OrderedTerms f) const;

private:
    struct Pair {
        Monomial lcm;
        std::shared_ptr<const OrderedTerms> f, g;
    };

    [[nodiscard]] Monomial weighted(const Polynomial::Exponents& exponents) const;
    [[nodiscard]] Monomial lcm(const OrderedTerms& f, const OrderedTerms& g) const;
    [[nodiscard]] const OrderedTerms* reducer(const Monomial& monomial) const;
    void add_shifted_tail(OrderedTerms& target, const Element& c, const OrderedTerms& g, const Monomial& lead) const;
    [[nodiscard]] std::vector<Pair> needed_pairs(const std::shared_ptr<const OrderedTerms>& h) const;
    void insert(OrderedTerms f);

    Field field_;
    std::vector<std::uint64_t> weights_;
    WorkBudget* budget_;
    std::vector<std::shared_ptr<const OrderedTerms>> basis_;
    std::vector<Pair> pairs_;
};

inline const Monomial& leading(const OrderedTerms& f) { return f.rbegin()->first; }

} // namespace sumrank::detail
