#include "twins/samples.hpp"

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <string>

#include "field/arithmetic.hpp"

namespace sumrank::twins {

Random seeded() {
    const char* text = std::getenv("SUMRANK_TEST_SEED");
    const std::uint64_t seed = text != nullptr ? std::stoull(text) : 1;
    std::cout << "seed " << seed << '\n';
    return Random(seed);
}

std::size_t rounds(std::size_t usual, std::size_t sanitized) {
    return std::getenv("SUMRANK_TRIPPED") != nullptr ? sanitized : usual;
}

Field field_with_tail(std::uint64_t p, std::size_t degree, std::size_t terms, Random& random) {
    std::vector<std::uint64_t> modulus(degree + 1);
    modulus.back() = 1;
    do {
        std::generate_n(modulus.begin(), terms, [&] { return random.below(p); });
        modulus[0] = 1 + random.below(p - 1);
        modulus[terms - 1] = 1 + random.below(p - 1);
    } while (!detail::is_irreducible(p, modulus));
    return {p, modulus};
}

Element awkward_element(const Field& field, Random& random) {
    const std::uint64_t p = field.characteristic();
    std::vector<std::uint64_t> digits(field.degree());
    switch (random.below(12)) {
    case 0:
        return field.zero();
    case 1:
        return field.one();
    case 2:
        digits[random.below(digits.size())] = p - 1;
        break;
    case 3:
        digits.back() = 1;
        break;
    case 4:
        std::generate_n(digits.begin(), random.below(digits.size()), [&] { return random.below(p); });
        break;
    case 5:
        std::fill(digits.begin(), digits.end(), p - 1);
        break;
    default:
        return field.random(random);
    }
    return field.from_coefficients(digits);
}

Vector awkward_vector(const Field& field, std::size_t length, Random& random) {
    Vector v;
    std::generate_n(std::back_inserter(v), length, [&] { return awkward_element(field, random); });
    return v;
}

} // namespace sumrank::twins
