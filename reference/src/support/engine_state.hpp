#pragma once

#include <sumrank/engine.hpp>

namespace sumrank::detail {

/// What an AlgorithmLog can name.
enum class Algorithm : unsigned {
    ntl_field,
    flint_field,
    plain_elimination,
    product_by_definition,
    evaluation_by_definition,
    linear_system_interpolation,
    koetter_interpolation,
    periodic_recursion,
    triangular_recursion,
    list_by_walking,
    list_by_pruning,
    table_field,
    carryless_field,
    lane_field,
    cached_frobenius_field,
    packed_elimination,
    karatsuba_product,
    block_evaluation,
    divide_and_conquer_interpolation,
    cached_triangular_recursion,
};

// In a header, since every field operation reads one and writes the other.
inline constinit thread_local Engine current_engine = Engine::fast;
inline constinit thread_local std::uint32_t algorithms_run = 0;

/// Tells any AlgorithmLog that this one runs.
inline void log_algorithm(Algorithm algorithm) { algorithms_run |= 1U << static_cast<unsigned>(algorithm); }

} // namespace sumrank::detail
