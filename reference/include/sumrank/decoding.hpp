#pragma once

#include <sumrank/evaluation_code.hpp>
#include <sumrank/interpolation.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/subspace.hpp>

namespace sumrank {

/// Which interpolation polynomials cut out the candidate space. The list is the same either way.
enum class KeyEquations {
    all, ///< Every valid Q. The space then depends on the word alone, and is the smallest.
    one  ///< A single Q, as in the paper.
};

struct DecodeOptions {
    std::size_t s = 1;
    /// By default the printed radius for LRS, and the strict one for FLRS.
    std::optional<std::size_t> radius = std::nullopt;
    KeyEquations key_equations = KeyEquations::all;
    Interpolator interpolator = Interpolator::koetter;
    /// A larger candidate space is returned without a list.
    std::uint64_t enumeration_limit = limits::default_enumeration;
};

/// The algebraic stages of a decoder.
template <class Scalars> struct Candidates {
    std::size_t s;
    std::size_t D;
    std::size_t radius;
    /// The polynomials whose key equations were solved.
    std::vector<InterpolationPolynomial> polynomials;
    /// Their common solutions, among which is every message within the radius. None if there is no solution.
    std::optional<AffineSpace<Scalars>> space;
};

struct ListEntry {
    Vector message;
    std::size_t distance;

    friend bool operator==(const ListEntry& left, const ListEntry& right) = default;
};

std::ostream& operator<<(std::ostream& out, const ListEntry& entry);

/// Nearest first, and then by message.
void sort_list(std::vector<ListEntry>& list);

/// Every stage of a decoder.
template <class Scalars> struct Decoding : Candidates<Scalars> {
    /// False if the space was too large to enumerate; the list is then empty.
    bool complete;
    /// When complete, exactly the codewords in the ball, sorted.
    std::vector<ListEntry> list;
};

/// The messages of a space whose codewords lie within `radius` of y, sorted.
std::vector<ListEntry> filter_by_distance(const EvaluationCode& code, const AffineSpace<FixedField>& messages,
                                          const Word& y, std::size_t radius);

} // namespace sumrank
