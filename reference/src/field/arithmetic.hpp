#pragma once

#include <sumrank/field.hpp>

#include <atomic>

#include "field/packing.hpp"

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

/// A back end. An element is a fixed number of limbs, all zero for 0 and equal for equal elements.
/// The first argument is updated in place, and may be the same as another.
class Arithmetic {
public:
    Arithmetic() = default;
    virtual ~Arithmetic() = default;
    Arithmetic(const Arithmetic&) = delete;
    Arithmetic& operator=(const Arithmetic&) = delete;

    [[nodiscard]] virtual std::size_t limbs() const = 0;
    /// To and from the coefficients as a packed vector over F_p.
    virtual void to_packed(Limb* packed, const Limb* x) const = 0;
    virtual void from_packed(Limb* x, const Limb* packed) const = 0;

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
};

/// NTL for p = 2, and FLINT for odd p.
std::unique_ptr<Arithmetic> make_library_arithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus);
std::unique_ptr<Arithmetic> make_binary_arithmetic(std::span<const std::uint64_t> modulus);
std::unique_ptr<Arithmetic> make_odd_arithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus);
/// These store elements as the libraries' back ends do. Null if the processor or the field does not suit them.
std::unique_ptr<Arithmetic> make_carryless_arithmetic(std::span<const std::uint64_t> modulus);
std::unique_ptr<Arithmetic> make_lane_arithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus);
/// Tabulates `source`, an arithmetic on packed coefficients for a field of `order` elements.
std::unique_ptr<Arithmetic> make_zech_arithmetic(const Arithmetic& source, std::uint64_t p, std::size_t degree,
                                                 std::uint32_t order);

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
    FieldCore(std::uint64_t p, std::vector<std::uint64_t> irreducible, FieldBackend backend);

    Packing packing;
    std::vector<std::uint64_t> modulus;
    std::size_t degree;
    std::size_t packed_limbs;
    bool tabulated = false;
    std::unique_ptr<Arithmetic> arithmetic;
    std::size_t limbs = 0;
    Tally additions, multiplications, inversions, automorphisms;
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
