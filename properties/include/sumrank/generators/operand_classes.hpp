#pragma once

#include <sumrank/evaluation_code.hpp>
#include <sumrank/generators/classes.hpp>

/// Lengths, exponents and structured errors by class. A draw gives none if the class has no member within its bounds.
namespace sumrank::gen {

/// Sizes up to `most` at which a machine word fills or an algorithm is commonly switched: 2^j and its neighbours.
std::vector<std::size_t> threshold_sizes(std::size_t most);

/// Of the number of a polynomial's coefficients. m is the order of σ.
enum class LengthClass { longest, zero, one, two, few, m, past_m, threshold, any };
/// Their names in reports.
ClassNames class_names(LengthClass);

/// At most `longest`.
std::optional<std::size_t> draw_length(Choices& choices, std::size_t longest, std::size_t m, LengthClass kind);

/// Of the i in σ^i and D_a^i.
enum class ExponentClass {
    inside, ///< from 2 to m − 2
    zero,
    one,
    minus_one,
    below_m,
    m,
    past_m,
    multiple_of_m,
    minus_m,
    negative, ///< above −m
    below_minus_m,
    threshold,
    minus_threshold,
};
/// Their names in reports.
ClassNames class_names(ExponentClass);

/// |i| is at most `most`, or a few times m.
std::int64_t draw_exponent(Choices& choices, std::size_t most, std::size_t m, ExponentClass kind);

/// The monic polynomial of least degree whose evaluations are zero in these columns, counted across the blocks.
SkewPolynomial vanishing_on(const EvaluationCode& code, std::span<const std::size_t> columns);

/// Errors on which a decoder's intermediate results degenerate. Each is zero outside `weight` columns.
enum class StructuredError {
    low_degree,      ///< the evaluations of a polynomial of the least possible degree, so the first syndromes vanish
    toward_codeword, ///< part of a codeword of the least weight
};

/// An error, and the codeword that it leads toward.
struct ErrorAndNeighbour {
    Word error; ///< To be added to a codeword.
    /// The message of that codeword, or zero.
    Vector toward;
};

/// An error of this kind, whose weight is at most `weight`.
ErrorAndNeighbour draw_structured_error(Choices& choices, const EvaluationCode& code, std::size_t weight,
                                        StructuredError kind);

/// The word with all but `count` of its columns set to zero.
Word draw_part(Choices& choices, const SumRankMetric& metric, const Word& word, std::size_t count);

} // namespace sumrank::gen
