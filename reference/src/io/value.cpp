#include <sumrank/io/text.hpp>

#include "io/characters.hpp"
#include "io/document.hpp"

namespace sumrank::io {
namespace {

/// A LimitExceeded that names its place already.
class PlacedLimit : public LimitExceeded {
public:
    using LimitExceeded::LimitExceeded;
};

/// As "beta[1][0]".
std::string path_of(const detail::Node& node) {
    if (node.parent == nullptr) {
        return "";
    }
    const std::string outer = path_of(*node.parent);
    if (node.parent->type == Value::Type::object) {
        const std::string key = io::quoted(node.key);
        return concat(outer, outer.empty() ? "" : ".", key.substr(1, key.size() - 2));
    }
    return concat(outer, '[', std::ranges::find(node.parent->children, &node) - node.parent->children.begin(), ']');
}

std::string description_of(const detail::Node& node) {
    if (node.type == Value::Type::array || node.type == Value::Type::object) {
        return node.type == Value::Type::array ? "a list" : "an object";
    }
    return node.type == Value::Type::null || node.type == Value::Type::boolean ? node.text : io::quoted(node.text);
}

} // namespace

std::string detail::Document::position(std::size_t offset) const {
    const std::string_view before = std::string_view(source).substr(0, offset);
    const std::string_view line = before.substr(before.find_last_of("\r\n") + 1);
    const auto starts_character = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80U; };
    return concat(name, ':', count_line_ends(before) + 1, ':', std::ranges::count_if(line, starts_character) + 1);
}

Value::Value(std::shared_ptr<const detail::Document> document, std::uint32_t index)
    : document_(std::move(document)), index_(index) {}

Value::Type Value::type() const { return document_->nodes[index_].type; }

void Value::require_type(Type expected, const char* name) const {
    if (type() != expected) {
        fail(concat("expected ", name, ", and found ", description_of(document_->nodes[index_])));
    }
}

bool Value::boolean() const {
    require_type(Type::boolean, "true or false");
    return document_->nodes[index_].text.ends_with("rue");
}

std::string Value::text() const {
    if (type() != Type::bare) {
        require_type(Type::string, "a number or a string");
    }
    return document_->nodes[index_].text;
}

std::uint64_t Value::number() const {
    if (type() != Type::string) {
        require_type(Type::bare, "an integer");
    }
    return blame([&] { return parse_number(document_->nodes[index_].text); });
}

std::size_t Value::choice(const std::vector<std::string_view>& names) const {
    const std::string written = text();
    const std::string lower = detail::lower_case(detail::trimmed(written));
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (lower == detail::lower_case(names[i])) {
            return i;
        }
    }
    fail(concat("unknown name ", io::quoted(written), "; ", suggestion(written, names)));
}

std::size_t Value::size() const {
    if (!is_object()) {
        require_type(Type::array, "a list");
    }
    return document_->nodes[index_].children.size();
}

std::vector<Value> Value::items() const {
    require_type(Type::array, "a list");
    std::vector<Value> all;
    for (const detail::Node* child : document_->nodes[index_].children) {
        all.emplace_back(document_, child->index);
    }
    return all;
}

std::vector<std::pair<std::string, Value>> Value::members() const {
    require_type(Type::object, "an object");
    std::vector<std::pair<std::string, Value>> all;
    for (const detail::Node* child : document_->nodes[index_].children) {
        all.emplace_back(child->key, Value(document_, child->index));
    }
    return all;
}

std::optional<Value> Value::find(std::string_view key) const {
    require_type(Type::object, "an object");
    for (const detail::Node* child : document_->nodes[index_].children) {
        if (child->key == key) {
            return Value(document_, child->index);
        }
    }
    return std::nullopt;
}

Value Value::at(std::string_view key) const {
    const std::optional<Value> member = find(key);
    if (!member) {
        fail(concat("the key \"", key, "\" is missing"));
    }
    return *member;
}

void Value::allow_keys(const std::vector<std::string_view>& keys) const {
    for (const auto& [key, member] : members()) {
        if (std::find(keys.begin(), keys.end(), key) == keys.end()) {
            member.fail(concat("unknown key ", io::quoted(key), "; ", suggestion(key, keys)));
        }
    }
}

std::string Value::place() const {
    const std::string path = path_of(document_->nodes[index_]);
    return concat(document_->position(document_->nodes[index_].offset), path.empty() ? "" : ": ", path);
}

void Value::fail(const std::string& cause) const { throw FileError(concat(place(), ": ", cause)); }

void Value::rethrow_here() const {
    try {
        throw;
    } catch (const FileError&) {
        throw;
    } catch (const PlacedLimit&) {
        throw;
    } catch (const LimitExceeded& error) {
        throw PlacedLimit(concat(place(), ": ", error.what()));
    } catch (const InputError& error) {
        fail(error.what());
    }
}

} // namespace sumrank::io
