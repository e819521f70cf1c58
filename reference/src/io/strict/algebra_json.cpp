#include <sumrank/io/algebra_json.hpp>

#include <nlohmann/json.hpp>

namespace sumrank::io {

Json to_json(const Tower& tower) {
    return {{"p", tower.field().characteristic()},
            {"modulus", tower.field().modulus()},
            {"base_degree", tower.base_degree()}};
}

Json to_json(const Element& x) { return to_string(x); }

Json to_json(const Vector& v) {
    Json list = Json::array();
    for (const Element& x : v) {
        list.push_back(to_json(x));
    }
    return list;
}

Json to_json(const std::vector<Vector>& vectors) {
    Json list = Json::array();
    for (const Vector& v : vectors) {
        list.push_back(to_json(v));
    }
    return list;
}

template <class Scalars>
std::optional<AffineSpace<Scalars>> read_space(const Value& value, const Scalars& scalars, std::size_t length) {
    if (value.is_null()) {
        return std::nullopt;
    }
    value.allow_keys({"offset", "basis", "coordinates", "scalars", "scalar_degree", "dimension"});
    Vector offset = read_vector(value.at("offset"), scalars.field(), length, "the offset");
    const Value basis = value.at("basis");
    for (const Value& row : basis.items()) {
        if (row.size() != length) {
            row.fail(concat("wrong length: this vector has length ", row.size(), ", and the offset ", length));
        }
    }
    return AffineSpace<Scalars>(std::move(offset),
                                Subspace<Scalars>(scalars, length, read_vectors(basis, scalars.field())));
}

template <class Scalars> Json to_json(const AffineSpace<Scalars>& space) {
    return {{"offset", to_json(space.offset())}, {"basis", to_json(space.direction().basis())}};
}

template <class Scalars> Json to_json(const std::optional<AffineSpace<Scalars>>& space) {
    return space ? to_json(*space) : Json();
}

#define SUMRANK_INSTANTIATE_SPACE_JSON(Scalars)                                                                        \
    template std::optional<AffineSpace<Scalars>> read_space(const Value&, const Scalars&, std::size_t);                \
    template Json to_json(const AffineSpace<Scalars>&);                                                                \
    template Json to_json(const std::optional<AffineSpace<Scalars>>&)

SUMRANK_INSTANTIATE_SPACE_JSON(Subfield);
SUMRANK_INSTANTIATE_SPACE_JSON(FixedField);
SUMRANK_INSTANTIATE_SPACE_JSON(PointField);
SUMRANK_INSTANTIATE_SPACE_JSON(WholeField);

} // namespace sumrank::io
