// file = {prompt | title | definition} [name "="] line {line} {prompt}
// line = [label] value {("," | ";" | space) value}

#include "io/pasted/lines.hpp"
#include "io/pasted/list_parser.hpp"

namespace sumrank::io {
namespace detail {
namespace {

/// The values of a whole file, among whatever was copied or saved along with them.
class LayoutParser : public ListParser {
public:
    LayoutParser(Document& document, const Conventions& conventions)
        : ListParser(document), conventions_(conventions) {}

    bool loose_lines = false;
    std::string skipped;
    bool bracketed = false;

    void parse_layout() {
        // Around brackets # always starts a comment, and in a table it may start a cell.
        skip_blanks();
        around_.line = !opens_bracket();
        at_ = 0;
        skip_preamble();
        if (peek() == '{' && braces_hold_members()) {
            around_.line = false;
            bracketed = true;
            parse_value(0, at_, {}, 0);
            skip_blanks();
            at_ = std::min(source_.find_first_not_of(';', at_), source_.size());
        } else if (conventions_.hex) {
            take_whole_text();
        } else {
            parse_lines();
        }
        for (skip_blanks(); !at_end() && at_surrounding_line(); skip_blanks()) {
            at_ += line().size();
        }
        require_end();
    }

private:
    static constexpr std::size_t most_titles = 100;

    [[nodiscard]] std::string_view line() const { return rest().substr(0, rest().find_first_of("\r\n")); }
    /// In a table, a ? is a cell and not PARI's prompt.
    [[nodiscard]] std::size_t prompt() const { return peek() == '?' && table_ ? 0 : prompt_length(line()); }
    [[nodiscard]] bool opens_bracket() const { return peek() == '[' || peek() == '{' || peek() == '('; }
    [[nodiscard]] bool at_surrounding_line() const { return is_decoration(line()) || prompt() > 0; }

    /// This line from its start: empty cells before at_ may have been passed over as blanks.
    [[nodiscard]] std::string_view whole_line() const {
        const std::size_t start = at_ == 0 ? 0 : source_.find_last_of("\r\n", at_ - 1) + 1;
        return source_.substr(start, at_ - start + line().size());
    }

    /// Whether a line after this one fails the test, but for prompts and the like.
    template <class Test> bool some_later_line_fails(const Test& test) {
        const std::size_t start = at_;
        bool found = false;
        while (!found && !at_end()) {
            at_ += line().size();
            skip_blanks();
            found = !is_empty_row() && !at_surrounding_line() && !test(line());
        }
        at_ = start;
        return found;
    }
    [[nodiscard]] bool is_empty_row() const { return line().find_first_not_of(",;\t\" ") == std::string_view::npos; }

    void note_gap(bool present) {
        if (present) {
            skipped = "a cell or a line is empty";
        }
    }

    /// Whether the values start on this line. If so, notes which of their columns hold words.
    bool at_first_row() {
        const auto lacks_index = [this](std::string_view) { return !may_start_with_index(whole_line()); };
        if (is_empty_row() || (is_pandas_header(whole_line()) && some_later_line_fails(lacks_index))) {
            return false;
        }
        labelled_ = is_labelled_row(line()) && !some_later_line_fails(is_labelled_row);
        annotated_ = !labelled_ && !skipped.empty() && is_annotated_row(line());
        return labelled_ || annotated_ || !is_prose(line()) || is_mostly_numbers(line());
    }

    /// Whether this line comes before the values. If it is their first line, passes over any name that it gives them.
    bool at_title() {
        const std::size_t assignment = assignment_length(line());
        if (assignment == 0) {
            return !conventions_.hex && !at_first_row();
        }
        const std::string_view assigned = trimmed(line().substr(assignment));
        const bool enclosed = assigned.find_first_of("[({") == 0 || constructor_length(assigned) > 0;
        const bool wrapped = assigned.empty() || assigned.find_last_of("+-*\\,") == assigned.size() - 1;
        const bool last = !some_later_line_fails([](std::string_view) { return false; });
        if (!conventions_.hex && !last && (defines_field(assigned) || (!enclosed && !wrapped))) {
            return true;
        }
        at_ += assignment;
        skip_blanks();
        return assigned.empty() && !at_end() && is_prose(line()) && !conventions_.hex;
    }

