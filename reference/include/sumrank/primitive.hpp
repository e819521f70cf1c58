#pragma once

#include <sumrank/field.hpp>

// Beyond the paper: codecs with tables of logarithms need a modulus whose root z generates the nonzero elements.

namespace sumrank {

/// Whether z does. It takes the factors of the field's size less one, so past 2^64 elements it throws LimitExceeded.
bool has_primitive_modulus(const Field& field);

/// F_{p^degree}, of up to 2^64 elements, with a uniform primitive modulus.
Field random_primitive_field(std::uint64_t p, std::size_t degree, Random& random);

} // namespace sumrank
