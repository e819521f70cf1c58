#include <algorithm>
#include <set>

#include "conform/judge/assess.hpp"
#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// Whatever a complete list is known to be, each entry can be checked from the definitions.
Verdict assess_entries(const Request& request, const List& list) {
    std::set<Vector> seen;
    for (std::size_t i = 0; i < list.messages.size(); ++i) {
        const Vector& message = list.messages[i];
        const std::size_t distance = request.distance_to(message);
        if (distance > request.radius) {
            return finding(
                "spurious-codeword",
                concat("the message ", message, " is at distance ", distance, ", past the radius ", request.radius),
                "Definition 2.1");
        }
        if (!request.may_be_sent(message)) {
            return finding("not-a-member", concat("the message ", message, " is not in the subcode"));
        }
        if (!seen.insert(message).second) {
            return finding("repeated-codeword", concat("the message ", message, " is listed twice"), "Definition 2.1");
        }
        if (!list.distances.empty() && list.distances[i] != distance) {
            return finding("wrong-distance",
                           concat("the message ", message, " is at distance ", distance, ", not ", list.distances[i]),
                           "§2.1");
        }
    }
    return {};
}

template <class Holds>
Verdict assess_coverage(const Request& request, const Ball& ball, const char* where, Holds holds) {
    for (const Vector& message : ball.members) {
        if (!holds(message)) {
            return finding(
                "missing-codeword",
                concat("the message ", message, " is at distance ", request.distance_to(message),
                       ", within the radius ", request.radius, ", and is not in the ", where),
                std::string(statement_of(takes_subcode(request.operation) ? request.operation : Operation::decode,
                                         is_folded(*request.code))));
        }
    }
    if (!ball.complete) {
        return {.outcome = Outcome::undecided,
                .detail = concat("the ", where, " holds every codeword known to be in the ball, but the reference's ",
                                 "candidate space is too large to rule out others")};
    }
    return {};
}

/// A space from one Q is larger than the reference's and a pruned one is smaller, and both are right.
Verdict assess_space(const Evidence& evidence, const std::optional<Space>& given,
                     const std::optional<Space>& canonical) {
    const Request& request = evidence.request;
    const MessageSpace space = to_messages(request.tower, given);
    // The lemmas bound a space of polynomials, from a word without erasures.
    const bool is_bounded =
        space && request.erasures.empty() && (is_stage(request.operation) || request.code->encoding == Encoding());
    if (const std::string excess = is_bounded ? excess_over_bound(*request.code, *space, request.s) : "";
        !excess.empty()) {
        return finding("space-too-large", "no Q has so large a space: " + excess,
                       std::string(statement_of(Operation::solve, is_folded(*request.code))));
    }
    const MessageSpace enough = to_messages(request.tower, canonical);
    if (enough && space && space->contains(*enough)) {
        return {};
    }
    return assess_coverage(request, known_ball(evidence), "space",
                           [&](const Vector& message) { return space && space->contains(message); });
}

std::string why_not_near(const Request& request, const Vector& corrected) {
    const List itself = list_decode(*request.code, request.base().metric().split(corrected), {.s = 1, .radius = 0});
    return itself.messages.empty()
               ? concat("the word that it gives is no codeword, and none is within the radius ", request.radius)
               : concat("the codeword that it gives is at distance ", request.distance_to(itself.messages.front()),
                        ", past the radius ", request.radius);
}

} // namespace

Ball known_ball(const Evidence& evidence, const std::vector<Vector>& claimed) {
    const Request& request = evidence.request;
    const Word& y = request.word();
    const std::size_t radius = request.radius;
    std::set<Vector> members;
    bool complete = false;
    const auto consider = [&](const std::vector<Vector>& messages) {
        for (const Vector& message : messages) {
            complete = complete || request.leaves_no_room(message);
            if (request.is_near(message)) {
                members.insert(message);
            }
        }
    };

    if (request.operation != Operation::candidates) {
        const List own = read_list(evidence.expected, request);
        members.insert(own.messages.begin(), own.messages.end());
        complete = own.complete;
    }
    if (!complete) {
        consider(request.planted);
        consider(claimed);
    }
    // A smaller s has a smaller space. It finds the nearer codewords, and all of them if it reaches the radius.
    for (std::size_t s = 1; s <= request.s && !complete; ++s) {
        const Code code = is_stage(request.operation) ? Code{request.code->code} : *request.code;
        const std::size_t reach = std::min(radius, largest_radius(code, s, request.erased()));
        const List found = list_decode(
            code, y, {.s = s, .radius = reach, .enumeration_limit = evidence.enumeration_limit}, request.erasures);
        consider(found.messages);
        complete = complete || (found.complete && reach == radius);
    }
    return {{members.begin(), members.end()}, complete};
}

Verdict assess_candidates(const Evidence& evidence, const io::Value& reply) {
    const EvaluationCode& code = evidence.request.base();
    return assess_space(evidence, read_reply_space(reply.at("space"), code),
                        read_reply_space(evidence.expected.at("space"), code));
}

Verdict assess_correction(const Evidence& evidence, const io::Value& reply) {
    const Request& request = evidence.request;
    const auto read = [&](const io::Value& from) {
        const io::Value word = from.at("word");
        return word.is_null() ? Vector() : flatten(io::read_word(word, request.base().metric()));
    };
    const Vector given = read(reply);
    const Vector right = read(evidence.expected);
    if (right.empty()) {
        return given.empty() ? Verdict() : finding("spurious-codeword", why_not_near(request, given), "Definition 2.1");
    }
    const std::size_t errors = evidence.expected.at("errors").number();
    if (given.empty()) {
        return finding("missing-codeword", concat("a codeword is at distance ", errors, ", within the radius ",
                                                  request.radius, ", and the answer has none"));
    }
    if (const auto [wrong, wanted] = std::ranges::mismatch(given, right); wrong != given.end()) {
        const auto position = static_cast<std::size_t>(wrong - given.begin());
        const bool is_parity = request.code->encoding.systematic && position >= request.base().k();
        return finding("wrong-value",
                       concat(is_parity ? "the message is right, but parity symbol " : "symbol ", position,
                              " of the word, counted from 0, is ", *wrong, " and should be ", *wanted));
    }
    if (const std::optional<io::Value> counted = reply.find("errors"); counted && counted->number() != errors) {
        return finding("wrong-distance",
                       concat("\"errors\" is ", counted->number(), ", and should be ", errors,
                              request.erasures.empty() ? "" : ": what is erased does not count"),
                       "§2.1");
    }
    return {};
}

Verdict assess_list(const Evidence& evidence, const io::Value& reply) {
    const List list = read_list(reply, evidence.request);
    if (Verdict entries = assess_entries(evidence.request, list); entries.failed()) {
        return entries;
    }
    if (!list.complete) {
        const Verdict space = assess_space(evidence, list.space, std::nullopt);
        // Where the reference gives up too, nobody is asked for more.
        return space.failed() || space.outcome == Outcome::undecided
                   ? space
                   : Verdict{.outcome = Outcome::incomplete, .detail = "it gave a candidate space, and no list"};
    }
    const std::set<Vector> listed(list.messages.begin(), list.messages.end());
    return assess_coverage(evidence.request, known_ball(evidence, list.messages), "answer",
                           [&](const Vector& message) { return listed.contains(message); });
}

} // namespace sumrank::conform
