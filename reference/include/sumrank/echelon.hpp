#pragma once

#include <sumrank/subfield.hpp>
#include <sumrank/vector.hpp>

#include <memory>
#include <optional>

namespace sumrank {

/// Gaussian elimination over a subfield, one vector at a time.
///
/// Pivots are taken only in the key, the first `key_length` entries. The rest rides along: after inserting the pairs
/// (φ(x) | x), reducing (y | 0) leaves (0 | −x) with φ(x) = y whenever y has a preimage.
class Echelon {
public:
    /// For vectors of `length` entries. None is kept yet.
    Echelon(const Subfield& scalars, std::size_t length, std::size_t key_length);
    ///@{
    /// It can be moved, but not copied.
    Echelon(Echelon&& other) noexcept;
    Echelon& operator=(Echelon&& other) noexcept;
    ~Echelon();
    ///@}

    /// The number of vectors kept.
    [[nodiscard]] std::size_t rank() const;
    /// v minus a combination of the vectors kept. Additive in v; its key is zero iff v's key is in their span.
    [[nodiscard]] Vector reduce(const Vector& v) const;
    /// Keeps v if its key is independent of those before it, and otherwise returns reduce(v).
    std::optional<Vector> insert(const Vector& v);

private:
    struct Rows;
    std::unique_ptr<Rows> rows_;
};

/// The dimension of the span of `entries`, read as consecutive vectors of `length` entries each.
std::size_t rank_over(const Subfield& scalars, std::span<const Element> entries, std::size_t length = 1);

/// The ways in which given vectors combine over a subfield.
class Combinations {
public:
    /// Each vector has `length` entries.
    Combinations(const Subfield& scalars, std::size_t length, const std::vector<Vector>& vectors);
    ///@{
    /// It can be moved, but not copied.
    Combinations(Combinations&& other) noexcept;
    Combinations& operator=(Combinations&& other) noexcept;
    ~Combinations();
    ///@}

    /// A basis of the scalar tuples c with Σ c_i v_i = 0.
    [[nodiscard]] const std::vector<Vector>& relations() const;
    /// The scalars c with Σ c_i v_i = target that are zero on each v_i that depends on earlier ones.
    [[nodiscard]] std::optional<Vector> express(const Vector& target) const;

private:
    struct Rows;
    std::unique_ptr<Rows> rows_;
};

/// The identification F_{q^m} ≅ F_q^m of §2.1, by the basis 1, z, …, z^(m−1).
class Coordinates {
public:
    /// `scalars` is F_q.
    explicit Coordinates(const Subfield& scalars);

    /// 1, z, …, z^(m−1).
    [[nodiscard]] const Vector& basis() const { return basis_; }
    /// The m coordinates of x.
    [[nodiscard]] Vector of(const Element& x) const;
    /// Undoes of().
    [[nodiscard]] Element element(const Vector& coordinates) const;

private:
    Vector basis_;
    std::shared_ptr<const Combinations> combinations_;
};

} // namespace sumrank
