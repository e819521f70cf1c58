#include <sumrank/contract.hpp>
#include <sumrank/limits.hpp>
#include <sumrank/subfield.hpp>
#include <sumrank/vector.hpp>

#include <algorithm>
#include <ostream>

#include "field/arithmetic.hpp"
#include "field/primes.hpp"

namespace sumrank {
namespace {

/// Σ_{i<terms} x^(p^(step·i)), by doubling.
Element partial_trace(const Element& x, std::int64_t step, std::int64_t terms) {
    if (terms == 1) {
        return x;
    }
    if (terms % 2 == 1) {
        return x + partial_trace(x, step, terms - 1).frobenius(step);
    }
    const Element half = partial_trace(x, step, terms / 2);
    return half + half.frobenius(step * (terms / 2));
}

/// The least divisor e of `multiple` with x^(p^(step·e)) = x, given that `multiple` is one such e.
std::size_t orbit_length(const Element& x, std::size_t step, std::size_t multiple) {
    for (const std::uint64_t r : detail::prime_divisors(multiple)) {
        while (multiple % r == 0 && x.frobenius(static_cast<std::int64_t>(step * multiple / r)) == x) {
            multiple /= r;
        }
    }
    return multiple;
}

Element subfield_generator(const Field& field, std::size_t degree) {
    SUMRANK_REQUIRE("Subfield", degree >= 1 && field.degree() % degree == 0, field, " has no subfield of degree ",
                    degree, ", which would have to divide ", field.degree());
    if (degree == field.degree()) {
        return field.z();
    }
    if (degree == 1) {
        return field.one();
    }
    // The trace of a uniform element is uniform in the subfield, so it generates it at least half of the time.
    // Stored subcodes depend on the generator: the seed and this rule must never change.
    Random random(0);
    while (true) {
        Element trace = partial_trace(field.random(random), static_cast<std::int64_t>(degree),
                                      static_cast<std::int64_t>(field.degree() / degree));
        if (orbit_length(trace, 1, degree) == degree) {
            return trace;
        }
    }
}

} // namespace

Subfield::Subfield(const Field& field, std::size_t degree)
    : degree_(degree), generator_(subfield_generator(field, degree)) {}

bool Subfield::contains(const Element& x) const {
    detail::common_core(field(), x.field());
    return x.frobenius(static_cast<std::int64_t>(degree_)) == x;
}

bool Subfield::contains(const Subfield& smaller) const {
    return field() == smaller.field() && degree_ % smaller.degree_ == 0;
}

std::optional<std::uint64_t> Subfield::count_up_to(std::size_t dimension, std::uint64_t limit) const {
    return detail::power_up_to(field().characteristic(), degree_ * std::min<std::size_t>(dimension, 64), limit);
}

Element Subfield::from_coefficients(std::span<const std::uint64_t> coefficients) const {
    SUMRANK_REQUIRE("Subfield", coefficients.size() <= degree_, "the element is out of range for ", *this);
    if (index() == 1 || coefficients.size() <= 1) {
        return field().from_coefficients(coefficients);
    }
    Element x = field().zero();
    for (std::size_t i = coefficients.size(); i-- > 0;) {
        x *= generator_;
        x += field().from_coefficients(coefficients.subspan(i, 1));
    }
    return x;
}

Element Subfield::element(std::uint64_t number) const {
    return from_coefficients(detail::digits(number, field().characteristic()));
}

std::vector<Element> Subfield::elements() const {
    const std::optional<std::uint64_t> size = count_up_to(1, limits::brute_force);
    if (!size) {
        throw LimitExceeded(concat(*this, " has more elements than the limit of ", limits::brute_force));
    }
    std::vector<Element> all;
    all.reserve(*size);
    for (std::uint64_t number = 0; number < *size; ++number) {
        all.push_back(element(number));
    }
    return all;
}

Element Subfield::random(Random& random) const {
    std::vector<std::uint64_t> coefficients(degree_);
    std::generate(coefficients.begin(), coefficients.end(), [&] { return random.below(field().characteristic()); });
    return from_coefficients(coefficients);
}

std::vector<Element> Subfield::basis_over(const Subfield& smaller) const {
    SUMRANK_REQUIRE("Subfield", contains(smaller), smaller, " is not a subfield of ", *this);
    return powers(generator_, degree_ / smaller.degree_);
}

std::size_t Subfield::degree_of(const Element& x) const {
    detail::common_core(field(), x.field());
    return orbit_length(x, degree_, index());
}

bool operator==(const Subfield& left, const Subfield& right) {
    return left.degree_ == right.degree_ && left.field() == right.field();
}

std::ostream& operator<<(std::ostream& out, const Subfield& subfield) {
    if (subfield.degree() == 1) {
        return out << "F_" << subfield.field().characteristic();
    }
    return out << "F_{" << subfield.field().characteristic() << '^' << subfield.degree() << '}';
}

} // namespace sumrank
