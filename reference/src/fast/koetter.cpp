#include <sumrank/evaluation.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "fast/twins.hpp"

// Kötter's algorithm of paper/flrs/4.3_koetter.cpp. The generators share the operator powers of a condition.

namespace sumrank::fast {
namespace {

struct Generator {
    std::size_t weighted_degree;
    std::size_t leading_part;
    std::vector<Vector> parts;
    Element discrepancy; ///< Its value at the current condition.

    [[nodiscard]] auto leading_term() const { return std::pair(weighted_degree, leading_part); }
};

void compute_discrepancies(std::vector<Generator>& basis, const Tower& tower, const InterpolationCondition& condition) {
    for (Generator& Q : basis) {
        Q.discrepancy = tower.field().zero();
    }
    for (std::size_t j = 0; j < condition.arguments.size(); ++j) {
        std::size_t longest = 0;
        for (const Generator& Q : basis) {
            longest = std::max(longest, Q.parts[j].size());
        }
        const Vector orbit = operator_orbit(tower, condition.a, longest, condition.arguments[j]);
        for (Generator& Q : basis) {
            if (!Q.parts[j].empty()) {
                Q.discrepancy += dot(Q.parts[j], std::span(orbit).first(Q.parts[j].size()));
            }
        }
    }
}

/// Q += c·pivot.
void add_scaled(Generator& Q, const Element& c, const Generator& pivot) {
    for (std::size_t j = 0; j < Q.parts.size(); ++j) {
        const Vector& source = pivot.parts[j];
        Q.parts[j].resize(std::max(Q.parts[j].size(), source.size()), c.field().zero());
        add_multiple(std::span(Q.parts[j]).first(source.size()), c, source);
    }
}

/// Q = (x + c)·Q.
void multiply_by_linear(Generator& Q, const Tower& tower, const Element& c) {
    Element shifted = c;
    for (Vector& part : Q.parts) {
        if (part.empty()) {
            continue;
        }
        part.push_back(tower.field().zero());
        for (std::size_t i = part.size() - 1; i-- > 0;) {
            shifted = part[i];
            tower.apply_sigma(shifted);
            part[i + 1] += shifted;
            part[i] *= c;
        }
    }
    ++Q.weighted_degree;
}

} // namespace

std::vector<InterpolationPolynomial> interpolate_in_place(const InterpolationProblem& problem) {
    const Tower& tower = problem.tower;
    std::vector<Generator> basis;
    for (std::size_t j = 0; j <= problem.s; ++j) {
        basis.push_back({j == 0 ? 0 : problem.k - 1, j, std::vector<Vector>(problem.s + 1), tower.field().zero()});
        basis.back().parts[j] = {tower.field().one()};
    }
    const auto by_leading_term = [](const Generator& left, const Generator& right) {
        return left.leading_term() < right.leading_term();
    };

    Progress progress("interpolating", problem.conditions.size());
    for (const InterpolationCondition& condition : problem.conditions) {
        progress.advance();
        compute_discrepancies(basis, tower, condition);
        const auto pivot =
            std::find_if(basis.begin(), basis.end(), [](const Generator& Q) { return !Q.discrepancy.is_zero(); });
        if (pivot == basis.end()) {
            continue;
        }
        const Element scale = -pivot->discrepancy.inverse();
        for (auto Q = pivot + 1; Q != basis.end(); ++Q) {
            add_scaled(*Q, Q->discrepancy * scale, *pivot);
        }
        if (pivot->weighted_degree == problem.D + problem.k - 1) {
            basis.erase(pivot); // it would pass the degree bound, and could then only change generators that have too
            continue;
        }
        multiply_by_linear(*pivot, tower, tower.sigma(pivot->discrepancy) * condition.a * scale);
        std::sort(basis.begin(), basis.end(), by_leading_term);
    }

    std::vector<InterpolationPolynomial> polynomials(basis.size());
    for (std::size_t i = 0; i < basis.size(); ++i) {
        for (Vector& part : basis[i].parts) {
            polynomials[i].emplace_back(tower, std::move(part));
        }
    }
    return polynomials;
}

} // namespace sumrank::fast
