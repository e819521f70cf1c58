// JSON as people save it. nlohmann-json's parser is not used here: it keeps no places, takes no trailing commas, and
// puts long integers through a double.

#include "io/strict/readers.hpp"

#include <sumrank/io/file.hpp>

#include <unordered_map>

namespace sumrank::io {
namespace detail {
namespace {

/// Up to the next punctuation. It goes past the end of a line only at an operator, as a wrapped polynomial does.
std::string parse_bare(Scanner& in) {
    std::string text;
    char last = '\0';
    while (in.at_bare_text()) {
        if (in.at_line_end() && !is_among(last, "+-*")) {
            in.skip_blanks();
            if (in.peek() != '+') {
                break;
            }
        }
        if (!in.take_line_continuation()) {
            last = space_length(in.rest()) == 0 ? in.peek() : last;
            text += in.take_bare_character();
        }
    }
    return std::string(trimmed(text));
}

/// A key and its colon, if they come next.
std::optional<std::string> parse_key(Scanner& in) {
    if (!in.at_quote() && !in.at_bare_text()) {
        return std::nullopt;
    }
    const std::string key = in.at_quote() ? in.parse_string() : parse_bare(in);
    in.skip_blanks();
    return in.take(':') ? std::optional(key) : std::nullopt;
}

template <class ParseItem> void parse_items(Scanner& in, char close, std::size_t depth, const ParseItem& parse_item) {
    in.enforce("the nesting depth", depth, limits::nesting);
    const std::size_t start = in.at++;
    for (in.skip_blanks(); !in.take(close); in.skip_blanks()) {
        in.require_more(start);
        parse_item();
        in.skip_blanks();
        if (!in.take(',') && in.peek() != close && !in.at_end()) {
            in.fail_expecting(concat("\",\" or \"", close, '"'));
        }
    }
}

Node& parse_strictly(Scanner& in, std::size_t depth) {
    const std::size_t start = in.at;
    const auto parse_inner = [&]() -> Node& { return parse_strictly(in, depth + 1); };
    if (at_object(in)) {
        return parse_object(in, depth + 1, parse_inner);
    }
    if (const std::size_t bracket = std::string_view("[({").find(in.peek()); bracket != std::string_view::npos) {
        Node& list = in.new_node(Value::Type::array, start);
        parse_items(in, "])}"[bracket], depth + 1, [&] { list.adopt(parse_inner()); });
        return list;
    }
    if (!in.at_quote() && !in.at_bare_text()) {
        in.fail_expecting("a value");
    }
    return in.at_quote() ? in.new_node(Value::Type::string, start, in.parse_string())
                         : in.new_node(Value::Type::bare, start, parse_bare(in));
}

} // namespace

std::shared_ptr<Document> unparsed_document(std::string_view bytes, std::string name) {
    limits::enforce(name + ": the size in bytes", bytes.size(), limits::file_bytes);
    try {
        std::string source = to_utf8(bytes);
        return std::make_shared<Document>(Document{std::move(name), std::move(source), {}});
    } catch (const InputError& error) {
        throw FileError(concat(name, ": ", error.what()));
    }
}

bool at_object(Scanner& in) {
    const std::size_t start = in.at;
    if (!in.take('{')) {
        return false;
    }
    in.skip_blanks();
    const bool quoted_name = in.at_quote() && in.rest().size() > 1 && is_letter(in.rest()[1]);
    const bool members = in.peek() == '}' || parse_key(in) || (quoted_name && !is_among(in.peek(), ",}"));
    in.at = start;
    return members;
}

Node& parse_object(Scanner& in, std::size_t depth, const std::function<Node&()>& parse_value) {
    Node& object = in.new_node(Value::Type::object, in.at);
    std::unordered_map<std::string, std::size_t> seen;
    parse_items(in, '}', depth, [&] {
        const std::size_t start = in.at;
        const std::optional<std::string> key = parse_key(in);
        if (!key) {
            in.fail_expecting(in.at == start ? "a key" : "\":\" after the key");
        }
        in.enforce("the number of keys in an object", seen.size() + 1, limits::object_keys);
        if (const auto [earlier, fresh] = seen.emplace(*key, start); !fresh) {
            in.fail_at(start, concat("duplicate key ", io::quoted(earlier->first), ", first given at ",
                                     in.document.position(earlier->second)));
        }
        in.skip_blanks();
        Node& member = parse_value();
        member.key = *key;
        member.offset = static_cast<std::uint32_t>(start);
        object.adopt(member);
    });
    return object;
}

} // namespace detail

Value parse(std::string_view bytes, std::string name) {
    const std::shared_ptr<detail::Document> document = detail::unparsed_document(bytes, std::move(name));
    detail::Scanner in{*document};
    in.skip_blanks();
    in.require_text();
    const detail::Node& root = detail::parse_strictly(in, 0);
    in.skip_blanks();
    in.take(';'); // a statement copied from Magma or C
    in.skip_blanks();
    in.require_end();
    return {document, root.index};
}

Value load(const std::string& path) { return parse(read_file(path), display_name(path)); }

} // namespace sumrank::io
