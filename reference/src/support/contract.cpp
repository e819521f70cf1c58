#include <sumrank/contract.hpp>

// Boost.Contract's own "inside a contract" flag is shared by all threads, so one thread's check would silently skip
// another's. It is turned off, and a flag per thread stands in for it.
#define BOOST_CONTRACT_ALL_DISABLE_NO_ASSERTION
#include <boost/contract/check.hpp>
#include <boost/contract/core/exception.hpp>
#include <boost/contract/function.hpp>

#include <utility>

namespace sumrank {
namespace {

thread_local ContractLevel current_level = ContractLevel::full;
thread_local bool inside_clause = false;
thread_local bool inside_postcondition = false;

class RaisedFlag {
public:
    explicit RaisedFlag(bool& flag) : flag_(flag), previous_(std::exchange(flag, true)) {}
    ~RaisedFlag() { flag_ = previous_; }
    RaisedFlag(const RaisedFlag&) = delete;
    RaisedFlag& operator=(const RaisedFlag&) = delete;

private:
    bool& flag_;
    bool previous_;
};

// The handlers are process-wide: contracts of the host program keep the one they had.
boost::contract::from_failure_handler rethrowing(boost::contract::from_failure_handler previous) {
    return [previous = std::move(previous)](boost::contract::from where) {
        if (inside_clause) {
            throw;
        }
        previous(where);
    };
}

void install_handlers() {
    [[maybe_unused]] static const bool installed = [] {
        boost::contract::set_precondition_failure(rethrowing(boost::contract::get_precondition_failure()));
        boost::contract::set_postcondition_failure(rethrowing(boost::contract::get_postcondition_failure()));
        return true;
    }();
}

} // namespace

PreconditionViolation::PreconditionViolation(ContractClause clause, const std::string& values)
    : InputError(concat(clause.statement, ": ", values)), ContractViolation(clause) {}

PostconditionViolation::PostconditionViolation(ContractClause clause, const std::string& values)
    : Error(concat(clause.statement, ": its conclusion failed: ", values)), ContractViolation(clause) {}

ContractLevel contract_level() { return current_level; }

ScopedContractLevel::ScopedContractLevel(ContractLevel level) : previous_(std::exchange(current_level, level)) {}

ScopedContractLevel::~ScopedContractLevel() { current_level = previous_; }

void detail::check_precondition(ClauseBody body) {
    install_handlers();
    const RaisedFlag ours(inside_clause);
    const boost::contract::check contract = boost::contract::function().precondition(body);
}

void detail::check_postcondition(ClauseBody body) {
    if (inside_postcondition) {
        return;
    }
    install_handlers();
    const RaisedFlag ours(inside_clause);
    const RaisedFlag nested(inside_postcondition);
    const boost::contract::check contract = boost::contract::function().postcondition(body);
}

void detail::check_costly_postcondition(ClauseBody body) {
    if (current_level == ContractLevel::full) {
        check_postcondition(body);
    }
}

} // namespace sumrank
