// file = {prompt | title | definition} [name "="] line {line} {prompt}
// line = [label] value {("," | ";" | space) value}

#include <utility>

#include "io/pasted/lines.hpp"
#include "io/pasted/shapes.hpp"
#include "io/pasted/value_parser.hpp"

namespace sumrank::io {
namespace detail {
namespace {

/// Finds the values of a whole file among whatever was copied or saved along with them, and notes what it passes over.
class LayoutParser {
public:
    LayoutParser(Document& document, const Conventions& conventions) : in_{document}, conventions_(conventions) {
        in_.hash_starts_cell = [this] {
            return values_.around.table && is_error_cell(in_.source.substr(0, in_.at), in_.rest());
        };
    }

    /// Returns whether a space was taken to separate values that the strict parser reads as one.
    bool parse(Pasted& file, const std::shared_ptr<Document>& document) {
        in_.skip_blanks();
        values_.around.table = !is_among(in_.peek(), "[{(");
        in_.at = 0;
        skip_preamble();
        const bool object = at_object(in_);
        const bool closed = object || at_list_with_commas();
        values_.around.table &= !object && !conventions_.hex;
        Node& root = object ? values_.parse() : conventions_.hex ? take_whole_text() : parse_lines(file);
        file.value = Value(document, root.index);
        in_.skip_blanks();
        in_.at = std::min(in_.source.find_first_not_of(';', in_.at), in_.source.size());
        for (in_.skip_blanks(); !in_.at_end() && at_surrounding_line(); next_line()) {
            prompted_ |= prompt() > 0;
        }
        in_.require_end();
        // What stands outside a list is none of its values, but a row without commas may be one of a matrix.
        if (closed && cells_ <= 1) {
            skipped_.clear();
        } else if (prompted_ && file.loose_lines && skipped_.empty()) {
            skipped_ = "a line is taken for a prompt";
        }
        if (values_.split_in_doubt || (values_.lone_operator && !unwrapped(root).children.empty())) {
            skipped_ = "the spaces leave in doubt where one ends";
        }
        file.skipped = values_.skipped.empty() ? skipped_ : values_.skipped;
        return values_.split_in_doubt;
    }

private:
    static constexpr std::size_t most_titles = 100;

    [[nodiscard]] std::size_t prompt() const { return in_.peek() == '?' && !pari_ ? 0 : prompt_length(in_.line()); }
    [[nodiscard]] bool at_surrounding_line() const { return is_decoration(in_.line()) || prompt() > 0; }
    [[nodiscard]] bool at_empty_row() const {
        return in_.line().find_first_not_of(",;\t\" ") == std::string_view::npos;
    }

    /// This line from its start: empty cells may have been passed over as blanks.
    [[nodiscard]] std::string_view whole_line() const {
        const std::size_t start = in_.at == 0 ? 0 : in_.source.find_last_of("\r\n", in_.at - 1) + 1;
        return in_.source.substr(start, in_.at - start + in_.line().size());
    }

    bool at_list_with_commas() {
        Scanner ahead{in_.document, in_.source, std::min(in_.at + 1, in_.source.size())};
        return constructor_length(in_.rest()) > 0 ||
               (is_among(in_.peek(), "[({") && ValueParser(ahead).look_ahead(false).commas);
    }

    /// The first line after this one that passes any test, but for prompts and the like. Empty if there is none.
    std::string_view later_line(const std::function<bool(std::string_view)>& test = nullptr) {
        const std::size_t start = in_.at;
        do {
            in_.at += in_.line().size();
            in_.skip_blanks();
        } while (!in_.at_end() && (at_empty_row() || at_surrounding_line() || (test && !test(whole_line()))));
        const std::string_view found = in_.at_end() ? "" : whole_line();
        in_.at = start;
        return found;
    }

    void note_empty_cell(bool present) { skipped_ = present ? "a cell or a line is empty" : skipped_; }

    /// Moves on to the next text. A comment, or more line ends than these, may stand where a value did.
    void pass_blanks(std::ptrdiff_t line_ends) {
        const std::size_t start = in_.at;
        in_.skip_blanks();
        const std::string_view gap = in_.source.substr(start, in_.at - start);
        const std::ptrdiff_t ends = count_line_ends(gap);
        note_empty_cell(ends > line_ends || (ends > 0 && in_.at_end() && !is_among(gap.back(), "\r\n")));
        if (!trimmed(gap).empty()) {
            skipped_ = concat(io::quoted(trimmed(gap)), " is taken for a comment");
        }
    }
    void next_line() {
        in_.at += in_.line().size();
        pass_blanks(1);
    }

