#pragma once

#include <string_view>
#include <vector>

/// What a line around the values is: a prompt, a title, a header, or the definition of the field.
namespace sumrank::io::detail {

/// Whether a ? that starts a line is PARI's prompt. In a table it is a cell.
bool is_pari_session(std::string_view text);
/// Whether the # that starts the text is a spreadsheet's, as in #N/A or 1,####,3, and starts no comment.
bool is_error_cell(std::string_view before, std::string_view text);
/// The bytes of the prompt that starts the line, as "sage: " or "gap> ", or 0.
std::size_t prompt_length(std::string_view line);
/// A Markdown fence, a spreadsheet's "sep=;", or PARI's comments and timings.
bool is_decoration(std::string_view line);
/// The bytes of "%1 =", "Out[1]:", "word :=" or "uint8_t c[6] =" at the start of the line, or 0.
std::size_t assignment_length(std::string_view line);
/// The bytes of "array(", "GF(" or the like at the start of the text, or 0. They wrap a value and do not change it.
std::size_t constructor_length(std::string_view text);

/// Whether the line is words or the names of columns, and not elements.
bool is_prose(std::string_view line);
/// Whether it is a word, and then elements.
bool is_labelled_row(std::string_view line);
/// Whether it is elements, and then a word.
bool is_annotated_row(std::string_view line);
/// Whether a line with words in it has values too, in the manner of the next. It is then no title.
bool is_damaged_row(std::string_view line, std::string_view next);
/// Whether it has several cells, and the first is not empty.
bool may_start_with_index(std::string_view line);
/// Whether it is ",0,1,2", or ",y" for one named column. Either could also be a row of elements.
bool is_pandas_header(std::string_view line);
/// The line, split at its tabs, or else its semicolons, commas or spaces.
std::vector<std::string_view> cells_of(std::string_view line);
/// Whether a header says that the first column numbers the rows.
bool heads_an_index(std::string_view header);
/// Whether a header numbers its columns, as f2, f1, f0, and not upwards.
bool heads_columns_out_of_order(std::string_view header);

/// Whether what is assigned is a field or its generator.
bool defines_field(std::string_view assigned);

} // namespace sumrank::io::detail
