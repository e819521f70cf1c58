#include "fast/bare_ring.hpp"

#include <algorithm>

namespace sumrank::fast {

using detail::FieldAccess;

BareRing::BareRing(const Tower& tower)
    : field_(&tower.field()), core_(&FieldAccess::core(*field_)), arithmetic_(&core_->arithmetic()),
      power_table_(dynamic_cast<const PowerTable*>(arithmetic_)), width_(core_->limbs), order_(tower.degree()),
      base_degree_(tower.base_degree()) {}

BareRing BareRing::commutative() const {
    BareRing ring = *this;
    ring.order_ = 1;
    return ring;
}

Values BareRing::one() const {
    Values x = zeros(1);
    x.front() = 1;
    return x;
}

bool BareRing::is_zero(const Limb* x) const {
    return std::all_of(x, x + width_, [](Limb limb) { return limb == 0; });
}

void BareRing::trim(Values& f) const {
    while (!f.empty() && is_zero(&f[f.size() - width_])) {
        f.resize(f.size() - width_);
    }
}

void BareRing::append(Values& v, std::span<const Element> elements) const {
    for (const Element& x : elements) {
        detail::common_core(*field_, x.field());
        v.insert(v.end(), FieldAccess::limbs(x), FieldAccess::limbs(x) + width_);
    }
}

Values BareRing::values(std::span<const Element> elements) const {
    Values v;
    v.reserve(elements.size() * width_);
    append(v, elements);
    return v;
}

Vector BareRing::elements(std::span<const Limb> v) const {
    Vector result = zero_vector(*field_, v.size() / width_);
    for (std::size_t i = 0; i < result.size(); ++i) {
        std::copy_n(&v[i * width_], width_, FieldAccess::limbs(result[i]));
    }
    return result;
}

void BareRing::add(Limb* x, const Limb* y, std::size_t count) const {
    core_->additions.add(count);
    arithmetic_->add(x, y, count);
}

void BareRing::subtract(Limb* x, const Limb* y, std::size_t count) const {
    core_->additions.add(count);
    arithmetic_->subtract(x, y, count);
}

void BareRing::apply_sigma(Limb* x, std::size_t count) const {
    if (order_ == 1) {
        return;
    }
    core_->automorphisms.add(count);
    for (std::size_t i = 0; i < count; ++i) {
        arithmetic_->frobenius(x + i * width_, base_degree_);
    }
}

void BareRing::multiply(Limb* x, const Limb* y, std::size_t count) const {
    core_->multiplications.add(count);
    for (std::size_t i = 0; i < count; ++i) {
        arithmetic_->multiply(x + i * width_, y + i * width_);
    }
}

void BareRing::add_multiple(Limb* x, const Limb* c, const Limb* y, std::size_t count) const {
    core_->additions.add(count);
    core_->multiplications.add(count);
    for (std::size_t i = 0; i < count; ++i) {
        arithmetic_->add_product(x + i * width_, c, y + i * width_);
    }
}

void BareRing::generalized_powers(Values& out, const Limb* a, std::size_t last) const {
    out.resize((last + 1) * width_);
    std::fill_n(out.begin(), width_, 0);
    out.front() = 1;
    if (order_ == 1 && power_table_ != nullptr) {
        core_->multiplications.add(last);
        power_table_->write_powers(out.data() + width_, a, last);
        return;
    }
    for (std::size_t i = 1; i <= last; ++i) {
        std::copy_n(&out[(i - 1) * width_], width_, &out[i * width_]);
        apply_sigma(&out[i * width_], 1);
        multiply(&out[i * width_], a, 1);
    }
}

Values BareRing::negated_inverse(const Limb* x) const {
    Values result = zeros(1);
    subtract(result.data(), x, 1);
    core_->inversions.add(1);
    arithmetic_->invert(result.data());
    return result;
}

} // namespace sumrank::fast
