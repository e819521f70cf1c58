#include <cmath>

#include "meddler.hpp"

namespace sumrank::conform {
namespace {

std::size_t length_in(const Json& request) { return io::read_code(io::to_value(request["code"], "code")).base().n(); }

/// The farthest codeword's distance, in a reply to `decode`.
std::size_t errors_in(const Exchange& exchange) {
    const Json list = Json::parse(exchange.reply).value("list", Json::array());
    return list.empty() ? 0 : list.back()["distance"].get<std::size_t>();
}

using Condition = std::function<bool(const Json& request, const Exchange& exchange)>;

/// The reason of the first failure, for a subject that answers at once except where it hangs.
std::string verdict_on_hanging(const std::string& members, std::size_t max_size, const Condition& hangs) {
    const Report report = run_within(members, {.stop_at_first_failure = true, .diagnose = false, .max_size = max_size},
                                     [&](const Json& request, Exchange& exchange) {
                                         if (hangs(request, exchange)) {
                                             time_out(exchange);
                                         }
                                     });
    const auto failed = std::ranges::find(report.results, Status::failed, &Result::status);
    return failed == report.results.end() ? "passed" : failed->reason;
}

TEST(Pace, ASlowSubjectPassesAndIsToldWhatWasNotReached) {
    const Report report = run_within(R"("operations": "encode", "profile": "reed-solomon")", {.max_size = 64},
                                     [](const Json& request, Exchange& exchange) {
                                         exchange.seconds = 1e-5 * std::pow(request["code"]["a"].size(), 4);
                                         if (exchange.seconds > 10) {
                                             time_out(exchange);
                                         }
                                     });
    EXPECT_TRUE(report.passed()) << closing_text(report);
    EXPECT_NE(last_line(report).find("too slow for some cases of encode"), std::string::npos);
}

TEST(Pace, ASmallBudgetStillReachesTheLargestSize) {
    double spent = 0;
    const Report report = run_within(R"("operations": "field_invert", "p": 2)",
                                     {.filters = {"*/tiny", "*/small", "*/medium"}, .max_size = 40},
                                     [&](const Json&, Exchange& exchange) { spent += exchange.seconds = 0.1; });
    EXPECT_LT(spent, 20.2);
    EXPECT_GT(report.coverage.front().too_slow, 0U);
    EXPECT_EQ(report.coverage.front().largest_degree, 40U);
}

TEST(Pace, AHangThatItsTimesDidNotPredictFails) {
    const Report report = run_within(R"("operations": "field_invert", "p": 2)", {.diagnose = false, .max_size = 40},
                                     [](const Json& request, Exchange& exchange) {
                                         if (degree_in(request) == 23) {
                                             time_out(exchange);
                                         }
                                     });
    EXPECT_GT(std::ranges::count(report.results, "timeout", &Result::reason), 0);
}

TEST(Pace, ADecoderThatTriesEveryCandidateIsAskedThreeTimes) {
    std::size_t asked = 0;
    const Report report = run_within(R"("operations": "decode")",
                                     {.seeded_cases = 0, .filters = {"decode/*/blend-of-*", "decode/lrs-f9"}},
                                     [&](const Json& request, Exchange& exchange) {
                                         if (degree_in(request["code"]) > 2) {
                                             ++asked;
                                             time_out(exchange);
                                         }
                                     });
    EXPECT_TRUE(report.passed());
    EXPECT_NE(last_line(report).find("LEFT OUT in decode"), std::string::npos) << last_line(report);
    EXPECT_EQ(asked, 3U);
}

TEST(NoFalsePass, AHangPastALengthOrAWeight) {
    const std::string decoder = R"("operations": "decode", "profile": "reed-solomon", "p": 2)";
    EXPECT_EQ(verdict_on_hanging(decoder, 40, [](const Json& request, auto&) { return length_in(request) > 16; }),
              "timeout");
    EXPECT_EQ(verdict_on_hanging(decoder, 40, [](auto&, const Exchange& reply) { return errors_in(reply) > 8; }),
              "timeout");
}

TEST(NoFalsePass, AHangAtADeclaredSize) {
    for (const auto& [n, largest] : {std::pair("[8, 64]", 64U), {R"({"max": 128})", 128U}}) {
        EXPECT_EQ(verdict_on_hanging(concat(R"("operations": "encode", "profile": "reed-solomon", "n": )", n), 128,
                                     [at = largest](const Json& request, auto&) { return length_in(request) == at; }),
                  "timeout");
    }
}

TEST(NoFalsePass, AHangOnListsOverALargePrime) {
    const auto hangs = [](const Json& request, const Exchange& exchange) {
        return request["code"]["field"]["p"] > 1000 && Json::parse(exchange.reply).value("list", Json()).size() > 1;
    };
    EXPECT_EQ(verdict_on_hanging(R"("operations": "decode")", 16, hangs), "timeout");
}

TEST(NoFalsePass, ADeclaredLengthIsFollowedToItsEnd) {
    const std::size_t n = is_sanitized() ? 1500 : 65535;
    const Report report = run_within(
        concat(R"("operations": "encode", "profile": "reed-solomon", "p": 65537, "degree": 1, "k": 2, "n": {"max": )",
               n, "}"),
        {.stop_at_first_failure = true, .diagnose = false}, [&](const Json& request, Exchange& exchange) {
            if (request["code"]["a"].size() == n) {
                exchange.reply = R"({"error": "too long"})";
            }
        });
    EXPECT_EQ(report.results.back().reason, "refused-valid");
}

TEST(NoFalsePass, AStrictRunFailsUnlessEveryDeclaredBoundWasJudged) {
    const std::string members = R"("operations": "field_add", "p": 2, "degree": {"max": 40})";
    EXPECT_TRUE(run_within(members, {.strict = true, .max_size = 40}).passed());
    const Report lenient = run_within(members, {.max_size = 8});
    EXPECT_TRUE(lenient.passed());
    EXPECT_NE(last_line(lenient).find("degree = 40"), std::string::npos) << last_line(lenient);
    EXPECT_EQ(run_within(members, {.strict = true, .max_size = 8}).results.back().reason, "left-out");
    const std::string past_our_limit = R"("operations": "field_add", "p": 2, "degree": [2, 3, 100000])";
    EXPECT_EQ(run_within(past_our_limit, {.strict = true}).results.back().reason, "left-out");
}

TEST(NoFalsePass, DecliningTheWordsAtTheRadiusIsNamed) {
    const Report report = run_within(R"("operations": "decode", "profile": "reed-solomon")", {.max_size = 8},
                                     [](const Json& request, Exchange& exchange) {
                                         if (request["radius"] > 0 && request["radius"] == errors_in(exchange)) {
                                             exchange.reply = R"({"unsupported": "too far"})";
                                         }
                                     });
    EXPECT_NE(last_line(report).find("(declined"), std::string::npos) << last_line(report);
}

TEST(Patience, DyingOnOneSettingHidesNoOtherBug) {
    const Report report = run_within(R"("operations": "decode", "profile": "reed-solomon", "p": 2)",
                                     {.diagnose = false, .max_size = 24}, [](const Json& request, Exchange& exchange) {
                                         if (request["code"]["k"] == length_in(request)) {
                                             exchange = {.fault = Fault::crash, .detail = "signal 11"};
                                         } else if (errors_in(exchange) > 5) {
                                             exchange.reply = R"({"list": []})";
                                         }
                                     });
    EXPECT_GT(std::ranges::count(report.results, "crash", &Result::reason), 10);
    EXPECT_GT(std::ranges::count(report.results, "missing-codeword", &Result::reason), 0);
}

} // namespace
} // namespace sumrank::conform
