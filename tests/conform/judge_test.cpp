#include <sumrank/conform/implementation.hpp>
#include <sumrank/construction.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/oracle.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace sumrank::conform {
namespace {

using io::Json;

Case vector_with_id(const std::vector<Case>& cases, std::string_view id) {
    const auto found =
        std::find_if(cases.begin(), cases.end(), [&](const Case& instance) { return instance.id == id; });
    return found != cases.end() ? *found : throw InputError(concat("no vector ", id));
}

Json reference_reply(const Case& instance, std::uint64_t limit = default_judge_enumeration) {
    return Json::parse(respond(reference_implementation(limit), request_line(instance)));
}

Verdict verdict_on(const Case& instance, const Json& reply, std::uint64_t limit = default_judge_enumeration) {
    return judge(instance, {.reply = reply.dump()}, limit);
}

/// A word near two codewords, whose candidates are 5^16 points.
Case huge_space_case(Operation operation, const char* recipe = "two-near") {
    Capabilities one_code;
    one_code.codes = {io::compact(io::to_json(make_code(FlrsParameters{{5, 1}, 4, 8, 2, 6})))};
    one_code.parameters["s"].values = {2};
    return vector_with_id(own_vectors(one_code, operation), concat(name_of(operation), "/code-1/s2-r4/", recipe));
}

TEST(Judge, AMissingMemberFailsAtFullSizeEvenIfNobodyPlantedIt) {
    std::size_t longest = 0;
    for (Case instance : fixed_vectors(Operation::decode)) {
        if (instance.id.find("/blend-of-") != std::string::npos) {
            Json list = Json::parse(std::exchange(instance.planted, "[]"));
            longest = std::max(longest, list.size());
            list.erase(0);
            EXPECT_EQ(verdict_on(instance, {{"list", list}}).finding, "missing-codeword") << instance.id;
        }
    }
    EXPECT_GE(longest, 10U);
}

TEST(Judge, AListThatTheReferenceCannotCompleteIsNeitherFailedNorPassed) {
    const Case instance = huge_space_case(Operation::decode);
    const Json planted = Json::parse(instance.planted);
    EXPECT_EQ(verdict_on(instance, {{"list", planted}}).outcome, Outcome::passed);
    EXPECT_EQ(verdict_on(instance, {{"list", planted}}, 0).outcome, Outcome::undecided);
    EXPECT_EQ(verdict_on(instance, reference_reply(instance, 0), 0).outcome, Outcome::undecided);
    EXPECT_EQ(verdict_on(instance, {{"list", Json::array({planted[1]})}}, 0).finding, "missing-codeword");

    Json with_stranger = planted;
    with_stranger.push_back(Json::array({"1"}));
    EXPECT_EQ(verdict_on(instance, {{"list", with_stranger}}).finding, "spurious-codeword");
}

TEST(Judge, GivingUpNeedsARightSpaceAndIsNoPass) {
    const Case instance = huge_space_case(Operation::decode);
    Json reply = reference_reply(instance, 0);
    EXPECT_EQ(verdict_on(instance, reply).outcome, Outcome::incomplete);
    reply["space"]["basis"] = Json::array();
    EXPECT_EQ(verdict_on(instance, reply).finding, "missing-codeword");
    reply.erase("space");
    EXPECT_EQ(verdict_on(instance, reply).finding, "malformed-reply");
}

TEST(Judge, ASpacePrunedToTheListPasses) {
    const Case instance =
        vector_with_id(fixed_vectors(Operation::candidates), "candidates/lrs-f625/s2-r3/subfield-error");
    ASSERT_FALSE(reference_reply(instance)["space"]["basis"].empty());
    Json request = Json::parse(instance.request);
    request["op"] = "decode";
    const Json list = Json::parse(respond(reference_implementation(), request.dump()))["list"];
    ASSERT_EQ(list.size(), 1U);
    const Json point{{"offset", list[0]["message"]}, {"basis", Json::array()}};
    EXPECT_EQ(verdict_on(instance, {{"space", point}}).outcome, Outcome::passed);
    EXPECT_EQ(verdict_on(instance, {{"space", nullptr}}).finding, "missing-codeword");
}

TEST(Judge, ASmallerSDecidesWhatTheLimitHides) {
    const Case instance = vector_with_id(fixed_vectors(Operation::decode), "decode/lrs-f625/s2-r3/smaller-radius");
    EXPECT_EQ(judge(instance, {.reply = reference_reply(instance).dump()}, 1).outcome, Outcome::passed);
}

TEST(Judge, RepliesOfTheWrongShapeAreNamed) {
    const Case Q = fixed_vectors(Operation::interpolate).front();
    EXPECT_EQ(verdict_on(Q, Json::parse(R"({"Q": [[], []]})")).detail, "Q is zero");
    EXPECT_EQ(verdict_on(Q, Json::parse(R"({"Q": [["1"]]})")).finding, "malformed-reply");
    EXPECT_EQ(verdict_on(fixed_vectors(Operation::decode).front(), Json::parse(R"({"list": [["1", "1"]]})")).finding,
              "malformed-reply");
    EXPECT_EQ(verdict_on(fixed_vectors(Operation::subcode_encode).front(), Json::parse(R"({"messages": []})")).finding,
              "malformed-reply");
    EXPECT_EQ(verdict_on(Q, Json::array()).finding, "malformed-reply");
}

TEST(Vectors, TheirListsAgreeWithBruteForceWhereThatIsAffordable) {
    std::size_t several = 0;
    for (const Case& instance : fixed_vectors(Operation::decode)) {
        const io::Value request = io::parse(instance.request, instance.id);
        const std::optional<Code> code =
            instance.valid ? std::optional(io::read_code(request.at("code"))) : std::nullopt;
        if (code && code->base().tower().whole_field().count_up_to(code->base().k(), 5000)) {
            const Word y = io::read_word(request.at("word"), code->base().metric());
            Json list = Json::array();
            for (const ListEntry& entry : oracle::codewords_in_ball(code->base(), y, request.at("radius").number())) {
                list.push_back({{"message", io::to_json(entry.message)}, {"distance", entry.distance}});
            }
            EXPECT_EQ(verdict_on(instance, {{"list", list}}).outcome, Outcome::passed) << instance.id;
            several += list.size() > 1 ? 1 : 0;
        }
    }
    EXPECT_GE(several, 2U);
}

} // namespace
} // namespace sumrank::conform
