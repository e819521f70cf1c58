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

Node& ValueParser::parse(std::size_t depth) {
    skip_continued_blanks();
    const std::size_t start = in_.at;
    if (in_.at_quote()) {
        return in_.new_node(Value::Type::string, start, in_.parse_string());
    }
    const bool object = at_object(in_);
    const bool constructor = constructor_length(in_.rest()) > 0;
    if (!object && !constructor && !opens_list()) {
        return in_.new_node(Value::Type::bare, start, parse_expression());
    }
    in_.enforce("the nesting depth", ++depth, limits::nesting);
    const Surroundings outer = around;
    around = {.floats = constructor || (outer.floats && !object), .object = object || outer.object};
    Node& node = object        ? parse_object(in_, depth, [&]() -> Node& { return parse(depth); })
                 : constructor ? parse_constructor(depth)
                               : parse_list(depth);
    around = outer;
    return node;
}

Node& ValueParser::parse_list(std::size_t depth) {
    const char close = in_.peek() == '[' ? ']' : in_.peek() == '(' ? ')' : '}';
    const std::size_t start = in_.at++;
    const Separators found = look_ahead(false);
    in_.at = start + 1;
    around.spaced = !found.commas;
    Node& list = in_.new_node(Value::Type::array, start);
    for (skip_continued_blanks(); !in_.take(close); skip_continued_blanks()) {
        in_.require_more(start);
        if (found.semicolons) {
            list.adopt(in_.new_node(Value::Type::array, in_.at));
        }
        parse_row(found.semicolons ? *list.children.back() : list, close, depth);
        in_.take(';');
    }
    if (in_.last_comment > start && in_.last_comment < in_.at) {
        skipped = "a comment stands among them";
    }
    in_.take('~');
    return list;
}

void ValueParser::parse_row(Node& row, char close, std::size_t depth) {
    const auto ended = [&] { return in_.at_end() || in_.peek() == close || in_.peek() == ';'; };
    do {
        row.adopt(parse(depth));
        skip_continued_blanks();
        if (in_.take(',')) {
            skip_continued_blanks();
            skipped = ended() ? "nothing follows a comma" : skipped;
        } else if (!ended() && (!around.spaced || is_among(in_.peek(), "])}:"))) {
            in_.fail_expecting(concat("\",\" or \"", close, '"'));
        }
    } while (!ended());
}

Node& ValueParser::parse_constructor(std::size_t depth) {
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
    Node& value = parse(depth);
    skip_continued_blanks();
    if (galois && !applied && in_.peek() != ',' && value.type != Value::Type::array) {
        in_.fail_at(start, "this is a field, and values are needed");
    }
    for (; in_.take(','); skip_continued_blanks()) {
        skip_continued_blanks();
        const std::string_view key = in_.rest().substr(0, name_length(in_.rest()) + 1);
        if (!is_one_of(key, {"order=", "dtype=", "shape="})) {
            in_.fail_expecting("order=, dtype= or shape= after the values");
        }
        in_.at += key.size();
        if (key == "order=" && !is_digit(in_.peek())) {
            in_.fail(concat("the order ", in_.upcoming(), " is not the size of a field"));
        }
        parse(depth);
    }
    if (!in_.take(')')) {
        in_.fail_expecting("\")\"");
    }
    return value;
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

std::string ValueParser::parse_expression() {
    const std::size_t start = in_.at;
    std::string text;
    for (std::size_t depth = 0; depth > 0 || in_.peek() == '(' || in_.at_bare_text();) {
        if (in_.at_end()) {
            in_.fail_at(start, "a \"(\" here is never closed: is the file cut short?");
        }
        if (in_.take_line_continuation()) {
            continue;
        }
        if (depth == 0 && space_length(in_.rest()) > 0) {
            if (text.empty() || !expression_goes_on(text)) {
                break;
            }
            text += ' ';
            continue;
        }
        if ((in_.rest().starts_with("..") || in_.rest().starts_with("<<") || in_.rest().starts_with("…")) &&
            !around.object) {
            in_.fail("values are left out here: print them in full, as GAP's Print does");
        }
        depth += in_.peek() == '(' ? 1 : 0;
        depth -= in_.peek() == ')' ? 1 : 0;
        text += in_.take_bare_character();
    }
    if (text.empty()) {
        in_.fail_expecting("a value");
    }
    const bool may_be_float = around.floats || around.table || (around.spaced && !around.object);
    return may_be_float ? exact_integer(text).value_or(text) : text;
}

} // namespace sumrank::io::detail
