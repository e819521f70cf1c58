#pragma once

#include <sumrank/conform/implementation.hpp>

namespace sumrank::conform {

/// A usual way to read the same request differently.
struct SlipHint {
    const char* text;
    /// What an implementation computes that makes this slip and no other mistake, in the operations up to `encode`.
    Implementation slipped;
};

const std::vector<SlipHint>& usual_slips();

} // namespace sumrank::conform
