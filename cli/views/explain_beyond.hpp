#pragma once

#include <sumrank/encoding.hpp>
#include <sumrank/erasures.hpp>

#include "views/explain.hpp"

namespace sumrank::cli {

/// Goes before the explanation of the reduced problem.
ExplanationStep erasure_step(const LrsCode& code, const Erasures& erasures, const ErasureReduction& reduced);
/// Goes after the list, for a systematic code or one with the point 0.
ExplanationStep encoding_step(const Encoding& encoding);

} // namespace sumrank::cli
