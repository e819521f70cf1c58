#include <sumrank/contract.hpp>
#include <sumrank/subfield.hpp>

#include <algorithm>
#include <numeric>
#include <set>

#include "solvers/eliminant.hpp"

namespace sumrank {
namespace {

/// An unknown, and values among which are all that it takes on the solutions.
struct Branching {
    std::size_t unknown;
    Vector values;
};

/// The coefficients of g, if it holds no other unknown.
std::optional<Vector> as_univariate(const detail::Ideal& ideal, const detail::OrderedTerms& g, std::size_t unknown) {
    if (!std::all_of(g.begin(), g.end(), [&](const auto& term) { return term.first.is_power_of(unknown); })) {
        return std::nullopt;
    }
    const std::uint64_t length = std::uint64_t{detail::leading(g).exponents[unknown]} + 1;
    ideal.budget().spend(length * length);
    Vector coefficients = zero_vector(ideal.field(), length);
    for (const auto& [monomial, c] : g) {
        coefficients[monomial.exponents[unknown]] = c;
    }
    return coefficients;
}

Branching choose_branching(const detail::Ideal& ideal, const std::vector<std::size_t>& open) {
    for (const std::size_t unknown : open) {
        for (const auto& g : ideal.basis()) {
            if (const std::optional<Vector> f = as_univariate(ideal, *g, unknown)) {
                return {unknown, roots(*f)};
            }
        }
    }
    if (is_zero_dimensional(ideal)) {
        std::set<Element> values;
        for (const Vector& factor : eliminant_factors(ideal, open.front())) {
            const Vector found = roots(factor);
            values.insert(found.begin(), found.end());
        }
        return {open.front(), Vector(values.begin(), values.end())};
    }
    ideal.budget().spend_on_search(ideal.field());
    return {open.front(), WholeField(ideal.field()).elements()};
}

/// Appends the zeros of an ideal that already fixes every unknown but the open ones to its value in `point`.
void collect_zeros(const detail::Ideal& ideal, std::vector<std::size_t> open, Vector point,
                   std::vector<Vector>& solutions) {
    if (!ideal.is_standard(detail::Monomial{})) {
        return;
    }
    if (open.empty()) {
        solutions.push_back(std::move(point));
        return;
    }
    const auto [unknown, values] = choose_branching(ideal, open);
    std::erase(open, unknown);
    for (const Element& value : values) {
        detail::Ideal narrowed = ideal;
        narrowed.add({Polynomial::affine(-value, unit_vector(ideal.field(), point.size(), unknown))});
        point[unknown] = value;
        collect_zeros(narrowed, open, point, solutions);
    }
}

} // namespace

std::vector<Vector> solve_system(const Field& field, std::size_t unknowns, const std::vector<Polynomial>& equations,
                                 WorkBudget& budget, const std::vector<std::uint64_t>& weights) {
    limits::enforce("the number of unknowns", unknowns, limits::solver_unknowns);
    const auto fits = [&](const Polynomial& f) {
        return f.unknowns() <= unknowns && std::all_of(f.terms().begin(), f.terms().end(), [&](const auto& term) {
                   return term.second.field() == field &&
                          *std::max_element(term.first.begin(), term.first.end()) <= limits::evasive_degree;
               });
    };
    SUMRANK_REQUIRE("Polynomial system", std::all_of(equations.begin(), equations.end(), fits),
                    "every equation must be over ", field, ", in ", unknowns, " unknowns with exponents up to ",
                    limits::evasive_degree);
    const auto in_range = [](std::uint64_t weight) { return weight >= 1 && weight >> 32U == 0; };
    SUMRANK_REQUIRE("Polynomial system",
                    weights.empty() ||
                        (weights.size() == unknowns && std::all_of(weights.begin(), weights.end(), in_range)),
                    "each unknown needs one positive weight below 2^32");

    detail::Ideal ideal(field, weights.empty() ? std::vector<std::uint64_t>(unknowns, 1) : weights, budget);
    ideal.add(equations);
    std::vector<std::size_t> open(unknowns);
    std::iota(open.begin(), open.end(), 0);
    std::vector<Vector> solutions;
    collect_zeros(ideal, open, zero_vector(field, unknowns), solutions);
    std::sort(solutions.begin(), solutions.end());

    for (const Vector& point : solutions) {
        const auto vanishes = [&](const Polynomial& f) { return point.empty() || evaluate(f, point).is_zero(); };
        SUMRANK_ENSURE_COSTLY("Polynomial system", std::all_of(equations.begin(), equations.end(), vanishes), point,
                              " is no solution");
    }
    return solutions;
}

} // namespace sumrank
