#pragma once

#include <sumrank/conform/cases.hpp>

namespace sumrank::conform {

/// The capabilities narrowed to short codes over one small tower each, smallest first, up to the field of the case.
/// None where the code is not the runner's to choose.
std::vector<Capabilities> small_scopes(const Capabilities& capabilities, const Case& instance);

/// A few cases within such a scope, by the recipe that made `instance`.
std::vector<Case> cases_like(const Case& instance, const Capabilities& scope);

} // namespace sumrank::conform
