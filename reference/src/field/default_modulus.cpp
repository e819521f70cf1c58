#include <sumrank/field.hpp>
#include <sumrank/progress.hpp>

#include <algorithm>

#include "field/arithmetic.hpp"
#include "field/primes.hpp"

namespace sumrank {

Field Field::with_default_modulus(std::uint64_t p, std::size_t degree) {
    detail::require_field_size(p, degree);
    Progress progress("searching for a modulus", 0);
    for (std::uint64_t base = std::min<std::uint64_t>(p, 16);; base = std::min(p, 2 * base)) {
        for (std::uint64_t number = 0;; ++number) {
            std::vector<std::uint64_t> modulus = detail::digits(number, base);
            if (modulus.size() > degree) {
                break;
            }
            modulus.resize(degree);
            modulus.push_back(1);
            if (p == 2 ? detail::is_irreducible_binary(modulus) : detail::is_irreducible_odd(p, modulus)) {
                return {p, modulus};
            }
            progress.advance();
        }
    }
}

} // namespace sumrank
