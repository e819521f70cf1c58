#include "predicate_mutants.hpp"

#include <sumrank/conform/run.hpp>
#include <sumrank/contract.hpp>

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace sumrank::mutants {
namespace {

using conform::Operation;
using conform::Status;

/// The default run, up to its first failure.
conform::Result first_failure(const Responder& respond, bool diagnose) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const conform::Report report =
        conform::run(*conform::in_process(respond), {.stop_at_first_failure = true, .diagnose = diagnose});
    return report.passed() ? conform::Result{"nothing", Status::passed} : report.results.back();
}

conform::Failure diagnosis_of(const std::string& mutant) {
    return first_failure(mutant_named(mutant).respond, true).diagnosis.value();
}

// A mutant has to be caught for its bug, and not for being broken in some other way.
TEST(Mutants, TheDefaultRunCatchesEachWithItsFinding) {
    std::map<std::string, std::string> expected;
    for (const auto& [finding, names] : std::vector<std::pair<std::string, std::vector<std::string>>>{
             {"wrong-value",
              {"wrapping-product",    "one-limb",         "favourite-modulus", "prime-frobenius", "unsigned-sigma",
               "commutative-product", "opposite-ring",    "sides-swapped",     "norm-off-by-one", "plain-powers",
               "inverse-sigma",       "powers-wrap-at-m", "one-class",         "reversed-digits", "rows-first",
               "prime-field-rank",    "even-slices",      "one-block",         "unfolded-rank",   "subcode-untwisted"}},
             {"invalid-q", {"last-condition", "degree-too-high", "twist-by-sigma"}},
             {"wrong-space",
              {"no-division-by-x", "division-without-twist", "first-k-equations", "untwisted-space",
               "few-zero-pivots"}},
             {"missing-codeword",
              {"one-candidate", "unique-one-short", "first-member", "prime-field-span", "open-ball", "needs-an-error",
               "needs-full-degree", "fixed-code-first-member", "fixed-code-one-candidate"}},
             {"space-too-large", {"every-candidate"}},
             {"spurious-codeword", {"unique-unchecked", "no-distance-filter", "untwisted-list", "highest-first"}},
             {"missing-codeword",
              {"erasures-ignored", "joint-bound-open", "erased-must-be-wrong", "needs-some-parity",
               "row-erasures-ignored", "one-word-in-2000", "wrapping-counter"}},
             {"wrong-value",
              {"parity-left-wrong", "message-evaluated", "first-root-one", "lowest-power-first", "lazy-reduction",
               "one-table-entry"}},
             {"spurious-codeword", {"corrects-the-padding", "accepts-degree-k"}},
             {"repeated-codeword", {"repeated-member"}},
             {"wrong-distance", {"hamming-distance", "erasures-counted"}},
             {"not-injective", {"subcode-lost-symbol"}},
             {"not-a-member", {"subcode-encoder-untwisted", "subcode-no-pruning"}},
             {"wrong-inverse", {"subcode-inverse-untwisted"}},
             {"accepted-invalid",
              {"printed-radius", "accepts-zero-class", "accepts-conjugates", "accepts-dependent-points",
               "accepts-long-blocks"}}}) {
        for (const std::string& name : names) {
            expected[name] = finding;
        }
    }
    std::map<std::string, std::string> found;
    for (const Mutant& mutant : all_mutants()) {
        found[mutant.name] = first_failure(mutant.respond, false).reason;
    }
    EXPECT_EQ(found, expected);
}

// tests/mutants/kill_rate.cpp measures them all. These each need a size and a class of case at once.
TEST(Mutants, ASampleOfThePredicateMutantsIsKilled) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const std::string gabidulin = R"({"profile": "gabidulin", "p": 2, "base_degree": 1})";
    for (const auto& [operation, name] : {std::pair(Operation::skew_divide, "left & g constant"),
                                          {Operation::weight, "block > 16 & weight 0"},
                                          {Operation::unique_decode, "block > 16 & weight 1"},
                                          {Operation::decode, "list > 2"}}) {
        const conform::Report report = conform::run(
            *conform::in_process(predicate_mutant(gabidulin, operation, name)),
            {.stop_at_first_failure = true, .diagnose = false, .max_size = 24, .budget = std::chrono::hours(1)});
        EXPECT_EQ(report.count(Status::failed), 1U) << name;
        EXPECT_NE(report.results.back().reason, "crash") << report.results.back().detail;
    }
}

TEST(Mutants, OtherFreeChoicesPass) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const conform::Report report = conform::run(*conform::in_process(with_other_choices()), {.max_size = 6});
    EXPECT_TRUE(report.passed()) << conform::closing_text(report);
    EXPECT_GT(report.count(Status::passed), 700U);
}

