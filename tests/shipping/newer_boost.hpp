#pragma once

// Gives Boost.Multiprecision's bit positions the type that later releases give them, std::size_t.

#include <boost/multiprecision/cpp_int.hpp>

/// Not a cast, which a compiler would see through.
std::size_t widened_position(std::size_t position);

#define msb(x) widened_position(msb(x))
#define lsb(x) widened_position(lsb(x))
#define bit_test(x, position) bit_test(x, static_cast<unsigned>(position))
