#pragma once

#include <sumrank/generators/classes.hpp>
#include <sumrank/generators/codes.hpp>

#include <limits>
#include <memory>
#include <set>

/// Fields and codes of any size. They are built inside their bounds, so a draw never fails and is never discarded.
namespace sumrank::gen {

/// How large a case may be. Sampling favours the sizes that no lower tier has, and both sides of each power of two.
enum class Tier {
    tiny,   ///< |F| ≤ 2^6, N ≤ 6 and k ≤ 2, so that every message can be tried.
    small,  ///< Degree and N up to 16.
    medium, ///< Up to 72.
    large,  ///< Up to 256, or the least that the bounds allow if that is more.
};
/// The names of the members, for labels.
ClassNames class_names(Tier);

/// The tier grows with RapidCheck's size: of 100 cases, about 20 are tiny, 65 small, 12 medium and 3 large.
Tier draw_tier(Choices& choices);

/// The values that one parameter may take.
struct Range {
    /// The lower end.
    std::uint64_t least = 1;
    /// The upper end.
    std::uint64_t most = std::numeric_limits<std::uint64_t>::max();
    /// If there are any, no others.
    std::vector<std::uint64_t> only{};

    /// Whether it may be taken.
    [[nodiscard]] bool contains(std::uint64_t value) const;
    /// Whether none may.
    [[nodiscard]] bool empty() const { return !contains(first()); }
    /// The smallest, if there is any.
    [[nodiscard]] std::uint64_t first() const;
    /// Keeps the values in [low, high].
    void narrow(std::uint64_t low, std::uint64_t high = std::numeric_limits<std::uint64_t>::max());
};

/// The primes at the ends of the range, and those within it on both sides of the sizes at which a sum or a product of
/// two residues outgrows a machine type.
std::set<std::uint64_t> notable_primes(const Range& range);

/// F_{p^degree}, in which σ fixes F_{p^base_degree}.
struct FieldSizes {
    std::uint64_t p;         ///< The characteristic.
    std::size_t degree;      ///< Over F_p.
    std::size_t base_degree; ///< It divides the degree.

    /// The order of σ.
    [[nodiscard]] std::size_t order() const { return degree / base_degree; }
};

/// The numbers on which a code's radii depend.
struct CodeSizes {
    bool folded;        ///< FLRS, or else LRS.
    std::size_t n;      ///< The number of columns.
    std::size_t lambda; ///< The entries of a column.
    std::size_t k;      ///< The dimension.
    std::size_t s;      ///< The decoder's s.

    /// Below half the minimum distance.
    [[nodiscard]] std::size_t unique_radius() const;
    /// That of `sumrank decode` at this s.
    [[nodiscard]] std::size_t default_radius() const;
};

/// Which irreducible polynomial defines a field. A primitive one is drawn only for fields of up to 2^64 elements.
enum class Modulus { any, standard, dense, primitive };

/// How the a_i are chosen.
enum class Representatives {
    any,
    first,  ///< As make_code() chooses them. One block has a = 1.
    powers, ///< a_i = g^(i−1) for one g. One block has a = 1.
};

/// What a drawn field or code must keep to.
struct Bounds {
    /// It caps the sizes that no range does.
    Tier tier = Tier::small;

    ///@{
    /// The sizes of the field.
    Range p{}, degree{}, base_degree{};
    ///@}
    /// If there are any, no other fields. The tier and the ranges apply to them too.
    std::vector<Tower> towers{};
    /// Each must hold.
    std::vector<std::function<bool(const FieldSizes&)>> field_rules{};
    /// Of a field that is not given.
    Modulus modulus = Modulus::any;

