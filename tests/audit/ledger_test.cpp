#include <sumrank/audit/ledger.hpp>
#include <sumrank/io/file.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "audit/check.hpp"

namespace sumrank::audit {
namespace {

using Names = std::set<std::string>;

TEST(Ledger, HoldsEveryStatementOnce) {
    Names expected{"abstract",     "metric",      "rate",         "skew-ring", "operator-laws", "evaluation-linear",
                   "conjugacy",    "injectivity", "weight-bound", "msrd",      "special-cases", "subfield-points",
                   "list-pruning", "erasures",    "systematic",   "cyclic"};
    for (const auto& [section, last] : {std::pair(1, 3), {2, 10}, {3, 10}, {4, 11}}) {
        for (int number = 1; number <= last; ++number) {
            expected.insert(concat(section, '.', number));
        }
    }
    Names ids;
    for (const Statement& statement : ledger().statements) {
        EXPECT_TRUE(ids.insert(statement.id).second) << statement.id;
    }
    EXPECT_EQ(ids, expected);
}

TEST(Ledger, NamesExactlyTheChecksThatExist) {
    Names implemented;
    Names used;
    Names described;
    for (const Check& check : all_checks()) {
        EXPECT_TRUE(implemented.insert(check.name).second) << check.name;
    }
    for (const Statement& statement : ledger().statements) {
        const std::vector<std::string> checks = statement.checks();
        used.insert(checks.begin(), checks.end());
        EXPECT_FALSE(statement.corrected().checks.empty()) << statement.id;
        EXPECT_FALSE(statement.printed.checks.empty() && statement.printed.undecidable.empty()) << statement.id;
        EXPECT_TRUE(statement.fault.empty() || statement.repaired) << statement.id;
        EXPECT_EQ(statement.fault.empty(), !statement.severity) << statement.id;
    }
    for (const auto& [name, summary] : ledger().checks) {
        described.insert(name);
    }
    EXPECT_EQ(used, implemented);
    EXPECT_EQ(described, implemented);
}

TEST(Ledger, DefinesEveryLetterThatItUses) {
    for (const Statement& statement : ledger().statements) {
        for (const auto& [letter, meaning] : statement.letters) {
            EXPECT_FALSE(meaning.empty()) << statement.id << " does not define " << letter;
        }
    }
    // Not in the claim itself, but in the definition of q, which differs between the sections.
    EXPECT_TRUE(ledger().statement("3.5").letters.contains("h"));
    EXPECT_NE(ledger().statement("3.5").letters.at("q"), ledger().statement("4.5").letters.at("q"));
}

TEST(Ledger, NoStatementRestsOnItself) {
    Names settled;
    for (std::size_t round = 0; round < ledger().statements.size(); ++round) {
        for (const Statement& statement : ledger().statements) {
            if (std::all_of(statement.rests_on.begin(), statement.rests_on.end(),
                            [&](const std::string& id) { return settled.contains(id); })) {
                settled.insert(statement.id);
            }
        }
    }
    EXPECT_EQ(settled.size(), ledger().statements.size());
}

TEST(Ledger, MarksAsProvedJustWhatHasATheorem) {
    std::size_t marked = 0;
    for (const Statement& statement : ledger().statements) {
        marked += statement.proofs.size();
    }
    EXPECT_EQ(marked, io::load(SUMRANK_SOURCE_DIR "/spec/proofs/theorems.json").at("theorems").size());
}

TEST(Ledger, CountsNeitherAPartNorARefutationAsAWholeProof) {
    Statement statement = ledger().statement("2.4");
    statement.proofs = {{"a", "A.v", "", "", true}};
    EXPECT_EQ(statement.proved(), ProofCoverage::none);
    statement.proofs.push_back({"b", "B.v", "", "The cost."});
    EXPECT_EQ(statement.proved(), ProofCoverage::part);
    statement.proofs.push_back({"c", "C.v", ""});
    EXPECT_EQ(statement.proved(), ProofCoverage::whole);
}

TEST(Ledger, IsTheSourceOfTheErrata) {
    EXPECT_EQ(io::read_file(SUMRANK_SOURCE_DIR "/spec/errata.md"), errata_page())
        << "run: sumrank audit errata > spec/errata.md";
}

TEST(Ledger, AWitnessOfARetiredCheckStillReplays) {
    for (const auto& file : std::filesystem::directory_iterator(SUMRANK_SOURCE_DIR "/tests/audit/released")) {
        const Witness witness = replay(read_witness(io::load(file.path())));
        EXPECT_EQ(witness.outcome, Outcome::counterexample) << file;
        EXPECT_TRUE(is_as_expected(witness)) << file;
    }
}

TEST(Ledger, EachCheckOfAFalseReadingHasAStoredWitness) {
    Names witnessed;
    for (const Witness& stored : stored_witnesses()) {
        EXPECT_EQ(replay(stored).outcome, Outcome::counterexample) << stored.stored_as;
        witnessed.insert(stored.check);
    }
    for (const Check& check : all_checks()) {
        const bool false_reading = !ledger().must_hold(check.name) && !ledger().owner(check.name).fault.empty();
        EXPECT_EQ(witnessed.contains(check.name), false_reading) << check.name;
    }
}

} // namespace
} // namespace sumrank::audit
