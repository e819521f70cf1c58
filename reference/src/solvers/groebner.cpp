#include "solvers/groebner.hpp"

#include <sumrank/progress.hpp>

#include <algorithm>
#include <numeric>

namespace sumrank::detail {

bool Monomial::divides(const Monomial& other) const {
    return std::equal(exponents.begin(), exponents.end(), other.exponents.begin(), std::less_equal<>());
}

bool Monomial::is_power_of(std::size_t unknown) const {
    return std::accumulate(exponents.begin(), exponents.end(), std::uint64_t{0}) == exponents[unknown];
}

Monomial operator*(Monomial left, const Monomial& right) {
    left.weight += right.weight;
    for (std::size_t i = 0; i < left.exponents.size(); ++i) {
        left.exponents[i] += right.exponents[i];
    }
    return left;
}

bool operator<(const Monomial& left, const Monomial& right) {
    if (left.weight != right.weight) {
        return left.weight < right.weight;
    }
    return std::lexicographical_compare(right.exponents.rbegin(), right.exponents.rend(), left.exponents.rbegin(),
                                        left.exponents.rend());
}

Ideal::Ideal(Field field, std::vector<std::uint64_t> weights, WorkBudget& budget)
    : field_(std::move(field)), weights_(std::move(weights)), budget_(&budget) {}

Monomial Ideal::weighted(const Polynomial::Exponents& exponents) const {
    return {std::inner_product(weights_.begin(), weights_.end(), exponents.begin(), std::uint64_t{0}), exponents};
}

Monomial Ideal::unknown(std::size_t i) const {
    Polynomial::Exponents exponents{};
    exponents[i] = 1;
    return weighted(exponents);
}

Monomial Ideal::lcm(const OrderedTerms& f, const OrderedTerms& g) const {
    Polynomial::Exponents exponents{};
    for (std::size_t i = 0; i < unknowns(); ++i) {
        exponents[i] = std::max(leading(f).exponents[i], leading(g).exponents[i]);
    }
    return weighted(exponents);
}

const OrderedTerms* Ideal::reducer(const Monomial& monomial) const {
    const auto g = std::find_if(basis_.begin(), basis_.end(),
                                [&](const auto& candidate) { return leading(*candidate).divides(monomial); });
    return g == basis_.end() ? nullptr : g->get();
}

// target += c·(lead / leading(g))·g, without the leading term, which the caller cancels.
void Ideal::add_shifted_tail(OrderedTerms& target, const Element& c, const OrderedTerms& g,
                             const Monomial& lead) const {
    budget_->spend(g.size());
    Polynomial::Exponents difference{};
    std::transform(lead.exponents.begin(), lead.exponents.end(), leading(g).exponents.begin(), difference.begin(),
                   std::minus<>());
    const Monomial shift = weighted(difference);
    const Element zero = field_.zero();
    auto next = target.begin();
    for (auto term = g.begin(); term != std::prev(g.end()); ++term) {
        const auto sum = target.try_emplace(next, shift * term->first, zero);
        sum->second.add_product(c, term->second);
        next = sum->second.is_zero() ? target.erase(sum) : std::next(sum);
    }
}

OrderedTerms Ideal::normal_form(OrderedTerms f) const {
    OrderedTerms remainder;
    while (!f.empty()) {
        auto term = f.extract(std::prev(f.end()));
        if (const OrderedTerms* g = reducer(term.key())) {
            add_shifted_tail(f, -term.mapped(), *g, term.key());
        } else {
            remainder.insert(remainder.begin(), std::move(term));
        }
    }
    return remainder;
}

// A pair is needless if another's lcm divides its own, or if its leading monomials are coprime.
std::vector<Ideal::Pair> Ideal::needed_pairs(const std::shared_ptr<const OrderedTerms>& h) const {
    const auto coprime = [](const Pair& pair) { return pair.lcm == leading(*pair.f) * leading(*pair.g); };
    std::vector<Pair> open;
    open.reserve(basis_.size());
    for (const auto& g : basis_) {
        open.push_back({lcm(*h, *g), h, g});
    }
    std::vector<Pair> kept;
    while (!open.empty()) {
        const Pair pair = open.back();
        open.pop_back();
        const auto covers = [&](const Pair& other) { return other.lcm.divides(pair.lcm); };
        if (coprime(pair) ||
            (std::none_of(open.begin(), open.end(), covers) && std::none_of(kept.begin(), kept.end(), covers))) {
            kept.push_back(pair);
        }
    }
    std::erase_if(kept, coprime);
    return kept;
}

void Ideal::insert(OrderedTerms f) {
    f = normal_form(std::move(f));
    if (f.empty()) {
        return;
    }
    budget_->spend(f.size());
    const Element scale = f.rbegin()->second.inverse();
    for (auto& [monomial, c] : f) {
        c *= scale;
    }
    const auto h = std::make_shared<const OrderedTerms>(std::move(f));

    std::erase_if(pairs_, [&](const Pair& pair) {
        return leading(*h).divides(pair.lcm) && lcm(*pair.f, *h) != pair.lcm && lcm(*pair.g, *h) != pair.lcm;
    });
    const std::vector<Pair> fresh = needed_pairs(h);
    pairs_.insert(pairs_.end(), fresh.begin(), fresh.end());
    std::erase_if(basis_, [&](const auto& g) { return leading(*h).divides(leading(*g)); });
    basis_.push_back(h);
}

void Ideal::add(const std::vector<Polynomial>& generators) {
    for (const Polynomial& generator : generators) {
        OrderedTerms f;
        for (const auto& [exponents, c] : generator.terms()) {
            f.emplace(weighted(exponents), c);
        }
        insert(std::move(f));
    }
    for (Progress progress("computing a Gröbner basis", 0); !pairs_.empty(); progress.advance()) {
        const auto least = std::min_element(pairs_.begin(), pairs_.end(),
                                            [](const Pair& left, const Pair& right) { return left.lcm < right.lcm; });
        OrderedTerms s_polynomial;
        add_shifted_tail(s_polynomial, field_.one(), *least->f, least->lcm);
        add_shifted_tail(s_polynomial, -field_.one(), *least->g, least->lcm);
        pairs_.erase(least);
        insert(std::move(s_polynomial));
    }
}

} // namespace sumrank::detail
