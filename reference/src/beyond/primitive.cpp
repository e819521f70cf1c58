#include <sumrank/error.hpp>
#include <sumrank/integer.hpp>
#include <sumrank/primitive.hpp>

#include <flint/ulong_extras.h>

#include <algorithm>

namespace sumrank {
namespace {

std::uint64_t count_units(const Field& field) {
    const Integer units = order(field) - 1;
    if (units > std::numeric_limits<std::uint64_t>::max()) {
        throw LimitExceeded(
            concat("a modulus is tested for being primitive in fields of up to 2^64 elements, not in ", field));
    }
    return static_cast<std::uint64_t>(units);
}

std::optional<Field> field_if_irreducible(std::uint64_t p, const std::vector<std::uint64_t>& modulus) {
    try {
        return Field(p, modulus);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

bool has_primitive_modulus(const Field& field) {
    const std::uint64_t units = count_units(field);
    n_factor_t primes;
    n_factor_init(&primes);
    n_factor(&primes, units, 1);
    return !field.z().is_zero() && std::none_of(primes.p, primes.p + primes.num, [&](std::uint64_t prime) {
        return field.z().pow(units / prime) == field.one();
    });
}

Field random_primitive_field(std::uint64_t p, std::size_t degree, Random& random) {
    count_units(Field::with_default_modulus(p, degree)); // refuses a p or a degree for which the search would not end
    std::vector<std::uint64_t> modulus(degree + 1, 1);
    while (true) {
        std::generate(modulus.begin(), modulus.end() - 1, [&] { return random.below(p); });
        if (const std::optional<Field> field = field_if_irreducible(p, modulus);
            field && has_primitive_modulus(*field)) {
            return *field;
        }
    }
}

} // namespace sumrank
