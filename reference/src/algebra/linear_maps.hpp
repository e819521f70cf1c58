#pragma once

#include <sumrank/subspace.hpp>

// Constructions of linear algebra that the paper uses without comment.

namespace sumrank::detail {

/// The space whose one point has no coordinates: where a solution starts that is found one coordinate at a time.
template <class Scalars> AffineSpace<Scalars> empty_prefix(const Scalars& scalars) {
    return {{}, Subspace<Scalars>(scalars, 0)};
}

/// P × H: each point of P, followed by each of H.
template <class Scalars>
AffineSpace<Scalars> cartesian_product(const AffineSpace<Scalars>& P, const Subspace<Scalars>& H) {
    const Vector zeros_for_P = zero_vector(H.scalars().field(), P.length());
    const Vector zeros_for_H = zero_vector(H.scalars().field(), H.length());
    std::vector<Vector> directions;
    for (const Vector& v : P.direction().basis()) {
        directions.push_back(joined(v, zeros_for_H));
    }
    for (const Vector& v : H.basis()) {
        directions.push_back(joined(zeros_for_P, v));
    }
    return {joined(P.offset(), zeros_for_H), Subspace<Scalars>(P.scalars(), P.length() + H.length(), directions)};
}

/// A basis of the kernel of the linear map that takes each of the independent `sources` to its image. Each source whose
/// image depends on earlier ones gives one vector: itself, minus that combination of earlier independent ones.
std::vector<Vector> kernel_basis(const Subfield& scalars, const std::vector<Vector>& sources,
                                 const std::vector<Vector>& images);

/// A basis over F_p in row echelon form: no two of its vectors have their first nonzero digit in the same place.
std::vector<Vector> echelon_basis(const Subspace<FixedField>& V);

using LinearForm = std::function<Element(const Vector&)>;

/// The linear map that takes each source to its image and vanishes on a complement of their span.
/// Where the sources are dependent, the earlier ones decide.
LinearForm linear_extension(const Subfield& scalars, std::size_t length, std::vector<Vector> sources, Vector images);

/// A linear map on the field whose kernel is exactly W.
std::function<Element(const Element&)> projection_along(const Subspace<PointField>& W);

} // namespace sumrank::detail
