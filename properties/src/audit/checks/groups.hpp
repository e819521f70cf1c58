#pragma once

#include "audit/check.hpp"

// Each is defined in the source file of its name, with its generators. spec/ledger.json says what each check does.

namespace sumrank::audit {

std::vector<Check> metric_checks();
std::vector<Check> skew_checks();
std::vector<Check> point_checks();
std::vector<Check> subspace_checks();
std::vector<Check> periodic_checks();
std::vector<Check> code_checks();
std::vector<Check> interpolation_checks();
std::vector<Check> key_equation_checks();
std::vector<Check> solution_checks();
std::vector<Check> list_checks();
std::vector<Check> cost_checks();
std::vector<Check> design_checks();
std::vector<Check> evasive_set_checks();
std::vector<Check> folded_subcode_checks();
std::vector<Check> capacity_checks();

} // namespace sumrank::audit
