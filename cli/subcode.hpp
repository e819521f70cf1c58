#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/io/json.hpp>
#include <sumrank/lrs.hpp>

#include <variant>

#include "arguments.hpp"

namespace sumrank {
class Subcode;
} // namespace sumrank

namespace sumrank::cli {

/// The options of `code lrs` and `code flrs` that ask for a subcode.
std::vector<Parameter> lrs_subcode_parameters();
std::vector<Parameter> flrs_subcode_parameters();
/// Null if none is asked for.
std::shared_ptr<const Subcode> subcode_from(const Arguments& arguments, const std::variant<LrsCode, FlrsCode>& code);

/// The exact rate, radius and list bound, beside the paper's formulas.
std::string subcode_summary_text(const Subcode& subcode);
io::Json subcode_summary_json(const Subcode& subcode);

/// Narrates one scene for each subcode, and returns their records.
io::Json subcode_demo(std::uint64_t seed, std::ostream& text);

} // namespace sumrank::cli
