// JSON as people save it. nlohmann-json's parser is not used here: it keeps no places, takes no trailing commas, and
// puts long integers through a double.

#include "io/strict/readers.hpp"

#include <sumrank/io/file.hpp>

#include <unordered_map>

namespace sumrank::io {
namespace detail {
namespace {

/// Up to the next punctuation. It goes past the end of a line only at an operator, as a wrapped polynomial does.
TextRange parse_bare(Scanner& in) {
    const std::size_t first = in.document.strings.size();
    char last = '\0';
    while (in.at_bare_text()) {
        if (in.at_line_end() && !is_among(last, "+-*")) {
            in.skip_blanks();
            if (in.peek() != '+') {
                break;
            }
        }
        in.refuse_typographic_quote();
        if (!in.take_line_continuation()) {
            last = space_length(in.rest()) == 0 ? in.peek() : last;
            in.copy_character();
        }
    }
    in.document.strings.resize(first + trimmed(in.document.view(in.stored_since(first))).size());
    return in.stored_since(first);
}

/// A key and its colon, if they come next.
std::optional<TextRange> parse_key(Scanner& in) {
    if (!in.at_quote() && !in.at_bare_text()) {
        return std::nullopt;
    }
    const TextRange key = in.at_quote() ? in.parse_string() : parse_bare(in);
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

void fill_strictly(Scanner& in, std::uint32_t index, std::size_t depth) {
    if (at_object(in)) {
        parse_object(in, index, depth + 1, [&](std::uint32_t member) { fill_strictly(in, member, depth + 1); });
    } else if (const std::size_t bracket = std::string_view("[({").find(in.peek()); bracket != std::string_view::npos) {
        in.document.nodes[index].type = Value::Type::array;
        parse_items(in, "])}"[bracket], depth + 1,
                    [&] { fill_strictly(in, in.open_node(Value::Type::bare, index, in.at), depth + 1); });
    } else if (in.at_quote()) {
        in.document.nodes[index].type = Value::Type::string;
        in.document.nodes[index].text = in.parse_string();
    } else if (in.at_bare_text()) {
        in.set_word(index, parse_bare(in));
    } else {
        in.fail_expecting("a value");
    }
    in.close_node(index);
}

} // namespace

std::shared_ptr<Document> unparsed_document(std::string_view bytes, std::string name) {
    auto document = std::make_shared<Document>();
    document->name = std::move(name);
    try {
        limits::enforce("the size in bytes", bytes.size(), limits::file_bytes);
        document->source = to_utf8(bytes);
    } catch (const InputError&) {
        rethrow_at(document->name);
    }
    return document;
}

bool at_object(Scanner& in) {
    const std::size_t start = in.at;
    const std::size_t stored = in.document.strings.size();
    if (!in.take('{')) {
        return false;
    }
    in.skip_blanks();
    const bool quoted_name = in.at_quote() && in.rest().size() > 1 && is_letter(in.rest()[1]);
    const bool members = in.peek() == '}' || parse_key(in) || (quoted_name && !is_among(in.peek(), ",}"));
    in.at = start;
    in.document.strings.resize(stored);
    return members;
}

void parse_object(Scanner& in, std::uint32_t index, std::size_t depth, const std::function<void(std::uint32_t)>& fill) {
    in.document.nodes[index].type = Value::Type::object;
    std::unordered_map<std::string, std::size_t> seen;
    parse_items(in, '}', depth, [&] {
        const std::size_t start = in.at;
        const std::optional<TextRange> key = parse_key(in);
        if (!key) {
            in.fail_expecting(in.at == start ? "a key" : "\":\" after the key");
        }
        in.enforce("the number of keys in an object", seen.size() + 1, limits::object_keys);
        if (const auto [earlier, fresh] = seen.emplace(in.document.view(*key), start); !fresh) {
            in.fail_at(start, concat("duplicate key ", io::quoted(earlier->first), ", first given at ",
                                     in.document.position(earlier->second)));
        }
        in.skip_blanks();
        fill(in.open_node(Value::Type::bare, index, start, *key));
    });
}

} // namespace detail

Value parse(std::string_view bytes, std::string name) {
    const std::shared_ptr<detail::Document> document = detail::unparsed_document(bytes, std::move(name));
    detail::Scanner in{*document};
    in.skip_blanks();
    in.require_text();
    detail::fill_strictly(in, in.open_node(Value::Type::bare, 0, in.at), 0);
    in.skip_blanks();
    in.take(';'); // a statement copied from Magma or C
    in.skip_blanks();
    in.require_end();
    return {document, 0};
}

Value load(const std::string& path) { return parse(read_file(path), display_name(path)); }

} // namespace sumrank::io
