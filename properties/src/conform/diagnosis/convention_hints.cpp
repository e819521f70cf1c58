#include <sumrank/conform/failure.hpp>

#include "conform/cases/vectors/recipes.hpp"
#include "conform/diagnosis/other_conventions.hpp"
#include "conform/judge/assess.hpp"
#include "conform/protocol/either_family.hpp"

// A hint is given only if assuming the slip makes the subject's answers right, on the failing case or on fresh ones,
// and not assuming it leaves them wrong.

namespace sumrank::conform {
namespace {

struct Observation {
    Case instance;
    std::string reply;
};

/// The answers to the valid cases within the capabilities. None at all if the subject breaks down.
std::vector<Observation> observe(Subject& subject, const Capabilities& capabilities, const std::vector<Case>& cases) {
    std::vector<Observation> observations;
    for (const Case& instance : cases) {
        if (subject.is_live() && instance.valid && admits(capabilities, instance)) {
            const Exchange exchange = subject.ask(instance.id, request_line(instance));
            if (exchange.fault != Fault::none) {
                return {};
            }
            observations.push_back({instance, exchange.reply});
        }
    }
    return observations;
}

/// More cases over the failing field or code: over a small field one answer may fit a slip by chance.
std::vector<Case> cases_beside(const Case& failing) {
    const Request request(failing.request);
    constexpr int rounds = 4;
    std::vector<Case> cases;
    for (int round = 0; round < rounds; ++round) {
        const Setting setting{
            .name = concat("slip-", round), .tower = request.tower(), .code = request.shared_code(), .spoil = false};
        const std::vector<Case> more = cases_on(setting, request.operation());
        cases.insert(cases.end(), more.begin(), more.end());
    }
    return cases;
}

bool reproduces(const Implementation& slipped, const std::vector<Observation>& observations) {
    return std::all_of(observations.begin(), observations.end(), [&](const Observation& seen) {
        const Request request(seen.instance.request);
        return !assess({request, io::to_value(answer(slipped, request), "slip"), {}, 0}, io::parse(seen.reply, "reply"))
                    .failed();
    });
}

/// A decoder with a slip mostly finds nothing, which fits every slip. So it gets the codewords of the slipped encoder,
/// and has to find their messages.
bool decodes_slipped_codewords(Subject& subject, const Implementation& slipped, const Case& failing) {
    const Request request(failing.request);
    const EvaluationCode& code = request.base();
    Random random(seed_from(failing.id));
    constexpr int probes = 4;
    bool differs = false;
    for (int probe = 0; probe < probes; ++probe) {
        const Vector message = draw_vector(code.field(), code.field().degree(), code.k(), random);
        const Word word = slipped.encode(request.code(), message);
        differs = differs || word != code.encode(message);
        Json changed = Json::parse(failing.request);
        changed["word"] = io::to_json(word);
        Case instance = failing;
        instance.request = io::compact(changed);
        const io::Value reply = io::parse(subject.ask(instance.id, request_line(instance)).reply, "reply");
        const std::vector<Vector> found = failing.operation == Operation::unique_decode
                                              ? std::vector<Vector>{read_message(reply.at("message"), code)}
                                              : read_list(reply, code).messages;
        if (found != std::vector<Vector>{message}) {
            return false;
        }
    }
    return differs;
}

bool passes_with(const Failure& failure, const Json& reply) {
    const Verdict verdict = judge(failure.instance, {.reply = io::compact(reply)});
    return !verdict.failed();
}

/// The slips that only change how a right answer is written, and so can be undone in the reply.
std::vector<std::string> slips_in_writing(const Failure& failure) {
    const Request request(failure.instance.request);
    Json reply = Json::parse(failure.verdict.actual);
    if (reply.contains("space") && reply["space"].is_object()) {
        const bool twisted = reply["space"].value("coordinates", Json()) == "twisted";
        reply["space"]["coordinates"] = twisted ? "message" : "twisted";
        if (passes_with(failure, reply)) {
            return {
                twisted
                    ? R"(the space is right for messages (f_r) over the fixed field: leave out "coordinates")"
                    : R"(the space is right in twisted coordinates over the whole field: say "coordinates": "twisted")"};
        }
        return {};
    }
    if (!reply.contains("list") && !reply.contains("message")) {
        return {};
    }
    const io::Value given = io::to_value(reply, "reply");
    const bool single = !reply.contains("list");
    std::vector<std::string> hints;
    for (const auto& [slip, text] : usual_slips()) {
        std::vector<Vector> messages = single ? std::vector<Vector>{read_message(given.at("message"), request.base())}
                                              : read_list(given, request.base()).messages;
        for (Vector& message : messages) {
            if (slip == Slip::twisted_message) {
                message = flrs::from_twisted(request.tower(), message);
            } else if (slip == Slip::highest_first) {
                std::reverse(message.begin(), message.end());
            }
        }
        reply[single ? "message" : "list"] = single ? io::to_json(messages.front()) : io::to_json(messages);
        if ((slip == Slip::twisted_message || slip == Slip::highest_first) && !messages.empty() &&
            failure.verdict.finding != "wrong-distance" && passes_with(failure, reply)) {
            hints.emplace_back(text);
        }
    }
    return hints;
}

/// A reply of the wrong shape, or a field that a slip cannot form, only means that the slip does not fit.
template <class Try> auto unless_it_does_not_fit(const Try& attempt) -> decltype(attempt()) {
    try {
        return attempt();
    } catch (const InputError&) {
        return {};
    } catch (const Unsupported&) {
        return {};
    }
}

std::vector<std::string> slips_that(const std::function<bool(const Implementation&)>& fit) {
    std::vector<std::string> hints;
    for (const SlipHint& usual : usual_slips()) {
        const bool fits = unless_it_does_not_fit([&] { return fit(slipped_implementation(usual.slip)); });
        if (fits && (hints.empty() || hints.back() != usual.text)) {
            hints.emplace_back(usual.text);
        }
    }
    return hints;
}

} // namespace

std::vector<std::string> find_slips(Subject& subject, const Capabilities& capabilities, const Failure& failure) {
    const Operation operation = failure.instance.operation;
    const bool direct = operation <= Operation::encode;
    const bool probed = subject.is_live() && capabilities.beyond_radius &&
                        (operation == Operation::unique_decode || operation == Operation::decode);
    if (!direct && !probed) {
        return unless_it_does_not_fit([&] { return slips_in_writing(failure); });
    }
    if (!direct) {
        return slips_that(
            [&](const auto& slipped) { return decodes_slipped_codewords(subject, slipped, failure.instance); });
    }
    std::vector<Observation> seen = observe(subject, capabilities, cases_beside(failure.instance));
    if (seen.empty() && subject.is_live()) {
        return {};
    }
    seen.push_back({failure.instance, failure.verdict.actual});
    const auto reproduces_seen = [&](const Implementation& slipped) { return reproduces(slipped, seen); };
    std::vector<std::string> hints = slips_that(reproduces_seen);
    if (hints.size() < 2) {
        return hints;
    }
    // Two slips can agree on all of one field, as the two moduli of F_8 are each other's reverse.
    const std::vector<Observation> elsewhere = observe(subject, capabilities, fixed_vectors(operation));
    seen.insert(seen.end(), elsewhere.begin(), elsewhere.end());
    const std::vector<std::string> narrowed = slips_that(reproduces_seen);
    return narrowed.empty() ? hints : narrowed;
}

} // namespace sumrank::conform