TEST(Mutants, EachSlipOfConventionIsNamedAndNoOther) {
    for (const auto& [mutant, hint] :
         std::vector<std::pair<std::string, std::string>>{{"favourite-modulus", "modulus is ignored"},
                                                          {"prime-frobenius", "base_degree is taken as 1"},
                                                          {"prime-field-rank", "base_degree is taken as 1"},
                                                          {"plain-powers", "a^i stands in"},
                                                          {"inverse-sigma", "its inverse"},
                                                          {"reversed-digits", "digits are read highest first"},
                                                          {"rows-first", "row by row"},
                                                          {"untwisted-space", "say \"coordinates\": \"twisted\""},
                                                          {"untwisted-list", "twisted coordinates"},
                                                          {"highest-first", "highest coefficient first"},
                                                          {"message-evaluated", "evaluated as a polynomial"},
                                                          {"first-root-one", "first root is taken as 1"},
                                                          {"lowest-power-first", "reversed order"}}) {
        const std::vector<std::string> hints = diagnosis_of(mutant).hints;
        ASSERT_EQ(hints.size(), 1U) << mutant << ": " << testing::PrintToString(hints);
        EXPECT_NE(hints.front().find(hint), std::string::npos) << mutant << ": " << hints.front();
    }
}

TEST(Mutants, OneSlipIsOneGroup) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const conform::Report report =
        conform::run(*conform::in_process(mutant_named("plain-powers").respond), {.max_size = 16});
    EXPECT_EQ(std::count_if(report.results.begin(), report.results.end(),
                            [](const conform::Result& result) { return result.diagnosis.has_value(); }),
              1);
}

TEST(Mutants, OtherBugsGetNoHint) {
    for (const char* mutant : {"norm-off-by-one", "one-class", "open-ball", "first-k-equations", "repeated-member"}) {
        EXPECT_EQ(diagnosis_of(mutant).hints, std::vector<std::string>()) << mutant;
    }
}

TEST(Mutants, ACommutativeProductShrinksToXTimesAConstantOverF4) {
    const io::Json request = io::Json::parse(diagnosis_of("commutative-product").instance.request);
    EXPECT_EQ(io::compact(request),
              R"({"op":"skew_multiply","field":{"p":2,"modulus":[1,1,1],"base_degree":1},"f":["0","1"],"g":["2"]})");
}

TEST(Mutants, ShrinkingReachesTheLeastFieldThatShowsTheBug) {
    for (const auto& [mutant, size] : {std::pair("inverse-sigma", 8),
                                       {"plain-powers", 8},
                                       {"prime-field-rank", 16},
                                       {"powers-wrap-at-m", 3},
                                       {"printed-radius", 3}}) {
        const io::Json field = io::Json::parse(diagnosis_of(mutant).instance.request)["code"]["field"];
        EXPECT_EQ(std::pow(field["p"].get<double>(), field["modulus"].size() - 1), size) << mutant;
    }
}

TEST(Mutants, ShrinkingKeepsToTheDefaultRadius) {
    std::size_t shortened = 0;
    for (const conform::Case& vector : conform::fixed_vectors(Operation::decode)) {
        if (vector.id != "decode/lrs-f81/s2-r2/two-near") {
            continue;
        }
        for (const conform::Case& simpler : conform::simpler_cases(vector, conform::unrestricted())) {
            const io::Value request = io::parse(simpler.request, "request");
            const std::size_t n = io::read_code(request.at("code")).base().n();
            ASSERT_LE(request.at("radius").number(), lrs::radius(n, 1, request.at("s").number())) << simpler;
            shortened += n < 4 ? 1 : 0;
        }
    }
    EXPECT_GT(shortened, 0U);
}

TEST(Mutants, ShrinkingKeepsToAFixedCode) {
    const Mutant& mutant = mutant_named("fixed-code-first-member");
    const conform::Capabilities declared =
        conform::read_capabilities(io::parse(mutant.respond(conform::hello_request()), "hello"));
    std::size_t outside = 0;
    const conform::Result result = first_failure(
        [&](const std::string& line) {
            outside += line == conform::hello_request() || declared.covers(line) ? 0 : 1;
            return mutant.respond(line);
        },
        true);
    EXPECT_EQ(outside, 0U);
    EXPECT_NE(result.diagnosis->shrunk_from, "");
    EXPECT_NE(result.diagnosis->verdict.expected.find(R"("message":["0","0","0"])"), std::string::npos);
}

TEST(Mutants, ADecoderBuiltOnABadSolverIsTracedToIt) {
    Implementation it = reference();
    it.capabilities = R"({"families": "lrs"})";
    it.solve = [](const Code& code, const std::vector<Vector>& Q) {
        const std::optional<Space> space = reference().solve(code, Q);
        return space ? std::optional(Space{space->offset, {}, space->twisted}) : space;
    };
    it.decode = [&it](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
        List list = reference().decode(code, y, s, radius);
        const std::optional<Space> space = it.solve(code, it.interpolate(code, y, s));
        list.distances.clear();
        std::erase_if(list.messages, [&](const Vector& f) { return f != space->offset; });
        return list;
    };
    const conform::Report report =
        conform::run(*conform::in_process(it), {.filters = {"decode/lrs-*"}, .stop_at_first_failure = true});
    const conform::Failure failure = report.results.back().diagnosis.value();
    EXPECT_EQ(failure.earliest_stage(), Operation::solve);
    EXPECT_EQ(failure.stages.end()[-2].operation, Operation::interpolate);
    EXPECT_NE(conform::describe(failure).find("solve is the earliest that disagrees"), std::string::npos);
    EXPECT_EQ(io::Json::parse(conform::failure_file(failure))["earliest_stage"], "solve");
}

} // namespace
} // namespace sumrank::mutants
