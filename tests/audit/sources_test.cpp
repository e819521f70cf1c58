#include <sumrank/io/file.hpp>

#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "audit/check.hpp"
#include "audit/sources/excerpts.hpp"

namespace sumrank::audit {
namespace {

bool quotes(const Excerpt& excerpt, std::string_view part) { return excerpt.text.find(part) != std::string::npos; }

/// It begins at its place in today's file, and leaves no bracket open.
void expect_cut_whole(const Excerpt& excerpt) {
    const std::size_t colon = excerpt.place.find(':');
    std::istringstream file(io::read_file(SUMRANK_SOURCE_DIR "/" + excerpt.place.substr(0, colon)));
    std::string line;
    for (std::size_t left = std::stoul(excerpt.place.substr(colon + 1)); left > 0; --left) {
        std::getline(file, line);
    }
    EXPECT_TRUE(!line.empty() && excerpt.text.starts_with(line)) << excerpt.place;
    EXPECT_EQ(std::count(excerpt.text.begin(), excerpt.text.end(), '{'),
              std::count(excerpt.text.begin(), excerpt.text.end(), '}'))
        << excerpt.place;
}

TEST(Sources, EachFunctionOfTheLedgerIsDefined) {
    for (const Statement& statement : ledger().statements) {
        std::set<std::string> defined;
        for (const Excerpt& excerpt : function_sources(statement)) {
            expect_cut_whole(excerpt);
            defined.insert(excerpt.names.begin(), excerpt.names.end());
        }
        EXPECT_FALSE(defined.empty()) << statement.id;
        EXPECT_EQ(defined, std::set(statement.functions.begin(), statement.functions.end())) << statement.id;
    }
}

TEST(Sources, ANumberedStatementHasAFunctionInThePaperThatNamesIt) {
    for (Statement statement : ledger().statements) {
        if (statement.is_numbered()) {
            statement.functions.resize(1);
            const Excerpt excerpt = function_sources(statement).at(0);
            const std::string& number = statement.restates.empty() ? statement.id : statement.restates;
            EXPECT_TRUE(excerpt.place.starts_with("reference/src/paper/")) << excerpt.place;
            EXPECT_TRUE(quotes(excerpt, ' ' + number)) << excerpt.place << " does not name " << number;
        }
    }
}

TEST(Sources, EachCheckHasTheSourceOfItsTest) {
    for (const Check& check : all_checks()) {
        const std::vector<Excerpt> excerpts = check_sources({check.name});
        ASSERT_EQ(excerpts.size(), 1U) << check.name;
        expect_cut_whole(excerpts.front());
        for (const Check& other : all_checks()) {
            if (other.test == check.test) {
                EXPECT_EQ(check_sources({other.name}).at(0).place, excerpts.front().place) << other.name;
            }
        }
    }
}

TEST(Sources, ATestComesWithItsHelpersAndNotItsGenerator) {
    const Excerpt excerpt = check_sources({"3.5/key-equation", "3.5/extended"}).at(0);
    EXPECT_EQ(excerpt.names, (std::vector<std::string>{"test_lrs_key_equation", "test_extended_key_equation"}));
    EXPECT_TRUE(quotes(excerpt, "std::optional<std::size_t> expect_key_equation("));
    EXPECT_FALSE(quotes(excerpt, "draw_"));
}

TEST(Sources, EachTheoremIsStatedWithoutItsProof) {
    for (const Statement& statement : ledger().statements) {
        for (const Proof& proof : statement.proofs) {
            const std::optional<Excerpt> excerpt = proof_source(proof);
            ASSERT_TRUE(excerpt) << proof.theorem;
            expect_cut_whole(*excerpt);
            EXPECT_FALSE(quotes(*excerpt, "Qed.")) << proof.theorem;
        }
    }
    EXPECT_FALSE(proof_source({"no_such_theorem", "Design.v", ""}));
}

TEST(Sources, ATheoremComesWithItsHypothesesAndDefinitions) {
    const Excerpt in_section = proof_source({"lrs_design_subcode", "DesignSubcode.v", ""}).value();
    EXPECT_TRUE(quotes(in_section, "Hypothesis code : decodable_code."));
    EXPECT_TRUE(quotes(in_section, "Record decodable_code"));
    EXPECT_TRUE(
        quotes(proof_source({"printed_4_4_false", "FoldedRefutations.v", ""}).value(), "Definition printed_4_4 "));
}

} // namespace
} // namespace sumrank::audit
