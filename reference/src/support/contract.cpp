#include <sumrank/contract.hpp>

#include <utility>

namespace sumrank {
namespace {

thread_local ContractLevel current_level = ContractLevel::full;
thread_local bool inside_postcondition = false;

} // namespace

PreconditionViolation::PreconditionViolation(ContractClause clause, const std::string& values)
    : InputError(concat(clause.statement, ": ", values)), ContractViolation(clause) {}

PostconditionViolation::PostconditionViolation(ContractClause clause, const std::string& values)
    : Error(concat(clause.statement, ": its conclusion failed: ", values)), ContractViolation(clause) {}

ContractLevel contract_level() { return current_level; }

ScopedContractLevel::ScopedContractLevel(ContractLevel level) : previous_(std::exchange(current_level, level)) {}

ScopedContractLevel::~ScopedContractLevel() { current_level = previous_; }

detail::PostconditionScope::PostconditionScope(ContractLevel needed)
    : due_(!inside_postcondition && current_level >= needed) {
    if (due_) {
        inside_postcondition = true;
    }
}

detail::PostconditionScope::~PostconditionScope() {
    if (due_) {
        inside_postcondition = false;
    }
}

} // namespace sumrank
