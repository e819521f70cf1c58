#pragma once

#include <sumrank/integer.hpp>
#include <sumrank/subcodes/parameters.hpp>

namespace sumrank {

class Subcode;

/// The same number.
Rational to_rational(const Fraction& x);
/// 1 if there are none.
Integer product_of(const std::vector<std::size_t>& factors);

/// base^exponent, which is often too large to write out.
struct Power {
    Integer base;               ///< Not negative.
    std::uint64_t exponent = 1; ///< 0 gives the value 1.

    /// Written out.
    [[nodiscard]] Integer value() const;
};

/// By value.
bool operator<(const Power& left, const Power& right);
/// As "5^64", or as "56" for the exponent 1.
std::ostream& operator<<(std::ostream& out, const Power& x);

/// What a subcode is proved to achieve when it is decoded with s.
struct Guarantees {
    /// The interpolation parameter.
    std::size_t s;
    /// Of the encoder: information symbols against the size of a word.
    Rational rate;
    /// The default one for s.
    std::size_t radius;
    /// Of the whole code.
    std::size_t unique_radius;
    /// The largest dimension of a candidate space: (s − 1)nk over F_h for LRS, and d over F_{q^m} for FLRS.
    std::size_t candidate_dimension;
    /// The points in a space of that dimension: the list bound without any subcode.
    Power trivial_list_bound;
    /// Never above the trivial one.
    Power list_bound;
    /// Monte Carlo only: for a uniform P the list bound fails with probability at most |F|^(−E), for this E.
    std::optional<std::uint64_t> failure_exponent = std::nullopt;

    /// Whether the subcode lowers the list bound.
    [[nodiscard]] bool beats_trivial_bound() const { return list_bound < trivial_list_bound; }
    /// Whether the radius is past half the distance.
    [[nodiscard]] bool beats_unique_decoding() const { return radius > unique_radius; }
};

/// What Theorems 3.9, 4.8 and 4.11 print for the same code.
struct PrintedGuarantees {
    /// The subcode's own, or else the share of the message that its parameters give up: rt/m, d/w or c/k.
    Rational epsilon;
    /// (1 − 2ε)k/n, (1 − ε)k/N and (1 − ε)k/2N.
    Rational rate;
    /// Not rounded.
    Rational radius;
    /// LRS: the exponent 2(m − 1)s/ε of h. Dvir–Lovett: the base d/ε, to the power d. Monte Carlo: s/ε, inside O(·).
    Rational list_term;
};

/// When it is decoded with its own s.
Guarantees guarantees(const Subcode& subcode);
/// When it is decoded with another s than its own.
Guarantees guarantees(const Subcode& subcode, std::size_t s);
/// For its own s.
PrintedGuarantees printed_guarantees(const Subcode& subcode);

/// Sentences that say so when the list bound is the trivial one, or the radius no better than unique decoding.
std::vector<std::string> remarks(const Guarantees& guarantees);

} // namespace sumrank
