#include <sumrank/contract.hpp>
#include <sumrank/field.hpp>

#include <algorithm>
#include <ostream>

#include "field/library_arithmetic.hpp"
#include "field/primes.hpp"

namespace sumrank {

detail::FieldCore::FieldCore(std::uint64_t p, std::vector<std::uint64_t> irreducible, FieldBackend asked)
    : packing(p), modulus(std::move(irreducible)), degree(modulus.size() - 1), limbs(packing.limbs(degree)),
      backend(asked), library(p == 2 ? make_binary_arithmetic(modulus) : make_odd_arithmetic(p, modulus)) {}

detail::FieldCore::~FieldCore() = default;

void detail::require_same_field(const Field& left, const Field& right) {
    SUMRANK_REQUIRE("Field", left == right, "elements of two different fields, ", left, " and ", right,
                    ", cannot be mixed (fields of one size differ if their moduli do)");
}

OperationCounts operator-(const OperationCounts& later, const OperationCounts& earlier) {
    return {later.additions - earlier.additions, later.multiplications - earlier.multiplications,
            later.inversions - earlier.inversions, later.automorphisms - earlier.automorphisms};
}

Field::Field(std::uint64_t p, std::vector<std::uint64_t> modulus, FieldBackend backend) {
    detail::require_field_size(p, std::max<std::size_t>(modulus.size(), 1) - 1);
    const std::uint64_t largest = *std::max_element(modulus.begin(), modulus.end());
    SUMRANK_REQUIRE("Field", largest < p, "the modulus has the coefficient ", largest, ", out of range for p = ", p);
    SUMRANK_REQUIRE("Field", modulus.back() == 1, "the modulus is not monic: its last coefficient is ", modulus.back(),
                    " (coefficients are listed lowest first)");
    SUMRANK_REQUIRE("Field", detail::is_irreducible(p, modulus), "the modulus is reducible over F_", p,
                    ", and a field needs an irreducible one");
    core_ = std::make_shared<const detail::FieldCore>(p, std::move(modulus), backend);
}

std::uint64_t Field::characteristic() const { return core_->packing.p(); }

std::size_t Field::degree() const { return core_->degree; }

const std::vector<std::uint64_t>& Field::modulus() const { return core_->modulus; }

Element Field::zero() const { return detail::FieldAccess::zero(*this); }

Element Field::one() const {
    Element x = zero();
    *detail::FieldAccess::limbs(x) = 1;
    return x;
}

Element Field::z() const { return degree() == 1 ? -element(modulus().front()) : element(characteristic()); }

Element Field::from_coefficients(std::span<const std::uint64_t> coefficients) const {
    const auto in_range = [&](std::uint64_t c) { return c < characteristic(); };
    SUMRANK_REQUIRE("Field",
                    coefficients.size() <= degree() && std::all_of(coefficients.begin(), coefficients.end(), in_range),
                    "the element is out of range for ", *this, ", whose elements have ", degree(),
                    " coefficients below ", characteristic());
    Element x = zero();
    core_->packing.pack({detail::FieldAccess::limbs(x), core_->limbs}, coefficients);
    return x;
}

Element Field::element(std::uint64_t number) const {
    return from_coefficients(detail::digits(number, characteristic()));
}

Element Field::random(Random& random) const {
    std::vector<std::uint64_t> coefficients(degree());
    std::generate(coefficients.begin(), coefficients.end(), [&] { return random.below(characteristic()); });
    return from_coefficients(coefficients);
}

Element Field::random_nonzero(Random& random) const {
    Element x = this->random(random);
    while (x.is_zero()) {
        x = this->random(random);
    }
    return x;
}

OperationCounts Field::operation_counts() const {
    return {core_->additions.get(), core_->multiplications.get(), core_->inversions.get(), core_->automorphisms.get()};
}

bool operator==(const Field& left, const Field& right) {
    return left.core_ == right.core_ ||
           (left.characteristic() == right.characteristic() && left.modulus() == right.modulus());
}

std::ostream& operator<<(std::ostream& out, const Field& field) {
    if (field.degree() == 1) {
        return out << "F_" << field.characteristic();
    }
    return out << "F_{" << field.characteristic() << '^' << field.degree() << '}';
}

} // namespace sumrank
