#include <sumrank/contract.hpp>
#include <sumrank/progress.hpp>
#include <sumrank/subcodes/guarantees.hpp>
#include <sumrank/subcodes/monte_carlo.hpp>

#include "algebra/points.hpp"
#include "solvers/monte_carlo_polynomial.hpp"

namespace sumrank {

// A union bound: any t + 1 points are members independently, each with probability |F|^(−c).
std::optional<std::uint64_t> failure_exponent(std::size_t k, const MonteCarloParameters& parameters, std::size_t d) {
    const Integer exponent = (Integer(parameters.c) - d) * (Integer(parameters.t) + 1) - k * (Integer(d) + 1);
    return exponent > 0 ? std::optional(exponent.convert_to<std::uint64_t>()) : std::nullopt;
}

MonteCarloParameters MonteCarloSet::parameters_for(std::size_t k, std::size_t d, const Fraction& epsilon,
                                                   std::uint64_t seed) {
    const Rational share = to_rational(epsilon) * Integer(k);
    SUMRANK_REQUIRE("Theorem 4.10", d >= 1 && 2 * Integer(d) <= share, "d = ", d,
                    " must be between 1 and εk/2, for ε = ", epsilon, " and k = ", k, ": raise ε or k, or lower s");
    const Integer c = ceil(share);
    const Integer t = ceil(Rational(k * (Integer(d) + 2), c - d)) - 1;
    return {c.convert_to<std::size_t>(), t.convert_to<std::size_t>(), seed};
}

MonteCarloSet::MonteCarloSet(const Field& field, std::size_t k, const MonteCarloParameters& parameters) {
    SUMRANK_REQUIRE("Theorem 4.10", parameters.c >= 1 && parameters.c < k && parameters.t >= 1, "c = ", parameters.c,
                    " must be between 1 and k − 1 for k = ", k, ", and t = ", parameters.t, " must be positive");
    limits::enforce("k", k, limits::code_length);
    limits::enforce("the degree over F_p of a Monte Carlo set's extension field, k times that of the alphabet,",
                    k * field.degree(), limits::monte_carlo_extension);
    limits::enforce("the degree t of a Monte Carlo set", parameters.t, limits::monte_carlo_degree);
    data_ = std::make_shared<const Data>(field, k, parameters);
}

const Field& MonteCarloSet::field() const { return data_->field; }

std::size_t MonteCarloSet::k() const { return data_->k; }

const MonteCarloParameters& MonteCarloSet::parameters() const { return data_->parameters; }

std::size_t MonteCarloSet::information_length() const { return k() - parameters().c - 1; }

Vector MonteCarloSet::image(const Vector& x) const {
    detail::require_entries("Theorem 4.10", "the point", x, field(), k());
    const auto& [K, P] = data_->drawn();
    return K.coordinates(dot(P, powers(K.element(x), P.size())));
}

// Theorem 4.10, by Guruswami's construction: S = {x : the last c coordinates of P(x) are zero}, for a random P.
bool MonteCarloSet::contains(const Vector& x) const {
    return is_zero(slice(image(x), k() - parameters().c, parameters().c));
}

Vector MonteCarloSet::encode(const Vector& information) const {
    detail::require_entries("Theorem 4.10", "the information", information, field(), information_length());
    const auto& [K, P] = data_->drawn();
    const std::uint64_t paddings =
        WholeField(field()).count_up_to(1, limits::monte_carlo_paddings).value_or(limits::monte_carlo_paddings);
    Progress progress("searching for a padding", 0);
    for (std::uint64_t padding = 0; padding < paddings; ++padding, progress.advance()) {
        Vector target = information;
        target.push_back(field().element(padding));
        target.resize(k(), field().zero());
        Vector shifted = P;
        shifted.front() -= K.element(target);
        const Vector found = is_zero(shifted) ? Vector{K.field().zero()} : roots(shifted);
        if (!found.empty()) {
            Vector x = K.coordinates(found.front());
            SUMRANK_ENSURE("Theorem 4.10", image(x) == target, "the encoding of ", information, " has another image");
            return x;
        }
    }
    throw LimitExceeded(concat("none of the ", paddings,
                               " paddings encodes this information in the Monte Carlo set: "
                               "use another seed or a larger field"));
}

Vector MonteCarloSet::information_of(const Vector& member) const {
    SUMRANK_REQUIRE("Theorem 4.10", contains(member), "the point is not in the Monte Carlo set");
    return slice(image(member), 0, information_length());
}

} // namespace sumrank
