#include <sumrank/modulus.hpp>

#include <algorithm>

#include "field/primes.hpp"

#include "field/flint.hpp"

namespace sumrank {
namespace {

std::uint64_t least_primitive_root(std::uint64_t p) {
    const std::vector<std::uint64_t> primes = detail::prime_divisors(p - 1);
    std::uint64_t g = 1;
    const auto misses = [&](std::uint64_t r) { return n_powmod2(g, static_cast<slong>((p - 1) / r), p) == 1; };
    while (std::any_of(primes.begin(), primes.end(), misses)) {
        ++g;
    }
    return g;
}

} // namespace

std::optional<std::vector<std::uint64_t>> conway_polynomial(std::uint64_t p, std::size_t degree) {
    constexpr std::uint64_t past_the_tables = 1U << 20U;
    if (p >= past_the_tables || degree == 0 || degree >= past_the_tables || !is_prime(p)) {
        return std::nullopt;
    }
    if (degree == 1) {
        return std::vector<std::uint64_t>{p - least_primitive_root(p), 1};
    }
    fq_nmod_ctx_struct context{};
#if __FLINT_RELEASE >= 30100
    const int found = _fq_nmod_ctx_init_conway_ui(&context, p, static_cast<slong>(degree), "z");
#else
    const auto small_prime = static_cast<fmpz>(p); // a small fmpz is its own value
    const int found = _fq_nmod_ctx_init_conway(&context, &small_prime, static_cast<slong>(degree), "z");
#endif
    if (found == 0) {
        return std::nullopt;
    }
    const nmod_poly_struct* const modulus = fq_nmod_ctx_modulus(&context);
    std::vector<std::uint64_t> coefficients(modulus->coeffs, modulus->coeffs + modulus->length);
    fq_nmod_ctx_clear(&context);
    return coefficients;
}

} // namespace sumrank
