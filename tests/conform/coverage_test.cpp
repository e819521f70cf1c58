#include <sumrank/conform/gtest.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/contract.hpp>

#include <nlohmann/json.hpp>

#include <set>

namespace sumrank::conform {
namespace {

using io::Json;

/// The reference within a hello. `meddle` may change each exchange, so slowness takes no real time.
class Meddler final : public Subject {
public:
    using Meddle = std::function<void(const Json& request, Exchange& exchange)>;

    Meddler(const std::string& members, Meddle meddle) : meddle_(std::move(meddle)) {
        reference_.capabilities = "{" + members + "}";
    }

    Exchange hello() override { return {respond(reference_, hello_request())}; }

    Exchange ask(const std::string& /*id*/, const std::string& request) override {
        Exchange exchange{respond(reference_, request)};
        exchange.seconds = 1e-4;
        meddle_(Json::parse(request), exchange);
        return exchange;
    }

private:
    Implementation reference_ = reference_implementation();
    Meddle meddle_;
};

Report run_within(
    const std::string& members, const RunOptions& options,
    const Meddler::Meddle& meddle = [](const Json&, Exchange&) {}) {
    const ScopedContractLevel level(ContractLevel::cheap);
    Meddler subject(members, meddle);
    return run(subject, options);
}

void time_out(Exchange& exchange) { exchange = {.fault = Fault::timeout, .detail = "no reply", .seconds = 10}; }

std::size_t degree_in(const Json& request) { return request["field"]["modulus"].size() - 1; }

std::string last_line(const Report& report) {
    const std::string text = summary(report);
    return text.substr(text.rfind('\n', text.size() - 2) + 1);
}

std::vector<Failure> diagnoses(const Report& report) {
    std::vector<Failure> found;
    for (const Result& result : report.results) {
        if (result.diagnosis) {
            found.push_back(*result.diagnosis);
        }
    }
    return found;
}

TEST(Assumptions, NoRequestBreaksThem) {
    std::size_t seen = 0;
    const auto check_all = [&](const std::string& members, const std::function<bool(const Json&)>& holds) {
        seen = 0;
        const Report report =
            run_within(members, {.seeded_cases = 5, .max_size = 10}, [&](const Json& request, Exchange&) {
                ++seen;
                EXPECT_TRUE(holds(request)) << request;
            });
        EXPECT_TRUE(report.passed()) << closing_text(report);
        EXPECT_GT(seen, 50U) << members;
    };
    const auto code_in = [](const Json& request) { return io::read_code(io::to_value(request["code"], "code")); };
    check_all(R"("operations": "unique_decode", "profile": "gabidulin", "full_length": true, "even_redundancy": true,
                 "beyond_radius": false, "beta": "powers-of-z")",
              [&](const Json& request) {
                  const Code file = code_in(request);
                  const EvaluationCode& code = file.base();
                  return code.pair().a == Vector{code.field().one()} && code.n() == code.tower().degree() &&
                         code.pair().beta.front() == powers(code.field().z(), code.n()) &&
                         (code.n() - code.k()) % 2 == 0 &&
                         !Json::parse(respond(reference_implementation(), request.dump()))["message"].is_null();
              });
    check_all(R"("operations": "encode", "profile": "reed-solomon", "a": "powers")", [&](const Json& request) {
        const Code file = code_in(request);
        const auto& [a, beta] = file.base().pair();
        return file.base().tower().degree() == 1 && beta == Word(a.size(), Vector{a.front()}) &&
               a == powers(a[a.size() > 1 ? 1 : 0], a.size());
    });
    check_all(R"("operations": "encode", "families": "flrs", "a": "powers")", [](const Json& request) {
        const Json& a = request["code"]["a"];
        return a[0] == "1" && (a.size() == 1 || a[1] == request["code"]["gamma"]);
    });
    check_all(R"("operations": "skew_divide", "sides": "left", "polynomial_length": {"max": 5})",
              [](const Json& request) {
                  return request["side"] == "left" && request["f"].size() <= 5 && request["g"].size() <= 5;
              });
    check_all(R"("operations": "evaluate", "profile": "gabidulin")",
              [](const Json& request) { return request["a"] == "1"; });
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

TEST(Pace, ADecoderThatTriesEveryCandidateIsAskedOnce) {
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
    EXPECT_EQ(asked, 1U);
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
