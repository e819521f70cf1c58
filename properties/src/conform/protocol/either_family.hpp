#pragma once

#include <sumrank/conform/implementation.hpp>

// The two families behind one set of names.

namespace sumrank::conform {

using MessageSpace = std::optional<AffineSpace<FixedField>>;

bool is_folded(const Code& code);
std::size_t max_s(const Code& code);
/// D.
std::size_t degree_bound(const Code& code, std::size_t s);
std::size_t default_radius(const Code& code, std::size_t s);
/// As far as the key equation is proved.
std::size_t largest_radius(const Code& code, std::size_t s);

InterpolationPolynomial to_polynomials(const Tower& tower, const std::vector<Vector>& Q);
std::vector<Vector> to_coefficients(const InterpolationPolynomial& Q);
InterpolationProblem interpolation_problem(const Code& code, const Word& y, std::size_t s);
SkewPolynomial key_equation(const Code& code, const InterpolationPolynomial& Q, const Vector& f);
std::optional<Space> solutions(const Code& code, const InterpolationPolynomial& Q);
std::optional<Space> candidate_space(const Code& code, const Word& y, const DecodeOptions& options);
List list_decode(const Code& code, const Word& y, const DecodeOptions& options);
List list_decode_subcode(const Code& code, const Word& y, const DecodeOptions& options);

MessageSpace to_messages(const Tower& tower, const std::optional<Space>& space);
/// Why Lemma 3.7 or 4.5 rules out so large a space, or nothing.
std::string excess_over_bound(const Code& code, const AffineSpace<FixedField>& space, std::size_t s);

} // namespace sumrank::conform
