#pragma once

#include <sumrank/subfield.hpp>
#include <sumrank/vector.hpp>

#include <functional>

namespace sumrank {

class Echelon;

/// A subspace of F^length that is linear over `Scalars`: FixedField, PointField, WholeField or any Subfield.
template <class Scalars> class Subspace {
public:
    /// The span of the generators.
    Subspace(Scalars scalars, std::size_t length, const std::vector<Vector>& generators = {});
    /// The span of elements, as a subspace of F^1.
    static Subspace of_elements(Scalars scalars, std::span<const Element> generators);
    /// All of F^length.
    static Subspace everything(Scalars scalars, std::size_t length);

    /// The field that it is linear over.
    [[nodiscard]] const Scalars& scalars() const { return scalars_; }
    /// The number of entries in a vector.
    [[nodiscard]] std::size_t length() const { return length_; }
    /// Over the scalars.
    [[nodiscard]] std::size_t dimension() const { return basis_.size(); }
    /// The generators that did not depend on earlier ones.
    [[nodiscard]] const std::vector<Vector>& basis() const { return basis_; }
    /// Generators of the same set over a smaller field.
    [[nodiscard]] std::vector<Vector> basis_over(const Subfield& smaller) const;

    ///@{
    /// Whether it lies in this space.
    [[nodiscard]] bool contains(const Vector& v) const;
    [[nodiscard]] bool contains(const Subspace& other) const;
    ///@}
    /// Uniform.
    [[nodiscard]] Vector random_point(Random& random) const;
    /// The span of both.
    [[nodiscard]] Subspace sum(const Subspace& other) const;
    /// The vectors in both.
    [[nodiscard]] Subspace intersection(const Subspace& other) const;

    /// The same set, as a space over a smaller field.
    template <class Smaller> [[nodiscard]] Subspace<Smaller> over(const Smaller& smaller) const {
        return Subspace<Smaller>(smaller, length_, basis_over(smaller));
    }

    /// Equality of sets.
    bool operator==(const Subspace& other) const;

private:
    Scalars scalars_;
    std::size_t length_;
    std::vector<Vector> basis_;
    std::shared_ptr<const Echelon> echelon_;
};

/// A map on vectors.
using VectorMap = std::function<Vector(const Vector&)>;

/// offset + direction. It is never empty: a space that may be is a std::optional.
template <class Scalars> class AffineSpace {
public:
    /// The offset is as long as the direction's vectors.
    AffineSpace(Vector offset, Subspace<Scalars> direction);
    /// The smallest affine space that holds the points.
    static AffineSpace through(Scalars scalars, const std::vector<Vector>& points);

    /// One of its points.
    [[nodiscard]] const Vector& offset() const { return offset_; }
    /// The differences of its points.
    [[nodiscard]] const Subspace<Scalars>& direction() const { return direction_; }
    ///@{
    /// Those of its direction.
    [[nodiscard]] const Scalars& scalars() const { return direction_.scalars(); }
    [[nodiscard]] std::size_t length() const { return direction_.length(); }
    [[nodiscard]] std::size_t dimension() const { return direction_.dimension(); }
    ///@}
    /// The number of points, if it is at most `limit`.
    [[nodiscard]] std::optional<std::uint64_t> size_up_to(std::uint64_t limit) const;

    ///@{
    /// Whether it lies in this space.
    [[nodiscard]] bool contains(const Vector& v) const;
    [[nodiscard]] bool contains(const AffineSpace& other) const;
    ///@}
    /// Uniform.
    [[nodiscard]] Vector random_point(Random& random) const;
    /// Visits each point once. Throws LimitExceeded if they are more than limits::enumeration.
    void for_each_point(const std::function<void(const Vector&)>& visit) const;

    /// The points that `map` sends to zero. The map must be affine over the scalars.
    [[nodiscard]] std::optional<AffineSpace> zeros(const VectorMap& map) const;
    /// The image under a map that is affine over the scalars.
    [[nodiscard]] AffineSpace image(const VectorMap& map) const;

    /// The same set, as a space over a smaller field.
    template <class Smaller> [[nodiscard]] AffineSpace<Smaller> over(const Smaller& smaller) const {
        return AffineSpace<Smaller>(offset_, direction_.over(smaller));
    }

    /// Equality of sets.
    bool operator==(const AffineSpace& other) const;

private:
    Vector offset_;
    Subspace<Scalars> direction_;
};

extern template class Subspace<Subfield>;
extern template class Subspace<FixedField>;
extern template class Subspace<PointField>;
extern template class Subspace<WholeField>;
extern template class AffineSpace<Subfield>;
extern template class AffineSpace<FixedField>;
extern template class AffineSpace<PointField>;
extern template class AffineSpace<WholeField>;

} // namespace sumrank
