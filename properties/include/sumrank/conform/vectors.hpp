#pragma once

#include <sumrank/conform/cases.hpp>

namespace sumrank::conform {

/// The text of a vector file: the cases with their expected answers, one to a line. docs/vectors.md has the format.
std::string vector_file(const std::vector<Case>& cases);

/// Throws InputError if a request is not as valid as the file says.
std::vector<Case> read_vector_file(const io::Value& file);

} // namespace sumrank::conform
