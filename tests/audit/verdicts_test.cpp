#include <sumrank/audit/output.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include "audit/check.hpp"

namespace sumrank::audit {
namespace {

Settings quick(std::vector<std::string> ids) { return {.seed = 5, .depth = Depth::quick, .ids = std::move(ids)}; }

bool mentions(const std::string& text, std::string_view part) { return text.find(part) != std::string::npos; }

TEST(Verdicts, ABugInTheLibraryRefutesTheCorrectedReading) {
    Subject subject;
    subject.multiply = [](const SkewPolynomial& f, const SkewPolynomial& g) { return g * f; };
    const Report report = run_against(subject, quick({"3.3"}));
    const Finding finding = findings(report).at(0);
    EXPECT_FALSE(passed(report));
    EXPECT_EQ(finding.corrected, Verdict::refuted);
    EXPECT_GT(finding.witnesses.at(0)->shrinks, 0U);
    EXPECT_TRUE(mentions(to_text(report), "FAILED 3.3"));
    EXPECT_TRUE(mentions(to_junit(report), "<failure"));
    EXPECT_TRUE(mentions(to_html(report), "Counterexample to the corrected reading"));
    EXPECT_EQ(replay(*finding.witnesses.at(0)).outcome, Outcome::passed) << "the real library is right on that input";
}

TEST(Verdicts, ACheckThatThrowsFailsTheAudit) {
    Subject subject;
    subject.multiply = [](const SkewPolynomial&, const SkewPolynomial&) -> SkewPolynomial {
        throw Error("<b>broken</b>");
    };
    const Report report = run_against(subject, quick({"3.3"}));
    EXPECT_FALSE(passed(report));
    EXPECT_TRUE(mentions(to_text(report), "stopped with an error"));
    EXPECT_TRUE(mentions(to_html(report), "&lt;b&gt;broken"));
}

TEST(Verdicts, TooFewNontrivialCasesFailTheAudit) {
    Report report = run(quick({"3.3"}));
    EXPECT_TRUE(passed(report));
    report.checks.at(0).nontrivial = 0;
    EXPECT_FALSE(passed(report));
    EXPECT_EQ(findings(report).at(0).corrected, Verdict::unsupported);
}

TEST(Verdicts, ASearchThatGivesUpIsNoEvidence) {
    Subject subject;
    const auto giving_up = [](const auto& code, const Word& y, DecodeOptions options) {
        options.enumeration_limit = 0;
        return decode(code, y, options);
    };
    subject.lrs_decode = giving_up;
    subject.flrs_decode = giving_up;
    const Report report = run_against(subject, quick({"3.7", "4.6"}));
    EXPECT_EQ(report.check("3.7/list-size").nontrivial, 0U);
    EXPECT_EQ(report.check("4.6/list-size").nontrivial, 0U);
    EXPECT_FALSE(passed(report));
}

TEST(Verdicts, NoCheckCountsAListThatIsRightButNotKnownToBeComplete) {
    bool searched = false;
    const auto unfinished = [&](auto found) {
        searched = true;
        found.complete = false;
        return found;
    };
    Subject subject;
    subject.lrs_decode = [&](const auto&... question) { return unfinished(decode(question...)); };
    subject.flrs_decode = [&](const auto&... question) { return unfinished(decode(question...)); };
    subject.prune_by_distance = [&](const auto&... question) { return unfinished(prune_by_distance(question...)); };
    subject.decode_with_erasures = [&](const auto&... question) {
        return unfinished(decode_with_erasures(question...));
    };
    subject.subcode_decode = [&](const Subcode& subcode, const Word& y, const DecodeOptions& options) {
        SubcodeDecoding found = subcode.decode(y, options);
        std::visit([&](auto& stages) { stages = unfinished(stages); }, found.stages);
        return found;
    };
    std::size_t searching_cases = 0;
    for (const Check& check : all_checks()) {
        for (std::uint64_t seed = 0; seed < 4 && check.generator.method != Method::counted; ++seed) {
            gen::Choices choices(seed);
            Trial trial(subject, false);
            searched = false;
            try {
                check.test(check.generator.draw(choices, Depth::quick), trial);
                EXPECT_FALSE(searched && trial.nontrivial) << check.name;
            } catch (const Counterexample&) {
                EXPECT_TRUE(searched || !ledger().must_hold(check.name)) << check.name;
            }
            searching_cases += searched ? 1 : 0;
        }
    }
    EXPECT_GT(searching_cases, 40U);
}

TEST(Verdicts, TheSummaryPairsThePrintedAndTheCorrectedOne) {
    const std::string text = to_text(run(quick({"1.2", "4.8", "4.9"})));
    EXPECT_TRUE(mentions(text, "refuted      holds        4.8*"));
    EXPECT_TRUE(mentions(text, "unsupported  holds        1.2*, 4.9"));
    EXPECT_TRUE(mentions(text, "restates 4.8"));
}

TEST(Verdicts, ARefutationNeedsAWitnessOfThisRun) {
    Report report = run(quick({"2.4"}));
    EXPECT_EQ(findings(report).at(0).printed, Verdict::refuted);
    report.checks.at(0).found.reset();
    report.stored.at(0).outcome = Outcome::passed;
    EXPECT_EQ(findings(report).at(0).printed, Verdict::holds);
    EXPECT_TRUE(mentions(findings(report).at(0).problems.at(0), "no longer reproduces"));
}

TEST(Runs, ThreadsAndShardsDoNotShow) {
    Settings settings = quick({"2.3", "conjugacy", "3.4", "4.4"});
    const std::string whole = io::pretty(to_json(run(settings, 1)));
    EXPECT_EQ(io::pretty(to_json(run(settings, 3))), whole);

    settings.shards = 3;
    std::vector<Report> shards;
    for (settings.shard = 3; settings.shard > 0; --settings.shard) {
        shards.push_back(read_report(io::to_value(to_json(run(settings, 2)), "shard")));
    }
    EXPECT_EQ(io::pretty(to_json(merge(shards))), whole);
}

TEST(Witnesses, TheCasesOfEveryCheckAreReadBack) {
    for (const Check& check : all_checks()) {
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            gen::Choices choices(seed);
            const io::Json written = to_json(Witness{check.name, check.generator.draw(choices, Depth::quick)});
            const io::Json again = to_json(read_witness(io::to_value(written, check.name)));
            EXPECT_EQ(nlohmann::json(again), nlohmann::json(written));
        }
    }
}

TEST(Runs, AnotherSeedDrawsOtherCases) {
    Settings settings = quick({"2.3"});
    const io::Json first = to_json(run(settings))["checks"];
    ++settings.seed;
    EXPECT_NE(to_json(run(settings))["checks"], first);
}

} // namespace
} // namespace sumrank::audit
