#pragma once

#include <sumrank/generators/space.hpp>

namespace sumrank::gen {

/// The largest sizes of a tier.
struct TierCaps {
    std::size_t degree;
    std::size_t field_bits;
    std::size_t N;
    std::size_t k;
    std::size_t lambda;
    std::size_t s;
};

/// Those of the large tier give way to the least that the bounds allow.
TierCaps caps_of(const Bounds& bounds);
/// Those of the tier below, or zeros.
TierCaps caps_below(Tier tier);

/// As the public one, on other points than the code's.
SkewPolynomial vanishing_on(const EvaluationCode& code, const Word& points, std::span<const std::size_t> columns);

/// One of the sizes, which may repeat and be in any order.
std::size_t draw_size(Choices& choices, std::vector<std::size_t> sizes, std::size_t floor = 0);

} // namespace sumrank::gen
