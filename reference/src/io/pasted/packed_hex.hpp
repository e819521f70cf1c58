#pragma once

#include <sumrank/io/pasted.hpp>

namespace sumrank::io::detail {

/// The elements whose numbers stand one after another in the text, as `conventions.hex` says.
Vector unpack_hex(std::string_view text, const Field& field, const Conventions& conventions);

} // namespace sumrank::io::detail
