#pragma once

#include <sumrank/conform/cases.hpp>
#include <sumrank/conform/subject.hpp>

namespace sumrank::conform {

/// What the judge makes of an answer.
enum class Outcome {
    passed,
    failed,
    declined,   ///< It answered "unsupported".
    incomplete, ///< It gave a right candidate space in place of a list.
    undecided   ///< Nothing in its answer is wrong, but the reference cannot tell whether a codeword is missing.
};

/// How large a valid case is. What its operation does not have is 0.
struct Sizes {
    /// The characteristic.
    std::uint64_t p = 0;
    /// Of the field, over F_p.
    std::size_t degree = 0;
    /// The elements of a word, the coefficients of the longer polynomial, or |i|.
    std::size_t length = 0;
    /// The dimension of the code.
    std::size_t k = 0;
    /// The decoder's s.
    std::size_t s = 0;
    /// The radius that is asked for.
    std::size_t radius = 0;
    /// The weight of a word that is weighed, or of the largest error that has to be corrected.
    std::size_t errors = 0;
    /// The codewords known to be within the radius.
    std::size_t list = 0;
};

/// The judgement of one answer.
struct Verdict {
    /// Whether it passed.
    Outcome outcome = Outcome::passed;
    /// The kind of failure, such as "missing-codeword". docs/conform.md lists them.
    std::string finding{};
    /// The statement that is violated.
    std::string statement{};
    /// How it is violated.
    std::string detail{};
    /// JSON: one right answer.
    std::string expected{};
    /// JSON: the answer that was given.
    std::string actual{};
    /// The subject's time.
    double seconds = 0;
    /// 0 if the answer was judged without running the reference.
    double reference_seconds = 0;
    /// Of the case.
    Sizes sizes{};

    /// A skip is no failure.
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
