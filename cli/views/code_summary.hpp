#pragma once

#include <sumrank/io/code_file.hpp>

namespace sumrank::cli {

/// As "LRS code with n = 8, k = 2 over F_{3^16}".
std::string code_title(const io::CodeFile& file);
/// As "z^2 + 1, not Conway's".
std::string modulus_text(const io::CodeFile& file);
/// The radius that `decode --s s` takes by default.
std::size_t default_radius(const io::CodeFile& file, std::size_t s);
/// The largest s that `decode` takes.
std::size_t largest_s(const io::CodeFile& file);

/// The rate, the distance, the unique radius and the list radius for each s.
std::string summary_text(const io::CodeFile& file);
io::Json summary_json(const io::CodeFile& file);

} // namespace sumrank::cli
