#pragma once

#include <sumrank/audit/audit.hpp>
#include <sumrank/generators/choices.hpp>

#include "claims/support/subject.hpp"

namespace sumrank::audit {

/// Ends a trial whose conclusion is false.
class Counterexample : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The case's code, if it has one.
const EvaluationCode* code_in(const Case& input);

/// Each is 0 if the case has no such part.
struct CaseSize {
    std::size_t degree = 0; ///< Of the field, over its prime field.
    std::size_t length = 0; ///< The entries of a word of the code.
};

CaseSize size_of_case(const Case& input);

/// One run of a check on one input. Messages are pieces to print, with formulas between dollar signs.
class Trial {
public:
    Trial(const Subject& subject, bool explaining) : library(subject), explaining_(explaining) {}

    const Subject& library;

    /// A hypothesis. Generators meet them all, but a file may not.
    template <class... Pieces> static void assume(bool condition, const Pieces&... pieces) {
        if (!condition) {
            throw UnfitCase(concat("the input breaks a hypothesis: ", pieces...));
        }
    }

    /// A conclusion. The message says what is the case if it fails.
    template <class... Pieces> static void expect(bool condition, const Pieces&... pieces) {
        if (!condition) {
            throw Counterexample(concat(pieces...));
        }
    }

    /// A step of the explanation.
    template <class... Pieces> void note(const Pieces&... pieces) {
        if (explaining_) {
            notes.push_back(concat(pieces...));
        }
    }

    /// Marks the case as one in which the claim could have failed.
    void at_stake(bool condition = true) { nontrivial = nontrivial || condition; }

    /// Conclusions that are bounds, whose worst values are reported.
    void at_most(const char* name, std::size_t value, std::size_t limit) { bound(name, true, value, limit); }
    void at_least(const char* name, std::size_t value, std::size_t limit) { bound(name, false, value, limit); }

    bool nontrivial = false;
    CaseSize size;
    std::vector<BoundRecord> bounds;
    std::vector<Growth> growth;
    std::vector<std::string> notes;

private:
    void bound(const char* name, bool upper, std::size_t value, std::size_t limit);

    bool explaining_;
};

/// Checks that share a generator see the same cases.
struct Generator {
    const char* name;
    Case (*draw)(gen::Choices& choices, Depth depth);
    Method method = Method::sampled;
    /// If sampled, at the standard depth.
    std::size_t cases = 1;
    /// Whether it draws from every size tier, the large one only near the full size.
    bool tiered = false;
    /// At the quick depth, if a twentieth of `cases` might leave none nontrivial.
    std::size_t least_cases = 1;
};

struct Check {
    std::string name;
    Generator generator;
    void (*test)(const Case& input, Trial& trial);
    /// Its name under RapidCheck. A false reading has none, nor has a test that runs there under another name.
    const char* property = nullptr;
};

template <class T> T by_depth(Depth depth, T quick, T standard, T deep) {
    return depth == Depth::quick ? quick : depth == Depth::standard ? standard : deep;
}

const std::vector<Check>& all_checks();
/// Also finds the retired checks, which only replay old witnesses. Throws InputError, suggesting a near name.
const Check& find_check(std::string_view name);

} // namespace sumrank::audit
