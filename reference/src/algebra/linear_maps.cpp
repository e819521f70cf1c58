#include "algebra/linear_maps.hpp"

#include <sumrank/echelon.hpp>

namespace sumrank::detail {

std::vector<Vector> kernel_basis(const Subfield& scalars, const std::vector<Vector>& sources,
                                 const std::vector<Vector>& images) {
    const std::size_t length = sources.front().size();
    const std::size_t key = images.front().size();
    Echelon echelon(scalars, key + length, key);
    std::vector<Vector> basis;
    for (std::size_t i = 0; i < sources.size(); ++i) {
        if (const std::optional<Vector> remainder = echelon.insert(joined(images[i], sources[i]))) {
            basis.push_back(slice(*remainder, key, length));
        }
    }
    return basis;
}

std::vector<Vector> echelon_basis(const Subspace<FixedField>& V) {
    const Subfield F_p(V.scalars().field(), 1);
    Echelon echelon(F_p, V.length(), V.length());
    std::vector<Vector> basis = V.basis_over(F_p);
    for (Vector& v : basis) {
        v = echelon.reduce(v);
        echelon.insert(v);
    }
    return basis;
}

LinearForm linear_extension(const Subfield& scalars, std::size_t length, std::vector<Vector> sources, Vector images) {
    const std::vector<Vector> complement = Subspace<Subfield>::everything(scalars, length).basis();
    sources.insert(sources.end(), complement.begin(), complement.end());
    images.resize(sources.size(), scalars.field().zero());
    return [combinations = std::make_shared<const Combinations>(scalars, length, sources),
            images = std::move(images)](const Vector& x) { return dot(combinations->express(x).value(), images); };
}

std::function<Element(const Element&)> projection_along(const Subspace<PointField>& W) {
    std::vector<Vector> sources = W.basis();
    Vector images = zero_vector(W.scalars().field(), sources.size());
    for (const Element& b : powers(W.scalars().field().z(), W.scalars().index())) {
        sources.push_back({b});
        images.push_back(b);
    }
    return [form = linear_extension(W.scalars(), 1, std::move(sources), std::move(images))](const Element& x) {
        return form({x});
    };
}

} // namespace sumrank::detail
