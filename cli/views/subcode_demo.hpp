#pragma once

#include <sumrank/io/json.hpp>

#include <cstdint>
#include <iosfwd>

namespace sumrank::cli {

/// Narrates one scene for each subcode, and returns their records.
io::Json subcode_demo(std::uint64_t seed, std::ostream& text);

} // namespace sumrank::cli
