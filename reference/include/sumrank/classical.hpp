#pragma once

#include <sumrank/lrs.hpp>

/// The two ends of the LRS family, under their usual names.
namespace sumrank {

/// One block with a = 1: f is sent as Σ f_i β^(q^i) for each point β, and the metric is the rank metric.
LrsCode gabidulin_code(const Tower& tower, Vector points, std::size_t k);
/// 1, z, …, z^(n−1).
Vector gabidulin_points(const Tower& tower, std::size_t n);

/// σ = 1 and blocks of one: f is sent as Σ f_i a^i for each point a ≠ 0, and the metric is Hamming's.
LrsCode reed_solomon_code(const Field& field, Vector points, std::size_t k);
/// 1, α, …, α^(n−1), for the first α of z, z + 1, … (in a prime field, of 2, 3, …) that makes them distinct.
Vector reed_solomon_points(const Field& field, std::size_t n);

} // namespace sumrank
