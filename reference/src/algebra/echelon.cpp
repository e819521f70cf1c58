#include <sumrank/contract.hpp>
#include <sumrank/echelon.hpp>

#include <algorithm>

#include "algebra/packed_rows.hpp"
#include "field/arithmetic.hpp"

namespace sumrank {

/// Over the whole field the rows are elements; over a proper subfield they are packed.
struct Echelon::Rows {
    Subfield scalars;
    std::size_t length;
    std::size_t key_length;
    detail::PackedRows packed;
    std::vector<Vector> whole;
    std::vector<std::size_t> pivots;

    [[nodiscard]] bool is_packed() const { return scalars.index() > 1; }

    void require_length(const Vector& v) const {
        SUMRANK_REQUIRE("Echelon", v.size() == length, "the vector has ", v.size(), " entries, not ", length);
    }
};

Echelon::Echelon(const Subfield& scalars, std::size_t length, std::size_t key_length) {
    SUMRANK_REQUIRE("Echelon", key_length <= length, "a key of ", key_length, " entries does not fit in ", length);
    const detail::FieldCore& core = detail::FieldAccess::core(scalars.field());
    detail::PackedRows packed(core, length * core.limbs, key_length * core.limbs);
    rows_ = std::make_unique<Rows>(Rows{scalars, length, key_length, std::move(packed), {}, {}});
}

Echelon::Echelon(Echelon&& other) noexcept = default;
Echelon& Echelon::operator=(Echelon&& other) noexcept = default;
Echelon::~Echelon() = default;

std::size_t Echelon::rank() const {
    return rows_->is_packed() ? rows_->packed.rank() / rows_->scalars.degree() : rows_->whole.size();
}

Vector Echelon::reduce(const Vector& v) const {
    rows_->require_length(v);
    if (rows_->is_packed()) {
        std::vector<detail::Limb> row(rows_->packed.limbs());
        detail::pack_elements(row, rows_->scalars.field(), v);
        rows_->packed.reduce(row);
        return detail::unpack_elements(row.data(), rows_->scalars.field(), v.size());
    }
    Vector remainder = v;
    for (std::size_t i = 0; i < rows_->whole.size(); ++i) {
        add_multiple(remainder, -remainder[rows_->pivots[i]], rows_->whole[i]);
    }
    return remainder;
}

std::optional<Vector> Echelon::insert(const Vector& v) {
    if (rows_->is_packed()) {
        rows_->require_length(v);
        std::vector<detail::Limb> row(rows_->packed.limbs());
        if (detail::insert_over(rows_->scalars, rows_->packed, row, v)) {
            return std::nullopt;
        }
        return detail::unpack_elements(row.data(), rows_->scalars.field(), v.size());
    }
    Vector remainder = reduce(v);
    for (std::size_t pivot = 0; pivot < rows_->key_length; ++pivot) {
        if (!remainder[pivot].is_zero()) {
            const Element scale = remainder[pivot].inverse();
            rows_->pivots.push_back(pivot);
            rows_->whole.push_back(scale * std::move(remainder));
            return std::nullopt;
        }
    }
    return remainder;
}

std::size_t rank_over(const Subfield& scalars, std::span<const Element> entries, std::size_t length) {
    if (length == 0 || entries.size() % length != 0) { // too hot for a contract object
        throw InputError(concat(entries.size(), " entries are not a whole number of vectors of length ", length));
    }
    if (scalars.index() == 1) {
        Echelon echelon(scalars, length, length);
        for (std::size_t first = 0; first < entries.size(); first += length) {
            echelon.insert(slice(entries, first, length));
        }
        return echelon.rank();
    }
    const detail::FieldCore& core = detail::FieldAccess::core(scalars.field());
    std::vector<detail::Limb> row(length * core.limbs);
    detail::PackedRows rows(core, row.size(), row.size());
    rows.reserve(std::min(entries.size() / length * scalars.degree(), length * core.degree));
    for (std::size_t first = 0; first < entries.size(); first += length) {
        detail::insert_over(scalars, rows, row, entries.subspan(first, length));
    }
    return rows.rank() / scalars.degree();
}

} // namespace sumrank
