#pragma once

#include <sumrank/audit/audit.hpp>

namespace sumrank::audit {

/// Which statements rest on which, as SVG, coloured by the printed verdicts. Empty if none rests on another.
std::string dependency_graph(const std::vector<Finding>& all);

} // namespace sumrank::audit
