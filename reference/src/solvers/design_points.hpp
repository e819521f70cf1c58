#pragma once

#include <sumrank/subcodes/parameters.hpp>
#include <sumrank/vector.hpp>

namespace sumrank::detail {

/// The points α_i γ^j of a subspace design. Stored subcodes depend on how they are chosen: it must never change.
struct DesignPoints {
    Element gamma;
    /// For each V_i, the monic polynomial of degree rt whose roots are the α_i γ^j and their conjugates.
    /// No two share a root.
    std::vector<Vector> vanishing;
};

/// For `wanted` subspaces, or as many as there are. Needs q > m > rt.
DesignPoints choose_design_points(const Field& F_q, std::size_t m, const DesignParameters& parameters,
                                  std::size_t wanted);

} // namespace sumrank::detail
