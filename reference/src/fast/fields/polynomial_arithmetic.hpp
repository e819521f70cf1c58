#pragma once

#include <map>
#include <mutex>

#include "fast/vector_rows.hpp"
#include "field/library_arithmetic.hpp"

namespace sumrank::fast {

using detail::Arithmetic;
using detail::FieldCore;
using detail::Terms;

/// Zeros that start at a cache line, so that no vector load straddles two.
class AlignedLimbs {
public:
    AlignedLimbs() = default;
    explicit AlignedLimbs(std::size_t count) : storage_(count + line_limbs - 1) {}

    [[nodiscard]] const Limb* data() const { return storage_.data() + padding(); }
    Limb* data() { return storage_.data() + padding(); }

private:
    static constexpr std::size_t line_limbs = 8;

    [[nodiscard]] std::size_t padding() const {
        return (0 - reinterpret_cast<std::uintptr_t>(storage_.data()) / sizeof(Limb)) % line_limbs;
    }

    std::vector<Limb> storage_;
};

/// What the tuned back ends but the tables share: sums go many digits at a time, and a Frobenius map that is used often
/// becomes a cached table.
class PolynomialArithmetic : public Arithmetic {
public:
    explicit PolynomialArithmetic(const FieldCore& field);

    void add(Limb* x, const Limb* y, std::size_t count) const final;
    void subtract(Limb* x, const Limb* y, std::size_t count) const final;
    void frobenius(Limb* x, std::size_t j) const override;

protected:
    [[nodiscard]] const VectorRows& packing() const { return packing_; }
    [[nodiscard]] std::size_t degree() const { return degree_; }
    [[nodiscard]] const detail::LibraryArithmetic& library() const { return library_; }

    /// x = x(y), with x read as a polynomial in z.
    virtual void compose(Limb* x, const Limb* y) const = 0;

    /// How an F_p-linear map is kept, given its matrix: the images of 1, z, z², …. By default, as that matrix.
    [[nodiscard]] virtual std::size_t table_limbs() const { return degree_ * limbs(); }
    /// The table starts as zeros.
    virtual void fill_table(Limb* table, std::span<const Limb> matrix) const;
    virtual void apply_table(Limb* x, const Limb* table) const;

private:
    struct FrobeniusMap {
        std::vector<Limb> image; ///< z^(p^j)
        AlignedLimbs table;
        std::size_t uses = 0;
    };

    [[gnu::noinline]] void frobenius_without_table(Limb* x, std::size_t j) const;
    /// Both need the lock.
    FrobeniusMap& frobenius_map(std::size_t j) const;
    void tabulate(std::size_t j, FrobeniusMap& map) const;

    VectorRows packing_;
    std::size_t degree_;
    const detail::LibraryArithmetic& library_;

    mutable std::mutex mutex_;
    mutable std::map<std::size_t, FrobeniusMap> maps_;
    mutable std::size_t tabulated_limbs_ = 0;
    /// The table for each j once there is one, readable without the lock.
    mutable std::vector<std::atomic<const Limb*>> tables_;
};

} // namespace sumrank::fast
