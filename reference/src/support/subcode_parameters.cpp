#include <sumrank/contract.hpp>
#include <sumrank/subcodes/parameters.hpp>

#include <numeric>

namespace sumrank {

Fraction::Fraction(std::uint64_t numerator, std::uint64_t denominator)
    : numerator_(numerator), denominator_(denominator) {
    SUMRANK_REQUIRE("Fraction", numerator > 0 && numerator < denominator, numerator, '/', denominator,
                    " must be strictly between 0 and 1");
    const std::uint64_t common = std::gcd(numerator, denominator);
    numerator_ /= common;
    denominator_ /= common;
}

std::ostream& operator<<(std::ostream& out, const Fraction& x) {
    return out << x.numerator() << '/' << x.denominator();
}

std::vector<std::string_view> construction_names() { return {"design", "dvir-lovett", "monte-carlo"}; }

std::string_view name(Construction construction) {
    return construction_names().at(static_cast<std::size_t>(construction));
}

} // namespace sumrank