    ///@{
    /// `lambda` binds folded codes only. With a list of block lengths, a code has at most two of them.
    Range blocks{}, block_length{}, n{}, k{}, lambda{}, s{};
    ///@}
    /// The number of entries, nλ.
    Range N{};
    /// Each must hold.
    std::vector<std::function<bool(const CodeSizes&)>> code_rules{};
    /// The large tier has codes of up to this many columns, where the rules may need more than the ranges do.
    std::size_t room = 0;
    /// Whether all blocks are equally long.
    bool equal_blocks = false;
    /// Whether some two differ in length.
    bool unequal_blocks = false;
    /// Whether each block's points are a basis of the whole field: n = m for a Gabidulin code.
    bool full_blocks = false;
    /// How the a_i are chosen.
    Representatives representatives = Representatives::any;
    /// Whether each block's points are 1, θ, θ², … (LRS) and γ = z (FLRS), as make_code() chooses them.
    bool standard_points = false;
};

/// Kinds of field that take different paths through an implementation.
enum class FieldClass {
    any,
    binary,           ///< p = 2
    small_odd,        ///< 2 < p < 2^8
    medium_prime,     ///< 2^8 < p < 2^32
    large_prime,      ///< 2^32 < p, so that a product of residues overflows a machine word
    prime_field,      ///< degree 1
    prime_base,       ///< σ is x ↦ x^p, and not the identity
    extension_base,   ///< σ fixes more than F_p, and is not the identity
    identity_sigma,   ///< σ fixes everything
    whole_words,      ///< p = 2, and the degree is a multiple of 8
    past_whole_words, ///< p = 2, and the degree is one more than such a multiple
    several_words,    ///< more than 2^64 elements
    dense_modulus,
};
/// The names of the members, for labels.
ClassNames class_names(FieldClass);

/// Likewise, kinds of code.
enum class CodeClass {
    any,
    one_block,    ///< Gabidulin codes
    unit_blocks,  ///< several blocks of one column: the Hamming metric
    equal_blocks, ///< several, of several columns each
    unequal_blocks,
    many_blocks, ///< at least 24
    full_blocks,
    standard_points, ///< the code that make_code() builds
    dimension_one,   ///< k = 1 < N
    low_rate,        ///< 1 < k ≤ N/4
    high_rate,       ///< 3N/4 ≤ k, and an error can still be corrected
    no_redundancy,   ///< k = N
    odd_redundancy,  ///< d is even, so that a word can be midway between two codewords
    even_redundancy, ///< d is odd and above 1
    beyond_unique,   ///< the default radius exceeds the unique radius
    three_variables, ///< s ≥ 3
};
/// The names of the members, for labels.
ClassNames class_names(CodeClass);

/// The part of the bounds that lies in the class.
Bounds narrowed(Bounds bounds, FieldClass kind);
/// Likewise.
Bounds narrowed(Bounds bounds, CodeClass kind);

/// The lowest tier that holds it, and `large` past that.
Tier tier_of(const Tower& tower);
/// Likewise.
Tier tier_of(const EvaluationCode& code);

/// The fields within some bounds. Drawing from an empty space throws InputError.
class FieldSpace {
public:
    /// Lists the sizes within the bounds.
    explicit FieldSpace(Bounds bounds);

    /// Whether no field lies within them.
    [[nodiscard]] bool empty() const { return fields_.empty(); }
    /// One of the fields.
    [[nodiscard]] Tower draw(Choices& choices) const;

private:
    template <class Code> friend class CodeSpace;

    struct Member : FieldSizes {
        std::optional<Tower> given;
    };

    [[nodiscard]] Tower draw_where(Choices& choices, const std::function<bool(const FieldSizes&)>& suits) const;

    Bounds bounds_;
    std::vector<Member> fields_;
};

/// The LRS or FLRS codes within some bounds, each with an s at which it can be decoded. Building the space takes
/// milliseconds, so keep it for many draws; threads may share it. Drawing from an empty space throws InputError.
template <class Code> class CodeSpace {
public:
    /// Lists the shapes within the bounds.
    explicit CodeSpace(Bounds bounds);

    /// Whether no code lies within them.
    [[nodiscard]] bool empty() const { return frames_.empty(); }
    /// One of the codes, with its s.
    [[nodiscard]] Decodable<Code> draw(Choices& choices) const;

private:
    struct Frame {
        std::size_t lambda, n, s;
    };

    [[nodiscard]] std::vector<std::size_t> dimensions(const Frame& frame, bool just_one) const;
    [[nodiscard]] std::vector<std::size_t> widths(const Frame& frame, std::size_t blocks) const;
    [[nodiscard]] std::vector<std::size_t> block_counts(const Frame& frame, bool just_one) const;

    FieldSpace fields_;
    std::size_t most_k_;
    /// By s and the points in a block: the most blocks that some field has room for.
    std::vector<std::vector<std::size_t>> most_blocks_;
    std::vector<Frame> frames_;
};

extern template class CodeSpace<LrsCode>;
extern template class CodeSpace<FlrsCode>;

} // namespace sumrank::gen
