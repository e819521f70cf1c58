#pragma once

#include <cstddef>

namespace sumrank::flrs {

/// Throws unless 1 ≤ s ≤ λ.
void require_folded_s(std::size_t lambda, std::size_t s);

/// Throws unless also 1 ≤ k ≤ n(λ − s + 1).
void require_folded_parameters(std::size_t n, std::size_t lambda, std::size_t k, std::size_t s);

} // namespace sumrank::flrs
