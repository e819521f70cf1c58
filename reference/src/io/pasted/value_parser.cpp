#include "io/pasted/value_parser.hpp"

#include <charconv>

#include "io/elements/tokens.hpp"
#include "io/pasted/lines.hpp"
#include "io/strict/readers.hpp"

namespace sumrank::io::detail {
namespace {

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

void skip_quoted(Scanner& in) {
    const char quote = in.source[in.at++];
    while (!in.at_line_end() && !in.take(quote)) {
        in.at = std::min(in.at + (in.rest().starts_with("\\\r\n") ? 3 : in.peek() == '\\' ? 2 : 1), in.source.size());
    }
}

} // namespace

void ValueParser::skip_continued_blanks() {
    do {
        in_.skip_blanks();
    } while (in_.take_line_continuation());
}

ValueParser::Separators ValueParser::look_ahead(bool line) {
    Separators found;
    bool after_semicolon = false;
    for (std::size_t depth = 0; !in_.at_end() && depth <= limits::nesting;) {
        const char c = in_.peek();
        if (depth == 0 && (is_among(c, "])}") || (line && (in_.at_line_end() || in_.at_comment())))) {
            break;
        }
        if (in_.at_comment()) {
            in_.skip_blanks();
        } else if (!in_.take_line_continuation()) {
            // A final semicolon ends a statement, and separates nothing.
            found.semicolons |= after_semicolon && c != ';' && space_length(in_.rest()) == 0;
            after_semicolon |= depth == 0 && c == ';';
            found.commas |= depth == 0 && c == ',';
            depth += is_among(c, "[({") ? 1 : 0;
            depth -= is_among(c, "])}") ? 1 : 0;
            in_.at_quote() ? skip_quoted(in_) : void(++in_.at);
        }
    }
    return found;
}

/// A parenthesis starts an expression if an operator or a variable follows its partner.
bool ValueParser::opens_list() {
    if (in_.peek() != '(') {
        return in_.peek() == '[' || in_.peek() == '{';
    }
    const std::size_t start = in_.at++;
    const bool commas = look_ahead(false).commas;
    in_.take(')');
    const bool juxtaposed = name_length(in_.rest()) > 0;
    skip_continued_blanks();
    const bool expression = !commas && (juxtaposed || is_among(in_.peek(), "*^+-"));
    in_.at = start;
    return !expression;
}

void ValueParser::fill(std::uint32_t index, std::size_t depth) {
    const Surroundings outer = around;
    around.table = false;
    if (in_.at_quote()) {
        in_.document.nodes[index].type = Value::Type::string;
        in_.document.nodes[index].text = in_.parse_string();
    } else if (at_object(in_)) {
        around = {.object = true};
        parse_object(in_, index, depth + 1, [&](std::uint32_t member) { fill(member, depth + 1); });
    } else if (constructor_length(in_.rest()) > 0) {
        parse_constructor(index, depth + 1);
    } else if (opens_list()) {
        parse_list(index, depth + 1);
    } else {
        around = outer;
        if (!in_.at_bare_text() && in_.peek() != '(') {
            in_.fail_expecting("a value");
        }
        in_.set_word(index, parse_expression());
    }
    around = outer;
    in_.close_node(index);
}

void ValueParser::parse_list(std::uint32_t index, std::size_t depth) {
    in_.enforce("the nesting depth", depth, limits::nesting);
    const char close = in_.peek() == '[' ? ']' : in_.peek() == '(' ? ')' : '}';
    const std::size_t start = in_.at++;
    const Separators found = look_ahead(false);
    in_.at = start + 1;
    around.spaced = !found.commas;
    in_.document.nodes[index].type = Value::Type::array;
    for (skip_continued_blanks(); !in_.take(close); skip_continued_blanks()) {
        in_.require_more(start);
        const std::uint32_t row = found.semicolons ? in_.open_node(Value::Type::array, index, in_.at) : index;
        parse_row(row, close, depth);
        in_.close_node(row);
        in_.take(';');
    }
    if (in_.last_comment > start && in_.last_comment < in_.at) {
        skipped = "a comment stands among them";
    }
    in_.take('~');
}

void ValueParser::parse_row(std::uint32_t row, char close, std::size_t depth) {
    const auto ended = [&] { return in_.at_end() || in_.peek() == close || in_.peek() == ';'; };
    do {
        parse(row, depth);
        skip_continued_blanks();
        if (in_.take(',')) {
            skip_continued_blanks();
            skipped = ended() ? "nothing follows a comma" : skipped;
        } else if (!ended() && (!around.spaced || is_among(in_.peek(), "])}:"))) {
            in_.fail_expecting(concat("\",\" or \"", close, '"'));
        }
    } while (!ended());
}

void ValueParser::parse_constructor(std::uint32_t index, std::size_t depth) {
    in_.enforce("the nesting depth", depth, limits::nesting);
    around = {.floats = true, .object = around.object};
    const std::size_t start = in_.at;
    const bool galois = in_.rest().starts_with("GF(");
    in_.at += constructor_length(in_.rest());
    const std::size_t inside = in_.at;
    look_ahead(false);
    const bool applied = galois && in_.rest().starts_with(")(");
    in_.at = applied ? start : inside;
    skip_continued_blanks();
    if (in_.rest().starts_with("GF(") && digits_length(in_.rest().substr(3)) > 0) {
        in_.at += constructor_length(in_.rest()); // fields_named_in() reads it
        look_ahead(false);
        in_.take(')');
        in_.take(applied ? '(' : ',');
    } else if (const std::size_t ring = name_length(in_.rest());
               !galois && ring > 0 && in_.rest().substr(ring).starts_with(',')) {
        in_.at += ring + 1;
    }
    skip_continued_blanks();
    fill(index, depth);
    skip_continued_blanks();
    if (galois && !applied && in_.peek() != ',' && in_.document.nodes[index].type != Value::Type::array) {
        in_.fail_at(start, "this is a field, and values are needed");
    }
    while (in_.take(',')) {
        skip_keyword(index, depth);
    }
    if (!in_.take(')')) {
        in_.fail_expecting("\")\"");
    }
}

void ValueParser::skip_keyword(std::uint32_t index, std::size_t depth) {
    skip_continued_blanks();
    const std::string_view key = in_.rest().substr(0, name_length(in_.rest()));
    if (!is_one_of(key, {"order", "dtype", "shape"}) || !in_.rest().substr(key.size()).starts_with('=')) {
        in_.fail_expecting("order=, dtype= or shape= after the values");
    }
    in_.at += key.size() + 1;
    if (key == "order" && !is_digit(in_.peek())) {
        in_.fail(concat("the order ", in_.upcoming(), " is not the size of a field"));
    }
    const std::size_t count = in_.document.nodes.size();
    parse(index, depth);
    in_.document.nodes.resize(count);
    skip_continued_blanks();
}

/// At a blank outside parentheses: passes over it if it lies within the expression.
bool ValueParser::expression_goes_on(std::string_view so_far) {
    const std::size_t start = in_.at;
    skip_continued_blanks();
    const std::string_view blank = in_.source.substr(start, in_.at - start);
    const bool new_line = blank.find_first_of("\r\n") != std::string_view::npos;
    const bool after_operator = is_among(so_far.back(), "+-*^") || so_far.ends_with("\u2212");
    const bool number = is_digits(so_far);
    const std::size_t sign = is_among(in_.peek(), "+-") ? 1 : in_.rest().starts_with("\u2212") ? 3 : 0;
    const bool signed_value = sign > 0 && space_length(in_.rest().substr(sign)) == 0;

    bool goes_on = true;
    if ((!in_.at_bare_text() && in_.peek() != '(') ||
        (around.table && around.spaced && !new_line && blank.find('\t') != std::string_view::npos)) {
        goes_on = false;
    } else if (after_operator || is_among(in_.peek(), "*^")) {
        goes_on = !(so_far == "-" && new_line && around.table); // a dash in place of a value
        if (around.spaced && (so_far == "-" || so_far.ends_with(" -") || so_far.ends_with(" *"))) {
            lone_operator = true;
            skipped = new_line ? "a - or * that ends a line may stand for one" : skipped;
        }
    } else if (!around.spaced) {
        goes_on = !new_line || (sign > 0 && !(around.table && number));
    } else if (sign == 0 || (signed_value && (in_.peek() != '+' || number)) || (new_line && number && around.table)) {
        const bool in_doubt =
            sign > 0 || (is_digit(so_far.back()) && (is_among(in_.peek(), "xz") || in_.rest().starts_with("α")));
        goes_on = in_doubt && around.object && !new_line;
        split_in_doubt |= in_doubt && !goes_on;
    }
    in_.at = goes_on ? in_.at : start;
    return goes_on;
}

TextRange ValueParser::parse_expression() {
    const std::size_t start = in_.at;
    const std::size_t first = in_.document.strings.size();
    for (std::size_t depth = 0; depth > 0 || in_.peek() == '(' || in_.at_bare_text();) {
        if (in_.at_end()) {
            in_.fail_at(start, "a \"(\" here is never closed: is the file cut short?");
        }
        if (in_.take_line_continuation()) {
            continue;
        }
        if (depth == 0 && space_length(in_.rest()) > 0) {
            if (in_.document.strings.size() == first) {
                in_.skip_blanks();
            } else if (expression_goes_on(in_.document.view(in_.stored_since(first)))) {
                in_.document.strings += ' ';
            } else {
                break;
            }
            continue;
        }
        if ((in_.rest().starts_with("..") || in_.rest().starts_with("<<") || in_.rest().starts_with("…")) &&
            !around.object) {
            in_.fail("values are left out here: print them in full, as GAP's Print does");
        }
        in_.refuse_typographic_quote();
        depth += in_.peek() == '(' ? 1 : 0;
        depth -= in_.peek() == ')' ? 1 : 0;
        in_.copy_character();
    }
    if (around.floats || around.table || (around.spaced && !around.object)) {
        if (const std::optional<std::string> integer = exact_integer(in_.document.view(in_.stored_since(first)))) {
            in_.document.strings.replace(first, std::string::npos, *integer);
        }
    }
    return in_.stored_since(first);
}

} // namespace sumrank::io::detail