    void skip_preamble() {
        std::optional<std::size_t> last_command;
        std::vector<std::size_t> titles;
        for (skip_blanks(); !at_end() && titles.size() < most_titles; skip_blanks()) {
            if (const std::size_t prompt = this->prompt()) {
                last_command = trimmed(line().substr(prompt)).empty() ? last_command : at_ + prompt;
            } else if (!is_decoration(line())) {
                if (!at_title()) {
                    break;
                }
                if (const std::optional<NamedField> field = field_named_in(line())) {
                    note_field(*field);
                }
                if (!is_empty_row() && !defines_field(trimmed(line().substr(assignment_length(line()))))) {
                    titles.push_back(at_);
                }
                skipped = concat(upcoming(), " is taken for a title");
            }
            at_ += line().size();
        }
        if (at_end() && last_command && titles.empty()) { // a command with no output stands for the value in it
            at_ = *last_command;
            skip_blanks();
            at_ += assignment_length(line());
            skip_blanks();
            skipped = "only the last command is read";
        } else if (!titles.empty()) {
            note_titles(titles);
        }
        require_text();
    }

    void note_titles(const std::vector<std::size_t>& titles) {
        const bool no_values = at_end();
        const std::size_t start = std::exchange(at_, titles.back());
        if (no_values) {
            const bool hex = line().find_first_not_of("0123456789abcdefABCDEF ") == std::string_view::npos;
            fail(concat("there are no values: ", upcoming(), " is taken for a title",
                        hex ? ". Packed hexadecimal needs --hex" : ""));
        }
        if (heads_columns_out_of_order(line()) && !conventions_.message_highest_first) {
            fail("this header numbers its columns out of order: put them in order, or delete it");
        }
        indexed_ = heads_an_index(whole_line());
        conventions_.warn(concat(document_.position(titles.front()), ": passed over ", titles.size(),
                                 titles.size() == 1 ? " line" : " lines", " of title or header, up to ", upcoming()));
        at_ = start;
    }

    void take_whole_text() {
        around_.line = false;
        const std::uint32_t index = open_node(Value::Type::string, 0, at_);
        const std::size_t first = document_.strings.size();
        for (; !at_end() && !at_surrounding_line(); skip_blanks()) {
            while (!at_line_end() && !at_comment()) {
                copy_character();
            }
            document_.strings += ' ';
        }
        document_.nodes[index].text = stored_since(first);
        close_node(index);
    }

    /// Closes a list that no brackets enclose. If it has one item, that takes its place. Returns whether it stays.
    bool close_loose_list(std::uint32_t index) {
        std::vector<Node>& nodes = document_.nodes;
        close_node(index);
        if (nodes.size() == index + 1) {
            nodes.pop_back();
            return false;
        }
        if (nodes[index + 1].end != nodes.size()) {
            return true;
        }
        nodes[index + 1].parent = nodes[index].parent + 1;
        nodes.erase(nodes.begin() + index);
        for (auto node = nodes.begin() + index; node != nodes.end(); ++node) {
            --node->parent;
            --node->end;
        }
        return false;
    }

    void parse_lines() {
        const std::uint32_t root = open_node(Value::Type::array, 0, at_);
        std::size_t rows = 0;
        for (; !at_end() && !at_surrounding_line(); ++rows) {
            skip_first_cell(rows);
            const std::uint32_t row = open_node(Value::Type::array, root, at_);
            parse_line(row);
            close_loose_list(row);
            const std::size_t end = at_;
            skip_blanks();
            // An empty line between values may be an empty cell.
            const std::string_view gap = source_.substr(end, at_ - end);
            note_gap(!at_end() &&
                     std::max(std::count(gap.begin(), gap.end(), '\n'), std::count(gap.begin(), gap.end(), '\r')) > 1);
        }
        loose_lines = close_loose_list(root);
        if (document_.nodes.empty()) {
            fail("there are no values, only separators");
        }
    }

