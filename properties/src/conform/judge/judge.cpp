#include <sumrank/contract.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include "conform/adapter/fault_text.hpp"
#include "conform/judge/assess.hpp"
#include "conform/protocol/either_family.hpp"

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

/// A generated word is usually so near its planted codeword that the minimum distance leaves room for no other. That
/// settles the list with no decoder at all. An interpolation polynomial is only ever checked against its definition.
std::optional<ReferenceRun> evident_answer(const Case& instance) {
    if (instance.classes.empty() || !instance.valid ||
        (!decodes(instance.operation) && instance.operation != Operation::interpolate)) {
        return std::nullopt;
    }
    ReferenceRun run{Request(instance.request), {{"space", nullptr}, {"message", nullptr}, {"list", Json::array()}}};
    const Request& request = *run.request;
    if (instance.operation == Operation::interpolate) {
        return run;
    }
    for (const Vector& message : planted_messages(instance, request.field())) {
        if (const std::size_t distance = request.distance_to(message);
            distance + request.radius() < request.base().minimum_distance()) {
            if (distance <= request.radius() && may_be_sent(request, message)) {
                run.reply["message"] = io::to_json(message);
                run.reply["list"].push_back(run.reply["message"]);
            }
            return run;
        }
    }
    return std::nullopt;
}

Sizes sizes_of(const Case& instance, const ReferenceRun& reference) {
    if (!reference.request || reference.reply.contains("error")) {
        return {};
    }
    const Request& request = *reference.request;
    Sizes sizes{request.field().characteristic(), request.field().degree(), request.length()};
    sizes.k = request.shared_code() ? request.base().k() : 0;
    sizes.s = takes_s(instance.operation) ? request.s() : 0;
    sizes.errors = reference.reply.value("weight", std::size_t{0});
    if (!request.has("word") || instance.operation == Operation::weight) {
        return sizes;
    }
    sizes.radius = decodes(instance.operation) ? request.radius() : default_radius(request.code(), sizes.s);
    for (const Vector& message : planted_messages(instance, request.field())) {
        if (request.distance_to(message) <= sizes.radius && may_be_sent(request, message)) {
            sizes.errors = std::max(sizes.errors, request.distance_to(message));
            sizes.list += decodes(instance.operation) ? 1 : 0;
        }
    }
    const Json list = reference.reply.value("list", Json::array());
    for (const Json& entry : list) {
        sizes.errors = std::max(sizes.errors, entry.is_object() ? entry.value("distance", std::size_t{0}) : 0);
    }
    sizes.list = std::max(sizes.list, list.size());
    return sizes;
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
    std::optional<ReferenceRun> reference = exchange.fault == Fault::none ? evident_answer(instance) : std::nullopt;
    Verdict verdict = reference ? assess_line(instance, *reference, exchange, enumeration_limit) : Verdict();
    if (!reference || verdict.failed() || verdict.outcome == Outcome::incomplete) {
        reference.emplace(run_reference(instance.request, enumeration_limit));
        if (!verdict.failed()) {
            verdict = exchange.fault == Fault::none ? assess_line(instance, *reference, exchange, enumeration_limit)
                                                    : finding(finding_for(exchange.fault), fault_text(exchange));
        }
        verdict.expected = io::compact(reference->reply);
    }
    if (verdict.outcome == Outcome::incomplete && !reference->reply.value("complete", true)) {
        verdict.outcome = Outcome::undecided; // nobody is asked for more than the reference gives
    }
    verdict.sizes = sizes_of(instance, *reference);
    verdict.statement = verdict.statement.empty() ? instance.statement : verdict.statement;
    verdict.seconds = verdict.seconds > 0 ? verdict.seconds : exchange.seconds;
    verdict.reference_seconds = reference->seconds;
    return verdict;
}

Verdict check(Subject& subject, const Case& instance, std::uint64_t enumeration_limit) {
    const Exchange exchange = subject.ask(instance.id, request_line(instance));
    return exchange.fault == Fault::stopped ? Verdict{.outcome = Outcome::undecided, .detail = exchange.detail}
                                            : judge(instance, exchange, enumeration_limit);
}

} // namespace sumrank::conform
