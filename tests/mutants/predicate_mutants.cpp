#include "predicate_mutants.hpp"

#include <sumrank/construction.hpp>
#include <sumrank/contract.hpp>

#include <nlohmann/json.hpp>

#include <regex>
#include <set>

#include "predicates.hpp"

namespace sumrank::mutants {
namespace {

using conform::Operation;

/// Mutants that no request can tell from the reference, whatever the hello.
constexpr const char* contradictions = "field_invert: .*(x|value) = 0|skew_divide: .*g zero|"
                                       "evaluate: length > 64 & f (zero|constant)";

Responder reference_within(const std::string& hello, const std::vector<Operation>& operations) {
    io::Json members = io::Json::parse(hello);
    for (const Operation operation : operations) {
        members["operations"].push_back(conform::name_of(operation));
    }
    Implementation it = reference();
    it.capabilities = members.dump();
    return responder(it);
}

/// Calls `visit` with the name of each mutant, and whether its predicate holds.
template <class Visit> void for_each_mutant(const Predicates& predicates, Visit visit) {
    for (const auto* singles : {&predicates.sizes, &predicates.values, &predicates.contexts}) {
        for (const auto& [name, holds] : *singles) {
            visit("", name, holds);
        }
    }
    for (const auto& [context, within] : predicates.contexts) {
        for (const auto& [name, holds] : predicates.values) {
            visit(context, name, within && holds);
        }
    }
}

bool is_result(const std::string& request, const std::string& reply) {
    return request != conform::hello_request() && reply.find("\"error\"") == std::string::npos &&
           reply.find("\"complete\":false") == std::string::npos;
}

std::string one_code(const io::Json& code) { return concat(R"({"codes": [)", code.dump(), "]}"); }

} // namespace

const std::vector<Profile>& profiles() {
    using enum Operation;
    const std::vector codec{weight, encode, unique_decode};
    const std::string one_block = "blocks (= [^1]|= 1.|>).*|unequal blocks|k > m";
    const std::string unfolded = "folded|lambda (= [^1]|= 1.|>).*";
    const std::string binary = "p odd|p > 2.32|p of ([^2]|2[^ ]).*";
    const std::string prime_base = "base_degree (= [^1]|= 1.|>).*";
    static const std::vector<Profile> all{
        {"all-operations",
         R"({"operations": ["interpolate", "solve", "candidates", "subcode_contains", "subcode_encode", "subcode_decode"]})",
         {field_add, field_multiply, field_invert, sigma, skew_multiply, skew_divide, operator_power, evaluate,
          lagrange, weight, encode, unique_decode, decode},
         ""},
        {"one-block", R"({"families": "lrs", "blocks": 1})", {decode}, one_block + "|" + unfolded},
        {"gabidulin",
         R"({"profile": "gabidulin", "p": 2, "base_degree": 1, "full_length": true, "even_redundancy": true, "beyond_radius": false})",
         codec,
         concat(one_block, "|", unfolded, "|", binary, "|", prime_base, "|no codeword|d even|(degree|m|n|block) = 1")},
        {"reed-solomon", R"({"profile": "reed-solomon", "a": "powers", "p": 2, "degree": {"max": 16}})", codec,
         concat(unfolded, "|", binary,
                "|(m|block) (= [^1]|= 1.|>).*|unequal blocks|over 64 bits|degree (>|= 17|= ..).*")},
        {"folded",
         R"({"families": "flrs", "degree": {"max": 64}})",
         {encode, decode},
         "unequal blocks|(degree|block) (> 64|> 128|= 65|= ...)"},
        {"one-code", one_code(io::to_json(make_code(LrsParameters{{2, 1}, {113}, 3, 1, 127}))), codec,
         "(base_degree|degree|m|n|k|blocks?|lambda) [=>].*|p .*|a block of m|d even|unequal blocks|folded|weight = 64"},
    };
    return all;
}

Tally measure(const Profile& profile, const conform::RunOptions& options) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const Responder right = reference_within(profile.hello, profile.operations);
    // By operation, context and predicate.
    std::map<std::string, std::map<std::string, std::map<std::string, bool>>> killed;
    const Responder watching = [&](const std::string& request) {
        std::string reply = right(request);
        if (is_result(request, reply)) {
            const std::string operation = io::Json::parse(request).at("op");
            auto& by_context = killed[operation];
            std::optional<bool> caught;
            for_each_mutant(
                predicates_of(request, reply), [&](const std::string& context, const std::string& name, bool holds) {
                    bool& dead = by_context[context][name];
                    if (holds && !dead && !caught) {
                        caught = conform::judge({"", *conform::operation_named(operation), true, "", "", request},
                                                {spoiled(reply)})
                                     .failed();
                    }
                    dead = dead || (holds && *caught);
                });
        }
        return reply;
    };
    conform::RunOptions unhurried = options;
    unhurried.budget = std::chrono::hours(1);
    for (const Operation operation : profile.operations) {
        unhurried.filters.emplace_back(conform::name_of(operation));
    }
    if (const conform::Report report = conform::run(*conform::in_process(watching), unhurried); !report.passed()) {
        throw Error("the reference failed:\n" + conform::closing_text(report));
    }
    const std::regex impossible(profile.impossible);
    const std::regex contradictory(contradictions);
    Tally tally;
    for (const auto& [operation, by_context] : killed) {
        for (const auto& [context, by_name] : by_context) {
            for (const auto& [name, dead] : by_name) {
                const std::string mutant = concat(operation, ": ", context, context.empty() ? "" : " & ", name);
                tally.killed += dead ? 1 : 0;
                if (!dead && !std::regex_match(context, impossible) && !std::regex_match(name, impossible) &&
                    !std::regex_match(mutant, contradictory)) {
                    tally.survivors.push_back(mutant);
                }
            }
        }
    }
    return tally;
}

Responder predicate_mutant(const std::string& hello, Operation operation, const std::string& name) {
    return [right = reference_within(hello, {operation}), name](const std::string& request) {
        const std::string reply = right(request);
        bool wrong = false;
        if (is_result(request, reply)) {
            for_each_mutant(predicates_of(request, reply), [&](const std::string& context, const std::string& predicate,
                                                               bool holds) {
                wrong = wrong || (holds && (context.empty() ? predicate : context + " & " + predicate) == name);
            });
        }
        return wrong ? spoiled(reply) : reply;
    };
}

} // namespace sumrank::mutants
