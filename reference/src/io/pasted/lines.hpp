#pragma once

#include <sumrank/io/pasted.hpp>

/// What a line around the values is: a prompt, a title, a header, or the definition of the field.
namespace sumrank::io::detail {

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
/// Whether most of its cells are integers. It is then a row with a bad cell, and no title.
bool is_mostly_numbers(std::string_view line);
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
/// The first GF(q), Z(q) or "of size q" of the text, and any modulus. Its place is left empty.
std::optional<NamedField> field_named_in(std::string_view text);

} // namespace sumrank::io::detail
