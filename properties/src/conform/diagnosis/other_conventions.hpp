#pragma once

#include <sumrank/conform/implementation.hpp>

namespace sumrank::conform {

/// A usual way to read the same request differently.
struct SlipHint {
    std::string text;
    /// What an implementation computes that makes this slip and no other mistake, in the operations up to `encode`.
    Implementation slipped;
};

/// Those of the arithmetic and of the evaluation.
const std::vector<SlipHint>& usual_slips();

/// Those of what a message is, and of the roots and the order of a Reed–Solomon code. They have `encode` alone.
std::vector<SlipHint> slips_of_encoding(const Code& code);

} // namespace sumrank::conform
