#include "solvers/design_points.hpp"

#include <sumrank/subfield.hpp>

#include <algorithm>
#include <limits>
#include <set>

#include "field/primes.hpp"
#include "solvers/univariate.hpp"

// α enters only through its minimal polynomial, so F_{q^r} is never built.

namespace sumrank::detail {
namespace {

/// The first element of at least this order. Unlike a primitive one, it needs no factoring of q − 1.
Element first_of_order(const Field& F_q, std::uint64_t least_order) {
    const Element one = F_q.one();
    // No element of F_p has an order above p − 1.
    for (std::uint64_t number = least_order < F_q.characteristic() ? 1 : F_q.characteristic();; ++number) {
        Element gamma = F_q.element(number);
        std::uint64_t order = 1;
        for (Element x = gamma; order < least_order && x != one; x *= gamma) {
            ++order;
        }
        if (order == least_order) {
            return gamma;
        }
    }
}

/// The monic polynomial whose roots are those of f, times γ.
Vector with_scaled_roots(Vector f, const Element& gamma) {
    Element factor = gamma;
    for (std::size_t i = f.size() - 1; i-- > 0; factor *= gamma) {
        f[i] *= factor;
    }
    return f;
}

Vector polynomial_product(const Vector& f, const Vector& g) {
    Vector product = zero_vector(f.front().field(), f.size() + g.size() - 1);
    for (std::size_t i = 0; i < g.size(); ++i) {
        add_multiple(std::span(product).subspan(i, f.size()), g[i], f);
    }
    return product;
}

/// Walks f, f scaled by γ, by γ², … until the walk closes, and multiplies each full run of t into one polynomial.
void cut_orbit(Vector f, std::size_t t, std::size_t wanted, std::set<Vector>& used, DesignPoints& points) {
    while (points.vanishing.size() < wanted) {
        Vector run{points.gamma.field().one()};
        for (std::size_t j = 0; j < t; ++j, f = with_scaled_roots(f, points.gamma)) {
            if (!used.insert(f).second) {
                return;
            }
            run = polynomial_product(run, f);
        }
        points.vanishing.push_back(std::move(run));
    }
}

} // namespace

DesignPoints choose_design_points(const Field& F_q, std::size_t m, const DesignParameters& parameters,
                                  std::size_t wanted) {
    constexpr std::uint64_t beyond_reach = std::uint64_t{1} << 62U;
    const std::uint64_t q = WholeField(F_q).count_up_to(1, beyond_reach).value_or(beyond_reach);
    const std::size_t r = parameters.r;
    DesignPoints points{first_of_order(F_q, std::min<std::uint64_t>(q - 1, std::max(m, wanted * parameters.t))), {}};

    // The candidates are X^r − Σ c_i X^i, with the digits of 1, 2, 3, … as the numbers of the c_i. The base starts
    // small, because in a large field all of X^r − c may be reducible.
    std::set<Vector> used;
    for (std::uint64_t base = std::min<std::uint64_t>(q, 16);; base = std::min(q, 2 * base)) {
        for (std::uint64_t number = 1; points.vanishing.size() < wanted; ++number) {
            const std::vector<std::uint64_t> c = digits(number, base);
            if (c.size() > r) {
                break;
            }
            Vector f = unit_vector(F_q, r + 1, r);
            for (std::size_t i = 0; i < c.size(); ++i) {
                f[i] = -F_q.element(c[i]);
            }
            if (!used.contains(f) && is_irreducible(f)) {
                cut_orbit(std::move(f), parameters.t, wanted, used, points);
            }
        }
        if (points.vanishing.size() == wanted || base == q) {
            return points;
        }
    }
}

} // namespace sumrank::detail
