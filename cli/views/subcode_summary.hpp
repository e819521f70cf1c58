#pragma once

#include <sumrank/io/json.hpp>

#include <string>

namespace sumrank {
class Subcode;
} // namespace sumrank

namespace sumrank::cli {

/// The exact rate, radius and list bound, beside the paper's formulas.
std::string subcode_summary_text(const Subcode& subcode);
io::Json subcode_summary_json(const Subcode& subcode);

} // namespace sumrank::cli
