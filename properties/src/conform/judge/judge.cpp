#include <sumrank/contract.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include "conform/judge/assess.hpp"

namespace sumrank::conform {
namespace {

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
    Json reply;
    double seconds = 0;
};

ReferenceRun run_reference(const TypedCase& instance, std::uint64_t enumeration_limit) {
    const Implementation reference = reference_implementation(enumeration_limit);
    try {
        const auto start = std::chrono::steady_clock::now();
        return {
            answer(reference, instance.typed ? *instance.typed : read_request(io::parse(instance.request, "request"))),
            std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()};
    } catch (const LimitExceeded& limit) {
        return {Json::object({{"unsupported", limit.what()}})};
    } catch (const InputError& invalid) {
        return {Json::object({{"error", invalid.what()}})};
    }
}

/// The reply of a decoder, if no other message can be near.
Json reply_with_at_most(const Request& request, const Vector& message) {
    const bool near = request.is_near(message);
    if (request.wants_word) {
        return correction_json(near ? std::optional(Correction{request.encode(message), request.distance_to(message)})
                                    : std::nullopt);
    }
    if (request.operation == Operation::unique_decode) {
        return Json::object({{"message", near ? io::to_json(message) : Json()}});
    }
    return request.operation == Operation::candidates
               ? Json::object({{"space", nullptr}})
               : Json::object({{"list", io::to_json(std::vector<Vector>(near ? 1 : 0, message))}});
}

/// A generated word is usually so near its planted codeword that the minimum distance leaves room for no other. That
/// settles the list with no decoder at all. An interpolation polynomial is only ever checked against its definition.
std::optional<ReferenceRun> evident_answer(const Request& request) {
    if (request.operation == Operation::interpolate) {
        return ReferenceRun{Json::object()};
    }
    for (const Vector& message : request.planted) {
        if (decodes(request.operation) && request.leaves_no_room(message)) {
            return ReferenceRun{reply_with_at_most(request, message)};
        }
    }
    return std::nullopt;
}

Sizes sizes_of(const Request& request, const Json& expected) {
    Sizes sizes{request.field().characteristic(), request.field().degree(), request.code ? request.base().N() : 0};
    const auto reach = [&](std::size_t length) {
        sizes.length = request.code ? sizes.length : std::max(sizes.length, length);
    };
    operands::for_each(
        request.operands, [](const char*, const auto&) {}, [&](const char*, const Vector& f) { reach(f.size()); },
        [&](const char*, const Word& points) { reach(request.code ? 0 : flatten(points).size()); },
        [&](const char*, std::int64_t i) { reach(static_cast<std::size_t>(std::abs(i))); });
    sizes.k = request.code ? request.base().k() : 0;
    sizes.s = takes_s(request.operation) ? request.s : 0;
    sizes.errors = expected.value("weight", std::size_t{0});
    if (!request.is<operands::Received>() || request.operation == Operation::weight) {
        return sizes;
    }
    sizes.radius = request.radius;
    for (const Vector& message : request.planted) {
        if (request.is_near(message)) {
            sizes.errors = std::max(sizes.errors, request.distance_to(message));
            sizes.list += decodes(request.operation) ? 1 : 0;
        }
    }
    const Json list = expected.value("list", Json::array());
    for (const Json& entry : list) {
        sizes.errors = std::max(sizes.errors, entry.is_object() ? entry.value("distance", std::size_t{0}) : 0);
    }
    sizes.list = std::max(sizes.list, list.size());
    return sizes;
}

Verdict assess_reply(const TypedCase& instance, const ReferenceRun& reference, const io::Value& reply,
                     std::uint64_t limit) {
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
    return assess({*instance.typed, io::to_value(reference.reply, "reference"), limit}, reply);
}

Verdict assess_line(const TypedCase& instance, const ReferenceRun& reference, const Exchange& exchange,
                    std::uint64_t limit) {
    if (exchange.fault != Fault::none) {
        constexpr std::array names{"", "crash", "timeout", "flood", "garbled-reply", "no-answer", "interrupted"};
        return finding(names.at(static_cast<std::size_t>(exchange.fault)), fault_text(exchange));
    }
    Verdict verdict;
    Json actual = exchange.reply;
    try {
        const io::Value reply = io::parse(exchange.reply, "reply");
        actual = io::to_json(reply);
        if (actual.is_object()) {
            actual.erase("id");
            actual.erase("seconds");
        }
        // Most of a long run is right answers from a unique decoder, which need not be read as elements.
        const bool is_expected = instance.operation == Operation::unique_decode && actual == reference.reply &&
                                 (actual.contains("word") || actual.contains("message"));
        verdict = is_expected ? Verdict() : assess_reply(instance, reference, reply, limit);
        if (const std::optional<io::Value> own_time = reply.find("seconds")) {
            std::istringstream(own_time->text()) >> verdict.seconds;
        }
    } catch (const io::FileError& malformed) {
        verdict = finding("malformed-reply", malformed.what(), "the protocol");
    }
    verdict.actual = io::compact(actual);
    return verdict;
}

/// A sanitizer's report starts with the stack that matters and ends with a legend. Of anything else, the end matters.
std::string stderr_excerpt(const std::string& errors) {
    constexpr std::size_t shown = 2000;
    const std::size_t report = std::min(errors.find("Sanitizer:"), errors.find(": runtime error: "));
    if (report == std::string::npos) {
        return "its stderr ended:\n" + errors.substr(errors.size() - std::min(errors.size(), shown));
    }
    const std::string from_report = errors.substr(errors.rfind('\n', report) + 1, shown);
    return "its stderr had:\n" + from_report.substr(0, from_report.find("\nShadow bytes"));
}

} // namespace

