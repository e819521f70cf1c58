#pragma once

#include <sumrank/io/pasted.hpp>

#include "io/strict/parser.hpp"

// value = object | string | list | constructor "(" [field ","] value {"," key "=" value} ")" | expression
// list  = bracket row {";" row} bracket ["~"]
// row   = value {"," value} | value {space value}

namespace sumrank::io::detail {

/// One value, as algebra systems and NumPy print it.
class ListParser : public DocumentParser {
public:
    using DocumentParser::DocumentParser;

    std::vector<NamedField> fields;
    /// A space was taken to separate two values that parse() would read as one.
    bool split_in_doubt = false;

protected:
    /// What surrounds the value being read.
    struct Surroundings {
        bool spaced = false; ///< Spaces separate values, as there are no commas.
        bool line = false;   ///< It stands in a table's line, with no bracket around it.
        bool floats = false; ///< NumPy or a spreadsheet may have printed 12 as 12.0.
        bool object = false;
    };
    /// The separators outside any further brackets, up to the closing bracket or the end of the line.
    struct Level {
        bool commas = false;
        bool semicolons = false;
    };

    Level look_ahead(bool line);
    void fill_node(std::uint32_t index, std::size_t depth) override;
    [[nodiscard]] bool at_comment() const override;
    [[nodiscard]] bool at_line_end() const { return at_end() || peek() == '\n' || peek() == '\r'; }
    void note_field(NamedField field);

    Surroundings around_;

private:
    void skip_quoted();
    void skip_continued_blanks();
    bool opens_list();
    void parse_list(std::uint32_t index, std::size_t depth);
    void parse_row(std::uint32_t row, char close, std::size_t depth);
    void parse_constructor(std::uint32_t index, std::size_t depth);
    void parse_field_argument();
    void parse_keyword(std::uint32_t index, std::size_t depth);
    TextRange parse_expression();
    bool expression_goes_on(std::string_view so_far);
};

} // namespace sumrank::io::detail
