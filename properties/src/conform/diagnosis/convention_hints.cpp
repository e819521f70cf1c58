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
    TypedCase instance;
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
            observations.push_back({TypedCase(instance), exchange.reply});
        }
    }
    return observations;
}

/// More cases over the failing field or code: over a small field one answer may fit a slip by chance.
std::vector<Case> cases_beside(const Case& failing) {
    const Request request = TypedCase(failing).typed.value();
    std::vector<Case> cases;
    for (const char* name : {"slip-0", "slip-1", "slip-2", "slip-3"}) {
        std::ranges::move(
            cases_on({.name = name, .tower = request.tower, .code = request.code, .spoil = false}, request.operation),
            std::back_inserter(cases));
    }
    return cases;
}

bool reproduces(const Implementation& slipped, const std::vector<Observation>& observations) {
    return std::all_of(observations.begin(), observations.end(), [&](const Observation& seen) {
        const Request& request = seen.instance.typed.value();
        return !assess({request, io::to_value(answer(slipped, request), "slip"), 0}, io::parse(seen.reply, "reply"))
                    .failed();
    });
}

/// A decoder with a slip mostly finds nothing, which fits every slip. So it gets the codewords of the slipped encoder,
/// and has to find their messages.
bool decodes_slipped_codewords(Subject& subject, const Implementation& slipped, const Case& failing) {
    const Request request = TypedCase(failing).typed.value();
    const EvaluationCode& code = request.base();
    Random random(seed_from(failing.id));
    constexpr int probes = 4;
    bool differs = false;
    for (int probe = 0; probe < probes; ++probe) {
        const Vector message = draw_vector(code.field(), code.field().degree(), code.k(), random);
        const Word word = slipped.encode(*request.code, message);
        // A corrected word says nothing of its message, so there the slip has to give another code.
        differs =
            differs || (request.wants_word ? list_decode(*request.code, word, {.s = 1, .radius = 0}).messages.empty()
                                           : word != request.encode(message));
        Request changed = request;
        changed.operands = operands::Received{word};
        changed.erasures = {};
        const std::string reply = subject.ask(failing.id, request_line(TypedCase(changed, failing.id, ""))).reply;
        const io::Value read = io::parse(reply, "reply");
        if (request.wants_word ? read.at("word").is_null() || io::read_word(read.at("word"), code.metric()) != word
                               : read_list(read, request).messages != std::vector<Vector>{message}) {
            return false;
        }
    }
    return differs;
}

/// Where the subject cannot be asked that: whether the messages that it listed are near the word once they are encoded
/// with the slip, and are not without it.
bool lists_slipped_messages(const Implementation& slipped, const Failure& failure) {
    const Request request = TypedCase(failure.instance).typed.value();
    const List list = read_list(io::parse(failure.verdict.actual, "reply"), request);
    return failure.verdict.finding == "spurious-codeword" &&
           std::ranges::all_of(list.messages, [&](const Vector& message) {
               return request.base().metric().in_ball(slipped.encode(*request.code, message), request.radius,
                                                      request.word());
           });
}

std::vector<std::string> slip_of_coordinates(const Failure& failure, Json reply) {
    const bool twisted = reply["space"].value("coordinates", Json()) == "twisted";
    reply["space"]["coordinates"] = twisted ? "message" : "twisted";
    const char* hint =
        twisted ? R"(the space is right for messages (f_r) over the fixed field: leave out "coordinates")"
                : R"(the space is right in twisted coordinates over the whole field: say "coordinates": "twisted")";
    return judge(failure.instance, {.reply = io::compact(reply)}).failed() ? std::vector<std::string>()
                                                                           : std::vector<std::string>{hint};
}

std::vector<SlipHint> slips_for(const Case& failing) {
    const Request request = TypedCase(failing).typed.value();
    const bool has_messages = request.operation == Operation::encode || may_have_erasures(request.operation);
    const bool evaluates = !has_messages || (!request.code->encoding.systematic && !request.code->encoding.shift);
    std::vector<SlipHint> slips = evaluates ? usual_slips() : std::vector<SlipHint>();
    if (has_messages) {
        std::ranges::move(slips_of_encoding(*request.code), std::back_inserter(slips));
    }
    return slips;
}

std::vector<std::string> slips_that(const Case& failing, const std::function<bool(const Implementation&)>& fit) {
    std::vector<std::string> hints;
    for (const SlipHint& usual : slips_for(failing)) {
        bool fits = false;
        try {
            fits = fit(usual.slipped);
        } catch (const InputError&) {
            continue; // a reply of the wrong shape, or a field that the slip cannot form
        } catch (const Unsupported&) {
            break;
        }
        if (fits && (hints.empty() || hints.back() != usual.text)) {
            hints.emplace_back(usual.text);
        }
    }
    return hints;
}

} // namespace

std::vector<std::string> find_slips(Subject& subject, const Capabilities& capabilities, const Failure& failure) {
    const Operation operation = failure.instance.operation;
    if (const Json reply = Json::parse(failure.verdict.actual, nullptr, false);
        reply.contains("space") && reply["space"].is_object()) {
        return slip_of_coordinates(failure, reply);
    }
    if (operation > Operation::encode) {
        const bool probed = subject.is_live() && capabilities.beyond_radius && !takes_subcode(operation);
        return slips_that(failure.instance, [&](const Implementation& slipped) {
            return decodes(operation) && (probed ? decodes_slipped_codewords(subject, slipped, failure.instance)
                                                 : lists_slipped_messages(slipped, failure));
        });
    }
    std::vector<Observation> seen = observe(subject, capabilities, cases_beside(failure.instance));
    if (seen.empty() && subject.is_live()) {
        return {};
    }
    seen.push_back({TypedCase(failure.instance), failure.verdict.actual});
    const auto reproduces_seen = [&](const Implementation& slipped) { return reproduces(slipped, seen); };
    std::vector<std::string> hints = slips_that(failure.instance, reproduces_seen);
    if (hints.size() < 2) {
        return hints;
    }
    // Two slips can agree on all of one field, as the two moduli of F_8 are each other's reverse.
    std::ranges::move(observe(subject, capabilities, fixed_vectors(operation)), std::back_inserter(seen));
    const std::vector<std::string> narrowed = slips_that(failure.instance, reproduces_seen);
    return narrowed.empty() ? hints : narrowed;
}

} // namespace sumrank::conform
