#include <sumrank/io/text.hpp>
#include <sumrank/io/value.hpp>

#include "io/characters.hpp"
#include "io/document.hpp"

namespace sumrank::io {
namespace {

/// A LimitExceeded that names its place already.
class PlacedLimit : public LimitExceeded {
public:
    using LimitExceeded::LimitExceeded;
};

std::vector<std::uint32_t> children_of(const detail::Document& document, std::uint32_t index) {
    std::vector<std::uint32_t> children;
    for (std::uint32_t child = index + 1; child < document.nodes[index].end; child = document.nodes[child].end) {
        children.push_back(child);
    }
    return children;
}

/// As "beta[1][0]".
std::string path_of(const detail::Document& document, std::uint32_t index) {
    if (index == 0) {
        return "";
    }
    const detail::Node& node = document.nodes[index];
    const std::string outer = path_of(document, node.parent);
    if (document.nodes[node.parent].type == Value::Type::object) {
        const std::string key = io::quoted(document.view(node.key));
        return concat(outer, outer.empty() ? "" : ".", key.substr(1, key.size() - 2));
    }
    const std::vector<std::uint32_t> siblings = children_of(document, node.parent);
    return concat(outer, '[', std::lower_bound(siblings.begin(), siblings.end(), index) - siblings.begin(), ']');
}

std::string description_of(const Value& value) {
    switch (value.type()) {
    case Value::Type::null:
        return "null";
    case Value::Type::boolean:
        return value.boolean() ? "true" : "false";
    case Value::Type::array:
        return "a list";
    case Value::Type::object:
        return "an object";
    default:
        return io::quoted(value.text());
    }
}

} // namespace

std::string detail::Document::position(std::size_t offset) const {
    std::size_t line = 1;
    std::size_t column = 1;
    for (std::size_t i = 0; i < offset; ++i) {
        if (source[i] == '\n' || (source[i] == '\r' && source[i + 1] != '\n')) {
            ++line;
            column = 1;
        } else if (!is_continuation(source[i])) {
            ++column;
        }
    }
    return concat(name, ':', line, ':', column);
}

void detail::rethrow_at(const std::string& place) {
    try {
        throw;
    } catch (const FileError&) {
        throw;
    } catch (const PlacedLimit&) {
        throw;
    } catch (const LimitExceeded& error) {
        throw PlacedLimit(concat(place, ": ", error.what()));
    } catch (const InputError& error) {
        throw FileError(concat(place, ": ", error.what()));
    }
}

Value::Value(std::shared_ptr<const detail::Document> document, std::uint32_t index)
    : document_(std::move(document)), index_(index) {}

Value::Type Value::type() const { return document_->nodes[index_].type; }

void Value::require_type(Type expected, const char* name) const {
    if (type() != expected) {
        fail(concat("expected ", name, ", and found ", description_of(*this)));
    }
}

bool Value::boolean() const {
    require_type(Type::boolean, "true or false");
    return document_->view(document_->nodes[index_].text).ends_with("rue");
}

std::string Value::text() const {
    if (type() != Type::bare) {
        require_type(Type::string, "a number or a string");
    }
    return std::string(document_->view(document_->nodes[index_].text));
}

std::uint64_t Value::number() const {
    if (type() != Type::string) {
        require_type(Type::bare, "an integer");
    }
    return blame([&] { return parse_number(document_->view(document_->nodes[index_].text)); });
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
    return children_of(*document_, index_).size();
}

std::vector<Value> Value::items() const {
    require_type(Type::array, "a list");
    std::vector<Value> all;
    for (const std::uint32_t child : children_of(*document_, index_)) {
        all.emplace_back(document_, child);
    }
    return all;
}

std::vector<std::pair<std::string, Value>> Value::members() const {
    require_type(Type::object, "an object");
    std::vector<std::pair<std::string, Value>> all;
    for (const std::uint32_t child : children_of(*document_, index_)) {
        all.emplace_back(document_->view(document_->nodes[child].key), Value(document_, child));
    }
    return all;
}

std::optional<Value> Value::find(std::string_view key) const {
    require_type(Type::object, "an object");
    for (const std::uint32_t child : children_of(*document_, index_)) {
        if (document_->view(document_->nodes[child].key) == key) {
            return Value(document_, child);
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
    const std::string path = path_of(*document_, index_);
    return concat(document_->position(document_->nodes[index_].offset), path.empty() ? "" : ": ", path);
}

void Value::fail(const std::string& cause) const { throw FileError(concat(place(), ": ", cause)); }

void Value::rethrow_here() const { detail::rethrow_at(place()); }

} // namespace sumrank::io
