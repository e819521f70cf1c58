#include <sumrank/io/algebra_json.hpp>

#include <nlohmann/json.hpp>

#include "io/elements/element_reader.hpp"
#include "io/strict/readers.hpp"

namespace sumrank::io {
namespace {

template <class Item> Json list_of(const std::vector<Item>& items) {
    Json list = Json::array();
    for (const Item& item : items) {
        list.push_back(to_json(item));
    }
    return list;
}

} // namespace

Tower detail::read_tower(const Value& value, const Conventions* pasted) {
    value.allow_keys({"p", "modulus", "base_degree"});
    const std::uint64_t p = value.at("p").number();
    if (p >> 63U != 0) {
        value.at("p").fail(concat("p = ", p, " is not below 2^63"));
    }
    if (!is_prime(p)) {
        value.at("p").fail(
            concat("p = ", p, " is not prime; for a base field of p^e elements, give p and base_degree = e"));
    }
    const Value modulus = value.at("modulus");
    const Field field = modulus.blame([&] { return Field(p, read_modulus(modulus, p, pasted)); });
    const std::optional<Value> base_degree = value.find("base_degree");
    return base_degree ? base_degree->blame([&] { return Tower(field, base_degree->number()); }) : Tower(field, 1);
}

Tower read_tower(const Value& value) { return detail::read_tower(value, nullptr); }

Element read_element(const Value& value, const Field& field) {
    return detail::ElementReader(field, value).element(value);
}

Vector read_vector(const Value& value, const Field& field) { return detail::ElementReader(field, value).vector(value); }

Vector read_vector(const Value& value, const Field& field, std::size_t length, std::string_view what) {
    detail::require_length(value, value.items().size(), length, what);
    return read_vector(value, field);
}

std::vector<Vector> read_vectors(const Value& value, const Field& field) {
    return detail::ElementReader(field, value).vectors(value);
}

Word read_word(const Value& value, const SumRankMetric& metric) {
    const std::vector<Value> blocks = value.items();
    if (!blocks.empty() && !blocks.front().is_array()) {
        value.fail(concat("expected a word, which is a list of blocks such as [[1, 0], [2, 1]], and found a flat list ",
                          "of length ", blocks.size(), ", as for a message"));
    }
    if (blocks.size() != metric.columns().size()) {
        value.fail(concat("wrong length: the word has ", blocks.size(), blocks.size() == 1 ? " block" : " blocks",
                          ", and the code has ", metric.columns().size()));
    }
    for (std::size_t i = 0; i < blocks.size(); ++i) {
        detail::require_length(blocks[i], blocks[i].items().size(), metric.lambda() * metric.columns()[i],
                               metric.lambda() == 1 ? "this block" : "this block, a flat list of its columns,");
    }
    return read_vectors(value, metric.scalars().field());
}

Json to_json(const Tower& tower) {
    return {{"p", tower.field().characteristic()},
            {"modulus", tower.field().modulus()},
            {"base_degree", tower.base_degree()}};
}

Json to_json(const Element& x) { return to_string(x); }

Json to_json(const Vector& v) { return list_of(v); }

Json to_json(const std::vector<Vector>& vectors) { return list_of(vectors); }

template <class Scalars>
std::optional<AffineSpace<Scalars>> read_space(const Value& value, const Scalars& scalars, std::size_t length) {
    if (value.is_null()) {
        return std::nullopt;
    }
    value.allow_keys({"offset", "basis", "coordinates", "scalars", "scalar_degree", "dimension"});
    Vector offset = read_vector(value.at("offset"), scalars.field(), length, "the offset");
    const Value basis = value.at("basis");
    for (const Value& row : basis.items()) {
        detail::require_length(row, row.size(), length, "this vector");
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
