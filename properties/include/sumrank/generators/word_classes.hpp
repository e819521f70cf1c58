#pragma once

#include <sumrank/generators/classes.hpp>
#include <sumrank/generators/words.hpp>

/// Elements, messages, errors and received words by class, at any size. A draw gives none if the code has no member of
/// the class.
namespace sumrank::gen {

/// Of field elements.
enum class ElementClass {
    dense,
    zero,
    one,
    minus_one,
    fixed,     ///< nonzero, and fixed by σ
    top_term,  ///< z^(D−1)
    sparse,    ///< one or two terms
    low_half,  ///< nonzero, with its upper half zero
    largest,   ///< every coefficient is p − 1
    high_half, ///< nonzero, with its lower half zero
    word_edge, ///< its number is next to a power of two at which some machine type ends, or the largest
    half_p,    ///< every coefficient is (p ± 1)/2
    z,
};
/// Their names in reports.
ClassNames class_names(ElementClass);

/// An element of the class.
Element draw_element(Choices& choices, const Tower& tower, ElementClass kind);

/// Of messages, and of the coefficients of any polynomial.
enum class MessageClass {
    dense, ///< no coefficient is zero
    zero,
    constant,
    top_term,
    low_degree,       ///< the last coefficient is zero, and perhaps more
    no_constant_term, ///< the first is, and perhaps more
    sparse,           ///< each is zero more often than not
    monic,
    all_equal,
    fixed,           ///< over the fixed field
    special_entries, ///< each of some ElementClass
};
/// Their names in reports.
ClassNames class_names(MessageClass);

/// `length` coefficients.
Vector draw_message(Choices& choices, const Tower& tower, std::size_t length, MessageClass kind);

/// A nonzero message whose codeword vanishes on `zeros` independent combinations of columns, for zeros ≤ n − d.
Vector draw_light_message(Choices& choices, const EvaluationCode& code, std::size_t zeros);

/// Measured against a radius.
enum class WeightClass {
    none,
    one,
    two,
    inside,        ///< from 3 to the radius less 2
    unique_radius, ///< exactly that, if it is within the radius
    past_unique,   ///< one more, if it is within the radius
    below_radius,  ///< one less than the radius
    radius,
    past_radius, ///< one more
    far,         ///< between that and the largest
    largest,
};
/// Their names in reports.
ClassNames class_names(WeightClass);

/// A weight of the class, which some word of the code's shape has.
std::optional<std::size_t> draw_weight(Choices& choices, const EvaluationCode& code, std::size_t radius,
                                       WeightClass kind);

/// Where an error sits.
enum class ErrorPlace {
    anywhere,     ///< any ranks, and every column of a block is mixed in
    first_blocks, ///< these have full rank, and the others none
    last_blocks,
    one_block,
    every_block,   ///< the ranks are as even as can be
    first_columns, ///< only as many columns as the weight are nonzero
    last_columns,
    some_columns,
};
/// Their names in reports.
ClassNames class_names(ErrorPlace);

/// What its columns span.
enum class ErrorSpan {
    generic,
    shared,     ///< the same space in each block, as far as the ranks allow
    subfield,   ///< entries in the field of the points (LRS) or the fixed field (FLRS), if that is not everything
    low_terms,  ///< 1, z, z², …
    high_terms, ///< z^(D−1), z^(D−2), …
    points,     ///< the code's own evaluation points
    repeated,   ///< anything, but each column is zero or a copy of one of a basis
    one_row,    ///< one entry in each folded column
};
/// Their names in reports.
ClassNames class_names(ErrorSpan);

///@{
/// An error of exactly this weight.
std::optional<Word> draw_error(Choices& choices, const LrsCode& code, std::size_t weight, ErrorPlace place,
                               ErrorSpan span);
std::optional<Word> draw_error(Choices& choices, const FlrsCode& code, std::size_t weight, ErrorPlace place,
                               ErrorSpan span);
///@}

/// How the codewords near one word are related.
enum class Crowd {
    unrelated,
    overlapping, ///< they agree on some columns, and are otherwise unrelated
    closest,     ///< on one line, and at the minimum distance from one another
};
/// Their names in reports.
ClassNames class_names(Crowd);

/// A word within the radius of `count` distinct codewords, whose messages are its sources. Its errors mix the columns
/// of each block.
std::optional<ReceivedWord> draw_near(Choices& choices, const EvaluationCode& code, std::size_t radius,
                                      std::size_t count, Crowd kind);

} // namespace sumrank::gen
