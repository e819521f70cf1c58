#pragma once

#include <sumrank/field.hpp>

#include <atomic>
#include <mutex>

#include "field/row_arithmetic.hpp"

namespace sumrank::detail {

/// One side of an inner product: consecutive elements, or bare values a fixed number of limbs apart.
class Terms {
public:
    explicit Terms(const Element* elements) : elements_(elements) {}
    Terms(const Limb* first, std::ptrdiff_t stride) : first_(first), stride_(stride) {}

    const Limb* operator[](std::size_t i) const;

private:
    const Element* elements_ = nullptr;
    const Limb* first_ = nullptr;
    std::ptrdiff_t stride_ = 0;
};

/// A back end. An element is its coefficients as a packed vector over F_p, in every one of them.
/// The first argument is updated in place, and may be the same as another.
class Arithmetic {
public:
    explicit Arithmetic(std::size_t limbs) : limbs_(limbs) {}
    virtual ~Arithmetic() = default;
    Arithmetic(const Arithmetic&) = delete;
    Arithmetic& operator=(const Arithmetic&) = delete;

    [[nodiscard]] std::size_t limbs() const { return limbs_; }

    /// Both work on `count` consecutive values.
    virtual void add(Limb* x, const Limb* y, std::size_t count) const = 0;
    virtual void subtract(Limb* x, const Limb* y, std::size_t count) const = 0;
    virtual void multiply(Limb* x, const Limb* y) const = 0;
    /// x += Σ a_i·b_i.
    virtual void add_dot(Limb* x, const Terms& a, const Terms& b, std::size_t count) const = 0;
    virtual void add_product(Limb* x, const Limb* a, const Limb* b) const { add_dot(x, {a, 0}, {b, 0}, 1); }
    virtual void invert(Limb* x) const = 0;
    /// x = x^(p^j), for 0 < j < D.
    virtual void frobenius(Limb* x, std::size_t j) const = 0;
    /// x = x^exponent, for a positive exponent.
    void raise(Limb* x, std::uint64_t exponent) const;

private:
    std::size_t limbs_;
};

class LibraryArithmetic;

/// For a monic polynomial of positive degree.
bool is_irreducible_binary(std::span<const std::uint64_t> polynomial);
bool is_irreducible_odd(std::uint64_t p, std::span<const std::uint64_t> polynomial);
inline bool is_irreducible(std::uint64_t p, std::span<const std::uint64_t> polynomial) {
    return p == 2 ? is_irreducible_binary(polynomial) : is_irreducible_odd(p, polynomial);
}

/// A count that costs no locked instruction: threads that share it may lose increments, but do not race.
class Tally {
public:
    void add(std::uint64_t amount) const { value_.store(get() + amount, std::memory_order_relaxed); }
    [[nodiscard]] std::uint64_t get() const { return value_.load(std::memory_order_relaxed); }

private:
    mutable std::atomic<std::uint64_t> value_{0};
};

struct FieldCore {
    FieldCore(std::uint64_t p, std::vector<std::uint64_t> irreducible, FieldBackend asked);
    ~FieldCore();

    /// Those of the calling thread's engine. engine.cpp chooses.
    [[nodiscard]] const Arithmetic& arithmetic() const;
    [[nodiscard]] const RowArithmetic& rows() const;

    RowArithmetic packing;
    std::vector<std::uint64_t> modulus;
    std::size_t degree;
    std::size_t limbs;
    FieldBackend backend;
    std::unique_ptr<const LibraryArithmetic> library;
    Tally additions, multiplications, inversions, automorphisms;

    /// The fast engine's back end, which it builds when it first meets the field.
    struct Tuned {
        std::atomic<bool> built = false;
        std::mutex building;
        std::unique_ptr<const Arithmetic> elements;
        std::unique_ptr<const RowArithmetic> rows;
        unsigned algorithm = 0; ///< What an AlgorithmLog calls it.
    };
    mutable Tuned tuned;
};

/// The representation of fields and elements, for the layers that work beneath their interface.
struct FieldAccess {
    static const FieldCore& core(const Field& field) { return *field.core_; }
    static Element zero(const Field& field) { return {field, field.core_->limbs}; }
    static Limb* limbs(Element& x) { return x.large_.empty() ? x.small_.data() : x.large_.data(); }
    static const Limb* limbs(const Element& x) { return x.large_.empty() ? x.small_.data() : x.large_.data(); }
};

inline const Limb* Terms::operator[](std::size_t i) const {
    return elements_ != nullptr ? FieldAccess::limbs(elements_[i]) : first_ + static_cast<std::ptrdiff_t>(i) * stride_;
}

/// Throws unless the two are equal fields.
void require_same_field(const Field& left, const Field& right);

/// The core of two fields that must be equal. Handles to one core, the usual case, cost one comparison.
inline const FieldCore& common_core(const Field& left, const Field& right) {
    const FieldCore& core = FieldAccess::core(left);
    if (&core != &FieldAccess::core(right)) {
        require_same_field(left, right);
    }
    return core;
}

} // namespace sumrank::detail
