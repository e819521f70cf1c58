#pragma once

#include <sumrank/lrs.hpp>
#include <sumrank/matrix.hpp>

// Beyond the paper: the conventions of deployed codecs, as a layer on an LRS code.

namespace sumrank {

/// The roots w^first, …, w^(first + n − k − 1) of a generator polynomial, for w = z^step.
struct Roots {
    std::uint64_t first = 0; ///< The exponent of the first root.
    std::uint64_t step = 1;  ///< w = z^step.

    /// The same two numbers.
    friend bool operator==(const Roots& left, const Roots& right) = default;
};

/// What a message is. By default it is the coefficients (f_0, …, f_{k−1}) of the polynomial that is evaluated.
struct Encoding {
    /// The message is the first k symbols of its codeword.
    bool systematic = false;
    /// A Reed–Solomon code with the point 0 is held with this added to every point, as no a_i may be 0.
    std::optional<Element> shift = std::nullopt;
    /// The roots that a cyclic or shortened code was made from. They change no codeword.
    std::optional<Roots> roots = std::nullopt;

    /// The same members.
    friend bool operator==(const Encoding& left, const Encoding& right) = default;
};

/// The coefficients of the f that is evaluated for this message.
Vector polynomial_of(const LrsCode& code, const Encoding& encoding, const Vector& message);
/// Undoes polynomial_of().
Vector message_of(const LrsCode& code, const Encoding& encoding, const Vector& f);
/// The decoding with message_of() applied to its space and its lists.
Decoding<FixedField> in_messages(const LrsCode& code, const Encoding& encoding, Decoding<FixedField> decoding);

/// Row i is the flat codeword of the i-th unit message, for either family.
Matrix generator_matrix(const EvaluationCode& code, const Encoding& encoding = {});
/// A basis of the h with Σ h_j·c_j = 0 for every flat codeword c. It ends in an identity matrix.
Matrix parity_check_matrix(const EvaluationCode& code);

/// An LRS code, and what its messages are.
struct EncodedCode {
    LrsCode code;      ///< The set of codewords.
    Encoding encoding; ///< Which message is sent as which of them.
};

/// The generalized Reed–Solomon code that sends f as (v_i·f(a_i)), for distinct points a_i and multipliers v_i ≠ 0.
/// One point may be 0, if some element of the field is not a point.
EncodedCode generalized_reed_solomon_code(const Field& field, Vector points, const Vector& multipliers, std::size_t k);

/// The cyclic or shortened code whose words, highest power first, vanish at the roots. w needs an order of n or more.
EncodedCode cyclic_reed_solomon_code(const Field& field, std::size_t n, std::size_t k, Roots roots);

/// The multipliers with which the systematic code's symbol i ≥ k is Σ_j m_j/(a_i − a_j), as in storage codecs.
Vector cauchy_multipliers(const Vector& points, std::size_t k);

} // namespace sumrank
