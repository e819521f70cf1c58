#pragma once

#include <sumrank/io/value.hpp>

namespace sumrank::io::detail {

/// A range of Document::strings.
struct TextRange {
    std::uint32_t first = 0;
    std::uint32_t size = 0;
};

struct Node {
    Value::Type type;
    std::uint32_t offset; ///< Where it starts in the source; for a member, where its key does.
    std::uint32_t parent;
    std::uint32_t end; ///< The index after its last descendant.
    TextRange key;
    TextRange text;
};

/// A parsed file, as one flat array in the order of the source, so that nothing recurses to free it.
struct Document {
    std::string name;
    std::string source;
    std::string strings;
    std::vector<Node> nodes;

    [[nodiscard]] std::string_view view(TextRange range) const {
        return std::string_view(strings).substr(range.first, range.size);
    }
    /// As "code.json:3:14", with the column in characters.
    [[nodiscard]] std::string position(std::size_t offset) const;
};

/// In a handler of InputError: throws it again with `place` before its message, unless it has a place already.
[[noreturn]] void rethrow_at(const std::string& place);

} // namespace sumrank::io::detail
