#pragma once

#include "io/document.hpp"
#include "io/elements/generators.hpp"

namespace sumrank::io::detail {

/// Every size and modulus that the text gives a field: in a command, a title, a comment or a constructor.
std::vector<NamedField> fields_named_in(const Document& document);

/// Throws unless each is this field, its prime field, or a subfield that is named along with it.
Definitions check_named_fields(const Pasted& file, const Field& field);

} // namespace sumrank::io::detail
