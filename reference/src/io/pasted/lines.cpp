#include "io/pasted/lines.hpp"

#include "io/characters.hpp"
#include "io/elements/tokens.hpp"

namespace sumrank::io::detail {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;
/// Titles and labels are short, so only this much of a line is looked at.
constexpr std::size_t longest_title = 4096;

std::string_view unquoted(std::string_view cell) {
    cell = trimmed(cell);
    return cell.size() >= 2 && cell.front() == '"' && cell.back() == '"' ? trimmed(cell.substr(1, cell.size() - 2))
                                                                         : cell;
}

/// Whether it has letters of a script that no element is written in.
bool has_other_script(std::string_view text) {
    while (!text.empty()) {
        const std::size_t known =
            std::max({space_length(text), name_length(text),
                      std::size_t{text.starts_with("\u2212") || text.starts_with("…") ? 3U : 0U}});
        if (known == 0 && static_cast<unsigned char>(text.front()) >= 0x80U) {
            return true;
        }
        text.remove_prefix(std::max<std::size_t>(known, 1));
    }
    return false;
}

/// As n/a or k.A.: single letters, which spell no title.
bool is_abbreviation(std::string_view cell) {
    const auto letters = [](char left, char right) { return is_letter(left) && is_letter(right); };
    return cell.size() <= 6 && has_any(cell, "/.") && !has_any(cell, "0123456789") &&
           std::adjacent_find(cell.begin(), cell.end(), letters) == cell.end();
}

} // namespace

bool is_pari_session(std::string_view text) {
    const auto has_line = [&](const std::string& start) {
        return text.starts_with(start) || contains(text, '\n' + start);
    };
    const std::string_view command = text.substr(std::min(text.find("? "), text.size()));
    return has_line("%") || has_line("[") || has_any(command, "=[") || contains(command, "print");
}

bool is_error_cell(std::string_view before, std::string_view text) {
    const std::string_view word = text.substr(0, text.substr(0, 16).find_first_of(",;\t\r\n ")).substr(0, 16);
    const bool hashes = word.size() > 1 && word.find_first_not_of('#') == nowhere;
    const bool in_row = (!before.empty() && is_among(before.back(), ",;\t") && word.size() > 1) ||
                        before.ends_with('#') || (hashes && has_any(text.substr(word.size(), 1), ",;\t"));
    return in_row || word == "#NV" || (word.size() <= 6 && has_any(word, "/")) || is_among(word.back(), "!?");
}

std::size_t prompt_length(std::string_view line) {
    for (const std::string_view prompt : {"sage:", "....:", "...:", "gap>", "brk>", "gp >", ">>>", "? ", "> "}) {
        if (line.starts_with(prompt) || line == trimmed(prompt)) {
            return std::min(prompt.size(), line.size());
        }
    }
    const std::string_view end = line.starts_with("In [") ? "]:" : line.starts_with('(') ? ") gp >" : "";
    const std::size_t at = end.empty() ? nowhere : line.substr(0, 24).find(end);
    return at == nowhere ? 0 : at + end.size();
}

bool is_decoration(std::string_view line) {
    return line.starts_with("```") || line.starts_with("sep=") || line.starts_with("\\\\") ||
           line.starts_with("time = ") || line.starts_with("cpu time = ");
}

std::size_t assignment_length(std::string_view line) {
    const std::size_t at = line.substr(0, longest_title).find_first_of("=:");
    if (at == nowhere || (name_length(line) == 0 && !line.starts_with('%'))) {
        return 0;
    }
    const std::string_view target = trimmed(line.substr(0, at));
    const bool function = target.ends_with("(x)");
    return has_any(target, function ? ",;\t\"{" : ",;\t\"{(") ? 0 : at + (line.substr(at).starts_with(":=") ? 2 : 1);
}

std::size_t constructor_length(std::string_view text) {
    const std::size_t module = text.starts_with("np.") ? 3 : text.starts_with("numpy.") ? 6 : 0;
    const std::string_view name = text.substr(module, name_length(text.substr(module)));
    const bool known = is_one_of(name, {"array", "GF", "vector", "Vector", "matrix", "Matrix", "Mat", "Vec", "Vecsmall",
                                        "Col", "List", "list", "tuple"}) ||
                       (module > 0 && (name.starts_with("int") || name.starts_with("uint")));
    return known && text.substr(module + name.size()).starts_with('(') ? module + name.size() + 1 : 0;
}

