#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/progress.hpp>
#include <sumrank/subspace.hpp>

#include <algorithm>

#include "algebra/parametrization.hpp"

namespace sumrank {
namespace {

void require_same_ambient_space(const Subfield& scalars, std::size_t length, const Subfield& other_scalars,
                                std::size_t other_length) {
    SUMRANK_REQUIRE("Subspace", scalars == other_scalars && length == other_length, "a space of length ", length,
                    " over ", scalars, " cannot be combined with one of length ", other_length, " over ",
                    other_scalars);
}

std::vector<Vector> scaled_by_each(const Vector& scalars, const std::vector<Vector>& vectors) {
    std::vector<Vector> multiples;
    for (const Vector& v : vectors) {
        for (const Element& c : scalars) {
            multiples.push_back(c * v);
        }
    }
    return multiples;
}

/// An odometer over F_p. A digit that wraps has added its direction p times, so no step ever subtracts.
void walk(Vector point, const std::vector<Vector>& prime_basis, std::uint64_t p, std::uint64_t size,
          const std::function<void(const Vector&)>& visit) {
    Progress progress("enumerating", size);
    std::vector<std::uint64_t> digits(prime_basis.size());
    for (std::uint64_t visited = 0; visited < size; ++visited, progress.advance()) {
        visit(point);
        for (std::size_t i = 0; i < digits.size(); ++i) {
            point = std::move(point) + prime_basis[i];
            if (++digits[i] < p) {
                break;
            }
            digits[i] = 0;
        }
    }
}

/// The linear part of an affine map on each direction, given the map's value at the offset.
std::vector<Vector> slopes_of(const VectorMap& map, const Vector& offset, const Vector& at_offset,
                              const std::vector<Vector>& directions) {
    std::vector<Vector> slopes;
    slopes.reserve(directions.size());
    for (const Vector& direction : directions) {
        slopes.push_back(map(offset + direction) - at_offset);
    }
    return slopes;
}

} // namespace

template <class Scalars>
Subspace<Scalars>::Subspace(Scalars scalars, std::size_t length, const std::vector<Vector>& generators)
    : scalars_(std::move(scalars)), length_(length) {
    const auto echelon = std::make_shared<Echelon>(scalars_, length, length);
    std::copy_if(generators.begin(), generators.end(), std::back_inserter(basis_),
                 [&](const Vector& v) { return !echelon->insert(v); });
    echelon_ = echelon;
}

template <class Scalars>
Subspace<Scalars> Subspace<Scalars>::of_elements(Scalars scalars, std::span<const Element> generators) {
    std::vector<Vector> vectors;
    for (const Element& x : generators) {
        vectors.push_back({x});
    }
    return {std::move(scalars), 1, vectors};
}

template <class Scalars> Subspace<Scalars> Subspace<Scalars>::everything(Scalars scalars, std::size_t length) {
    std::vector<Vector> units;
    units.reserve(length);
    for (std::size_t i = 0; i < length; ++i) {
        units.push_back(unit_vector(scalars.field(), length, i));
    }
    const std::vector<Vector> basis = scaled_by_each(powers(scalars.field().z(), scalars.index()), units);
    return {std::move(scalars), length, basis};
}

template <class Scalars> std::vector<Vector> Subspace<Scalars>::basis_over(const Subfield& smaller) const {
    return basis_.empty() && scalars_.contains(smaller) ? basis_ : scaled_by_each(scalars_.basis_over(smaller), basis_);
}

template <class Scalars> bool Subspace<Scalars>::contains(const Vector& v) const {
    return is_zero(echelon_->reduce(v));
}

template <class Scalars> bool Subspace<Scalars>::contains(const Subspace& other) const {
    require_same_ambient_space(scalars_, length_, other.scalars_, other.length_);
    return std::all_of(other.basis_.begin(), other.basis_.end(), [&](const Vector& v) { return contains(v); });
}

template <class Scalars> Vector Subspace<Scalars>::random_point(Random& random) const {
    Vector point = zero_vector(scalars_.field(), length_);
    for (const Vector& v : basis_) {
        add_multiple(point, scalars_.random(random), v);
    }
    return point;
}

template <class Scalars> Subspace<Scalars> Subspace<Scalars>::sum(const Subspace& other) const {
    require_same_ambient_space(scalars_, length_, other.scalars_, other.length_);
    std::vector<Vector> generators = basis_;
    generators.insert(generators.end(), other.basis_.begin(), other.basis_.end());
    return {scalars_, length_, generators};
}

// Zassenhaus: among the combinations of (u | u) and (v | 0), those with a zero key carry the common vectors.
template <class Scalars> Subspace<Scalars> Subspace<Scalars>::intersection(const Subspace& other) const {
    require_same_ambient_space(scalars_, length_, other.scalars_, other.length_);
    Echelon echelon(scalars_, 2 * length_, length_);
    const Vector zero = zero_vector(scalars_.field(), length_);
    for (const Vector& v : other.basis_) {
        echelon.insert(joined(v, zero));
    }
    std::vector<Vector> common;
    for (const Vector& u : basis_) {
        if (const std::optional<Vector> remainder = echelon.insert(joined(u, u))) {
            common.push_back(slice(*remainder, length_, length_));
        }
    }
    return {scalars_, length_, common};
}

template <class Scalars> bool Subspace<Scalars>::operator==(const Subspace& other) const {
    return contains(other) && dimension() == other.dimension();
}

template <class Scalars>
AffineSpace<Scalars>::AffineSpace(Vector offset, Subspace<Scalars> direction)
    : offset_(std::move(offset)), direction_(std::move(direction)) {
    SUMRANK_REQUIRE("Affine space", offset_.size() == length(), "the offset has ", offset_.size(), " entries, not ",
                    length());
}

template <class Scalars>
AffineSpace<Scalars> AffineSpace<Scalars>::through(Scalars scalars, const std::vector<Vector>& points) {
    SUMRANK_REQUIRE("Affine space", !points.empty(), "it takes at least one point to span one");
    std::vector<Vector> differences;
    differences.reserve(points.size());
    for (const Vector& point : points) {
        differences.push_back(point - points.front());
    }
    return {points.front(), Subspace<Scalars>(std::move(scalars), points.front().size(), differences)};
}

template <class Scalars> std::optional<std::uint64_t> AffineSpace<Scalars>::size_up_to(std::uint64_t limit) const {
    return scalars().count_up_to(dimension(), limit);
}

template <class Scalars> bool AffineSpace<Scalars>::contains(const Vector& v) const {
    return direction_.contains(v - offset_);
}

template <class Scalars> bool AffineSpace<Scalars>::contains(const AffineSpace& other) const {
    return direction_.contains(other.direction_) && contains(other.offset_);
}

template <class Scalars> Vector AffineSpace<Scalars>::random_point(Random& random) const {
    return direction_.random_point(random) + offset_;
}

template <class Scalars>
void AffineSpace<Scalars>::for_each_point(const std::function<void(const Vector&)>& visit) const {
    const std::optional<std::uint64_t> size = size_up_to(limits::enumeration);
    if (!size) {
        throw LimitExceeded(concat("a space of dimension ", dimension(), " over ", scalars(),
                                   " has more points than the limit of ", limits::enumeration));
    }
    const Field& field = scalars().field();
    walk(offset_, direction_.basis_over(Subfield(field, 1)), field.characteristic(), *size, visit);
}

template <class Scalars> std::optional<AffineSpace<Scalars>> AffineSpace<Scalars>::zeros(const VectorMap& map) const {
    const Vector at_offset = map(offset_);
    detail::Parametrization points{offset_, direction_.basis()};
    if (!points.impose(scalars(), at_offset, slopes_of(map, offset_, at_offset, direction_.basis()))) {
        return std::nullopt;
    }
    if (points.directions.size() == dimension()) {
        return *this;
    }
    return AffineSpace(std::move(points.offset), Subspace<Scalars>(scalars(), length(), points.directions));
}

template <class Scalars> AffineSpace<Scalars> AffineSpace<Scalars>::image(const VectorMap& map) const {
    const Vector at_offset = map(offset_);
    return {at_offset,
            Subspace<Scalars>(scalars(), at_offset.size(), slopes_of(map, offset_, at_offset, direction_.basis()))};
}

template <class Scalars> bool AffineSpace<Scalars>::operator==(const AffineSpace& other) const {
    return contains(other) && dimension() == other.dimension();
}

template class Subspace<Subfield>;
template class Subspace<FixedField>;
template class Subspace<PointField>;
template class Subspace<WholeField>;
template class AffineSpace<Subfield>;
template class AffineSpace<FixedField>;
template class AffineSpace<PointField>;
template class AffineSpace<WholeField>;

} // namespace sumrank
