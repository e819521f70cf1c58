#pragma once

#include "claims/claim.hpp"

// Each is defined in the source file of its name, with its generators. spec/ledger.json says what each check does.

namespace sumrank::audit {

std::vector<Check> metric_claims();
std::vector<Check> skew_polynomials_claims();
std::vector<Check> points_and_roots_claims();
std::vector<Check> subspaces_claims();
std::vector<Check> periodic_spaces_claims();
std::vector<Check> code_definition_claims();
std::vector<Check> msrd_claims();
std::vector<Check> product_rule_claims();
std::vector<Check> interpolation_claims();
std::vector<Check> key_equation_claims();
std::vector<Check> periodic_structure_claims();
std::vector<Check> lists_claims();
std::vector<Check> list_size_claims();
std::vector<Check> list_pruning_claims();
std::vector<Check> costs_claims();
std::vector<Check> fast_interpolation_claims();
std::vector<Check> subspace_design_claims();
std::vector<Check> evasive_sets_claims();
std::vector<Check> random_sets_claims();
std::vector<Check> folded_list_size_claims();
std::vector<Check> capacity_claims();
std::vector<Check> erasure_claims();
std::vector<Check> deployed_code_claims();

/// It reads “bijective” as onto all words, which no author meant.
const Check& retired_bijectivity();
/// It charges Theorem 4.10 with the library's rounding of εk.
const Check& retired_rounding_up();

} // namespace sumrank::audit
