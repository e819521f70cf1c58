#pragma once

#include <sumrank/error.hpp>

#include <string>

namespace sumrank {

/// Which clause failed: the statement it belongs to, such as "Lemma 2.3", and where it stands in the source.
struct ContractClause {
    const char* statement;
    const char* file;
    int line;
};

class ContractViolation {
public:
    explicit ContractViolation(ContractClause clause) : clause_(clause) {}
    [[nodiscard]] const ContractClause& clause() const { return clause_; }

private:
    ContractClause clause_;
};

/// A hypothesis is not met.
class PreconditionViolation : public InputError, public ContractViolation {
public:
    PreconditionViolation(ContractClause clause, const std::string& values);
};

/// A conclusion failed although its hypotheses held: the library or the statement is wrong.
class PostconditionViolation : public Error, public ContractViolation {
public:
    PostconditionViolation(ContractClause clause, const std::string& values);
};

enum class ContractLevel {
    cheap, ///< Every precondition, and the postconditions that cost little beside the work.
    full   ///< Also the postconditions that redo a good part of the work. The default.
};

/// The level of the calling thread.
ContractLevel contract_level();

/// Sets the level of the calling thread for its lifetime.
class ScopedContractLevel {
public:
    explicit ScopedContractLevel(ContractLevel level);
    ~ScopedContractLevel();
    ScopedContractLevel(const ScopedContractLevel&) = delete;
    ScopedContractLevel& operator=(const ScopedContractLevel&) = delete;

private:
    ContractLevel previous_;
};

namespace detail {

/// A borrowed callable. It keeps Boost.Contract, which is slow to compile, in one source file.
class ClauseBody {
public:
    template <class Body>
    explicit ClauseBody(const Body& body)
        : body_(&body), call_([](const void* erased) { (*static_cast<const Body*>(erased))(); }) {}
    void operator()() const { call_(body_); }

private:
    const void* body_;
    void (*call_)(const void*);
};

void check_precondition(ClauseBody body);
void check_postcondition(ClauseBody body);
void check_costly_postcondition(ClauseBody body);

} // namespace detail
} // namespace sumrank

#define SUMRANK_DETAIL_CLAUSE(check, Violation, statement, condition, ...)                                             \
    ::sumrank::detail::check(::sumrank::detail::ClauseBody([&] {                                                       \
        if (condition) {                                                                                               \
            return;                                                                                                    \
        }                                                                                                              \
        throw ::sumrank::Violation({statement, __FILE__, __LINE__}, ::sumrank::concat(__VA_ARGS__));                   \
    }))

/// A hypothesis of `statement`. Always checked. The remaining arguments are printed to name the values.
#define SUMRANK_REQUIRE(statement, condition, ...)                                                                     \
    SUMRANK_DETAIL_CLAUSE(check_precondition, PreconditionViolation, statement, condition, __VA_ARGS__)

/// A conclusion of `statement`. Skipped only while another postcondition is being evaluated.
#define SUMRANK_ENSURE(statement, condition, ...)                                                                      \
    SUMRANK_DETAIL_CLAUSE(check_postcondition, PostconditionViolation, statement, condition, __VA_ARGS__)

/// A conclusion that is checked only at ContractLevel::full.
#define SUMRANK_ENSURE_COSTLY(statement, condition, ...)                                                               \
    SUMRANK_DETAIL_CLAUSE(check_costly_postcondition, PostconditionViolation, statement, condition, __VA_ARGS__)
