#pragma once

#include <sumrank/io/value.hpp>

#include <deque>

namespace sumrank::io::detail {

struct Node {
    Value::Type type;
    std::uint32_t index;  ///< In Document::nodes.
    std::uint32_t offset; ///< Where it starts in the source; for a member, where its key does.
    std::string text;
    std::string key = {};
    const Node* parent = nullptr;
    std::vector<Node*> children = {};

    void adopt(Node& child) { children.emplace_back(&child)->parent = this; }
};

/// A parsed file. It owns every node, so that nothing recurses to free them.
struct Document {
    std::string name;
    std::string source;
    std::deque<Node> nodes;

    /// As "code.json:3:14", with the column in characters.
    [[nodiscard]] std::string position(std::size_t offset) const;
};

} // namespace sumrank::io::detail
