#include "field/polynomial_arithmetic.hpp"

#include <algorithm>
#include <bit>

namespace sumrank::detail {
namespace {

constexpr std::size_t table_budget_limbs = std::size_t{1} << 24U; // 128 MiB for each field

} // namespace

void raise(const Arithmetic& arithmetic, std::span<Limb> x, std::uint64_t exponent) {
    const std::vector<Limb> base(x.begin(), x.end());
    for (std::uint64_t bit = std::bit_floor(exponent) >> 1U; bit != 0; bit >>= 1U) {
        arithmetic.multiply(x.data(), x.data());
        if ((exponent & bit) != 0) {
            arithmetic.multiply(x.data(), base.data());
        }
    }
}

PolynomialArithmetic::PolynomialArithmetic(std::uint64_t p, std::size_t degree)
    : packing_(p), degree_(degree), limbs_(packing_.limbs(degree)), tables_(degree) {}

void PolynomialArithmetic::to_packed(Limb* packed, const Limb* x) const { std::copy_n(x, limbs_, packed); }

void PolynomialArithmetic::from_packed(Limb* x, const Limb* packed) const { std::copy_n(packed, limbs_, x); }

void PolynomialArithmetic::add(Limb* x, const Limb* y, std::size_t count) const {
    packing_.add({x, count * limbs_}, y);
}

void PolynomialArithmetic::subtract(Limb* x, const Limb* y, std::size_t count) const {
    packing_.subtract({x, count * limbs_}, y);
}

void PolynomialArithmetic::frobenius(Limb* x, std::size_t j) const {
    if (const Limb* table = tables_[j].load(std::memory_order_acquire)) {
        apply_table(x, table);
    } else {
        frobenius_without_table(x, j);
    }
}

void PolynomialArithmetic::frobenius_without_table(Limb* x, std::size_t j) const {
    const std::lock_guard lock(mutex_);
    FrobeniusMap& map = frobenius_map(j);
    // A composition costs about 2√D products and the table D, so it is built once half of that is spent.
    ++map.uses;
    if (tables_[j].load(std::memory_order_relaxed) == nullptr && 16 * map.uses * map.uses >= degree_) {
        tabulate(j, map);
    }
    compose(x, map.image.data());
}

void PolynomialArithmetic::fill_table(Limb* table, std::span<const Limb> matrix) const {
    std::copy(matrix.begin(), matrix.end(), table);
}

void PolynomialArithmetic::apply_table(Limb* x, const Limb* table) const {
    thread_local std::vector<Limb> input;
    input.assign(x, x + limbs_);
    packing_.combine({x, limbs_}, input.data(), table, degree_);
}

PolynomialArithmetic::FrobeniusMap& PolynomialArithmetic::frobenius_map(std::size_t j) const {
    if (const auto known = maps_.find(j); known != maps_.end()) {
        return known->second;
    }
    std::vector<Limb> image(limbs_);
    if (j == 1) {
        packing_.set(image.data(), 1, 1);
        raise(*this, image, packing_.p());
    } else if (j % 2 == 1) {
        image = frobenius_map(j - 1).image;
        raise(*this, image, packing_.p());
    } else {
        const std::vector<Limb>& half = frobenius_map(j / 2).image;
        image = half;
        compose(image.data(), half.data());
    }
    FrobeniusMap& map = maps_[j];
    map.image = std::move(image);
    return map;
}

void PolynomialArithmetic::tabulate(std::size_t j, FrobeniusMap& map) const {
    if (tabulated_limbs_ + table_limbs() > table_budget_limbs) {
        return;
    }
    std::vector<Limb> matrix(degree_ * limbs_);
    packing_.set(matrix.data(), 0, 1);
    for (std::size_t i = 1; i < degree_; ++i) {
        Limb* row = &matrix[i * limbs_];
        std::copy_n(row - limbs_, limbs_, row);
        multiply(row, map.image.data());
    }
    map.table = AlignedLimbs(table_limbs());
    tabulated_limbs_ += table_limbs();
    fill_table(map.table.data(), matrix);
    tables_[j].store(map.table.data(), std::memory_order_release);
}

} // namespace sumrank::detail
