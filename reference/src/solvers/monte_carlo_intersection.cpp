#include <sumrank/contract.hpp>

#include <algorithm>

#include "algebra/points.hpp"
#include "solvers/monte_carlo_polynomial.hpp"

namespace sumrank {

std::vector<Vector> MonteCarloSet::intersect(const AffineSpace<WholeField>& space, std::uint64_t work_limit) const {
    detail::require_entries("Theorem 4.10", "a point of the space", space.offset(), field(), k());
    WorkBudget budget(work_limit);
    if (space.dimension() > 0) {
        budget.admit(std::vector<std::size_t>(space.dimension(), parameters().t));
    }
    const auto& [K, P] = data_->drawn();

    // The unknowns range over F, so each coordinate of P(offset + Σ t_i·direction_i) is a polynomial over F.
    Vector slopes;
    for (const Vector& direction : space.direction().basis()) {
        slopes.push_back(K.element(direction));
    }
    const Polynomial x = Polynomial::affine(K.element(space.offset()), slopes);
    Polynomial P_of_x;
    for (std::size_t i = P.size(); i-- > 0;) {
        P_of_x = P_of_x * x;
        P_of_x.add_term({}, P[i]);
    }
    std::vector<Polynomial> equations(parameters().c);
    for (const auto& [exponents, coefficient] : P_of_x.terms()) {
        const Vector coordinates = K.coordinates(coefficient);
        for (std::size_t i = 0; i < equations.size(); ++i) {
            equations[i].add_term(exponents, coordinates[k() - equations.size() + i]);
        }
    }

    std::vector<Vector> members;
    for (const Vector& t : solve_system(field(), space.dimension(), equations, budget)) {
        members.push_back(detail::point_at(space.offset(), space.direction().basis(), t));
        SUMRANK_ENSURE_COSTLY("Theorem 4.10", contains(members.back()), members.back(), " is not in the set");
    }
    std::sort(members.begin(), members.end());
    return members;
}

} // namespace sumrank
