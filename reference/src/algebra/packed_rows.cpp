#include "algebra/packed_rows.hpp"

#include <algorithm>

namespace sumrank::detail {

void PackedRows::reserve(std::size_t rows) {
    rows_.reserve(rows * limbs_);
    pivots_.reserve(rows);
}

bool PackedRows::reduce(std::span<Limb> row) const {
    field_->rows().eliminate(row, rows_.data(), pivots_);
    const std::span<const Limb> key = row.first(key_limbs_);
    return std::all_of(key.begin(), key.end(), [](Limb limb) { return limb == 0; });
}

bool PackedRows::insert(std::span<Limb> row) {
    if (reduce(row)) {
        return false;
    }
    const RowArithmetic& F_p = field_->rows();
    pivots_.push_back(F_p.first_nonzero(row.data()));
    F_p.scale(row, F_p.inverse(F_p.get(row.data(), pivots_.back())));
    rows_.insert(rows_.end(), row.begin(), row.end());
    return true;
}

void pack_elements(std::span<Limb> row, const Field& field, std::span<const Element> elements) {
    for (std::size_t i = 0; i < elements.size(); ++i) {
        const FieldCore& core = common_core(field, elements[i].field());
        std::copy_n(FieldAccess::limbs(elements[i]), core.limbs, &row[i * core.limbs]);
    }
}

Vector unpack_elements(const Limb* row, const Field& field, std::size_t count) {
    const FieldCore& core = FieldAccess::core(field);
    Vector elements = zero_vector(field, count);
    for (std::size_t i = 0; i < count; ++i) {
        std::copy_n(row + i * core.limbs, core.limbs, FieldAccess::limbs(elements[i]));
    }
    return elements;
}

bool insert_over(const Subfield& scalars, PackedRows& rows, std::span<Limb> row, std::span<const Element> v) {
    pack_elements(row, scalars.field(), v);
    if (!rows.insert(row)) {
        return false;
    }
    if (scalars.degree() > 1) {
        Vector multiple(v.begin(), v.end());
        for (std::size_t j = 1; j < scalars.degree(); ++j) {
            multiple = scalars.generator() * std::move(multiple);
            pack_elements(row, scalars.field(), multiple);
            rows.insert(row);
        }
    }
    return true;
}

} // namespace sumrank::detail
