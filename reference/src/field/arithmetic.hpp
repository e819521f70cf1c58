#pragma once

#include <sumrank/field.hpp>

#include <atomic>

#include "field/packing.hpp"

namespace sumrank::detail {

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

    virtual void add(Limb* x, const Limb* y) const = 0;
    virtual void subtract(Limb* x, const Limb* y) const = 0;
    virtual void multiply(Limb* x, const Limb* y) const = 0;
    /// x += Σ a_i·b_i.
    virtual void add_dot(Limb* x, std::span<const Element> a, std::span<const Element> b) const = 0;
    virtual void invert(Limb* x) const = 0;
    /// x = x^(p^j), for 0 < j < D.
    virtual void frobenius(Limb* x, std::size_t j) const = 0;
};

std::unique_ptr<Arithmetic> make_binary_arithmetic(std::span<const std::uint64_t> modulus);
std::unique_ptr<Arithmetic> make_odd_arithmetic(std::uint64_t p, std::span<const std::uint64_t> modulus);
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
