#pragma once

#include <sumrank/generators/codes.hpp>

#include <string_view>

namespace sumrank::gen {

/// Of any degree below k, the zero message included.
Vector draw_message(Choices& choices, const EvaluationCode& code);

/// Any word.
Word draw_word(Choices& choices, const SumRankMetric& metric);

/// An error of exactly this weight, with any spread of ranks over the blocks.
Word draw_error(Choices& choices, const SumRankMetric& metric, std::size_t weight);
/// The same, with entries in an intermediate field.
Word draw_error(Choices& choices, const SumRankMetric& metric, std::size_t weight, const Subfield& entries);

/// A nonzero message whose codeword is zero on ⌊(k − 1)/λ⌋ columns, and so has the least weight.
Vector draw_light_message(Choices& choices, const EvaluationCode& code);

/// Under uniform errors a list is almost always one codeword, so the later shapes are built to give longer ones.
enum class WordShape {
    codeword,
    within,         ///< An error of any weight up to the radius.
    boundary,       ///< An error of exactly the radius.
    beyond,         ///< An error of one more.
    subfield_error, ///< On the boundary, with entries in the field of the points (FLRS: in the fixed field).
    midpoint,       ///< Halfway between two codewords at the minimum distance.
    splice_two,     ///< Columns from two codewords.
    splice_three,   ///< Columns from three.
    pencil,         ///< Columns from the codewords of f + g·c, for several c.
    uniform,
};

/// In the order above.
const std::vector<WordShape>& all_word_shapes();
/// The shape's name in reports.
std::string_view to_string(WordShape shape);

/// A word to decode, and how it was made.
struct ReceivedWord {
    WordShape shape; ///< The recipe.
    Word y;          ///< The word.
    /// The messages that y was built from. They need not be within the radius, nor be all that are.
    std::vector<Vector> sources;
};

///@{
/// A word of one of the shapes. Weights are capped at the largest that exists.
ReceivedWord draw_received(Choices& choices, const LrsCode& code, std::size_t radius,
                           const std::vector<WordShape>& shapes = all_word_shapes());
ReceivedWord draw_received(Choices& choices, const FlrsCode& code, std::size_t radius,
                           const std::vector<WordShape>& shapes = all_word_shapes());
///@}

/// A whole question for a decoder, at its default radius.
template <class Code> struct DecodingInstance : Decodable<Code>, ReceivedWord {
    std::size_t radius; ///< default_radius(code, s)
};

///@{
/// A code within the bounds, an s, and a word of one of the shapes.
DecodingInstance<LrsCode> draw_lrs_instance(Choices& choices, const CodeBounds& bounds = {},
                                            const std::vector<WordShape>& shapes = all_word_shapes());
DecodingInstance<FlrsCode> draw_flrs_instance(Choices& choices, const CodeBounds& bounds = {},
                                              const std::vector<WordShape>& shapes = all_word_shapes());
///@}

/// Any valid Q, and not just the one a decoder would find. Where the degrees allow, often one divisible by x.
InterpolationPolynomial draw_interpolant(Choices& choices, const InterpolationProblem& problem);

} // namespace sumrank::gen
