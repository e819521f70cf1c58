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

/// The words of the library's public headers, comments left out.
Names declared_names() {
    Names names;
    for (const auto& entry : std::filesystem::recursive_directory_iterator(SUMRANK_SOURCE_DIR "/reference/include")) {
        std::istringstream lines(entry.is_regular_file() ? io::read_file(entry.path()) : "");
        for (std::string line; std::getline(lines, line);) {
            line = line.substr(0, line.find("//"));
            std::replace_if(
                line.begin(), line.end(), [](unsigned char c) { return std::isalnum(c) == 0 && c != '_'; }, ' ');
            std::istringstream words(line);
            names.insert(std::istream_iterator<std::string>(words), {});
        }
    }
    return names;
}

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

TEST(Ledger, NamesFunctionsThatAreDeclared) {
    const Names declared = declared_names();
    for (const Statement& statement : ledger().statements) {
        EXPECT_FALSE(statement.functions.empty()) << statement.id;
        for (const std::string& function : statement.functions) {
            EXPECT_TRUE(declared.contains(function.substr(function.rfind(':') + 1))) << function;
        }
    }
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
        for (const Proof& proof : statement.proofs) {
            const std::string source = io::read_file(SUMRANK_SOURCE_DIR "/spec/proofs/" + proof.file);
            EXPECT_NE(source.find("Theorem " + proof.theorem + ' '), std::string::npos) << proof.theorem;
            ++marked;
        }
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
    const Witness witness =
        replay(read_witness(io::load(SUMRANK_SOURCE_DIR "/tests/audit/released/injectivity-not-onto.json")));
    EXPECT_EQ(witness.outcome, Outcome::counterexample);
    EXPECT_TRUE(is_as_expected(witness));
}

TEST(Ledger, AListSpansEveryDimensionWhereTheoremFourSixAllowsOne) {
    const Witness witness =
        replay(read_witness(io::load(SUMRANK_SOURCE_DIR "/spec/witnesses/4.6-eight-dimensions.json")));
    EXPECT_NE(witness.explanation.back().find("dimension 8, and $d = ⌈k/m⌉(s − 1) = 1$"), std::string::npos);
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
