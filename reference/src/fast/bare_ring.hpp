#pragma once

#include <sumrank/tower.hpp>
#include <sumrank/vector.hpp>

#include "fast/fields/power_table.hpp"

namespace sumrank::fast {

using detail::Limb;

/// Field elements as their limbs alone, one after another. As a polynomial, lowest coefficient first.
using Values = std::vector<Limb>;

/// The field and σ of a skew polynomial ring, on bare values. These spare the twins an element's handle and checks,
/// and their operations are counted like any other. The tower must outlive it.
class BareRing {
public:
    explicit BareRing(const Tower& tower);

    /// The same field, with the identity for σ.
    [[nodiscard]] BareRing commutative() const;

    /// Limbs in a value.
    [[nodiscard]] std::size_t width() const { return width_; }
    /// m, the order of σ.
    [[nodiscard]] std::size_t order() const { return order_; }
    [[nodiscard]] std::size_t length(const Values& v) const { return v.size() / width_; }

    [[nodiscard]] Values zeros(std::size_t count) const { return Values(count * width_); }
    [[nodiscard]] Values one() const;
    [[nodiscard]] bool is_zero(const Limb* x) const;
    /// Drops a polynomial's leading zeros.
    void trim(Values& f) const;

    /// Throws unless the elements are of this field.
    void append(Values& v, std::span<const Element> elements) const;
    [[nodiscard]] Values values(std::span<const Element> elements) const;
    [[nodiscard]] Vector elements(std::span<const Limb> v) const;

    // Each of these works on `count` consecutive values.

    void add(Limb* x, const Limb* y, std::size_t count) const;
    void subtract(Limb* x, const Limb* y, std::size_t count) const;
    void apply_sigma(Limb* x, std::size_t count) const;
    /// x_i *= y_i.
    void multiply(Limb* x, const Limb* y, std::size_t count) const;
    /// x_i += c·y_i.
    void add_multiple(Limb* x, const Limb* c, const Limb* y, std::size_t count) const;

    /// x += Σ a_i·b_i, where the a_i are consecutive and the b_i are `stride` values apart.
    void add_dot(Limb* x, const Limb* a, const Limb* b, std::ptrdiff_t stride, std::size_t count) const {
        const auto width = static_cast<std::ptrdiff_t>(width_);
        core_->additions.add(count);
        core_->multiplications.add(count);
        arithmetic_->add_dot(x, {a, width}, {b, stride * width}, count);
    }

    /// Sets `out` to N_0(a), …, N_last(a). Where σ is the identity, those are the powers of a.
    void generalized_powers(Values& out, const Limb* a, std::size_t last) const;

    /// −1/x, for x ≠ 0.
    [[nodiscard]] Values negated_inverse(const Limb* x) const;

private:
    const Field* field_;
    const detail::FieldCore* core_;
    const detail::Arithmetic* arithmetic_;
    const PowerTable* power_table_; ///< The same back end if it is one, or null.
    std::size_t width_;
    std::size_t order_;
    std::size_t base_degree_;
};

} // namespace sumrank::fast
