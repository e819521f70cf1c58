#pragma once

#include <sumrank/progress.hpp>

#include "fast/bare_ring.hpp"

namespace sumrank::fast {

/// Rows (Q_0, …, Q_s) of bare polynomials, all with the same number of parts.
using PolynomialRows = std::vector<std::vector<Values>>;

/// Interpolation conditions: an a for each, and as many arguments for each as a row has parts.
struct BareConditions {
    std::span<const Limb> a;
    std::span<const Limb> arguments;
};

/// Σ_j Q_j(argument_j)_a, for each condition and then each row. Neighbours with the same a share most of the work.
/// `progress` advances by the conditions done.
Values evaluate_rows(const BareRing& ring, const PolynomialRows& rows, BareConditions conditions,
                     Progress* progress = nullptr);

} // namespace sumrank::fast
