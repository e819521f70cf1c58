#pragma once

#include <sumrank/decoding.hpp>

// What the decoders of §3 and §4 share.

namespace sumrank::detail {

/// The radius to decode to, once the options are checked.
std::size_t chosen_radius(const char* statement, const DecodeOptions& options, std::size_t by_default,
                          std::size_t guaranteed);

/// One valid Q, or generators of them all, as the options ask.
std::vector<InterpolationPolynomial> chosen_polynomials(const InterpolationProblem& problem,
                                                        const DecodeOptions& options);

/// The coefficients in which the key equation of Q can be nonzero, for messages of length k.
std::size_t key_equation_length(const InterpolationPolynomial& Q, std::size_t k);

/// The hypotheses of Lemmas 3.5 and 4.4: Q is valid for the word y, and the codeword of f is within e of y.
void require_near_codeword(const char* statement, const EvaluationCode& code, const Word& y, const SkewPolynomial& f,
                           std::size_t e, const InterpolationPolynomial& Q, const InterpolationProblem& problem);

/// Whether polynomials that keep the degree bounds solve the linear system of Lemmas 3.4 and 4.2.
bool meet_each_condition(const std::vector<InterpolationPolynomial>& polynomials, const InterpolationProblem& problem);

/// Whether Q is nonzero and has s + 1 parts, with deg Q_0 ≤ D + k − 1 and deg Q_j ≤ D.
bool keeps_degree_bounds(const InterpolationPolynomial& Q, const InterpolationProblem& problem);

/// The s of Q = (Q_0, …, Q_s).
inline std::size_t s_of(const InterpolationPolynomial& Q) { return Q.empty() ? 0 : Q.size() - 1; }

} // namespace sumrank::detail
