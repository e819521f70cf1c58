#pragma once

// nlohmann-json's parser is not used here: it keeps no places, takes no trailing commas, and puts long integers
// through a double.

#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include <unordered_map>

#include "io/characters.hpp"
#include "io/strict/document.hpp"

namespace sumrank::io::detail {

/// A document with its source in UTF-8, and no values yet.
std::shared_ptr<Document> unparsed_document(std::string_view bytes, std::string name);

/// JSON as people save it. layout.cpp extends it to what other programs print.
class DocumentParser {
public:
    explicit DocumentParser(Document& document) : document_(document), source_(document.source) {}
    virtual ~DocumentParser() = default;
    DocumentParser(const DocumentParser&) = delete;
    DocumentParser& operator=(const DocumentParser&) = delete;

    void parse_file() {
        skip_blanks();
        require_text();
        parse_value(0, at_, {}, 0);
        skip_blanks();
        if (take(';')) { // a statement copied from Magma or C
            skip_blanks();
        }
        require_end();
    }

protected:
    void require_text() const {
        if (at_end()) {
            fail("there is nothing to read: the input is empty, or holds only comments");
        }
    }
    void require_end() const {
        if (!at_end()) {
            fail(concat("a file holds one value, and this one goes on with ", upcoming()));
        }
    }

    [[nodiscard]] bool at_end() const { return at_ == source_.size(); }
    [[nodiscard]] std::string_view rest() const { return source_.substr(at_); }
    [[nodiscard]] char peek() const { return at_end() ? '\0' : source_[at_]; }
    [[nodiscard]] std::string upcoming() const {
        return at_end() ? "the end of the file" : io::quoted(rest().substr(0, rest().find_first_of("\r\n", 1)));
    }
    bool take(char c) {
        const bool present = !at_end() && source_[at_] == c;
        at_ += present ? 1 : 0;
        return present;
    }

