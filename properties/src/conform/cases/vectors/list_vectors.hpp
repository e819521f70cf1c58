#pragma once

#include <sumrank/conform/cases.hpp>

namespace sumrank::conform {

/// Fixed vectors for `decode` with several codewords over large fields, where no decoder can try every candidate.
std::vector<Case> list_vectors();

} // namespace sumrank::conform
