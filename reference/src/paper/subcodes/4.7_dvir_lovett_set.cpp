#include <sumrank/contract.hpp>
#include <sumrank/matrix.hpp>
#include <sumrank/subcodes/dvir_lovett.hpp>
#include <sumrank/subcodes/guarantees.hpp>

#include <algorithm>
#include <numeric>
#include <set>

#include "algebra/points.hpp"

namespace sumrank {
namespace {

/// (|F| − 1) mod e.
std::size_t group_order_modulo(PrimePower field_size, std::size_t e) {
    const Integer size = powm(Integer(field_size.p), field_size.degree, Integer(e));
    return (size.convert_to<std::size_t>() + e - 1) % e;
}

/// Whether x ↦ x^e permutes the field.
bool has_unique_roots(PrimePower field_size, std::size_t e) {
    return std::gcd(group_order_modulo(field_size, e), e) == 1;
}

PrimePower size_of(const Field& field) { return {field.characteristic(), field.degree()}; }

/// The x with x^e = y, as the power (1 + j(|F| − 1))/e of y.
Element unique_root(const Element& y, std::size_t e) {
    const std::size_t residue = group_order_modulo(size_of(y.field()), e);
    std::size_t j = 0;
    while ((1 + j * residue) % e != 0) {
        ++j;
    }
    return power(y, (1 + j * (order(y.field()) - 1)) / e);
}

void require_block_shape(std::size_t d, std::size_t w) {
    SUMRANK_REQUIRE("Theorem 4.7", d >= 1 && d < w, "d = ", d,
                    " must be at least 1 and below the block length w = ", w);
}

} // namespace

std::vector<std::size_t> least_degrees(PrimePower field_size, std::size_t d, std::size_t w) {
    require_block_shape(d, w);
    std::vector<std::size_t> degrees;
    std::size_t invertible = 0;
    for (std::size_t e = 1; degrees.size() < w; ++e) {
        if (invertible < d && has_unique_roots(field_size, e)) {
            ++invertible;
            degrees.push_back(e);
        } else if (degrees.size() - invertible < w - d) {
            degrees.push_back(e);
        }
    }
    std::reverse(degrees.begin(), degrees.end());
    return degrees;
}

DvirLovettParameters DvirLovettSet::parameters_for(std::size_t k, std::size_t d, const Fraction& epsilon) {
    limits::enforce("k", k, limits::code_length);
    const Integer least = ceil(Integer(d) / to_rational(epsilon));
    SUMRANK_REQUIRE("Theorem 4.7", d >= 1 && least <= k, "d = ", d, " must be positive, and a block of d/ε = ", least,
                    " coordinates must fit in k = ", k, ": raise ε or k, or lower s");
    auto w = least.convert_to<std::size_t>();
    while (k % w != 0) {
        ++w;
    }
    return {d, w};
}

DvirLovettSet::DvirLovettSet(const Field& field, std::size_t k, DvirLovettParameters parameters, Vector gammas)
    : k_(k), parameters_(std::move(parameters)), gammas_(std::move(gammas)) {
    const std::size_t d = parameters_.d;
    const std::size_t w = parameters_.w;
    std::vector<std::size_t>& e = parameters_.degrees;
    require_block_shape(d, w);
    limits::enforce("k", k, limits::code_length);
    SUMRANK_REQUIRE("Theorem 4.7", k >= w && k % w == 0, "the block length w = ", w, " must divide k = ", k);
    limits::enforce("d²·w", d * d * w, limits::dvir_lovett_work);

    if (gammas_.empty()) {
        SUMRANK_REQUIRE("Theorem 4.7", !WholeField(field).count_up_to(1, w), field, " has no w = ", w,
                        " distinct nonzero elements: use a larger field or shorter blocks");
        for (std::size_t j = 1; j <= w; ++j) {
            gammas_.push_back(field.element(j));
        }
    }
    detail::require_entries("Theorem 4.7", "the list of γ_j", gammas_, field, w);
    const std::set<Element> distinct(gammas_.begin(), gammas_.end());
    SUMRANK_REQUIRE("Theorem 4.7", !distinct.contains(field.zero()) && (d == 1 || distinct.size() == w),
                    "the γ_j must be nonzero, and distinct if d > 1");

    if (e.empty()) {
        e = least_degrees(size_of(field), d, w);
    }
    SUMRANK_REQUIRE("Theorem 4.7",
                    e.size() == w && e.back() >= 1 &&
                        std::adjacent_find(e.begin(), e.end(), std::less_equal<>()) == e.end(),
                    "there must be w = ", w, " positive degrees, in strictly decreasing order");
    limits::enforce("the largest degree", e.front(), limits::evasive_degree);
    for (std::size_t j = w; j-- > 0 && solved_.size() < d;) {
        if (has_unique_roots(size_of(field), e[j])) {
            solved_.push_back(j);
        }
    }
    SUMRANK_REQUIRE("Theorem 4.7", solved_.size() == d, "encoding needs d = ", d, " degrees coprime to |", field,
                    "| − 1, and there are ", solved_.size());
}

std::size_t DvirLovettSet::information_length() const { return k_ / parameters_.w * (parameters_.w - parameters_.d); }

// Σ_j γ_j^i·x_j^(e_j), for i = 1, …, d.
Vector DvirLovettSet::syndrome(std::span<const Element> block) const {
    Vector sums = zero_vector(field(), parameters_.d);
    for (std::size_t j = 0; j < block.size(); ++j) {
        const Element x_j_to_e_j = block[j].pow(parameters_.degrees[j]);
        add_multiple(sums, gammas_[j] * x_j_to_e_j, powers(gammas_[j], parameters_.d));
    }
    return sums;
}

bool DvirLovettSet::is_free(std::size_t position) const {
    return std::find(solved_.begin(), solved_.end(), position % parameters_.w) == solved_.end();
}

bool DvirLovettSet::contains(const Vector& x) const {
    detail::require_entries("Theorem 4.7", "the point", x, field(), k_);
    for (std::size_t first = 0; first < k_; first += parameters_.w) {
        if (!is_zero(syndrome(std::span(x).subspan(first, parameters_.w)))) {
            return false;
        }
    }
    return true;
}

// Theorem 4.7, by the construction of Dvir and Lovett: each block of w coordinates has Σ_j γ_j^i·x_j^(e_j) = 0 for
// i = 1, …, d. Any values at the w − d free positions extend to one member, so |S| = |F|^((1 − d/w)k).
Vector DvirLovettSet::encode(const Vector& information) const {
    detail::require_entries("Theorem 4.7", "the information", information, field(), information_length());
    Vector x = zero_vector(field(), k_);
    for (std::size_t position = 0, next = 0; position < k_; ++position) {
        if (is_free(position)) {
            x[position] = information[next++];
        }
    }

    // The equations are linear in the powers x_j^(e_j), with a Vandermonde matrix on the solved positions.
    std::vector<Vector> rows(parameters_.d);
    for (std::size_t i = 0; i < rows.size(); ++i) {
        for (const std::size_t j : solved_) {
            rows[i].push_back(-gammas_[j].pow(i + 1));
        }
    }
    const Matrix vandermonde(field(), parameters_.d, std::move(rows));
    for (std::size_t first = 0; first < k_; first += parameters_.w) {
        const Vector y = solve(vandermonde, syndrome(std::span(x).subspan(first, parameters_.w))).value();
        for (std::size_t l = 0; l < solved_.size(); ++l) {
            x[first + solved_[l]] = unique_root(y[l], parameters_.degrees[solved_[l]]);
        }
    }

    SUMRANK_ENSURE("Theorem 4.7", contains(x), "the encoding of ", information, " is outside the set");
    return x;
}

Vector DvirLovettSet::information_of(const Vector& member) const {
    SUMRANK_REQUIRE("Theorem 4.7", contains(member), "the point is not in the Dvir–Lovett set");
    Vector information;
    for (std::size_t position = 0; position < k_; ++position) {
        if (is_free(position)) {
            information.push_back(member[position]);
        }
    }
    return information;
}

std::vector<std::size_t> DvirLovettSet::bound_factors(std::size_t v) const {
    SUMRANK_REQUIRE("Theorem 4.7", v <= parameters_.d, "the set evades dimension up to d = ", parameters_.d, ", not ",
                    v);
    std::vector<std::size_t> factors(v);
    for (std::size_t i = 0; i < v; ++i) {
        factors[i] = parameters_.degrees[i / (k_ / parameters_.w)];
    }
    return factors;
}

} // namespace sumrank
