#include "beyond/lists/packed_flat.hpp"

#include <algorithm>

#include "algebra/packed_rows.hpp"

namespace sumrank::detail {

std::uint64_t PackedFlat::size() const {
    constexpr std::uint64_t most = std::uint64_t{1} << 63U;
    std::uint64_t points = 1;
    for (std::size_t i = 0; i < dimension_ && points < most; ++i) {
        points = points > most / field_->packing.p() ? most : points * field_->packing.p();
    }
    return points;
}

// Each image is eliminated with a record of the rows that went into it, since the rows themselves are far longer.
std::optional<PackedFlat> PackedFlat::zeros(std::span<const Limb> images) const {
    const std::size_t count = dimension_ + 1;
    const std::size_t key = images.size() / count;
    const std::size_t record = field_->packing.limbs(count);
    PackedRows echelon(*field_, key + record, key);
    std::vector<Limb> line(key + record);
    const auto load = [&](std::size_t r) {
        std::fill(std::copy_n(images.data() + r * key, key, line.begin()), line.end(), 0);
        field_->packing.set(line.data() + key, r, 1);
    };

    std::vector<Limb> records(record);
    for (std::size_t r = 1; r < count; ++r) {
        load(r);
        if (!echelon.insert(line)) {
            records.insert(records.end(), line.data() + key, line.data() + line.size());
        }
    }
    load(0);
    if (!echelon.reduce(line)) {
        return std::nullopt;
    }
    std::copy_n(line.data() + key, record, records.begin());

    PackedFlat part(*field_, dimension_ - echelon.rank(), limbs_);
    for (std::size_t r = 0; r <= part.dimension_; ++r) {
        field_->rows().combine(part.row(r), records.data() + r * record, rows_.data(), count);
    }
    return part;
}

// An odometer. A digit that wraps has added its direction p times, so no step ever subtracts.
void PackedFlat::for_each_point(const std::function<bool(std::span<const Limb>)>& visit) const {
    std::vector<Limb> point(row(0).begin(), row(0).end());
    std::vector<std::uint64_t> digits(dimension_);
    for (std::size_t i = 0; visit(point);) {
        for (i = 0; i < dimension_; digits[i++] = 0) {
            field_->rows().add(point, row(i + 1).data());
            if (++digits[i] < field_->packing.p()) {
                break;
            }
        }
        if (i == dimension_) {
            return;
        }
    }
}

} // namespace sumrank::detail