    /// Whether the values start on this line. If so, notes which of their columns hold words.
    bool at_first_row(bool under_title) {
        const std::string_view line = in_.line();
        if (at_empty_row() || (is_pandas_header(whole_line()) && !later_line(may_start_with_index).empty())) {
            return false;
        }
        labelled_ = is_labelled_row(line) && later_line(std::not_fn(is_labelled_row)).empty();
        annotated_ = !labelled_ && under_title && is_annotated_row(line);
        return labelled_ || annotated_ || !is_prose(line) || is_damaged_row(whole_line(), later_line());
    }

    /// Whether this line comes before the values. If it is their first line, passes over any name that it gives them.
    bool at_title(bool under_title) {
        const std::size_t assignment = assignment_length(in_.line());
        if (assignment == 0) {
            return !conventions_.hex && !at_first_row(under_title);
        }
        const std::string_view assigned = trimmed(in_.line().substr(assignment));
        const bool enclosed = assigned.find_first_of("[({") == 0 || constructor_length(assigned) > 0;
        const bool wrapped = assigned.empty() || is_among(assigned.back(), "+-*\\,");
        if (!conventions_.hex && (defines_field(assigned) || (!enclosed && !wrapped)) && !later_line().empty()) {
            return true;
        }
        in_.at += assignment;
        pass_blanks(1);
        return assigned.empty() && !in_.at_end() && !conventions_.hex && !at_first_row(true);
    }

    void skip_preamble() {
        std::optional<std::size_t> last_command;
        std::vector<std::size_t> titles;
        for (pass_blanks(0); !in_.at_end() && titles.size() < most_titles; next_line()) {
            if (const std::size_t length = prompt()) {
                last_command = trimmed(in_.line().substr(length)).empty() ? last_command : in_.at + length;
                prompted_ = true;
            } else if (!is_decoration(in_.line())) {
                if (!at_title(!titles.empty())) {
                    break;
                }
                if (!at_empty_row() && !defines_field(trimmed(in_.line().substr(assignment_length(in_.line()))))) {
                    titles.push_back(in_.at);
                }
                skipped_ = concat(in_.upcoming(), " is taken for a title");
            }
        }
        if (in_.at_end() && last_command && titles.empty()) { // a command with no output stands for the value in it
            in_.at = *last_command;
            in_.skip_blanks();
            in_.at += assignment_length(in_.line());
            in_.skip_blanks();
            skipped_ = "only the last command is read";
        } else if (!titles.empty()) {
            note_titles(titles);
        }
        in_.require_text();
    }

    void note_titles(const std::vector<std::size_t>& titles) {
        const bool no_values = in_.at_end();
        const std::size_t start = std::exchange(in_.at, titles.back());
        if (no_values) {
            const bool hex = in_.line().find_first_not_of("0123456789abcdefABCDEF ") == std::string_view::npos;
            in_.fail(concat("there are no values: ", in_.upcoming(), " is taken for a title",
                            hex ? ". Packed hexadecimal needs --hex" : ""));
        }
        if (heads_columns_out_of_order(in_.line()) && !conventions_.message_highest_first) {
            in_.fail("this header numbers its columns out of order: put them in order, or delete it");
        }
        indexed_ = heads_an_index(whole_line());
        conventions_.warn(concat(in_.document.position(titles.front()), ": passed over ", titles.size(),
                                 titles.size() == 1 ? " line" : " lines", " of title or header, up to ",
                                 in_.upcoming()));
        in_.at = start;
    }

    Node& take_whole_text() {
        Node& node = in_.new_node(Value::Type::string, in_.at);
        for (; !in_.at_end() && !at_surrounding_line(); in_.skip_blanks()) {
            while (!in_.at_line_end() && !in_.at_comment()) {
                node.text += in_.take_character();
            }
            node.text += ' ';
        }
        return node;
    }

    /// Without brackets around it, a list of one item is that item.
    static Node& unwrapped(Node& list) { return list.children.size() == 1 ? *list.children.front() : list; }

