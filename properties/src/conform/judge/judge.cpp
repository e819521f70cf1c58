#include <sumrank/contract.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include "conform/adapter/fault_text.hpp"
#include "conform/judge/assess.hpp"

namespace sumrank::conform {
namespace {

const char* finding_for(Fault fault) {
    constexpr std::array names{"", "crash", "timeout", "flood", "garbled-reply", "no-answer", "interrupted"};
    return names.at(static_cast<std::size_t>(fault));
}

/// The text of "error" or "unsupported". Null and false stand for none, as many serializers write them.
std::optional<std::string> refusal_in(const io::Value& reply, const char* key) {
    const std::optional<io::Value> value = reply.find(key);
    if (!value || value->is_null() || (value->type() == io::Value::Type::boolean && !value->boolean())) {
        return std::nullopt;
    }
    return value->type() == io::Value::Type::string ? value->text() : io::compact(io::to_json(*value));
}

/// What the reference makes of a request.
struct ReferenceRun {
    std::optional<Request> request{};
    Json reply{};
    double seconds = 0;
};

ReferenceRun run_reference(const std::string& line, std::uint64_t enumeration_limit) {
    const Implementation reference = reference_implementation(enumeration_limit);
    ReferenceRun run;
    try {
        run.request.emplace(line);
        const auto start = std::chrono::steady_clock::now();
        run.reply = answer(reference, *run.request);
        run.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    } catch (const LimitExceeded& limit) {
        run.reply["unsupported"] = limit.what();
    } catch (const InputError& invalid) {
        run.reply["error"] = invalid.what();
    }
    return run;
}

Verdict assess_reply(const Case& instance, const ReferenceRun& reference, const io::Value& reply, std::uint64_t limit) {
    if (const std::optional<std::string> why = refusal_in(reply, "unsupported")) {
        return {.outcome = Outcome::declined, .detail = *why};
    }
    if (reference.reply.contains("unsupported")) {
        return {.outcome = Outcome::undecided, .detail = reference.reply.at("unsupported")};
    }
    const std::optional<std::string> error = refusal_in(reply, "error");
    if (reference.reply.contains("error")) {
        return error ? Verdict()
                     : finding("accepted-invalid", "it answered a request that must be refused: " +
                                                       reference.reply.at("error").get<std::string>());
    }
    if (error) {
        return finding("refused-valid", "it refused a valid request: " + *error);
    }
    const Request& request = *reference.request;
    return assess(
        {request, io::to_value(reference.reply, "reference"), planted_messages(instance, request.field()), limit},
        reply);
}

Verdict assess_line(const Case& instance, const ReferenceRun& reference, const Exchange& exchange,
                    std::uint64_t limit) {
    Verdict verdict;
    Json actual = exchange.reply;
    try {
        const io::Value reply = io::parse(exchange.reply, "reply");
        actual = io::to_json(reply);
        verdict = assess_reply(instance, reference, reply, limit);
        if (const std::optional<io::Value> own_time = reply.find("seconds")) {
            std::istringstream(own_time->text()) >> verdict.seconds;
        }
    } catch (const io::FileError& malformed) {
        verdict = finding("malformed-reply", malformed.what(), "the protocol");
    }
    if (actual.is_object()) {
        actual.erase("id");
    }
    verdict.actual = io::compact(actual);
    return verdict;
}

} // namespace

Verdict judge(const Case& instance, const Exchange& exchange, std::uint64_t enumeration_limit) {
    // The reference is timed as a user who wants speed would run it.
    const ScopedContractLevel level(ContractLevel::cheap);
    const ReferenceRun reference = run_reference(instance.request, enumeration_limit);
    Verdict verdict = exchange.fault == Fault::none ? assess_line(instance, reference, exchange, enumeration_limit)
                                                    : finding(finding_for(exchange.fault), fault_text(exchange));
    verdict.statement = verdict.statement.empty() ? instance.statement : verdict.statement;
    verdict.expected = io::compact(reference.reply);
    verdict.seconds = verdict.seconds > 0 ? verdict.seconds : exchange.seconds;
    verdict.reference_seconds = reference.seconds;
    return verdict;
}

Verdict check(Subject& subject, const Case& instance, std::uint64_t enumeration_limit) {
    const Exchange exchange = subject.ask(instance.id, request_line(instance));
    return exchange.fault == Fault::stopped ? Verdict{.outcome = Outcome::undecided, .detail = exchange.detail}
                                            : judge(instance, exchange, enumeration_limit);
}

} // namespace sumrank::conform