std::string fault_text(const Exchange& exchange) {
    std::string text = exchange.detail;
    if (!exchange.noise.empty()) {
        constexpr std::size_t shown = 200;
        text += "\nits stdout began: " + exchange.noise.substr(0, shown);
    }
    if (const std::size_t last = exchange.errors.find_last_not_of(" \r\n"); last != std::string::npos) {
        text += "\n" + stderr_excerpt(exchange.errors.substr(0, last + 1));
    }
    return text;
}

Verdict judge(const TypedCase& instance, const Exchange& exchange, std::uint64_t enumeration_limit) {
    // The reference is timed as a user who wants speed would run it.
    const ScopedContractLevel level(ContractLevel::cheap);
    const bool generated = instance.typed && instance.valid && !instance.classes.empty();
    std::optional<ReferenceRun> reference = generated ? evident_answer(*instance.typed) : std::nullopt;
    const bool evident = reference.has_value();
    reference = evident ? std::move(reference) : run_reference(instance, enumeration_limit);
    Verdict verdict = assess_line(instance, *reference, exchange, enumeration_limit);
    const bool has_choices =
        instance.operation == Operation::interpolate || instance.operation == Operation::candidates;
    if (evident && (verdict.outcome == Outcome::incomplete || (verdict.failed() && has_choices))) {
        reference = run_reference(instance, enumeration_limit);
    }
    if (verdict.outcome == Outcome::incomplete && !reference->reply.value("complete", true)) {
        verdict.outcome = Outcome::undecided; // nobody is asked for more than the reference gives
    }
    verdict.expected = io::compact(reference->reply);
    if (instance.typed && !reference->reply.contains("error")) {
        verdict.sizes = sizes_of(*instance.typed, reference->reply);
    }
    verdict.statement = verdict.statement.empty() ? instance.statement : verdict.statement;
    verdict.seconds = verdict.seconds > 0 ? verdict.seconds : exchange.seconds;
    verdict.reference_seconds = reference->seconds;
    return verdict;
}

Verdict judge(const Case& instance, const Exchange& exchange, std::uint64_t enumeration_limit) {
    return judge(TypedCase(instance), exchange, enumeration_limit);
}

Exchange ask(Subject& subject, const Case& instance) {
    if (!instance.earlier.empty() && subject.is_live()) {
        subject.hello();
        for (const std::string& line : instance.earlier) {
            subject.ask(io::parse(line, "an earlier request").at("id").text(), line);
        }
    }
    return subject.ask(instance.id, request_line(instance));
}

Verdict check(Subject& subject, const Case& instance, std::uint64_t enumeration_limit) {
    const Exchange exchange = ask(subject, instance);
    return exchange.fault == Fault::stopped ? Verdict{.outcome = Outcome::undecided, .detail = exchange.detail}
                                            : judge(instance, exchange, enumeration_limit);
}

} // namespace sumrank::conform
