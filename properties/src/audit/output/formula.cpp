#include "audit/output/formula.hpp"

#include <sumrank/error.hpp>
#include <sumrank/report/escape.hpp>

#include <array>
#include <cctype>
#include <optional>

namespace sumrank::audit {
namespace {

constexpr std::size_t deepest_formula = 16;
constexpr std::array<std::string_view, 11> function_names{"deg", "dim",  "gcd",  "ker",  "log", "max",
                                                          "min", "poly", "rank", "span", "wt"};

/// Takes "{…}" off the front, if it is there, and returns its inside.
std::optional<std::string_view> take_group(std::string_view& text) {
    std::size_t depth = 0;
    for (std::size_t i = 0; i < text.size() && text.front() == '{'; ++i) {
        depth += text[i] == '{' ? 1 : 0;
        if (text[i] == '}' && --depth == 0) {
            const std::string_view inside = text.substr(1, i - 1);
            text.remove_prefix(i + 1);
            return inside;
        }
    }
    return std::nullopt;
}

/// Takes "{a}/{b}" off the front, if it is there.
std::optional<std::pair<std::string_view, std::string_view>> take_fraction(std::string_view& text) {
    std::string_view rest = text;
    const std::optional<std::string_view> above = take_group(rest);
    if (!above || !rest.starts_with("/{")) {
        return std::nullopt;
    }
    rest.remove_prefix(1);
    const std::optional<std::string_view> below = take_group(rest);
    text = below ? rest : text;
    return below ? std::optional(std::pair(*above, *below)) : std::nullopt;
}

std::string_view take_front(std::string_view& text, std::size_t length) {
    const std::string_view front = text.substr(0, length);
    text.remove_prefix(front.size());
    return front;
}

std::string_view take_character(std::string_view& text) {
    const auto lead = static_cast<unsigned char>(text.front());
    return take_front(text, lead >= 0xf0U ? 4 : lead >= 0xe0U ? 3 : lead >= 0xc0U ? 2 : 1);
}

/// Takes "deg", "dim" or the like off the front, if it is there.
std::optional<std::string_view> take_function_name(std::string_view& text) {
    for (const std::string_view name : function_names) {
        if (text.starts_with(name)) {
            return take_front(text, name.size());
        }
    }
    return std::nullopt;
}

/// Latin or Greek.
bool is_formula_letter(std::string_view symbol) {
    const auto lead = static_cast<unsigned char>(symbol.front());
    return std::isalpha(lead) != 0 || lead == 0xceU || lead == 0xcfU || symbol == "ℓ";
}

std::string plain_formula(std::string_view formula) {
    const auto enclosed = [](std::string_view part) {
        return part.size() < 2 ? std::string(part) : concat('(', part, ')');
    };
    std::string text;
    while (!formula.empty()) {
        if (const auto fraction = take_fraction(formula)) {
            text +=
                concat(enclosed(fraction->first), '/', enclosed(fraction->second), formula.starts_with('(') ? "·" : "");
        } else {
            text += take_character(formula);
        }
    }
    return text;
}

std::string math_row(std::string_view formula, std::size_t depth);

std::string math_symbol(std::string_view symbol, bool subscripted) {
    const std::string text = report::escape_markup(symbol);
    if (symbol == "Σ" || symbol == "Π") {
        return concat("<mo>", symbol == "Σ" ? "∑" : "∏", "</mo>");
    }
    if (symbol == "F" && subscripted) {
        return "<mi>𝔽</mi>";
    }
    if (is_formula_letter(symbol) || symbol == "…") {
        return concat("<mi>", text, "</mi>");
    }
    const bool tight = std::string_view("/ | ( ) [ ] ⌊ ⌋ ⌈ ⌉ ⟨ ⟩").find(symbol) != std::string_view::npos;
    return tight ? concat(R"(<mo stretchy="false" lspace="0" rspace="0">)", text, "</mo>")
                 : concat("<mo>", symbol == "·" ? "⋅" : text, "</mo>");
}

/// One element, without its scripts.
std::string math_atom(std::string_view& formula, std::size_t depth) {
    if (const auto fraction = take_fraction(formula)) {
        return concat("<mfrac>", math_row(fraction->first, depth + 1), math_row(fraction->second, depth + 1),
                      "</mfrac>");
    }
    if (const std::optional<std::string_view> group = take_group(formula)) {
        return math_row(*group, depth + 1);
    }
    if (std::isdigit(static_cast<unsigned char>(formula.front())) != 0) {
        return concat("<mn>", take_front(formula, formula.find_first_not_of("0123456789.")), "</mn>");
    }
    if (const std::optional<std::string_view> name = take_function_name(formula)) {
        return concat("<mi>", *name, "</mi>");
    }
    const std::string_view symbol = take_character(formula);
    return math_symbol(symbol, formula.starts_with('_'));
}

std::string math_row(std::string_view formula, std::size_t depth) {
    if (depth > deepest_formula) {
        return concat("<mtext>", report::escape_markup(formula), "</mtext>");
    }
    const auto script = [&](char mark) {
        if (formula.size() < 2 || formula.front() != mark) {
            return std::string();
        }
        formula.remove_prefix(1);
        return math_atom(formula, depth);
    };
    std::string row;
    bool after_operand = false;
    while (!formula.empty()) {
        const bool spaced = formula.front() == ' ';
        formula.remove_prefix(spaced ? 1 : 0);
        if (formula.empty()) {
            break;
        }

        const std::string base = math_atom(formula, depth);
        const bool operand = !base.starts_with("<mo>");
        row += spaced && after_operand && operand ? R"(<mspace width="0.17em"></mspace>)" : "";
        after_operand = operand;
        const std::string below = script('_');
        const std::string above = script('^');
        const std::string tag = concat('m', below.empty() ? "" : "sub", above.empty() ? "" : "sup");
        row += tag == "m" ? base : concat('<', tag, '>', base, below, above, "</", tag, '>');
    }
    return concat("<mrow>", row, "</mrow>");
}

template <class Prose, class Formula>
std::string convert_parts(std::string_view text, const Prose& prose, const Formula& formula) {
    std::string converted;
    while (true) {
        const std::size_t open = text.find('$');
        const std::size_t close = open == std::string_view::npos ? open : text.find('$', open + 1);
        if (close == std::string_view::npos) {
            return converted + prose(text);
        }
        converted += prose(text.substr(0, open)) + formula(text.substr(open + 1, close - open - 1));
        text.remove_prefix(close + 1);
    }
}

} // namespace

std::string plain_text(std::string_view text) {
    return report::escape_terminal(
        convert_parts(text, [](std::string_view prose) { return std::string(prose); }, plain_formula));
}

std::string html_text(std::string_view text) {
    return convert_parts(text, report::escape_markup,
                         [](std::string_view formula) { return concat("<math>", math_row(formula, 0), "</math>"); });
}

std::set<std::string> letters_in(std::string_view text) {
    std::set<std::string> letters;
    for (bool in_formula = false; !text.empty();) {
        if (take_function_name(text)) {
            continue;
        }
        const std::string_view symbol = take_character(text);
        in_formula = in_formula != (symbol == "$");
        if (in_formula && is_formula_letter(symbol) &&
            std::string_view("ijxFOΘΩΣΠ").find(symbol) == std::string_view::npos) {
            letters.emplace(symbol);
        }
    }
    return letters;
}

} // namespace sumrank::audit
