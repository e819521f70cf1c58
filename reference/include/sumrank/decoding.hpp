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

/// How to decode. The defaults give unique decoding.
struct DecodeOptions {
    /// The interpolation parameter. A larger one reaches further.
    std::size_t s = 1;
    /// By default the printed radius for LRS, and the strict one for FLRS.
    std::optional<std::size_t> radius = std::nullopt;
    /// Which Q cut out the candidates.
    KeyEquations key_equations = KeyEquations::all;
    /// How they are found.
    Interpolator interpolator = Interpolator::automatic;
    /// The most points to walk through, or steps to prune for. With 0 the decoder stops at the space.
    std::uint64_t enumeration_limit = limits::default_enumeration;
};

/// The algebraic stages of a decoder.
template <class Scalars> struct Candidates {
    std::size_t s;      ///< The interpolation parameter.
    std::size_t D;      ///< The degree bound of §3.1 or §4.1.
    std::size_t radius; ///< The distance within which no message is missed.
    /// The polynomials whose key equations were solved.
    std::vector<InterpolationPolynomial> polynomials;
    /// Their common solutions, among which is every message within the radius. None if there is no solution.
    std::optional<AffineSpace<Scalars>> space;
};

/// A codeword near the received word.
struct ListEntry {
    Vector message;       ///< (f_0, …, f_{k−1})
    std::size_t distance; ///< From the received word.

    /// The same message and distance.
    friend bool operator==(const ListEntry& left, const ListEntry& right) = default;
};

/// As "(1, 0, 7) at distance 2".
std::ostream& operator<<(std::ostream& out, const ListEntry& entry);

/// Nearest first, and then by message.
void sort_list(std::vector<ListEntry>& list);

/// How a space became a list.
enum class ListMethod {
    walk,   ///< filter_by_distance()
    pruning ///< prune_by_distance()
};

/// What it took to get from a space to its list.
struct ListEffort {
    /// Where a count stops.
    static constexpr std::uint64_t most = std::uint64_t{1} << 63U;

    /// The one that gave the result.
    ListMethod method = ListMethod::walk;
    /// Points tried and branches cut, as counted against the limit.
    std::uint64_t steps = 0;
    /// The branches of the pruning's first level, up to `most`. A complete search takes at least that many steps.
    std::uint64_t first_level = 0;
};

/// The result of searching a space for its list.
struct ListSearch {
    /// Sorted. Each is in the ball, and if the search is complete no other point of the space is.
    std::vector<ListEntry> members;
    /// False if the limit was reached.
    bool complete;
    /// What the search took.
    ListEffort effort;
};

/// Every stage of a decoder.
template <class Scalars> struct Decoding : Candidates<Scalars> {
    /// False if the enumeration limit was reached; the list is then empty.
    bool complete;
    /// When complete, exactly the codewords in the ball, sorted.
    std::vector<ListEntry> list;
    /// When not complete, the codewords in the ball that were found before the limit, sorted.
    std::vector<ListEntry> found = {};
    /// What it took to get from the space to the list.
    ListEffort effort = {};
};

/// Definition 2.1: whether no ball of this radius holds more than L codewords. For tiny codes.
bool is_list_decodable(const EvaluationCode& code, std::size_t radius, std::size_t L);

/// The messages of a space whose codewords lie within `radius` of y, sorted. It tries every point.
std::vector<ListEntry> filter_by_distance(const EvaluationCode& code, const AffineSpace<FixedField>& messages,
                                          const Word& y, std::size_t radius);

/// Beyond the paper: the same messages, by branching on the first linear relation among the columns of the error.
/// The branches do not grow with m. It stops after `limit` steps, and needs a radius below the minimum distance.
ListSearch prune_by_distance(const EvaluationCode& code, const AffineSpace<FixedField>& messages, const Word& y,
                             std::size_t radius, std::uint64_t limit = limits::default_enumeration);

/// The cheaper of those two. It is complete whenever either one fits in the limit.
ListSearch search_list(const EvaluationCode& code, const AffineSpace<FixedField>& messages, const Word& y,
                       std::size_t radius, std::uint64_t limit = limits::default_enumeration);

/// Why a search with this limit was not complete.
std::string list_obstacle(const ListEffort& effort, std::uint64_t limit);

} // namespace sumrank
