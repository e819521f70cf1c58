#include <sumrank/contract.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/progress.hpp>
#include <sumrank/subcodes/guarantees.hpp>
#include <sumrank/subcodes/subspace_design.hpp>

#include <algorithm>

#include "algebra/linear_maps.hpp"
#include "solvers/design_points.hpp"

namespace sumrank {
namespace {

/// An F_h-linear map on F_q^m, by its value on the vector that holds c at position j and zero elsewhere.
using CoordinateMap = std::function<Vector(std::size_t j, const Element& c)>;

void require_design_shape(std::size_t m, const DesignParameters& parameters) {
    const auto [u, t, r] = parameters;
    SUMRANK_REQUIRE("Theorem 3.8", u >= 1 && u <= t && r >= 1 && m >= 1 && t <= (m - 1) / r, "u = ", u, ", t = ", t,
                    " and r = ", r, " must be positive, with u ≤ t and rt < m = ", m);
}

void require_design_field(const Tower& tower, std::size_t m, std::size_t count) {
    SUMRANK_REQUIRE("Theorem 3.8", !tower.whole_field().count_up_to(1, m), "the design needs q > m, and F_q is ",
                    tower.field(), " with m = ", m, ": raise the subfield degree, or lower m");
    limits::enforce("m", m, limits::field_degree);
    limits::enforce("the number of subspaces", count, limits::code_length);
    const std::uint64_t D = m * tower.field().degree();
    limits::enforce("the degree of F_q^m over F_p", D, limits::field_degree);
    limits::enforce("the size of the design's bases, k·D² for vectors of D coefficients,", count * D * D,
                    limits::design_coefficients);
}

/// The kernel. Its basis is canonical: that of kernel_basis() for the vectors with z^a at position j, where a counts
/// fastest.
Subspace<FixedField> kernel_over_fixed_field(const Tower& tower, std::size_t m, const CoordinateMap& map) {
    std::vector<Vector> sources;
    std::vector<Vector> values;
    for (std::size_t j = 0; j < m; ++j) {
        for (const Element& c : powers(tower.field().z(), tower.degree())) {
            sources.push_back(c * unit_vector(tower.field(), m, j));
            values.push_back(map(j, c));
        }
    }
    return {tower.fixed_field(), m, detail::kernel_basis(tower.fixed_field(), sources, values)};
}

/// Guruswami–Wang: the sums Σ_j γ^(ij)·x_j^(h^(m−j)) for i = 1, …, u, which vanish on S.
CoordinateMap evasion_equations(const Tower& tower, std::size_t m, std::size_t u, const Element& gamma) {
    return [=](std::size_t j, const Element& c) {
        const Element gamma_j = gamma.pow(j + 1);
        return gamma_j * tower.sigma(c, static_cast<std::int64_t>(m - 1 - j)) * powers(gamma_j, u);
    };
}

/// X^0, …, X^(m−1) modulo a monic polynomial.
std::vector<Vector> monomial_remainders(const Vector& modulus, std::size_t m) {
    const Field& field = modulus.front().field();
    std::vector<Vector> remainders{unit_vector(field, modulus.size() - 1, 0)};
    while (remainders.size() < m) {
        Vector shifted = joined({field.zero()}, remainders.back());
        add_multiple(shifted, -shifted.back(), modulus);
        shifted.pop_back();
        remainders.push_back(std::move(shifted));
    }
    return remainders;
}

} // namespace

struct SubspaceDesign::Data {
    Tower tower;
    std::size_t m;
    DesignParameters parameters;
    detail::DesignPoints points;
    std::vector<Subspace<FixedField>> H;
};

std::size_t SubspaceDesign::available(const Tower& tower, std::size_t m, const DesignParameters& parameters,
                                      std::size_t wanted) {
    require_design_shape(m, parameters);
    require_design_field(tower, m, wanted);
    return detail::choose_design_points(tower.field(), m, parameters, wanted).vanishing.size();
}

DesignParameters SubspaceDesign::parameters_for(const Tower& tower, std::size_t m, std::size_t u,
                                                const Fraction& epsilon, std::size_t count) {
    const Rational share = to_rational(epsilon) * Integer(m);
    SUMRANK_REQUIRE("Theorem 3.8", u >= 1 && 4 * Integer(u) <= share, "the dimension u = ", u,
                    " must be between 1 and εm/4, for ε = ", epsilon, " and m = ", m, ": use m ≥ ",
                    ceil(4 * Integer(u) / to_rational(epsilon)), ", or raise ε, or give u, t and r directly");
    const auto codimension = floor(share).convert_to<std::size_t>();
    std::size_t r = 1;
    while (codimension / r >= u && available(tower, m, {u, codimension / r, r}, count) < count) {
        ++r;
    }
    SUMRANK_REQUIRE("Theorem 3.8", codimension / r >= u, "no r gives ", count, " subspaces of codimension ",
                    codimension, " over ", tower.field(), ": raise the subfield degree or ε, or lower k");
    return {u, codimension / r, r};
}

// Theorem 3.8, with the codimension that it omits: H_i = V_i ∩ S. Read as a polynomial, a member of V_i leaves no
// remainder modulo the G_i whose roots are the α_i·γ^j (Guruswami–Kopparty).
SubspaceDesign::SubspaceDesign(const Tower& tower, std::size_t m, const DesignParameters& parameters,
                               std::size_t count) {
    require_design_shape(m, parameters);
    require_design_field(tower, m, count);
    Data data{tower, m, parameters, detail::choose_design_points(tower.field(), m, parameters, count), {}};
    SUMRANK_REQUIRE("Theorem 3.8", data.points.vanishing.size() == count, "with t = ", parameters.t,
                    " and r = ", parameters.r, " the design over ", tower.field(), " has ",
                    data.points.vanishing.size(), " subspaces, not ", count, ": raise r or lower t");

    const CoordinateMap in_S = evasion_equations(tower, m, parameters.u, data.points.gamma);
    Progress progress("building the subspace design", count);
    const std::size_t n = tower.degree();
    for (const Vector& G_i : data.points.vanishing) {
        const std::vector<Vector> remainders = monomial_remainders(G_i, m);
        const auto in_V_i_and_S = [&](std::size_t j, const Element& c) {
            return joined(c * remainders[j], in_S(j, c));
        };
        data.H.push_back(kernel_over_fixed_field(tower, m, in_V_i_and_S));

        const std::size_t codimension = n * m - data.H.back().dimension();
        SUMRANK_ENSURE("Theorem 3.8", codimension <= n * (parameters.r * parameters.t + parameters.u),
                       "the codimension ", codimension, " is above n(rt + u)");
        progress.advance();
    }
    data_ = std::make_shared<const Data>(std::move(data));
}

const Tower& SubspaceDesign::tower() const { return data_->tower; }

std::size_t SubspaceDesign::m() const { return data_->m; }

const DesignParameters& SubspaceDesign::parameters() const { return data_->parameters; }

const Element& SubspaceDesign::gamma() const { return data_->points.gamma; }

const std::vector<Subspace<FixedField>>& SubspaceDesign::H() const { return data_->H; }

std::vector<Subspace<WholeField>> SubspaceDesign::V() const {
    std::vector<Subspace<WholeField>> V;
    for (const Vector& vanishing : data_->points.vanishing) {
        std::vector<Vector> multiples;
        for (std::size_t shift = 0; shift + vanishing.size() <= m(); ++shift) {
            multiples.push_back(joined(zero_vector(tower().field(), shift), vanishing));
            multiples.back().resize(m(), tower().field().zero());
        }
        V.emplace_back(tower().whole_field(), m(), multiples);
    }
    return V;
}

Subspace<FixedField> SubspaceDesign::S() const {
    return kernel_over_fixed_field(tower(), m(), evasion_equations(tower(), m(), parameters().u, gamma()));
}

std::size_t SubspaceDesign::bound(std::size_t v) const {
    return design_bound(tower().degree(), m(), parameters(), H().size(), std::min(v, m()));
}

// The folded Wronskian of W is nonzero, has at most v(m − v) nonzero roots, and vanishes to order dim(V_i ∩ W) at
// r(t − v + 1) points of V_i's own.
std::size_t wronskian_bound(std::size_t m, const DesignParameters& parameters, std::size_t count, std::size_t v) {
    require_design_shape(m, parameters);
    return v > parameters.t ? count * v : std::min(count * v, v * (m - v) / (parameters.r * (parameters.t - v + 1)));
}

std::size_t design_bound(std::size_t n, std::size_t m, const DesignParameters& parameters, std::size_t count,
                         std::size_t v) {
    return wronskian_bound(m, parameters, count, v) * (v <= parameters.u ? std::min(n, m - 1) : n);
}

} // namespace sumrank