bool is_prose(std::string_view line) {
    line = trimmed(line);
    if (line.empty() || has_any("[({", line.substr(0, 1)) || constructor_length(line) > 0 ||
        line.size() > longest_title) {
        return false;
    }
    const std::vector<NameUse> uses = names_in(line);
    std::vector<std::string_view> columns;
    for (const NameUse& use : uses) {
        const auto computed = [&](const NameUse& other) { return other.name == use.name && other.in_arithmetic(); };
        if (use.before.ends_with('#') || use.after.starts_with('(') || use.after.starts_with('\\') ||
            is_missing_value(use.name) || number_after_z(use.name) || std::any_of(uses.begin(), uses.end(), computed)) {
            continue;
        }
        if (!is_generator_name(use.name) ||
            (!columns.empty() && columns.front() != use.name && !has_any(line, "+*^"))) {
            return true;
        }
        columns.push_back(use.name);
    }
    return has_other_script(line);
}

std::vector<std::string_view> cells_of(std::string_view line) {
    line = line.substr(0, longest_title);
    const char separator = has_any(line, "\t") ? '\t' : has_any(line, ";") ? ';' : has_any(line, ",") ? ',' : ' ';
    std::vector<std::string_view> cells;
    for (std::size_t at = 0; at <= line.size(); at += cells.back().size() + 1) {
        cells.push_back(line.substr(at, line.find(separator, at) - at));
    }
    return cells;
}

bool is_labelled_row(std::string_view line) {
    const std::string_view label = cells_of(line).front();
    const std::string_view others = line.substr(label.size());
    return has_any(line, ",;\t") && is_prose(label) && others.find_first_not_of(",;\t ") != nowhere &&
           !is_prose(others) && !is_abbreviation(unquoted(label));
}

bool is_annotated_row(std::string_view line) {
    const std::size_t last = line.find_last_of(",;\t");
    return last != nowhere && unquoted(cells_of(line).front()).find_first_of("0123456789?") == 0 &&
           !is_prose(line.substr(0, last)) && is_prose(line.substr(last + 1));
}

bool is_damaged_row(std::string_view line, std::string_view next) {
    const std::vector<std::string_view> cells = cells_of(line);
    const auto values = std::count_if(cells.begin(), cells.end(), [](std::string_view written) {
        const std::string_view cell = unquoted(written);
        return is_digits(cell) || is_abbreviation(cell) || cell == "?" ||
               (cell.size() > 1 && has_any(cell, "+") && !is_prose(cell));
    });
    const bool most = cells.size() > 1 && 2 * values > std::ssize(cells);
    const bool aligned = cells.size() > 1 && cells.size() == cells_of(next).size() && !is_prose(next);
    return has_any(line, ",;\t") ? most || (aligned && values > 0 && !heads_an_index(line)) : most && aligned;
}

bool may_start_with_index(std::string_view line) {
    return has_any(line, ",;\t") && !unquoted(cells_of(line).front()).empty();
}

bool is_pandas_header(std::string_view line) {
    std::vector<std::string_view> cells = cells_of(line);
    while (!cells.empty() && unquoted(cells.back()).empty()) {
        cells.pop_back();
    }
    for (std::size_t i = 1; i < cells.size(); ++i) {
        const std::string_view cell = unquoted(cells[i]);
        const bool named = cells.size() == 2 && name_length(cell) == cell.size();
        if (!named && cell != std::to_string(i - 1)) {
            return false;
        }
    }
    return cells.size() > 1 && has_any(line, ",;\t") && unquoted(cells.front()).empty();
}

bool heads_an_index(std::string_view header) {
    const std::vector<std::string_view> cells = cells_of(header);
    return cells.size() > 1 && is_one_of(lower_case(unquoted(cells.front())),
                                         {"", "i", "j", "index", "block", "row", "position", "pos", "no", "no."});
}

bool heads_columns_out_of_order(std::string_view header) {
    std::string stem;
    std::string_view last;
    for (const std::string_view written : cells_of(header)) {
        const std::string_view cell = unquoted(written);
        const std::string_view number = cell.substr(cell.find_last_not_of("0123456789") + 1);
        const std::string name = lower_case(cell.substr(0, cell.size() - number.size()));
        if (!name.empty() && !number.empty() && name == stem &&
            (number.size() < last.size() || (number.size() == last.size() && number < last))) {
            return true;
        }
        stem = name;
        last = number;
    }
    return false;
}

bool defines_field(std::string_view assigned) {
    const bool of_values = contains(assigned, "order=") || contains(assigned, ")(") || assigned.starts_with("GF([");
    return !of_values && is_one_of(assigned.substr(0, assigned.find('(')),
                                   {"GF", "galois.GF", "FiniteField", "ffgen", "RootOfDefiningPolynomial", "next"});
}

} // namespace sumrank::io::detail
