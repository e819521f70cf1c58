#pragma once

#include <sumrank/error.hpp>

#include <string>

namespace sumrank {

/// Which clause failed: the statement it belongs to, such as "Lemma 2.3", and where it stands in the source.
struct ContractClause {
    const char* statement; ///< Such as "Lemma 2.3".
    const char* file;      ///< From the root of the project.
    int line;              ///< In that file.
};

/// What both kinds of violation carry.
class ContractViolation {
public:
    /// For this clause.
    explicit ContractViolation(ContractClause clause) : clause_(clause) {}
    /// The clause that failed.
    [[nodiscard]] const ContractClause& clause() const { return clause_; }

private:
    ContractClause clause_;
};

/// A hypothesis is not met.
class PreconditionViolation : public InputError, public ContractViolation {
public:
    /// `values` says what was wrong.
    PreconditionViolation(ContractClause clause, const std::string& values);
};

/// A conclusion failed although its hypotheses held: the library or the statement is wrong.
class PostconditionViolation : public Error, public ContractViolation {
public:
    /// `values` says what was wrong.
    PostconditionViolation(ContractClause clause, const std::string& values);
};

/// Which contracts are checked.
enum class ContractLevel {
    cheap, ///< Every precondition, and the postconditions that cost little beside the work.
    full   ///< Also the postconditions that redo a good part of the work. The default.
};

/// The level of the calling thread.
ContractLevel contract_level();

/// Sets the level of the calling thread for its lifetime.
class ScopedContractLevel {
public:
    /// Until this object is destroyed, contract_level() is `level`.
    explicit ScopedContractLevel(ContractLevel level);
    ~ScopedContractLevel();
    ScopedContractLevel(const ScopedContractLevel&) = delete;
    ScopedContractLevel& operator=(const ScopedContractLevel&) = delete;

private:
    ContractLevel previous_;
};

namespace detail {

/// Lives while a postcondition is evaluated. The postconditions of what that one calls are not due, or they would
/// recurse. All state is per thread and the library's own, so a host program cannot turn a check off.
class PostconditionScope {
public:
    explicit PostconditionScope(ContractLevel needed);
    ~PostconditionScope();
    PostconditionScope(const PostconditionScope&) = delete;
    PostconditionScope& operator=(const PostconditionScope&) = delete;

    [[nodiscard]] bool due() const { return due_; }

private:
    bool due_;
};

} // namespace detail
} // namespace sumrank

#define SUMRANK_DETAIL_CLAUSE(Violation, statement, holds, ...)                                                        \
    ((holds) ? void() : throw ::sumrank::Violation({statement, __FILE__, __LINE__}, ::sumrank::concat(__VA_ARGS__)))

#define SUMRANK_DETAIL_ENSURE(level, statement, condition, ...)                                                        \
    SUMRANK_DETAIL_CLAUSE(PostconditionViolation, statement,                                                           \
                          !::sumrank::detail::PostconditionScope(::sumrank::ContractLevel::level).due() ||             \
                              static_cast<bool>(condition),                                                            \
                          __VA_ARGS__)

/// A hypothesis of `statement`. Always checked. The remaining arguments are printed to name the values.
#define SUMRANK_REQUIRE(statement, condition, ...)                                                                     \
    SUMRANK_DETAIL_CLAUSE(PreconditionViolation, statement, condition, __VA_ARGS__)

/// A conclusion of `statement`. Skipped only while another postcondition is being evaluated.
#define SUMRANK_ENSURE(statement, condition, ...) SUMRANK_DETAIL_ENSURE(cheap, statement, condition, __VA_ARGS__)

/// A conclusion that is checked only at ContractLevel::full.
#define SUMRANK_ENSURE_COSTLY(statement, condition, ...) SUMRANK_DETAIL_ENSURE(full, statement, condition, __VA_ARGS__)
