#include <sumrank/conform/gtest.hpp>
#include <sumrank/io/algebra_json.hpp>

#include <set>

namespace sumrank::conform {
namespace {

Capabilities declaring(const std::string& members) {
    return read_capabilities(io::parse(R"({"format": 1, "operations": "decode", )" + members + "}", "hello"));
}

bool is_refused(const Case& instance) {
    return io::parse(respond(reference_implementation(), request_line(instance)), "reply").find("error").has_value();
}

/// The valid seeded cases, read by the library and not by Capabilities::covers.
void for_each_drawn(const std::string& members,
                    const std::function<void(const Code&, std::size_t s, std::size_t radius)>& visit) {
    const Capabilities capabilities = declaring(members + R"(, "validates": false)");
    for (std::uint64_t index = 0; index < 8; ++index) {
        const std::optional<Case> instance = seeded_case(capabilities, Operation::decode, 3, index);
        ASSERT_TRUE(instance && instance->valid) << members;
        std::vector<Case> cases = simpler_cases(*instance, capabilities);
        cases.erase(cases.begin() + std::min<std::ptrdiff_t>(std::ssize(cases), 6), cases.end());
        cases.push_back(*instance);
        for (const Case& each : cases) {
            const io::Value request = io::parse(each.request, "request");
            visit(io::read_code(request.at("code")), request.at("s").number(), request.at("radius").number());
        }
    }
}

TEST(SeededCases, KeepToEachKindOfCapabilityAndSoDoTheirSimplerForms) {
    for_each_drawn(
        R"("p": {"min": 20, "max": 30}, "families": "lrs", "n": 20, "k": [3, 7], "equal_blocks": true, "degree": {"max": 4})",
        [](const Code& code, std::size_t, std::size_t) {
            const EvaluationCode& base = code.base();
            EXPECT_TRUE(base.field().characteristic() == 23 || base.field().characteristic() == 29);
            EXPECT_TRUE(code.family() == "lrs" && base.n() == 20 && (base.k() == 3 || base.k() == 7));
            EXPECT_EQ(std::set(base.metric().columns().begin(), base.metric().columns().end()).size(), 1U);
        });
    for_each_drawn(R"("families": ["flrs"], "lambda": 3, "block_length": 2, "s": 2, "radius": "default")",
                   [](const Code& code, std::size_t s, std::size_t radius) {
                       const EvaluationCode& base = code.base();
                       EXPECT_TRUE(base.lambda() == 3 && base.n() == 2 * base.blocks() && s == 2);
                       EXPECT_EQ(radius, flrs::radius(base.n(), 3, base.k(), 2));
                   });
    for_each_drawn(
        R"("fields": {"p": 2, "modulus": "z^8 + z^4 + z^3 + z^2 + 1", "base_degree": 2}, "blocks": 3, "radius": [1, 2])",
        [](const Code& code, std::size_t, std::size_t radius) {
            EXPECT_EQ(code.base().field().modulus(), (std::vector<std::uint64_t>{1, 0, 1, 1, 1, 0, 0, 0, 1}));
            EXPECT_TRUE(code.base().blocks() == 3 && (radius == 1 || radius == 2));
        });
}

TEST(SeededCases, AreRefusedExactlyWhenTheySaySoAndDependOnTheSeed) {
    std::size_t invalid = 0;
    for (const Operation operation : all_operations()) {
        for (std::uint64_t index = 0; index < 12; ++index) {
            const Case instance = seeded_case(unrestricted(), operation, 11, index).value();
            EXPECT_EQ(is_refused(instance), !instance.valid) << instance.id << instance;
            invalid += instance.valid ? 0 : 1;
        }
    }
    EXPECT_GT(invalid, 5U);
    EXPECT_EQ(seeded_case(unrestricted(), Operation::solve, 1, 0)->request,
              seeded_case(unrestricted(), Operation::solve, 1, 0)->request);
    EXPECT_NE(seeded_case(unrestricted(), Operation::solve, 1, 0)->request,
              seeded_case(unrestricted(), Operation::solve, 2, 0)->request);
}

TEST(SeededCases, ThereIsNoneForContradictoryCapabilities) {
    EXPECT_FALSE(seeded_case(declaring(R"("p": 2, "base_degree": 1, "blocks": 2)"), Operation::decode, 1, 0));
}

TEST(Patterns, MatchWholePartsOfAnId) {
    EXPECT_TRUE(matches("decode", "decode/lrs-f4/s1-r0/zero-word"));
    EXPECT_TRUE(matches("decode/", "decode/lrs-f4/s1-r0/zero-word"));
    EXPECT_TRUE(matches("*/zero-word", "decode/lrs-f4/s1-r0/zero-word"));
    EXPECT_FALSE(matches("decode", "unique_decode/lrs-f4/zero-word"));
    EXPECT_FALSE(matches("decode/lrs-f4", "decode/lrs-f4096/s3-r2/zero-word"));
}

TEST(Kit, FailsAndExplainsAWrongImplementation) {
    const Implementation wrong{.field_multiply = [](const Element& x, const Element& y) { return x + y; }};
    for (const testing::AssertionResult& result : {conforms(wrong, {.max_size = 4}), holds_on_random_cases(wrong)}) {
        EXPECT_FALSE(result);
        EXPECT_NE(std::string(result.message()).find("wrong-value"), std::string::npos);
    }
}

TEST(Kit, AnExceptionIsAFailureAndDecliningEverythingIsNoPass) {
    const Implementation throwing{
        .field_invert = [](const Element& x) { return x.field().element(to_numbers<std::uint8_t>({x.inverse()})[0]); }};
    EXPECT_NE(std::string(conforms(throwing, {.max_size = 4}).message()).find("does not fit the number type"),
              std::string::npos);
    const Implementation declining{.field_invert = [](const Element&) -> Element { throw Unsupported("never"); }};
    EXPECT_FALSE(conforms(declining, {.max_size = 4}));
    EXPECT_NE(respond(declining, request_line(fixed_vectors(Operation::sigma).front())).find("not offered"),
              std::string::npos);
}

} // namespace
} // namespace sumrank::conform