    Node& parse_lines(Pasted& file) {
        Node& lines = in_.new_node(Value::Type::array, in_.at);
        for (; !in_.at_end() && !at_surrounding_line(); pass_blanks(1)) {
            skip_label();
            Node& row = in_.new_node(Value::Type::array, in_.at);
            parse_line(row);
            if (!row.children.empty()) {
                lines.adopt(unwrapped(row));
            }
        }
        if (cells_ == 0) {
            in_.fail("there are no values, only separators");
        }
        file.loose_lines = lines.children.size() > 1;
        unwrapped(lines).parent = nullptr;
        return unwrapped(lines);
    }

    void skip_label() {
        if ((!labelled_ && !indexed_) || at_empty_row()) {
            return;
        }
        const std::string_view cell = cells_of(in_.line()).front();
        const auto counts = [&](std::size_t n) { return trimmed(cell) == concat(n) || cell == concat('"', n, '"'); };
        if (!labelled_ && next_index_ == 0) {
            indexed_ = counts(0) || counts(1);
            next_index_ = counts(0) ? 0 : 1;
        }
        if (!labelled_ && indexed_ && !counts(next_index_++)) {
            in_.fail(concat("the first column numbers the rows, and ", next_index_ - 1, " should come next"));
        }
        if (labelled_ || indexed_) {
            skipped_ = concat(io::quoted(cell), " is taken for a label");
            in_.at += std::min(cell.size() + 1, in_.line().size());
        }
    }

    /// Passes over blanks within the line, and says whether anything follows on it.
    bool line_goes_on() {
        while (!in_.at_line_end() && !in_.at_comment()) {
            const std::string_view rest = in_.rest();
            const std::size_t length = rest.starts_with("\"\"") ? 2 : space_length(rest);
            if (length == 0 && !in_.take_line_continuation()) {
                return true;
            }
            in_.at += length;
            note_empty_cell(length == 2 ||
                            (rest.front() == '\t' && (in_.at_line_end() || space_length(in_.rest()) > 0)));
        }
        return false;
    }

    void parse_line(Node& row) {
        const std::size_t start = in_.at;
        const auto [commas, semicolons] = values_.look_ahead(true);
        in_.at = start;
        if (commas && semicolons) {
            in_.fail("this line has both commas and semicolons: use one of them, or put a matrix in [ ]");
        }
        if (in_.rest().starts_with("- ")) {
            in_.fail("this dash may be a bullet or a minus sign: put the values in [ ]");
        }
        values_.around.spaced = !commas && !semicolons;
        note_empty_cell(start > 0 && in_.source[start - 1] == '\t');
        std::size_t separators = 0;
        while (line_goes_on()) {
            const bool first = row.children.empty();
            if (in_.take(',') || in_.take(';')) {
                ++separators;
                continue;
            }
            if (annotated_ && !first && !has_any(in_.line(), ",;\t") && is_prose(in_.line())) {
                in_.at += in_.line().size();
                return;
            }
            if (!first && separators != (values_.around.spaced ? 0 : 1)) {
                in_.fail(
                    concat(separators > 1 ? "a cell is empty" : "expected a separator", " before ", in_.upcoming()));
            }
            note_empty_cell(first && separators > 0);
            row.adopt(values_.parse());
            values_.around.table &= row.children.back()->type != Value::Type::array;
            ++cells_;
            separators = 0;
        }
        note_empty_cell(separators > 0 && values_.around.table);
    }

    Scanner in_;
    ValueParser values_{in_};
    const Conventions& conventions_;
    bool pari_ = is_pari_session(in_.source);
    std::string skipped_;
    bool prompted_ = false;
    bool labelled_ = false;
    bool annotated_ = false;
    bool indexed_ = false;
    std::size_t next_index_ = 0;
    std::size_t cells_ = 0;
};

std::optional<Value> parsed_strictly(std::string_view bytes, const std::string& name) {
    try {
        return parse(bytes, name);
    } catch (const FileError&) {
        return std::nullopt;
    }
}

} // namespace
} // namespace detail

Pasted parse_pasted(std::string_view bytes, const std::string& name, Conventions conventions) {
    const std::shared_ptr<detail::Document> document = detail::unparsed_document(bytes, name);
    Pasted file{Value(document, 0), std::move(conventions)};
    if (detail::LayoutParser(*document, file.conventions).parse(file, document)) {
        file.unsplit = detail::parsed_strictly(bytes, name);
    }
    file.fields = detail::fields_named_in(*document);
    if (!file.fields.empty() && file.value.is_object() && detail::parsed_strictly(bytes, name)) {
        file.fields.clear(); // the comments of our own formats mean nothing
    }
    return file;
}

} // namespace sumrank::io
