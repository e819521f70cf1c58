#pragma once

#include <sumrank/io/pasted.hpp>

#include "io/scanner.hpp"

/// What pasted text shares with the strict formats: the objects and their keys. `pasted` is null for strict input.
namespace sumrank::io::detail {

/// A document with its source in UTF-8, and no values yet.
std::shared_ptr<Document> unparsed_document(std::string_view bytes, std::string name);

/// Whether an object starts here. Braces without keys are a C initializer.
bool at_object(Scanner& in);
Node& parse_object(Scanner& in, std::size_t depth, const std::function<Node&()>& parse_value);

Tower read_tower(const Value& value, const Conventions* pasted);
CodeFile read_either_family(const Value& value, const Conventions* pasted);
/// The word of a word file.
Value word_in(const Value& file, bool may_be_erased);

/// How to read the lists of a message file.
struct MessageLists {
    std::function<Vector(const Value&)> message;
    std::function<Vector(const Value&)> information;
    /// How many elements a bare value has, if it is a list.
    std::function<std::optional<std::size_t>(const Value&)> length;
};

Vector read_message(const Value& file, const EvaluationCode& code, const Subcode* subcode, const MessageLists& lists);

} // namespace sumrank::io::detail
