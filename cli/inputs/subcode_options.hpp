#pragma once

#include <sumrank/flrs.hpp>
#include <sumrank/io/json.hpp>
#include <sumrank/lrs.hpp>
#include <sumrank/subcodes/parameters.hpp>

#include <variant>

#include "shell/arguments.hpp"

namespace sumrank {
class Subcode;
} // namespace sumrank

namespace sumrank::cli {

/// The options of `code lrs` and `code flrs` that ask for a subcode.
std::vector<Parameter> lrs_subcode_parameters();
std::vector<Parameter> flrs_subcode_parameters();
/// Refuses a subcode of the other family.
void require_subcode_family(const Arguments& arguments, bool folded);
/// A rate or an ε, as 1/4, 0.25 or 25%.
Fraction parse_share(std::string_view text);
/// Null if none is asked for.
std::shared_ptr<const Subcode> subcode_from(const Arguments& arguments, const std::variant<LrsCode, FlrsCode>& code);

} // namespace sumrank::cli