    void skip_first_cell(std::size_t row) {
        if ((!labelled_ && !indexed_) || is_empty_row()) {
            return;
        }
        const std::string_view cell = cells_of(line()).front();
        const auto counts = [&](std::size_t n) { return trimmed(cell) == concat(n) || cell == concat('"', n, '"'); };
        if (!labelled_ && row == 0) {
            indexed_ = counts(0) || counts(1);
            next_index_ = counts(0) ? 0 : 1;
        }
        if (!labelled_ && indexed_ && !counts(next_index_++)) {
            fail(concat("the first column numbers the rows, and ", next_index_ - 1, " should come next"));
        }
        if (labelled_ || indexed_) {
            skipped = concat(io::quoted(cell), " is taken for a label");
            at_ += std::min(cell.size() + 1, line().size());
        }
    }

    /// Passes over blanks within the line, and says whether anything follows on it.
    bool line_goes_on() {
        while (!at_line_end() && !at_comment()) {
            note_gap(rest().starts_with("\t\t") || rest().starts_with("\t\n") || rest().starts_with("\t\r"));
            const std::size_t length = rest().starts_with("\"\"") ? 2 : space_length(rest());
            if (length == 0 && !take_line_continuation()) {
                return true;
            }
            note_gap(length == 2);
            at_ += length;
        }
        return false;
    }

    void parse_line(std::uint32_t row) {
        const std::size_t start = at_;
        const Level level = look_ahead(true);
        at_ = start;
        if (level.commas && level.semicolons) {
            fail("this line has both commas and semicolons: use one of them, or put a matrix in [ ]");
        }
        if (rest().starts_with("- ")) {
            fail("this dash may be a bullet or a minus sign: put the values in [ ]");
        }
        around_.spaced = !level.commas && !level.semicolons;
        note_gap(start > 0 && source_[start - 1] == '\t');
        std::size_t separators = 0;
        bool first = true;
        while (line_goes_on()) {
            if (take(',') || take(';')) {
                ++separators;
                continue;
            }
            if (annotated_ && !first && line().find_first_of(",;\t") == std::string_view::npos && is_prose(line())) {
                at_ += line().size();
                return;
            }
            if (!first && separators != (around_.spaced ? 0 : 1)) {
                fail(concat(separators > 1 ? "a cell is empty before " : "expected a separator before ", upcoming()));
            }
            note_gap(first && separators > 0);
            const std::size_t cell = document_.nodes.size();
            parse_value(row, at_, {}, 0);
            bracketed |= document_.nodes[cell].type == Value::Type::array;
            around_.line = !bracketed;
            separators = 0;
            first = false;
        }
        note_gap(separators > 0);
    }

    const Conventions& conventions_;
    bool table_ = source_.find_first_of("%[=") == std::string_view::npos;
    bool labelled_ = false;
    bool annotated_ = false;
    bool indexed_ = false;
    std::size_t next_index_ = 0;
};

} // namespace
} // namespace detail

Pasted parse_pasted(std::string_view bytes, const std::string& name, Conventions conventions) {
    const std::shared_ptr<detail::Document> document = detail::unparsed_document(bytes, name);
    detail::LayoutParser parser(*document, conventions);
    parser.parse_layout();
    Pasted pasted{Value(document, 0), std::move(conventions), std::move(parser.fields), parser.loose_lines,
                  parser.bracketed ? "" : parser.skipped};
    if (parser.split_in_doubt) {
        pasted.skipped = "a space is taken to separate two of them";
        try {
            pasted.unsplit = parse(bytes, name);
        } catch (const FileError&) {
            pasted.unsplit.reset(); // so there is no doubt
        }
    }
    return pasted;
}

} // namespace sumrank::io
