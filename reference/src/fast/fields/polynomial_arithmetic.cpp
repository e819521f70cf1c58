#include "fast/fields/polynomial_arithmetic.hpp"

#include <algorithm>

#include "fast/twins.hpp"

namespace sumrank::fast {
namespace {

constexpr std::size_t table_budget_limbs = std::size_t{1} << 24U; // 128 MiB for each field

/// Where the processor has nothing better, products and inverses stay the library's.
class CachedFrobeniusArithmetic final : public PolynomialArithmetic {
public:
    using PolynomialArithmetic::PolynomialArithmetic;

    void multiply(Limb* x, const Limb* y) const override { library().multiply(x, y); }
    void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const override {
        library().add_dot(x, a, b, count);
    }
    void invert(Limb* x) const override { library().invert(x); }

private:
    void compose(Limb* x, const Limb* y) const override { library().compose(x, y); }
};

} // namespace

std::unique_ptr<Arithmetic> make_cached_frobenius_arithmetic(const FieldCore& field) {
    return std::make_unique<CachedFrobeniusArithmetic>(field);
}

PolynomialArithmetic::PolynomialArithmetic(const FieldCore& field)
    : Arithmetic(field.limbs), packing_(field.packing.p()), degree_(field.degree), library_(*field.library),
      tables_(degree_) {}

void PolynomialArithmetic::add(Limb* x, const Limb* y, std::size_t count) const {
    packing_.add({x, count * limbs()}, y);
}

void PolynomialArithmetic::subtract(Limb* x, const Limb* y, std::size_t count) const {
    packing_.subtract({x, count * limbs()}, y);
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
    input.assign(x, x + limbs());
    packing_.combine({x, limbs()}, input.data(), table, degree_);
}

PolynomialArithmetic::FrobeniusMap& PolynomialArithmetic::frobenius_map(std::size_t j) const {
    if (const auto known = maps_.find(j); known != maps_.end()) {
        return known->second;
    }
    std::vector<Limb> image(limbs());
    if (j == 1) {
        packing_.set(image.data(), 1, 1);
        raise(image.data(), packing_.p());
    } else if (j % 2 == 1) {
        image = frobenius_map(j - 1).image;
        raise(image.data(), packing_.p());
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
    std::vector<Limb> matrix(degree_ * limbs());
    packing_.set(matrix.data(), 0, 1);
    for (std::size_t i = 1; i < degree_; ++i) {
        Limb* row = &matrix[i * limbs()];
        std::copy_n(row - limbs(), limbs(), row);
        multiply(row, map.image.data());
    }
    map.table = AlignedLimbs(table_limbs());
    tabulated_limbs_ += table_limbs();
    fill_table(map.table.data(), matrix);
    tables_[j].store(map.table.data(), std::memory_order_release);
}

} // namespace sumrank::fast
