#pragma once

#include "conform/protocol/request.hpp"

namespace sumrank::conform {

/// What shrinking lowers, most important first: the field's bits, the number of elements, the nonzero ones among those
/// planted and among those sent, and then the text of the request.
using Complexity = std::tuple<double, std::size_t, std::size_t, std::size_t, std::size_t, std::string>;

Complexity complexity(const Case& instance);

/// One change to a request. It may well leave the request invalid, or no simpler.
using Step = std::function<void(Request&)>;

/// Boldest first. An invalid case has none.
std::vector<Step> steps_from(const TypedCase& instance, const Capabilities& capabilities);

/// None unless the step leads to a valid and simpler case within the capabilities.
std::optional<TypedCase> take_step(const Step& step, const TypedCase& instance, const Capabilities& capabilities);

} // namespace sumrank::conform
