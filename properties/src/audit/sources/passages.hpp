#pragma once

#include "audit/sources/excerpts.hpp"

// This is no parser. It relies on the project's layout, in which just the top-level items begin in the first column.

namespace sumrank::audit {

/// A top-level item of a file, with the comment above it.
struct Passage {
    std::string_view file;
    std::size_t line;
    std::string_view text;
    /// The text without that comment.
    std::string_view code;
    /// What it defines, once that is known.
    std::string name = {};
};

/// How a language begins a comment, and the characters that can end an item.
struct Syntax {
    std::string_view comment;
    std::string_view endings;
};

std::vector<Passage> passages_of(std::string_view file, std::string_view contents, const Syntax& syntax);

/// The identifiers, in order.
std::vector<std::string_view> identifiers_of(std::string_view code);

/// The `shown` passages. Under the `heading` follow, in the order of their file, the `context` and each of the
/// `helpers` that anything else in the excerpt names.
Excerpt excerpt_of(const std::vector<Passage>& shown, std::string_view heading, std::vector<Passage> context,
                   std::vector<Passage> helpers);

} // namespace sumrank::audit
