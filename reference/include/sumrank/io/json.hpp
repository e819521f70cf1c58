#pragma once

#include <sumrank/io/value.hpp>

#include <nlohmann/json_fwd.hpp>

namespace sumrank::io {

/// What writers return. Include <nlohmann/json.hpp> to use one.
using Json = nlohmann::ordered_json;

/// Strict JSON for people to read, ending in a newline: a list of plain values stays on one line.
std::string pretty(const Json& json);
/// Strict JSON on one line, with no newline. Like pretty(), it replaces bytes that are not UTF-8.
std::string compact(const Json& json);

/// A parsed value as strict JSON. Bare integers within 64 bits become numbers, and other bare text becomes strings.
Json to_json(const Value& value);
/// The other way, to hand built JSON to a reader.
Value to_value(const Json& json, std::string name);

} // namespace sumrank::io
