#pragma once

#include <sumrank/audit/output.hpp>

// Phrases that the terminal, JUnit and HTML reports share. They may hold formulas.

namespace sumrank::audit {

/// As "12,345".
std::string grouped(std::uint64_t number);
std::string with_commas(const std::vector<std::string>& items);
/// The command that repeats the run.
std::string command_of(const Report& report);
/// As "sampled, exhausted", for the corrected reading.
std::string methods_of(const Report& report, const Statement& statement);
/// As "3,000 sampled cases, 1,200 nontrivial, none failed".
std::string counts_of(const CheckResult& result);
/// As "closest 3 ≤ 3, met exactly in 10 of 20".
std::string worst_of(const BoundRecord& bound);
/// As "grows as n^1.95, claimed n^2".
std::string fit_of(const Growth& growth);
/// What a witness shows, as a heading.
std::string role_of(const Witness& witness);
/// Where it came from.
std::string origin_of(const Witness& witness);
/// Which engine explained it.
std::string engine_of(const Witness& witness);
/// "As printed", or "Claim" where the paper prints nothing.
const char* claim_heading(const Statement& statement);
/// "Corrected", or "Sharpened" where there is no fault.
const char* repair_heading(const Statement& statement);
/// What to say beside the verdict "unsupported", as "restates 4.8" or "no fault". It may be empty.
std::string gloss_of(const Statement& statement);
/// Whether the claim is this project's own.
bool is_beyond_paper(const Statement& statement);
/// As "§3" or "Beyond the paper".
std::string place_of(const Statement& statement);
/// What a theorem proves, and what of its statement it leaves out.
std::string scope_of(const Proof& proof);
/// As "whole" or "part", and empty if nothing is proved.
std::string_view coverage_of(const Statement& statement);
/// The credit for a cited statement, or nothing.
std::string credit_of(const Statement& statement);
/// One sentence for each severity, worst first, naming the statements that have it.
std::vector<std::string> faults_of(const std::vector<Finding>& all);
/// The paper's statements by their printed and corrected verdicts. Neither is ever shown without the other.
using VerdictPairs = std::map<std::pair<Verdict, Verdict>, std::vector<const Statement*>>;
VerdictPairs verdict_pairs(const std::vector<Finding>& all);
/// A few sentences to follow those: what "unsupported" means, and whether the audit passed.
std::vector<std::string> summary_of(const Report& report, const std::vector<Finding>& all);

} // namespace sumrank::audit
