#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>

#include "algebra/packed_rows.hpp"
#include "field/arithmetic.hpp"

namespace sumrank {

/// Each vector is eliminated with a record of its coefficient behind it. Over a proper subfield a coefficient is
/// recorded as d digits, which is far smaller than an element of the whole field.
struct Combinations::Rows {
    Subfield scalars;
    std::size_t length;
    std::size_t count;
    const detail::FieldCore& core = detail::FieldAccess::core(scalars.field());
    std::size_t key_limbs = length * core.limbs;
    detail::PackedRows packed{core, key_limbs + core.packing.limbs(count* scalars.degree()), key_limbs};
    Echelon whole{scalars, length + count, length};
    std::vector<Vector> relations = {};

    [[nodiscard]] std::vector<detail::Limb> packed_row(const Vector& v) const {
        SUMRANK_REQUIRE("Combinations", v.size() == length, "the vector has ", v.size(), " entries, not ", length);
        std::vector<detail::Limb> row(packed.limbs());
        detail::pack_elements(row, scalars.field(), v);
        return row;
    }

    [[nodiscard]] Vector record(const std::vector<detail::Limb>& row) const {
        std::vector<std::uint64_t> digits(count * scalars.degree());
        core.packing.unpack(digits, row.data() + key_limbs);
        Vector coefficients;
        for (std::size_t i = 0; i < count; ++i) {
            coefficients.push_back(
                scalars.from_coefficients(std::span(digits).subspan(i * scalars.degree(), scalars.degree())));
        }
        return coefficients;
    }

    void insert(std::size_t i, Vector v) {
        if (scalars.index() == 1) {
            if (const auto remainder = whole.insert(joined(std::move(v), unit_vector(scalars.field(), count, i)))) {
                relations.push_back(slice(*remainder, length, count));
            }
            return;
        }
        for (std::size_t j = 0; j < scalars.degree(); ++j, v = scalars.generator() * std::move(v)) {
            std::vector<detail::Limb> row = packed_row(v);
            core.packing.set(row.data() + key_limbs, i * scalars.degree() + j, 1);
            if (!packed.insert(row)) {
                relations.push_back(record(row));
                return;
            }
        }
    }
};

Combinations::Combinations(const Subfield& scalars, std::size_t length, const std::vector<Vector>& vectors)
    : rows_(new Rows{scalars, length, vectors.size()}) {
    for (std::size_t i = 0; i < vectors.size(); ++i) {
        rows_->insert(i, vectors[i]);
    }
}

Combinations::Combinations(Combinations&& other) noexcept = default;
Combinations& Combinations::operator=(Combinations&& other) noexcept = default;
Combinations::~Combinations() = default;

const std::vector<Vector>& Combinations::relations() const { return rows_->relations; }

std::optional<Vector> Combinations::express(const Vector& target) const {
    const Field& field = rows_->scalars.field();
    const Vector negated = zero_vector(field, target.size()) - target;
    if (rows_->scalars.index() == 1) {
        const Vector remainder = rows_->whole.reduce(joined(negated, zero_vector(field, rows_->count)));
        if (!is_zero(std::span(remainder).first(rows_->length))) {
            return std::nullopt;
        }
        return slice(remainder, rows_->length, rows_->count);
    }
    std::vector<detail::Limb> row = rows_->packed_row(negated);
    if (!rows_->packed.reduce(row)) {
        return std::nullopt;
    }
    return rows_->record(row);
}

Coordinates::Coordinates(const Subfield& scalars) : basis_(powers(scalars.field().z(), scalars.index())) {
    std::vector<Vector> vectors;
    for (const Element& b : basis_) {
        vectors.push_back({b});
    }
    combinations_ = std::make_shared<const Combinations>(scalars, 1, vectors);
}

Vector Coordinates::of(const Element& x) const { return combinations_->express({x}).value(); }

Element Coordinates::element(const Vector& coordinates) const { return dot(coordinates, basis_); }

} // namespace sumrank
