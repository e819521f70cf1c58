#include "io/pasted/list_parser.hpp"

#include <charconv>

#include "io/pasted/lines.hpp"
#include "io/strict/names.hpp"

namespace sumrank::io::detail {
namespace {

bool is_among(char c, std::string_view characters) { return characters.find(c) != std::string_view::npos; }

/// The integer that 12., 12.0 or 1.20e+01 is, if every digit of it is written out and a double holds it.
std::optional<std::string> exact_integer(std::string_view text) {
    constexpr std::size_t digits_of_a_double = 15;
    const std::size_t whole = digits_length(text);
    std::string_view rest = text.substr(whole);
    const std::string_view decimals = rest.starts_with('.') ? rest.substr(1, digits_length(rest.substr(1))) : "";
    rest.remove_prefix(rest.starts_with('.') ? decimals.size() + 1 : 0);
    std::size_t shift = 0;
    if (rest.size() == 4 && lower_case(rest).starts_with("e+") && digits_length(rest.substr(2)) == 2) {
        std::from_chars(&rest[2], &rest[2] + 2, shift);
    } else if (!rest.empty() || decimals.size() == 3) { // 1.000 may be a thousand
        return std::nullopt;
    }
    if (whole == 0 || shift > decimals.size() || whole + shift > digits_of_a_double ||
        decimals.find_first_not_of('0', shift) != std::string_view::npos) {
        return std::nullopt;
    }
    return std::string(text.substr(0, whole)).append(decimals.substr(0, shift));
}

} // namespace

// In a table, #N/A and #### are cells. Taken for comments, they would silently drop the rest of the line.
bool ListParser::at_comment() const {
    if (!around_.line || peek() != '#') {
        return DocumentParser::at_comment();
    }
    const std::string_view word =
        rest().substr(0, std::min<std::size_t>(rest().substr(0, 16).find_first_of(",;\t\r\n "), 16));
    const bool in_cell = at_ > 0 && is_among(source_[at_ - 1], ",;\t#") && (word.size() > 1 || source_[at_ - 1] == '#');
    return !(in_cell || word == "#N/A" || word == "#NV" || word.ends_with('!') || word.ends_with('?'));
}

void ListParser::note_field(NamedField field) {
    const auto same = [&](const NamedField& known) {
        return known.order == field.order && known.modulus == field.modulus;
    };
    if (std::none_of(fields.begin(), fields.end(), same)) {
        enforce("the number of fields named", fields.size() + 1, limits::nesting);
        field.place = document_.position(at_);
        fields.push_back(std::move(field));
    }
}

void ListParser::skip_quoted() {
    const char quote = source_[at_++];
    while (!at_line_end() && !take(quote)) {
        at_ = std::min(at_ + (rest().starts_with("\\\r\n") ? 3 : peek() == '\\' ? 2 : 1), source_.size());
    }
}

void ListParser::skip_continued_blanks() {
    do {
        skip_blanks();
    } while (take_line_continuation());
}

ListParser::Level ListParser::look_ahead(bool line) {
    Level level;
    bool after_semicolon = false;
    for (std::size_t depth = 0; !at_end() && depth <= limits::nesting;) {
        const char c = peek();
        if (depth == 0 && (is_among(c, "])}") || (line && (at_line_end() || at_comment())))) {
            break;
        }
        if (at_comment()) {
            skip_blanks();
        } else if (!take_line_continuation()) {
            // A final semicolon ends a statement, and separates nothing.
            level.semicolons |= after_semicolon && c != ';' && space_length(rest()) == 0;
            after_semicolon |= depth == 0 && c == ';';
            level.commas |= depth == 0 && c == ',';
            depth += is_among(c, "[({") ? 1 : 0;
            depth -= is_among(c, "])}") ? 1 : 0;
            at_quote() ? skip_quoted() : void(++at_);
        }
    }
    return level;
}

/// A parenthesis starts an expression if an operator or a variable follows its partner.
bool ListParser::opens_list() {
    if (peek() != '(') {
        return peek() == '[' || peek() == '{';
    }
    const std::size_t start = at_++;
    const bool commas = look_ahead(false).commas;
    take(')');
    const bool juxtaposed = name_length(rest()) > 0;
    skip_continued_blanks();
    const bool expression = !commas && (juxtaposed || is_among(peek(), "*^+-"));
    at_ = start;
    return !expression;
}

void ListParser::fill_node(std::uint32_t index, std::size_t depth) {
    const Surroundings outer = around_;
    around_.line = false;
    if (at_quote()) {
        DocumentParser::fill_node(index, depth);
    } else if (peek() == '{' && braces_hold_members()) {
        around_ = {.object = true};
        DocumentParser::fill_node(index, depth);
    } else if (constructor_length(rest()) > 0) {
        parse_constructor(index, depth + 1);
    } else if (opens_list()) {
        parse_list(index, depth + 1);
    } else {
        around_ = outer;
        if (!at_bare_text() && peek() != '(') {
            fail(concat("expected a value, and found ", upcoming()));
        }
        set_word(document_.nodes[index], parse_expression());
    }
    around_ = outer;
}

void ListParser::parse_list(std::uint32_t index, std::size_t depth) {
    enforce("the nesting depth", depth, limits::nesting);
    const char close = peek() == '[' ? ']' : peek() == '(' ? ')' : '}';
    const std::size_t start = at_++;
    const Level level = look_ahead(false);
    at_ = start + 1;
    around_.spaced = !level.commas;
    document_.nodes[index].type = Value::Type::array;
    for (skip_continued_blanks(); !take(close); skip_continued_blanks()) {
        if (at_end()) {
            fail_at(start, concat("this \"", source_[start], "\" is never closed: is the file cut short?"));
        }
        const std::uint32_t row = level.semicolons ? open_node(Value::Type::array, index, at_) : index;
        parse_row(row, close, depth);
        close_node(row);
        take(';');
    }
    take('~');
}

void ListParser::parse_row(std::uint32_t row, char close, std::size_t depth) {
    const auto ended = [&] { return at_end() || peek() == close || peek() == ';'; };
    do {
        parse_value(row, at_, {}, depth);
        skip_continued_blanks();
        if (take(',')) {
            skip_continued_blanks();
        } else if (!ended() && (!around_.spaced || is_among(peek(), "])}:"))) {
            fail(concat("expected \",\" or \"", close, "\", and found ", upcoming()));
        }
    } while (!ended());
}

/// GF(81), as an argument or before the values.
void ListParser::parse_field_argument() {
    const std::size_t start = at_;
    at_ += constructor_length(rest());
    look_ahead(false);
    take(')');
    const std::size_t end = std::exchange(at_, start);
    if (const std::optional<NamedField> field = field_named_in(source_.substr(start, end - start))) {
        note_field(*field);
    }
    at_ = end;
}

void ListParser::parse_constructor(std::uint32_t index, std::size_t depth) {
    enforce("the nesting depth", depth, limits::nesting);
    around_ = {.floats = true, .object = around_.object};
    const std::size_t start = at_;
    const bool galois = rest().starts_with("GF(");
    at_ += constructor_length(rest());
    const std::size_t inside = at_;
    look_ahead(false);
    const bool applied = galois && rest().starts_with(")(");
    at_ = applied ? start : inside;
    skip_continued_blanks();
    if (rest().starts_with("GF(") && digits_length(rest().substr(3)) > 0) {
        parse_field_argument();
        take(applied ? '(' : ',');
    } else if (const std::size_t ring = name_length(rest());
               !galois && ring > 0 && rest().substr(ring).starts_with(',')) {
        at_ += ring + 1;
    }
    skip_continued_blanks();
    fill_node(index, depth);
    skip_continued_blanks();
    if (galois && !applied && peek() != ',' && document_.nodes[index].type != Value::Type::array) {
        fail_at(start, "this is a field, and values are needed");
    }
    while (take(',')) {
        parse_keyword(index, depth);
    }
    if (!take(')')) {
        fail(concat("expected \")\", and found ", upcoming()));
    }
}

void ListParser::parse_keyword(std::uint32_t index, std::size_t depth) {
    skip_continued_blanks();
    const std::string_view key = rest().substr(0, name_length(rest()));
    if ((key != "order" && key != "dtype" && key != "shape") || !rest().substr(key.size()).starts_with('=')) {
        fail(concat("expected order=, dtype= or shape= after the values, and found ", upcoming()));
    }
    at_ += key.size() + 1;
    const std::size_t count = document_.nodes.size();
    parse_value(index, at_, {}, depth);
    if (key == "order") {
        note_field({"", std::string(document_.view(document_.nodes[count].text)), ""});
    }
    document_.nodes.resize(count);
    skip_continued_blanks();
}

/// At a blank outside parentheses: passes over it if it lies within the expression.
bool ListParser::expression_goes_on(std::string_view so_far) {
    const std::size_t start = at_;
    skip_continued_blanks();
    const std::string_view blank = source_.substr(start, at_ - start);
    const bool new_line = blank.find_first_of("\r\n") != std::string_view::npos;
    const bool after_operator = is_among(so_far.back(), "+-*^") || so_far.ends_with("\u2212");
    const bool number = digits_length(so_far) == so_far.size();
    const std::size_t sign = is_among(peek(), "+-") ? 1 : rest().starts_with("\u2212") ? 3 : 0;
    const bool signed_value = sign > 0 && space_length(rest().substr(sign)) == 0;

    bool goes_on = true;
    if ((!at_bare_text() && peek() != '(') ||
        (around_.line && around_.spaced && !new_line && blank.find('\t') != std::string_view::npos)) {
        goes_on = false;
    } else if (after_operator || is_among(peek(), "*^")) {
        goes_on = !(so_far == "-" && new_line && around_.line); // a dash in place of a value
    } else if (!around_.spaced) {
        goes_on = !new_line || (sign > 0 && !(around_.line && number));
    } else if (sign == 0 || (signed_value && (peek() != '+' || number)) || (new_line && number && around_.line)) {
        const bool in_doubt =
            sign > 0 || (is_digit(so_far.back()) && (is_among(peek(), "xz") || rest().starts_with("α")));
        goes_on = in_doubt && around_.object && !new_line;
        split_in_doubt |= in_doubt && !goes_on;
    }
    at_ = goes_on ? at_ : start;
    return goes_on;
}

TextRange ListParser::parse_expression() {
    const std::size_t start = at_;
    const std::size_t first = document_.strings.size();
    for (std::size_t depth = 0; depth > 0 || peek() == '(' || at_bare_text();) {
        if (at_end()) {
            fail_at(start, "a \"(\" here is never closed: is the file cut short?");
        }
        if (take_line_continuation()) {
            continue;
        }
        if (depth == 0 && space_length(rest()) > 0) {
            if (document_.strings.size() == first) {
                skip_blanks();
            } else if (expression_goes_on(document_.view(stored_since(first)))) {
                document_.strings += ' ';
            } else {
                break;
            }
            continue;
        }
        if ((rest().starts_with("..") || rest().starts_with("<<") || rest().starts_with("…")) && !around_.object) {
            fail("values are left out here: print them in full, as GAP's Print does");
        }
        refuse_typographic_quote();
        depth += peek() == '(' ? 1 : 0;
        depth -= peek() == ')' ? 1 : 0;
        copy_character();
    }
    if (around_.floats || around_.line || (around_.spaced && !around_.object)) {
        if (const std::optional<std::string> integer = exact_integer(document_.view(stored_since(first)))) {
            document_.strings.replace(first, std::string::npos, *integer);
        }
    }
    return stored_since(first);
}

} // namespace sumrank::io::detail
