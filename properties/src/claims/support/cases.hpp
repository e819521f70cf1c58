#pragma once

#include <sumrank/generators/algebra.hpp>
#include <sumrank/generators/exhaustive.hpp>
#include <sumrank/generators/space.hpp>
#include <sumrank/generators/word_classes.hpp>

#include "claims/groups.hpp"
#include "claims/support/literal.hpp"

// What several groups of checks share.

namespace sumrank::audit {

std::size_t field_bits(Depth depth);
gen::CodeBounds code_bounds(Depth depth);

/// F_h ⊂ F_q ⊂ F with q = h^u, and F of degree at least `least_m` over F_q. Sets "u".
Case draw_nested_fields(gen::Choices& choices, std::size_t bits, std::size_t least_m);
/// F_q, for such a case.
PointField point_field_of(const Case& input);

/// make_code() for one of a list of shapes. Each thread keeps the last code, which an exhaustive search asks for again
/// and again.
const LrsCode& code_of_shape(const LrsParameters& shape);
const FlrsCode& code_of_shape(const FlrsParameters& shape);

template <class Code> gen::Decodable<Code> draw_code(gen::Choices& choices, const gen::CodeBounds& bounds) {
    if constexpr (std::is_same_v<Code, LrsCode>) {
        return gen::draw_lrs(choices, bounds);
    } else {
        return gen::draw_flrs(choices, bounds);
    }
}

/// Sets "f", half of the time to a message of the least weight.
template <class Code> Case with_message(gen::Choices& choices, const Code& code) {
    return Case(code).set("f",
                          choices.flip() ? gen::draw_light_message(choices, code) : gen::draw_message(choices, code));
}

template <class Code> Case draw_code_and_message(gen::Choices& choices, Depth depth) {
    return with_message(choices, draw_code<Code>(choices, code_bounds(depth)).code);
}

/// Polynomials "f", "g" and "h", elements "a", "b" and "c", and two "scalars".
Case draw_skew_objects(gen::Choices& choices, Depth depth);
inline constexpr Generator skew_objects{"polynomials and points", draw_skew_objects, Method::sampled, 3000};

/// One case of each size, so three from the large tier.
Generator at_any_size(const char* name, Case (*draw)(gen::Choices&, Depth));
/// A quick run stops below the large tier.
gen::Tier draw_tier(gen::Choices& choices, Depth depth);
/// Past degree 72 or 256 bits, binary fields only: the others cost seconds for each case.
gen::Bounds affordable_bounds(gen::Tier tier);
/// From the drawn tier, or the next that has a code once `narrow` is applied.
template <class Code>
gen::Decodable<Code> draw_code_of_any_size(gen::Choices& choices, Depth depth, void (*narrow)(gen::Bounds&));

/// A fraction in [least, most], with any denominator up to 100.
Fraction draw_epsilon(gen::Choices& choices, const Fraction& least, const Fraction& most);
/// The case's "epsilon", whose terms are small enough to multiply by any size.
const Fraction& epsilon_of(const Case& input);

/// The case's "s", which its code must allow.
template <class Code> std::size_t s_of(const Case& input) { return input.count("s", 1, input.code<Code>().max_s()); }

std::vector<Vector> coefficients_of(const InterpolationPolynomial& Q);
InterpolationPolynomial polynomials_of(const Tower& tower, const std::vector<Vector>& Q);

/// "H_1", "H_2" and so on.
std::string numbered_name(const char* letter, std::size_t index);

/// Whether the call throws PreconditionViolation.
bool is_refused(const std::function<void()>& call);

/// Lemma 4.4: s/(s + 1) · (n(λ − s + 1) − k + 1)/(λ − s + 1), in lowest terms.
struct FoldedRadius {
    FoldedRadius(const FlrsCode& code, std::size_t s);

    [[nodiscard]] std::size_t at_most() const { return numerator / denominator; }
    [[nodiscard]] std::size_t below() const { return (numerator - 1) / denominator; }
    [[nodiscard]] std::string text() const;

    std::size_t numerator;
    std::size_t denominator;
};

/// The messages, and others that a word spliced from the first two is often as near to: f + (g − f)·c agrees with it
/// on a combination of two columns, for the right c. They are guesses, and need no decoder.
std::vector<Vector> with_pencil_members(const FlrsCode& code, std::vector<Vector> messages);
/// Those within the radius, by the definitions. Sorted, and each once.
std::vector<Vector> within_radius(const EvaluationCode& code, const Word& y, std::vector<Vector> messages,
                                  std::size_t radius);
/// Expects each entry at its distance and within the radius, and each of the `known` messages listed if it is within.
void expect_list(const EvaluationCode& code, const Word& y, std::size_t radius, const std::vector<ListEntry>& list,
                 const std::vector<Vector>& known);

/// Column j comes from the codeword of messages[j mod their number].
Word dealt_word(const EvaluationCode& code, const std::vector<Vector>& messages);

} // namespace sumrank::audit
