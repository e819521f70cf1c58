#pragma once

#include <sumrank/conform/implementation.hpp>

// The two families behind one set of names.

namespace sumrank::conform {

using MessageSpace = std::optional<AffineSpace<FixedField>>;

bool is_folded(const Code& code);
std::size_t max_s(const Code& code);
/// D.
std::size_t degree_bound(const Code& code, std::size_t s);
/// `erased` is the rank of the erasures, at most n − k.
std::size_t default_radius(const Code& code, std::size_t s, std::size_t erased = 0);
/// As far as the key equation is proved.
std::size_t largest_radius(const Code& code, std::size_t s, std::size_t erased = 0);
/// Throws InputError if they do not fit the code, or are more than it can recover.
std::size_t rank_of(const Code& code, const Erasures& erasures);

/// The decoder's stages speak of the polynomial f. The other operations speak of messages in the code's own encoding.
inline bool is_stage(Operation it) { return it >= Operation::interpolate && it <= Operation::candidates; }
Word codeword_for(Operation operation, const Code& code, const Vector& message);
Vector message_for(Operation operation, const Code& code, const Vector& f);

InterpolationPolynomial to_polynomials(const Tower& tower, const std::vector<Vector>& Q);
std::vector<Vector> to_coefficients(const InterpolationPolynomial& Q);
InterpolationProblem interpolation_problem(const Code& code, const Word& y, std::size_t s);
SkewPolynomial key_equation(const Code& code, const InterpolationPolynomial& Q, const Vector& f);
std::optional<Space> solutions(const Code& code, const InterpolationPolynomial& Q);
std::optional<Space> candidate_space(const Code& code, const Word& y, const DecodeOptions& options);
List list_decode(const Code& code, const Word& y, const DecodeOptions& options, const Erasures& erasures = {});
List list_decode_subcode(const Code& code, const Word& y, const DecodeOptions& options);

MessageSpace to_messages(const Tower& tower, const std::optional<Space>& space);
/// Why Lemma 3.7 or 4.5 rules out so large a space, or nothing.
std::string excess_over_bound(const Code& code, const AffineSpace<FixedField>& space, std::size_t s);

} // namespace sumrank::conform
