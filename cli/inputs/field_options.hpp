#pragma once

#include <sumrank/modulus.hpp>

#include "shell/arguments.hpp"

namespace sumrank::cli {

/// "256", "2^8" or "2**8".
PrimePower parse_field_size(std::string_view text);

/// --modulus, for a new field.
Parameter modulus_option();
ModulusChoice modulus_from(const Arguments& arguments, std::uint64_t p);
/// --m; or else the degree of a given modulus, in units of `degree`; or else nothing.
std::optional<std::size_t> extension_degree(const Arguments& arguments, const ModulusChoice& modulus,
                                            std::size_t degree);

} // namespace sumrank::cli
