#pragma once

#include <sumrank/conform/capabilities.hpp>

#include <functional>

namespace sumrank::conform {

/// The members of the hello that keep `possible` false: `"n" or "k"` if leaving out any one would do, and otherwise
/// two that would together, as `"blocks" with "a"`. Empty if there are none.
std::string members_to_blame(const Capabilities& capabilities, const std::function<bool(const Capabilities&)>& possible,
                             bool try_pairs = true);

/// The classes of case, field and code that are not among `reached`, each with the members that rule it out.
std::map<std::string, std::string> blame_for_classes(const Capabilities& capabilities, Operation operation,
                                                     const std::vector<std::string>& reached, bool look_for_members);

} // namespace sumrank::conform
