#pragma once

#include <sumrank/conform/implementation.hpp>

namespace sumrank::conform {

/// A usual way to read the same request differently.
enum class Slip {
    reversed_digits,
    reversed_digits_everywhere,
    default_modulus,
    reversed_modulus,
    inverse_sigma,
    prime_frobenius,
    no_sigma,
    plain_powers,
    highest_first,
    twisted_message,
    rows_first
};

struct SlipHint {
    Slip slip;
    const char* text;
};

const std::vector<SlipHint>& usual_slips();

/// What an implementation computes that makes this slip and no other mistake. It offers the operations up to `encode`
/// in which a slip can show.
Implementation slipped_implementation(Slip slip);

} // namespace sumrank::conform
