#pragma once

#include "io/scanner.hpp"

// value = object | string | list | constructor "(" [field ","] value {"," key "=" value} ")" | expression
// list  = bracket row {";" row} bracket ["~"]
// row   = value {"," value} | value {space value}

namespace sumrank::io::detail {

/// Reads one value, as algebra systems and NumPy print it.
class ValueParser {
public:
    /// What surrounds the value being read.
    struct Surroundings {
        bool spaced = false; ///< Spaces separate values, as there are no commas.
        bool table = false;  ///< It stands in a table's line, with no bracket around it.
        bool floats = false; ///< NumPy or a spreadsheet may have printed 12 as 12.0.
        bool object = false;
    };
    /// The separators outside any further brackets.
    struct Separators {
        bool commas = false;
        bool semicolons = false;
    };

    explicit ValueParser(Scanner& in) : in_(in) {}

    Node& parse(std::size_t depth = 0);
    /// Moves on to the closing bracket, or to the end of the line.
    Separators look_ahead(bool line);

    Surroundings around;
    /// What was passed over within brackets, if anything.
    std::string skipped;
    /// A - or * with spaces around it was read as an operator, where spaces separate values.
    bool lone_operator = false;
    /// A space was taken to separate two values that the strict parser reads as one.
    bool split_in_doubt = false;

private:
    void skip_continued_blanks();
    bool opens_list();
    Node& parse_list(std::size_t depth);
    void parse_row(Node& row, char close, std::size_t depth);
    Node& parse_constructor(std::size_t depth);
    std::string parse_expression();
    bool expression_goes_on(std::string_view so_far);

    Scanner& in_;
};

} // namespace sumrank::io::detail
