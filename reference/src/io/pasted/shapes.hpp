#pragma once

#include "io/elements/element_reader.hpp"
#include "io/strict/readers.hpp"

namespace sumrank::io::detail {

/// A value whose lists can be rearranged.
struct Nest {
    Value value;
    bool is_list;
    std::vector<Nest> items;

    [[nodiscard]] std::size_t size() const { return items.size(); }
    /// The length that every item has, if they are all lists.
    [[nodiscard]] std::optional<std::size_t> width() const;
    /// Whether no item holds a list.
    [[nodiscard]] bool is_shallow() const;
    /// Whether it is `?`, or a list of nothing else.
    [[nodiscard]] bool is_erased() const;
    /// The items of its items.
    [[nodiscard]] std::vector<Nest> joined() const;
};

/// What fitting a pasted value to a message or a word takes. Making one checks the fields that the text names.
struct ShapeReader {
    ShapeReader(const Pasted& pasted, const Tower& of_code);

    /// The value as a list, under the conventions, which should have `length` elements.
    Nest list_of(const Value& value, std::optional<std::size_t> length);
    /// Whether each item is surely one element: a table's row is one only if it has every coefficient.
    [[nodiscard]] bool are_elements(const Nest& list) const;
    void require_length(const Nest& list, std::size_t found, std::size_t length, std::string_view what) const;
    /// Warns if the matrix, whose rows are each read as `row`, would fit by columns too.
    void warn_if_square(const Nest& matrix, std::string_view row) const;
    /// The items, which are each one element.
    [[nodiscard]] std::vector<Nest> as_elements(const Nest& list) const;
    Element element(const Nest& entry);

    /// "give --transpose" or "leave out --transpose".
    [[nodiscard]] std::string other_way() const;

    const Pasted& file;
    Tower tower;
    ElementReader reader;
    /// What was passed over, if anything.
    std::string skipped = file.skipped;
};

/// read(shapes). Where a space may or may not separate values, the lengths decide.
template <class Read> auto read_pasted(const Pasted& file, const Tower& tower, const Read& read) {
    if (file.unsplit) {
        try {
            const Pasted whole{*file.unsplit, file.conventions, file.fields, false, file.skipped};
            return read(ShapeReader(whole, tower));
        } catch (const FileError&) { // NOLINT(bugprone-empty-catch): the other reading says what is wrong
        }
    }
    return read(ShapeReader(file, tower));
}

/// Every size and modulus that the text gives a field: in a command, a title, a comment or a constructor.
std::vector<NamedField> fields_named_in(const Document& document);
/// Throws unless each is this field, its prime field, or a subfield that is named along with it.
Definitions check_named_fields(const Pasted& file, const Field& field);
/// The elements of packed hexadecimal, if possible `length` of them, as the text of a list.
std::string unpack_hex(std::string_view text, const Field& field, const Conventions& conventions,
                       std::optional<std::size_t> length);
/// The k coefficients of a printed skew polynomial, or nothing if the value is a list or one element.
std::optional<Vector> read_skew_polynomial(ShapeReader& shapes, const Value& value, std::size_t k);

} // namespace sumrank::io::detail
