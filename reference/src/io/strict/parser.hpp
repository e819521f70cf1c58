#pragma once

#include "io/scanner.hpp"

namespace sumrank::io::detail {

/// A document with its source in UTF-8, and no values yet.
std::shared_ptr<Document> unparsed_document(std::string_view bytes, std::string name);

/// Whether an object starts here. Braces without keys are a C initializer.
bool at_object(Scanner& in);
/// Reads it into the node `index`, and has `fill` read each member's value into the node that it is given.
void parse_object(Scanner& in, std::uint32_t index, std::size_t depth, const std::function<void(std::uint32_t)>& fill);

} // namespace sumrank::io::detail
