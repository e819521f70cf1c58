#pragma once

#include <sumrank/conform/cases.hpp>
#include <sumrank/conform/subject.hpp>

namespace sumrank::conform {

enum class Outcome {
    passed,
    failed,
    declined,   ///< It answered "unsupported".
    incomplete, ///< It gave a right candidate space in place of a list.
    undecided   ///< Nothing in its answer is wrong, but the reference cannot tell whether a codeword is missing.
};

/// How large a valid case is. What its operation does not have is 0.
struct Sizes {
    std::uint64_t p = 0;
    std::size_t degree = 0;
    /// The elements of a word, the coefficients of the longer polynomial, or |i|.
    std::size_t length = 0;
    std::size_t k = 0;
    std::size_t s = 0;
    std::size_t radius = 0;
    /// The weight of a word that is weighed, or of the largest error that has to be corrected.
    std::size_t errors = 0;
    /// The codewords known to be within the radius.
    std::size_t list = 0;
};

struct Verdict {
    Outcome outcome = Outcome::passed;
    /// The kind of failure, such as "missing-codeword". docs/conform.md lists them.
    std::string finding{};
    std::string statement{};
    std::string detail{};
    /// JSON: one right answer, and the one given.
    std::string expected{};
    std::string actual{};
    double seconds = 0;
    /// 0 if the answer was judged without running the reference.
    double reference_seconds = 0;
    Sizes sizes{};

    [[nodiscard]] bool failed() const { return outcome == Outcome::failed; }
};

/// The points of a candidate space that the judge walks through, unless told otherwise.
inline constexpr std::uint64_t default_judge_enumeration = std::uint64_t{1} << 16U;

/// Judges a reply by what it means.
Verdict judge(const Case& instance, const Exchange& exchange,
              std::uint64_t enumeration_limit = default_judge_enumeration);

/// Sends the request, after a new start and the earlier requests if the case has any.
Exchange ask(Subject& subject, const Case& instance);

/// Asks, and judges.
Verdict check(Subject& subject, const Case& instance, std::uint64_t enumeration_limit = default_judge_enumeration);

} // namespace sumrank::conform
