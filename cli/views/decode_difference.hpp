#pragma once

#include <sumrank/subcodes/subcode.hpp>

namespace sumrank::cli {

/// What differs between two decodings of one word, as "the list". Spaces are compared as sets, and only if `canonical`:
/// the space of one Q depends on the interpolator. A list that is cut short must be part of one that is not.
std::optional<std::string_view> decode_difference(const SubcodeDecoding& one, const SubcodeDecoding& other,
                                                  bool canonical);

} // namespace sumrank::cli
