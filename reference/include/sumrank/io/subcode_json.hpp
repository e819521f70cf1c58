#pragma once

#include <sumrank/io/json.hpp>
#include <sumrank/subcodes/subcode.hpp>

namespace sumrank::io {

/// "1/4" or "0.25", strictly between 0 and 1.
Fraction parse_fraction(std::string_view text);

/// A code file's "subcode". If it gives "epsilon" and no other parameters, they are derived from that.
Subcode read_subcode(const Value& value, const std::variant<LrsCode, FlrsCode>& code);

/// A code file's "subcode".
Json to_json(const SubcodeSpec& spec);
/// That of a subcode that has been built.
Json to_json(const Subcode& subcode);

} // namespace sumrank::io
