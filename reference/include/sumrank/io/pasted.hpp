#pragma once

#include <sumrank/io/code_file.hpp>

#include <functional>

/// Codes, messages and words as other programs print them. The protocol and vector files are not read this way.
namespace sumrank::io {

/// Of packed hexadecimal.
enum class ByteOrder { big_endian, little_endian };
/// Whether a printed polynomial has f_i at x^i, as a skew one does, or at x^(q^i). Unstated, it is skew.
enum class Exponents { unstated, skew, linearized };

/// What a text cannot say about itself.
struct Conventions {
    /// A list in place of an element starts with its highest coefficient.
    bool coefficients_highest_first = false;
    /// A message's list starts with f_{k−1}.
    bool message_highest_first = false;
    /// The columns of each matrix are to be read as its rows.
    bool transposed = false;
    /// The text is packed hexadecimal,
    std::optional<ByteOrder> hex = std::nullopt;
    /// with this many bits for each element; by default the fewest whole bytes.
    std::optional<std::size_t> hex_bits = std::nullopt;
    /// The name of a skew polynomial's variable, if it is not to be inferred.
    std::string variable = {};
    /// Told of what is read, but may not be what was meant.
    std::function<void(const std::string&)> warn = [](const std::string&) {};
    /// A square matrix is meant by rows, so it needs no warning.
    bool by_rows = false;
    /// Of a printed polynomial.
    Exponents exponents = Exponents::unstated;
};

/// A field that a text names, as in `order=3^4`.
struct NamedField {
    std::string place;          ///< As "f.txt:1:14".
    std::string order;          ///< Empty if it is not given,
    std::string modulus;        ///< and likewise.
    std::string generator = {}; ///< The name that the text gives to its generator, if any.
    bool usually_conway = true; ///< Whether those who name a field so mean Conway's modulus.
};

/// A parsed text, which is not yet fitted to a code.
struct Pasted {
    Value value;                         ///< The values, with lines and rows as lists.
    Conventions conventions;             ///< As given to parse_pasted().
    std::vector<NamedField> fields = {}; ///< The readers check each against the code's.
    /// No brackets enclose the lines, so their ends may be mere wrapping.
    bool loose_lines = false;
    /// What was passed over, if anything: a short list may then have lost a value.
    std::string skipped = {};
    /// A space that was taken to separate values may lie within one, as in `[2 z]`: the text as parse() reads it.
    std::optional<Value> unsplit = std::nullopt;
};

/// Reads all that parse() does, and tables, matrices, constructors and sessions. docs/pasting.md has the rules.
Pasted parse_pasted(std::string_view bytes, const std::string& name, Conventions conventions = {});

/// A code file whose elements and lists may be those of other systems.
CodeFile read_code(const Pasted& file);
/// A message in any shape that fits, or a printed skew polynomial.
Vector read_message_file(const Pasted& file, const CodeFile& code);
/// A word in any shape that fits.
Word read_word_file(const Pasted& file, const EvaluationCode& code);

/// A word of which some symbols were lost.
struct ErasedWord {
    Word word;                          ///< Zero where a symbol is erased.
    std::vector<std::size_t> positions; ///< Of the erased symbols, ascending, counted from 0 in the flat word.
};

/// A word in which `?` stands for an erased symbol. The other readers refuse a `?`.
ErasedWord read_erased_word(const Pasted& file, const EvaluationCode& code);
/// A list of elements, of any length.
Vector read_points(const Pasted& file, const Field& field);
/// An integer, a polynomial, or coefficients lowest first.
std::vector<std::uint64_t> parse_modulus(std::string_view text, std::uint64_t p);

} // namespace sumrank::io
