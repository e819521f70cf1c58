#include <sumrank/matrix.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/protocol/either_family.hpp"

// Each Q is built backwards from its solutions, and keeps the degree bounds of an interpolation polynomial.

namespace sumrank::conform {
namespace {

std::size_t bound_of(const Draft& d) { return degree_bound(d.code(), d.setting.s); }

InterpolationPolynomial zero_parts(const Draft& d) { return {d.setting.s + 1, SkewPolynomial(d.tower())}; }

/// Sets Q_0 so that a drawn message is a solution.
InterpolationPolynomial with_solution(Draft& d, InterpolationPolynomial Q) {
    d.planted = {d.message()};
    Q[0] = Q[0] - key_equation(d.code(), Q, d.planted.front());
    return Q;
}

InterpolationPolynomial drawn_parts(Draft& d, std::size_t degree) {
    InterpolationPolynomial Q = zero_parts(d);
    for (std::size_t j = 1; j < Q.size(); ++j) {
        Q[j] = SkewPolynomial(d.tower(), d.polynomial(degree + 1));
    }
    return with_solution(d, Q);
}

/// Q_1, …, Q_s of this degree for which adding g to a solution gives another. Needs s > 1 and degree ≥ deg g.
InterpolationPolynomial parts_with_direction(Draft& d, const Vector& g, std::size_t degree) {
    const std::size_t s = d.setting.s;
    const std::size_t unknowns = s * (degree + 1);
    const auto parts_of = [&](const Vector& coefficients) {
        InterpolationPolynomial Q = zero_parts(d);
        for (std::size_t j = 1; j <= s; ++j) {
            Q[j] = SkewPolynomial(d.tower(), slice(coefficients, (j - 1) * (degree + 1), degree + 1));
        }
        return Q;
    };
    std::vector<Vector> equations(degree + g.size());
    for (std::size_t i = 0; i < unknowns; ++i) {
        const SkewPolynomial image = key_equation(d.code(), parts_of(unit_vector(d.field(), unknowns, i)), g);
        for (std::size_t r = 0; r < equations.size(); ++r) {
            equations[r].push_back(image[r]);
        }
    }
    Vector chosen = zero_vector(d.field(), unknowns);
    const Matrix solutions(d.field(), unknowns, kernel(Matrix(d.field(), unknowns, equations)));
    for (const Vector& row : row_reduce(solutions).rows) {
        add_multiple(chosen, d.nonzero(), row);
    }
    return with_solution(d, parts_of(chosen));
}

void fill_parts(Draft& d, const InterpolationPolynomial& Q) { d.ask(operands::KeyEquation{to_coefficients(Q)}); }

void fill_times_x(Draft& d) {
    const std::size_t D = bound_of(d);
    const std::size_t power = std::min<std::size_t>(D, 1 + d.random.below(2));
    d.require(power > 0);
    InterpolationPolynomial Q = drawn_parts(d, D - power);
    for (SkewPolynomial& Q_j : Q) {
        Q_j = SkewPolynomial::monomial(d.tower(), d.field().one(), power) * Q_j;
    }
    fill_parts(d, Q);
}

void fill_direction(Draft& d, std::size_t degree) {
    d.require(d.setting.s > 1 && degree < d.base().k() && degree <= bound_of(d));
    if (d.suitable) {
        const Vector g = d.polynomial(degree + 1);
        fill_parts(d, parts_with_direction(d, g, degree));
    }
}

void fill_contradiction(Draft& d) {
    const std::size_t D = bound_of(d);
    d.require(D > 0);
    InterpolationPolynomial Q = drawn_parts(d, D);
    Q[0] = Q[0] + SkewPolynomial::monomial(d.tower(), d.nonzero(), D + d.base().k() - 1);
    d.planted.clear();
    fill_parts(d, Q);
}

void fill_no_unknown(Draft& d) {
    InterpolationPolynomial Q = zero_parts(d);
    Q[0] = SkewPolynomial(d.tower(), d.polynomial(1));
    fill_parts(d, Q);
}

} // namespace

std::vector<Recipe> solver_recipes() {
    const std::vector solve{Operation::solve};
    return {
        {solve, "planted", "a recursion without its twists, or coordinates of the other kind",
         [](Draft& d) { fill_parts(d, drawn_parts(d, bound_of(d))); }},
        {solve, "divisible-by-x", "no division by x^d, or one without the twist by σ^(−d)", fill_times_x},
        {solve, "zero-pivots", "a pivot taken to be nonzero, or to vanish only once when k > m",
         [](Draft& d) { fill_direction(d, 0); }},
        {solve, "long-direction", "a free coefficient that does not reach the later ones",
         [](Draft& d) { fill_direction(d, 1); }},
        {solve, "late-contradiction", "the equations from x^k on left out", fill_contradiction},
        {solve, "no-unknown", "an endless search for a nonzero Q_j", fill_no_unknown},
    };
}

} // namespace sumrank::conform
