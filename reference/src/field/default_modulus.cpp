#include <sumrank/field.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>
#include <numeric>

#include "field/arithmetic.hpp"
#include "field/primes.hpp"

// Code files may rely on the default modulus, so the rule here must never change. docs/fields.md states it.

namespace sumrank {
namespace {

constexpr std::size_t largest_unstretched_degree = 256;

bool divides_unit_group(std::uint64_t r, std::uint64_t p, std::size_t degree) {
    std::uint64_t residue = 1;
    for (std::size_t i = 0; i < degree; ++i) {
        residue = residue * (p % r) % r;
    }
    return residue == 1;
}

/// The largest t for which some f(z^t) of this degree is irreducible by Capelli's theorem: every prime factor of t,
/// and 4 if it divides t, divides p^(deg f) − 1. Searching for f is far quicker than searching at the full degree.
std::size_t stretch_for(std::uint64_t p, std::size_t degree) {
    if (p == 2 || degree <= largest_unstretched_degree) {
        return 1;
    }
    for (std::size_t t = degree;; --t) {
        const std::vector<std::uint64_t> primes = detail::prime_divisors(t);
        const auto divides = [&](std::uint64_t r) { return divides_unit_group(r, p, degree / t); };
        if (degree % t == 0 && std::all_of(primes.begin(), primes.end(), divides) && (t % 4 != 0 || divides(4))) {
            return t;
        }
    }
}

/// f(z^t), for the monic f of this degree with the given lower coefficients.
std::vector<std::uint64_t> stretched(const std::vector<std::uint64_t>& lower, std::size_t degree, std::size_t t) {
    std::vector<std::uint64_t> coefficients(degree * t + 1);
    for (std::size_t i = 0; i < lower.size(); ++i) {
        coefficients[i * t] = lower[i];
    }
    coefficients.back() = 1;
    return coefficients;
}

} // namespace

Field Field::with_default_modulus(std::uint64_t p, std::size_t degree) {
    detail::require_field_size(p, degree);
    const std::size_t t = stretch_for(p, degree);
    // For such a t, f(z^t) is irreducible iff f(z^radical) is.
    const std::vector<std::uint64_t> primes = detail::prime_divisors(t);
    const std::size_t radical = std::accumulate(primes.begin(), primes.end(), std::size_t{1}, std::multiplies<>());

    // Counting in a small base reaches the higher coefficients, although no binomial may be irreducible.
    Progress progress("searching for a modulus", 0);
    for (std::uint64_t base = std::min<std::uint64_t>(p, 16);; base = std::min(p, 2 * base)) {
        for (std::uint64_t number = 0;; ++number, progress.advance()) {
            const std::vector<std::uint64_t> lower = detail::digits(number, base);
            if (lower.size() > degree / t) {
                break;
            }
            if (detail::is_irreducible(p, stretched(lower, degree / t, 1)) &&
                (t == 1 || detail::is_irreducible(p, stretched(lower, degree / t, radical)))) {
                return {p, stretched(lower, degree / t, t)};
            }
        }
    }
}

} // namespace sumrank
