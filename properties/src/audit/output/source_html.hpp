#pragma once

#include "audit/sources/excerpts.hpp"

// Code on the page. Each piece folds, and the first is open.

namespace sumrank::audit {

std::string excerpts_html(const std::vector<Excerpt>& excerpts);
/// Each theorem's scope in words, and its statement.
std::string proofs_html(const Statement& statement);

} // namespace sumrank::audit
