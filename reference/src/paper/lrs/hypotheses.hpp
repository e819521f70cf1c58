#pragma once

#include <sumrank/lrs.hpp>

namespace sumrank::lrs {

/// Throws unless 1 ≤ s ≤ m. For s > 1 the points must lie in F_q.
void require_s(const LrsCode& code, std::size_t s);

/// Throws unless 1 ≤ k ≤ n and s ≥ 1.
void require_parameters(std::size_t n, std::size_t k, std::size_t s);

/// x^(q^i).
Element q_power(const Element& x, const PointField& F_q, std::size_t i);

} // namespace sumrank::lrs
