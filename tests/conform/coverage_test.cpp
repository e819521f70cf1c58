#include <sumrank/construction.hpp>

#include <set>

#include "meddler.hpp"

namespace sumrank::conform {
namespace {

std::vector<Failure> diagnoses(const Report& report) {
    std::vector<Failure> found;
    for (const Result& result : report.results) {
        if (result.diagnosis) {
            found.push_back(*result.diagnosis);
        }
    }
    return found;
}

TEST(Coverage, ADeclaredCodeGetsEveryClassAndEveryWeight) {
    const LrsCode code = make_code(LrsParameters{{2, 1}, {13}, 3, 1, 17});
    std::set<std::size_t> weights;
    const Report report =
        run_within(concat(R"("operations": ["weight", "unique_decode"], "codes": )", io::compact(io::to_json(code))),
                   {.max_size = 17}, [&](const Json&, Exchange& exchange) {
                       weights.insert(Json::parse(exchange.reply).value("weight", 0));
                   });
    EXPECT_EQ(weights.size(), 14U);
    const Coverage& decoding = report.coverage.back();
    EXPECT_EQ(std::tuple(decoding.largest.degree, decoding.largest.length, decoding.largest.errors),
              std::tuple(17U, 13U, 5U));
    // The code is not folded, and all that its errors can span over F_2 is 1.
    for (const auto& [label, reason] : decoding.not_reached) {
        EXPECT_TRUE(label == "span-one-row" || label == "span-subfield") << label << ": " << reason;
    }
}

TEST(Coverage, TheMemberToBlameIsNamed) {
    const Report report = run_within(R"("operations": "skew_divide", "sides": "right", "p": 2)", {.max_size = 8});
    const auto& gaps = report.coverage.front().not_reached;
    EXPECT_EQ(gaps.at("side-left"), R"(ruled out by "sides")");
    EXPECT_EQ(gaps.at("field-small-odd"), R"(ruled out by "p")");
    EXPECT_EQ(gaps.at("field-several-words"), "ruled out by --max-size");
    const Report gabidulin = run_within(R"("operations": "encode", "profile": "gabidulin")", {.max_size = 8});
    EXPECT_EQ(gabidulin.coverage.front().not_reached.at("code-many-blocks"), R"(ruled out by "blocks" with "a")");
    const Report empty = run_within(R"("operations": "encode", "n": {"max": 4}, "k": 5, "families": "lrs", "p": 2)",
                                    {.seeded_cases = 1, .max_size = 8});
    EXPECT_NE(empty.results.back().detail.find(R"(without "families" or "k" or "n")"), std::string::npos)
        << empty.results.back().detail;
}

TEST(Coverage, AThinRunSaysSoAndFailsWhenStrict) {
    const Report declining =
        run_within(R"("operations": "field_add")", {.max_size = 8}, [](const Json& request, Exchange& exchange) {
            exchange.reply = degree_in(request) == 2 ? exchange.reply : R"({"unsupported": true})";
        });
    EXPECT_TRUE(declining.passed());
    EXPECT_NE(last_line(declining).find("THIN: in field_add only"), std::string::npos) << last_line(declining);
    const std::string no_redundancy = R"("operations": "unique_decode", "families": "lrs", "n": 2, "k": 2)";
    EXPECT_NE(last_line(run_within(no_redundancy, {.max_size = 4})).find("no error had to be corrected"),
              std::string::npos);
    EXPECT_EQ(run_within(no_redundancy, {.strict = true, .max_size = 4}).results.back().reason, "thin");
}

TEST(Groups, TwoBugsWithOneFindingAreToldApartAndShrunkApart) {
    const Report report = run_within(
        R"("operations": "weight", "families": "lrs")", {.max_size = 12}, [](const Json&, Exchange& exchange) {
            const std::size_t weight = Json::parse(exchange.reply).value("weight", 1);
            exchange.reply = weight == 0 || weight >= 3 ? R"({"weight": 2})" : exchange.reply;
        });
    std::map<std::string, std::string> shared_by_answer;
    for (const Failure& failure : diagnoses(report)) {
        shared_by_answer[failure.verdict.expected] = failure.shared.substr(0, failure.shared.find(':'));
    }
    EXPECT_EQ(shared_by_answer, (std::map<std::string, std::string>{{R"({"weight":0})", "only with the zero word"},
                                                                    {R"({"weight":3})", "only with weight ≥ 3"}}));
}

TEST(Groups, AOneBlockDecoderThatStopsAtTwoErrorsFails) {
    const Report report = run_within(R"("operations": "decode", "families": "lrs", "blocks": 1)", {.max_size = 12},
                                     [](const Json&, Exchange& exchange) {
                                         const Json list = Json::parse(exchange.reply).value("list", Json::array());
                                         exchange.reply = !list.empty() && list.back()["distance"] > 2
                                                              ? R"({"list": []})"
                                                              : exchange.reply;
                                     });
    const std::vector<Failure> failures = diagnoses(report);
    ASSERT_EQ(failures.size(), 1U);
    EXPECT_NE(describe(failures.front()).find("only with 3 or more errors"), std::string::npos)
        << describe(failures.front());
    EXPECT_EQ(failures.front().verdict.sizes.errors, 3U);
}

} // namespace
} // namespace sumrank::conform
