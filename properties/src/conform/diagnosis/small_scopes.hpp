#pragma once

#include <sumrank/conform/cases.hpp>

namespace sumrank::conform {

/// The capabilities narrowed to codes of this length at most, over one small tower each, smallest first, up to the
/// field of the case. None where the code is not the runner's to choose.
std::vector<Capabilities> small_scopes(const Capabilities& capabilities, const Case& instance, std::uint64_t length);

/// A few cases within such a scope, by the recipe or in the classes of `instance`.
std::vector<Case> cases_like(const Case& instance, const Capabilities& scope);

} // namespace sumrank::conform
