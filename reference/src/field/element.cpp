#include <sumrank/contract.hpp>
#include <sumrank/field.hpp>

#include <algorithm>

#include "field/arithmetic.hpp"

namespace sumrank {

using detail::FieldAccess;

Element::Element(Field field, std::size_t limbs) : field_(std::move(field)) {
    if (limbs > small_.size()) {
        large_.resize(limbs);
    }
}

bool Element::is_zero() const {
    return (small_[0] | small_[1] | small_[2] | small_[3]) == 0 &&
           std::all_of(large_.begin(), large_.end(), [](detail::Limb limb) { return limb == 0; });
}

std::vector<std::uint64_t> Element::coefficients() const {
    const detail::FieldCore& core = FieldAccess::core(field_);
    std::vector<std::uint64_t> result(core.degree);
    core.packing.unpack(result, FieldAccess::limbs(*this));
    return result;
}

Element& Element::operator+=(const Element& other) {
    const detail::FieldCore& core = detail::common_core(field_, other.field_);
    core.additions.add(1);
    core.arithmetic().add(FieldAccess::limbs(*this), FieldAccess::limbs(other), 1);
    return *this;
}

Element& Element::operator-=(const Element& other) {
    const detail::FieldCore& core = detail::common_core(field_, other.field_);
    core.additions.add(1);
    core.arithmetic().subtract(FieldAccess::limbs(*this), FieldAccess::limbs(other), 1);
    return *this;
}

Element& Element::operator*=(const Element& other) {
    const detail::FieldCore& core = detail::common_core(field_, other.field_);
    core.multiplications.add(1);
    core.arithmetic().multiply(FieldAccess::limbs(*this), FieldAccess::limbs(other));
    return *this;
}

Element& Element::operator/=(const Element& other) { return *this *= other.inverse(); }

void Element::add_product(const Element& a, const Element& b) {
    detail::common_core(field_, a.field_);
    const detail::FieldCore& core = detail::common_core(field_, b.field_);
    core.additions.add(1);
    core.multiplications.add(1);
    core.arithmetic().add_product(FieldAccess::limbs(*this), FieldAccess::limbs(a), FieldAccess::limbs(b));
}

void Element::apply_frobenius(std::int64_t j) {
    const detail::FieldCore& core = FieldAccess::core(field_);
    const auto degree = static_cast<std::int64_t>(core.degree);
    const std::int64_t reduced = j >= 0 && j < degree ? j : (j % degree + degree) % degree;
    if (reduced != 0) {
        core.automorphisms.add(1);
        core.arithmetic().frobenius(FieldAccess::limbs(*this), static_cast<std::size_t>(reduced));
    }
}

Element Element::inverse() const {
    SUMRANK_REQUIRE("Field", !is_zero(), "division by zero in ", field_);
    const detail::FieldCore& core = FieldAccess::core(field_);
    core.inversions.add(1);
    Element result = *this;
    core.arithmetic().invert(FieldAccess::limbs(result));
    return result;
}

Element Element::pow(std::uint64_t exponent) const {
    Element result = field_.one();
    Element square = *this;
    for (; exponent != 0; exponent >>= 1U) {
        if ((exponent & 1U) != 0) {
            result *= square;
        }
        if (exponent > 1) {
            square *= square;
        }
    }
    return result;
}

Element Element::frobenius(std::int64_t j) const {
    Element result = *this;
    result.apply_frobenius(j);
    return result;
}

bool operator==(const Element& left, const Element& right) {
    detail::common_core(left.field_, right.field_);
    return left.small_ == right.small_ && left.large_ == right.large_;
}

std::strong_ordering operator<=>(const Element& left, const Element& right) {
    const detail::FieldCore& core = detail::common_core(left.field_, right.field_);
    // Higher coefficients sit in higher bits and later limbs, so reading backwards compares the numbers.
    std::size_t limb = core.limbs - 1;
    while (limb > 0 && FieldAccess::limbs(left)[limb] == FieldAccess::limbs(right)[limb]) {
        --limb;
    }
    return FieldAccess::limbs(left)[limb] <=> FieldAccess::limbs(right)[limb];
}

Element operator+(Element left, const Element& right) { return std::move(left += right); }

Element operator-(Element left, const Element& right) { return std::move(left -= right); }

Element operator*(Element left, const Element& right) { return std::move(left *= right); }

Element operator/(Element left, const Element& right) { return std::move(left /= right); }

Element operator-(const Element& x) { return x.field().zero() - x; }

Element dot(std::span<const Element> left, std::span<const Element> right) {
    if (left.empty() || left.size() != right.size()) { // too hot for a contract object
        throw InputError(
            concat("a dot product needs equal, positive lengths, not ", left.size(), " and ", right.size()));
    }
    Element sum = left.front().field().zero();
    for (std::size_t i = 0; i < left.size(); ++i) {
        detail::common_core(sum.field(), left[i].field());
        detail::common_core(sum.field(), right[i].field());
    }
    const detail::FieldCore& core = FieldAccess::core(sum.field());
    core.additions.add(left.size());
    core.multiplications.add(left.size());
    core.arithmetic().add_dot(FieldAccess::limbs(sum), detail::Terms(left.data()), detail::Terms(right.data()),
                              left.size());
    return sum;
}

} // namespace sumrank