    [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const {
        throw FileError(concat(document_.position(offset), ": ", cause));
    }
    [[noreturn]] void fail(const std::string& cause) const { fail_at(at_, cause); }
    void enforce(std::string_view what, std::size_t value, std::size_t limit) const {
        if (value > limit) {
            limits::enforce(concat(document_.position(at_), ": ", what), value, limit);
        }
    }

    [[nodiscard]] virtual bool at_comment() const {
        return peek() == '#' || (peek() == '/' && (rest().starts_with("//") || rest().starts_with("/*")));
    }

    void skip_blanks() {
        while (true) {
            if (const std::size_t length = space_length(rest())) {
                at_ += length;
            } else if (!at_comment()) {
                return;
            } else if (rest().starts_with("/*")) {
                const std::size_t close = source_.find("*/", at_ + 2);
                if (close == std::string_view::npos) {
                    fail("this comment is never closed");
                }
                at_ = close + 2;
            } else {
                while (!at_end() && peek() != '\n' && peek() != '\r') {
                    ++at_;
                }
            }
        }
    }

    [[nodiscard]] TextRange stored_since(std::size_t first) const {
        return {static_cast<std::uint32_t>(first), static_cast<std::uint32_t>(document_.strings.size() - first)};
    }

    void copy_character() {
        const std::size_t length = character_length(rest());
        if (length == 0 || peek() == '\0') {
            fail(
                concat("the byte ", io::quoted(rest().substr(0, 1)), " is not text: save the file as UTF-8 or UTF-16"));
        }
        for (std::size_t i = 0; i < length; ++i) {
            document_.strings += source_[at_++];
        }
    }

    char32_t parse_utf16_unit() {
        char32_t unit = 0;
        for (int i = 0; i < 4; ++i, ++at_) {
            if (digit_value(peek()) >= 16) {
                fail("\\u needs four hexadecimal digits");
            }
            unit = unit * 16 + digit_value(peek());
        }
        return unit;
    }

    void parse_escape() {
        constexpr std::string_view written = "\"'\\/bfnrt";
        constexpr std::string_view meant = "\"'\\/\b\f\n\r\t";
        if (const std::size_t i = written.find(peek()); i != std::string_view::npos) {
            document_.strings += meant[i];
            ++at_;
            return;
        }
        if (!take('u')) {
            fail(concat("a backslash cannot be followed by ", upcoming()));
        }
        char32_t code_point = parse_utf16_unit();
        if (is_surrogate(code_point)) {
            const char32_t low = take('\\') && take('u') ? parse_utf16_unit() : 0;
            if (!are_surrogate_pair(code_point, low)) {
                fail("this \\u escape is half of a surrogate pair");
            }
            code_point = join_surrogates(code_point, low);
        }
        append_utf8(document_.strings, code_point);
    }

    /// Magma breaks a long number with a backslash at the end of the line.
    bool take_line_continuation() {
        const std::size_t length = rest().starts_with("\\\n") ? 2 : rest().starts_with("\\\r\n") ? 3 : 0;
        at_ += length;
        return length != 0;
    }

    TextRange parse_string() {
        const std::size_t start = at_;
        const std::size_t first = document_.strings.size();
        const char quote = source_[at_++];
        while (!take(quote)) {
            if (at_end() || peek() == '\n' || peek() == '\r') {
                fail_at(start, "this string is not closed on its line");
            }
            if (peek() != '\\') {
                copy_character();
            } else if (!take_line_continuation()) {
                ++at_;
                parse_escape();
            }
        }
        return stored_since(first);
    }

    [[nodiscard]] bool at_quote() const { return peek() == '"' || peek() == '\''; }
    [[nodiscard]] bool at_bare_text() const {
        switch (peek()) {
        case ',':
        case ':':
        case ';':
        case '[':
        case ']':
        case '{':
        case '}':
        case '(':
        case ')':
            return false;
        default:
            return !at_end() && !at_quote() && !at_comment();
        }
    }

    void refuse_typographic_quote() const {
        if (rest().starts_with("\u201C") || rest().starts_with("\u2018")) {
            fail("this is a typographic quotation mark: use \" instead");
        }
    }

    /// Up to the next punctuation. It goes past the end of a line only after an operator, as a wrapped polynomial does.
    TextRange parse_bare() {
        const std::size_t first = document_.strings.size();
        char last = '\0';
        while (at_bare_text()) {
            if ((peek() == '\n' || peek() == '\r') && last != '+' && last != '-' && last != '*') {
                skip_blanks();
                if (peek() != '+') {
                    break;
                }
            }
            refuse_typographic_quote();
            if (peek() != '\\' || !take_line_continuation()) {
                last = space_length(rest()) == 0 ? peek() : last;
                copy_character();
            }
        }
        document_.strings.resize(first + trimmed(document_.view(stored_since(first))).size());
        return stored_since(first);
    }

    /// A key and its colon, if they come next.
    std::optional<TextRange> parse_key() {
        if (!at_quote() && !at_bare_text()) {
            return std::nullopt;
        }
        const TextRange key = at_quote() ? parse_string() : parse_bare();
        skip_blanks();
        return take(':') ? std::optional(key) : std::nullopt;
    }

    /// Braces without keys are a C initializer.
    bool braces_hold_members() {
        const std::size_t start = at_++;
        const std::size_t stored = document_.strings.size();
        skip_blanks();
        const bool quoted_name = at_quote() && at_ + 1 < source_.size() && is_letter(source_[at_ + 1]);
        const bool members = peek() == '}' || parse_key() || (quoted_name && peek() != ',' && peek() != '}');
        at_ = start;
        document_.strings.resize(stored);
        return members;
    }

    void parse_member(std::uint32_t object, std::size_t depth, std::unordered_map<std::string, std::size_t>& seen) {
        const std::size_t start = at_;
        const std::optional<TextRange> key = parse_key();
        if (!key) {
            fail(concat("expected ", at_ == start ? "a key" : "\":\" after the key", ", and found ", upcoming()));
        }
        enforce("the number of keys in an object", seen.size() + 1, limits::object_keys);
        if (const auto [earlier, fresh] = seen.emplace(document_.view(*key), start); !fresh) {
            fail_at(start, concat("duplicate key ", io::quoted(earlier->first), ", first given at ",
                                  document_.position(earlier->second)));
        }
        skip_blanks();
        parse_value(object, start, *key, depth);
    }

    void parse_container(std::uint32_t index, char close, std::size_t depth) {
        enforce("the nesting depth", depth, limits::nesting);
        const std::size_t start = at_++;
        const bool object = document_.nodes[index].type == Value::Type::object;
        std::unordered_map<std::string, std::size_t> keys;
        for (skip_blanks(); !take(close); skip_blanks()) {
            if (at_end()) {
                fail_at(start, concat("this \"", source_[start], "\" is never closed: is the file cut short?"));
            }
            if (object) {
                parse_member(index, depth, keys);
            } else {
                parse_value(index, at_, {}, depth);
            }
            skip_blanks();
            if (!take(',') && peek() != close && !at_end()) {
                fail(concat("expected \",\" or \"", close, "\", and found ", upcoming()));
            }
        }
    }

    void set_word(Node& node, TextRange text) {
        node.text = text;
        const std::string_view word = document_.view(node.text);
        if (word == "null" || word == "None") {
            node.type = Value::Type::null;
        } else if (word == "true" || word == "false" || word == "True" || word == "False") {
            node.type = Value::Type::boolean;
        }
    }

    std::uint32_t open_node(Value::Type type, std::uint32_t parent, std::size_t offset, TextRange key = {}) {
        enforce("the number of values in the file", document_.nodes.size() + 1, limits::file_values);
        document_.nodes.push_back({type, static_cast<std::uint32_t>(offset), parent, 0, key, {}});
        return static_cast<std::uint32_t>(document_.nodes.size() - 1);
    }
    void close_node(std::uint32_t index) {
        document_.nodes[index].end = static_cast<std::uint32_t>(document_.nodes.size());
    }

    /// Reads a value into the newest node.
    virtual void fill_node(std::uint32_t index, std::size_t depth) {
        std::vector<Node>& nodes = document_.nodes;
        if (const std::size_t bracket = std::string_view("[({").find(peek()); bracket != std::string_view::npos) {
            nodes[index].type = peek() == '{' && braces_hold_members() ? Value::Type::object : Value::Type::array;
            parse_container(index, "])}"[bracket], depth + 1);
        } else if (at_quote()) {
            nodes[index].type = Value::Type::string;
            nodes[index].text = parse_string();
        } else if (at_bare_text()) {
            set_word(nodes[index], parse_bare());
        } else {
            fail(concat("expected a value, and found ", upcoming()));
        }
    }

    void parse_value(std::uint32_t parent, std::size_t offset, TextRange key, std::size_t depth) {
        const std::uint32_t index = open_node(Value::Type::bare, parent, offset, key);
        fill_node(index, depth);
        close_node(index);
    }

    Document& document_;
    std::string_view source_;
    std::size_t at_ = 0;
};

} // namespace sumrank::io::detail
