#include <sumrank/integer.hpp>

#include <array>
#include <cstdlib>
#include <iostream>
#include <numeric>
#include <set>

#include "meddler.hpp"

// That no request leaves a hello. Each member is read here by a rule of its own, and not by Capabilities::covers.

namespace sumrank::conform {
namespace {

struct Member {
    const char* text;
    std::function<bool(const Json& request)> holds;
};

std::size_t blocks_in(const Json& request) { return request["code"]["a"].size(); }

std::vector<std::size_t> lengths_in(const Json& request) {
    const Json& code = request["code"];
    std::vector<std::size_t> lengths(blocks_in(request));
    for (std::size_t i = 0; i < lengths.size(); ++i) {
        lengths[i] = code.contains("eta") ? code["eta"].get<std::size_t>() : code["beta"][i].size();
    }
    return lengths;
}

std::size_t columns_in(const Json& request) {
    const std::vector<std::size_t> lengths = lengths_in(request);
    return std::accumulate(lengths.begin(), lengths.end(), std::size_t{0});
}

const Json& field_in(const Json& request) { return (request.contains("code") ? request["code"] : request)["field"]; }

std::size_t degree_of(const Json& request) { return field_in(request)["modulus"].size() - 1; }

/// A member about codes says nothing of a request without one.
Member of_codes(const char* text, const std::function<bool(const Json&)>& holds) {
    return {text, [=](const Json& request) { return !request.contains("code") || holds(request); }};
}

bool z_has_full_order(const Json& request) {
    const Field field = io::read_tower(io::to_value(field_in(request), "field")).field();
    Integer steps = 1;
    for (Element power = field.z(); power != field.one() && !power.is_zero() && steps < 5000; power *= field.z()) {
        ++steps;
    }
    return order(field) > 5000 || steps + 1 == order(field) || order(field) == 2;
}

const std::vector<Member>& members() {
    static const std::vector<Member> all{
        {R"("p": [2, 5])", [](const Json& r) { return field_in(r)["p"] == 2 || field_in(r)["p"] == 5; }},
        {R"("degree": {"min": 3, "max": 6})", [](const Json& r) { return degree_of(r) >= 3 && degree_of(r) <= 6; }},
        {R"("base_degree": 1)", [](const Json& r) { return field_in(r)["base_degree"] == 1; }},
        {R"("m": [1, 3, 4])",
         [](const Json& r) {
             const std::size_t m = degree_of(r) / field_in(r)["base_degree"].get<std::size_t>();
             return m == 1 || m == 3 || m == 4;
         }},
        {R"("primitive_modulus": true)", z_has_full_order},
        {R"("polynomial_length": 4)",
         [](const Json& r) { return r.value("f", Json()).size() <= 4 && r.value("g", Json()).size() <= 4; }},
        {R"("sides": "right")", [](const Json& r) { return r.value("side", "right") == "right"; }},
        {R"("s": {"max": 2})", [](const Json& r) { return r.value("s", 1) <= 2; }},
        {R"("radius": [0, 2])", [](const Json& r) { return r.value("radius", 0) == 0 || r["radius"] == 2; }},
        of_codes(R"("families": "lrs")", [](const Json& r) { return r["code"]["family"] == "lrs"; }),
        of_codes(R"("blocks": {"max": 3})", [](const Json& r) { return blocks_in(r) <= 3; }),
        of_codes(R"("block_length": {"max": 2})", [](const Json& r) { return std::ranges::max(lengths_in(r)) <= 2; }),
        of_codes(R"("equal_blocks": true)",
                 [](const Json& r) { return std::ranges::min(lengths_in(r)) == std::ranges::max(lengths_in(r)); }),
        of_codes(R"("n": [4, 6])", [](const Json& r) { return columns_in(r) == 4 || columns_in(r) == 6; }),
        of_codes(R"("k": {"min": 2})", [](const Json& r) { return r["code"]["k"] >= 2; }),
        of_codes(R"("lambda": 2)", [](const Json& r) { return r["code"].value("lambda", 2) == 2; }),
        of_codes(R"("redundancy": {"min": 2})",
                 [](const Json& r) {
                     const std::size_t lambda = r["code"].value("lambda", std::size_t{1});
                     return (columns_in(r) - 2) * lambda >= r["code"]["k"];
                 }),
    };
    return all;
}

bool has_no_extension(const Json& request) {
    const Json code = request.value("code", Json::object());
    return !request.contains("erasures") && !request.contains("reply") && !code.contains("systematic") &&
           !code.contains("roots") && !code.contains("zero_point");
}

// Some answers are spoiled, so that the requests of shrinking and of the hints are seen too.
TEST(Hello, NoRequestLeavesADrawnOne) {
    const char* chosen_seed = std::getenv("SUMRANK_TEST_SEED");
    const std::uint64_t seed = chosen_seed != nullptr ? std::stoull(chosen_seed) : 1;
    std::cout << "seed " << seed << '\n';
    Random random(seed);
    constexpr std::array operations{"skew_divide", "encode", "evaluate", "decode"};
    std::size_t seen = 0;
    for (std::size_t turn = 0; turn < 2 * members().size(); turn += is_sanitized() ? 5 : 1) {
        std::set<std::size_t> chosen{turn / 2};
        while (chosen.size() < 4) {
            chosen.insert(random.below(members().size()));
        }
        std::string hello =
            concat(R"("validates": true, "operations": ")", operations.at(turn % 2 + 2 * random.below(2)), '"');
        for (const std::size_t i : chosen) {
            hello += concat(", ", members()[i].text);
        }
        run_within(hello, {.seed = seed + turn, .seeded_cases = 3, .effort = {.shrink_attempts = 5}, .max_size = 6},
                   [&](const Json& request, Exchange& exchange) {
                       const auto holds = [&](std::size_t i) { return members()[i].holds(request); };
                       EXPECT_TRUE(std::ranges::all_of(chosen, holds) && has_no_extension(request))
                           << hello << " got " << request;
                       exchange.reply = ++seen % 64 == 0 ? "{}" : exchange.reply;
                   });
    }
    EXPECT_GT(seen, is_sanitized() ? 200U : 1000U);
}

TEST(Hello, AReedSolomonFieldNeedsNoBaseDegree) {
    const Report report =
        run_within(R"("operations": "encode", "profile": "reed-solomon", "fields": {"p": 2, "modulus": "0x11d"})",
                   {.seeded_cases = 2, .max_size = 16});
    EXPECT_TRUE(report.passed()) << closing_text(report);
    EXPECT_EQ(report.coverage.front().largest.length, 16U);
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

} // namespace
} // namespace sumrank::conform
