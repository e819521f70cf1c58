#pragma once

#include <sumrank/io/text.hpp>
#include <sumrank/limits.hpp>

#include <functional>

#include "io/characters.hpp"
#include "io/document.hpp"

namespace sumrank::io::detail {

/// A place in a document's source: the blanks, comments and strings that every grammar has, and the making of values.
struct Scanner {
    Document& document;
    std::string_view source = document.source;
    std::size_t at = 0;
    /// Where the comment that was last passed starts.
    std::optional<std::size_t> last_comment = std::nullopt;
    /// Asked at each #, since in a table #N/A is no comment.
    std::function<bool()> hash_starts_cell = [] { return false; };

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

    [[nodiscard]] bool at_end() const { return at == source.size(); }
    [[nodiscard]] std::string_view rest() const { return source.substr(at); }
    [[nodiscard]] char peek() const { return at_end() ? '\0' : source[at]; }
    [[nodiscard]] std::string_view line() const { return rest().substr(0, rest().find_first_of("\r\n")); }
    [[nodiscard]] bool at_line_end() const { return at_end() || peek() == '\n' || peek() == '\r'; }
    [[nodiscard]] std::string upcoming() const {
        return at_end() ? "the end of the file" : io::quoted(rest().substr(0, rest().find_first_of("\r\n", 1)));
    }
    bool take(char c) {
        const bool present = !at_end() && source[at] == c;
        at += present ? 1 : 0;
        return present;
    }

    [[noreturn]] void fail_at(std::size_t offset, const std::string& cause) const {
        throw FileError(concat(document.position(offset), ": ", cause));
    }
    [[noreturn]] void fail(const std::string& cause) const { fail_at(at, cause); }
    [[noreturn]] void fail_expecting(std::string_view what) const {
        fail(concat("expected ", what, ", and found ", upcoming()));
    }
    void require_more(std::size_t bracket) const {
        if (at_end()) {
            fail_at(bracket, concat("this \"", source[bracket], "\" is never closed: is the file cut short?"));
        }
    }
    void enforce(std::string_view what, std::size_t value, std::size_t limit) const {
        if (value > limit) {
            limits::enforce(concat(document.position(at), ": ", what), value, limit);
        }
    }

    [[nodiscard]] bool at_comment() const {
        return peek() == '#' ? !hash_starts_cell() : rest().starts_with("//") || rest().starts_with("/*");
    }

    void skip_blanks() {
        while (const std::size_t length = at_comment() ? comment_length() : space_length(rest())) {
            at += length;
        }
    }

    std::size_t comment_length() {
        last_comment = at;
        if (!rest().starts_with("/*")) {
            return line().size();
        }
        const std::size_t close = rest().find("*/", 2);
        if (close == std::string_view::npos) {
            fail("this comment is never closed");
        }
        return close + 2;
    }

    std::string_view take_character() {
        const std::size_t length = character_length(rest());
        if (length == 0 || peek() == '\0') {
            fail(concat("the byte ", io::quoted({&source[at], 1}), " is not text: save the file as UTF-8 or UTF-16"));
        }
        at += length;
        return source.substr(at - length, length);
    }

    /// From its backslash on.
    std::string parse_escape() {
        std::u16string units;
        for (; rest().starts_with("\\u"); at += 6) {
            const std::string_view digits = rest().substr(2, 4);
            if (std::ranges::count_if(digits, [](char c) { return digit_value(c) < 16; }) != 4) {
                fail("\\u needs four hexadecimal digits");
            }
            units += static_cast<char16_t>(std::stoul(std::string(digits), nullptr, 16));
        }
        std::string text;
        if (units.empty() && take('\\')) {
            const std::size_t i = std::string_view("\"'\\/bfnrt").find(peek());
            if (i == std::string_view::npos) {
                fail(concat("a backslash cannot be followed by ", upcoming()));
            }
            text = "\"'\\/\b\f\n\r\t"[i];
            ++at;
        } else if (!append_utf8(text, units)) {
            fail("a \\u escape here is half of a surrogate pair");
        }
        return text;
    }

    /// Magma breaks a long number with a backslash at the end of the line.
    bool take_line_continuation() {
        const std::size_t length = rest().starts_with("\\\n") ? 2 : rest().starts_with("\\\r\n") ? 3 : 0;
        at += length;
        return length != 0;
    }

    std::string parse_string() {
        const std::size_t start = at;
        std::string text;
        for (const char quote = source[at++]; !take(quote);) {
            if (at_line_end()) {
                fail_at(start, "this string is not closed on its line");
            }
            if (!take_line_continuation()) {
                text += peek() == '\\' ? parse_escape() : std::string(take_character());
            }
        }
        return text;
    }

    [[nodiscard]] bool at_quote() const { return peek() == '"' || peek() == '\''; }
    [[nodiscard]] bool at_bare_text() const { return !at_end() && !is_among(peek(), ",:;[]{}()\"'") && !at_comment(); }

    std::string_view take_bare_character() {
        if (rest().starts_with("\u201C") || rest().starts_with("\u2018")) {
            fail("this is a typographic quotation mark: use \" instead");
        }
        return take_character();
    }

    Node& new_node(Value::Type type, std::size_t offset, std::string text = {}) {
        enforce("the number of values in the file", document.nodes.size() + 1, limits::file_values);
        if (type == Value::Type::bare && is_one_of(text, {"null", "None"})) {
            type = Value::Type::null;
        } else if (type == Value::Type::bare && is_one_of(text, {"true", "false", "True", "False"})) {
            type = Value::Type::boolean;
        }
        const auto index = static_cast<std::uint32_t>(document.nodes.size());
        return document.nodes.emplace_back(Node{type, index, static_cast<std::uint32_t>(offset), std::move(text)});
    }
};

} // namespace sumrank::io::detail
