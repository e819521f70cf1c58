#include "conform/judge/assess.hpp"

#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// For results that are unique. `read` gives a value that compares by meaning.
template <class Read>
Verdict assess_equal(const Evidence& evidence, const io::Value& reply, const char* key, Read read) {
    const auto given = read(reply.at(key));
    const auto right = read(evidence.expected.at(key));
    return given == right
               ? Verdict()
               : finding("wrong-value", concat(std::boolalpha, "\"", key, "\" is ", given, ", and should be ", right));
}

Verdict assess_polynomial(const Evidence& evidence, const io::Value& reply, const char* key) {
    const Request& request = evidence.request;
    return assess_equal(evidence, reply, key, [&](const io::Value& value) {
        return SkewPolynomial(request.tower, io::read_vector(value, request.field()));
    });
}

Verdict assess_interpolation(const Request& request, const io::Value& reply) {
    const InterpolationProblem problem = interpolation_problem(*request.code, request.word(), request.s);
    const InterpolationPolynomial Q = to_polynomials(request.tower, io::read_vectors(reply.at("Q"), request.field()));
    if (Q.size() != problem.s + 1) {
        reply.at("Q").fail(concat("Q has ", Q.size(), " parts, and needs s + 1 = ", problem.s + 1));
    }
    if (is_zero(Q)) {
        return finding("invalid-q", "Q is zero");
    }
    for (std::size_t j = 0; j < Q.size(); ++j) {
        if (Q[j].coefficients().size() > problem.coefficients(j)) {
            return finding("invalid-q", concat("Q_", j, " has degree ", Q[j].degree(), ", above the bound ",
                                               problem.coefficients(j) - 1, " for D = ", problem.D));
        }
    }
    for (const InterpolationCondition& condition : problem.conditions) {
        if (const Element value = evaluate(Q, condition); !value.is_zero()) {
            return finding("invalid-q",
                           concat("Q", condition.arguments, " at a = ", condition.a, " is ", value, ", not 0"));
        }
    }
    return {};
}

/// A point of `space` that `other` lacks, if there is one.
std::optional<Vector> point_outside(const MessageSpace& space, const MessageSpace& other) {
    if (!space) {
        return std::nullopt;
    }
    if (!other || !other->contains(space->offset())) {
        return space->offset();
    }
    for (const Vector& direction : space->direction().basis()) {
        if (!other->direction().contains(direction)) {
            return space->offset() + direction;
        }
    }
    return std::nullopt;
}

Verdict assess_solutions(const Evidence& evidence, const io::Value& reply) {
    const Request& request = evidence.request;
    const auto read = [&](const io::Value& from) {
        return to_messages(request.tower, read_reply_space(from.at("space"), request.base()));
    };
    const MessageSpace given = read(reply);
    const MessageSpace right = read(evidence.expected);
    if (const std::optional<Vector> f = point_outside(right, given)) {
        return finding("wrong-space", concat("the message ", *f, " solves the key equation, and is not in the space"));
    }
    if (const std::optional<Vector> f = point_outside(given, right)) {
        const SkewPolynomial Phi =
            key_equation(*request.code, to_polynomials(request.tower, request.as<operands::KeyEquation>().Q), *f);
        return finding("wrong-space", concat("the space holds the message ", *f, ", for which Φ = ", Phi, ", not 0"));
    }
    return {};
}

/// An encoder may choose any injection into the subcode.
Verdict assess_subcode_encoding(const Request& request, const io::Value& reply) {
    const std::vector<Vector>& information = request.as<operands::Information>().batch;
    if (reply.at("messages").size() != information.size()) {
        reply.at("messages").fail(concat("expected ", information.size(), " messages"));
    }
    std::vector<Vector> messages;
    for (const io::Value& item : reply.at("messages").items()) {
        const Vector message = read_message(item, request.base());
        const Vector& symbols = information[messages.size()];
        if (!request.code->subcode->contains(message)) {
            return finding("not-a-member",
                           concat(symbols, " is encoded as ", message, ", which is not in the subcode"));
        }
        const auto same = std::find(messages.begin(), messages.end(), message);
        if (same != messages.end() && information[same - messages.begin()] != symbols) {
            return finding("not-injective", concat(information[same - messages.begin()], " and ", symbols,
                                                   " are both encoded as ", message));
        }
        messages.push_back(message);
    }
    const std::optional<io::Value> recovered = reply.find("recovered");
    if (recovered && io::read_vectors(*recovered, request.field()) != information) {
        return finding("wrong-inverse", "\"recovered\" is not the information that was sent");
    }
    return {};
}

} // namespace

Verdict assess(const Evidence& evidence, const io::Value& reply) {
    using enum Operation;
    const Request& request = evidence.request;
    switch (request.operation) {
    case skew_multiply:
        return assess_polynomial(evidence, reply, "product");
    case skew_divide: {
        const Verdict first = assess_polynomial(evidence, reply, "quotient");
        return first.failed() ? first : assess_polynomial(evidence, reply, "remainder");
    }
    case lagrange:
        return assess_polynomial(evidence, reply, "f");
    case weight:
        return assess_equal(evidence, reply, "weight", [](const io::Value& value) { return value.number(); });
    case encode:
        return assess_equal(evidence, reply, "word",
                            [&](const io::Value& value) { return io::read_word(value, request.base().metric()); });
    case interpolate:
        return assess_interpolation(request, reply);
    case solve:
        return assess_solutions(evidence, reply);
    case candidates:
        return assess_candidates(evidence, reply);
    case unique_decode:
        return request.wants_word ? assess_correction(evidence, reply) : assess_list(evidence, reply);
    case decode:
    case subcode_decode:
        return assess_list(evidence, reply);
    case subcode_contains:
        return assess_equal(evidence, reply, "member", [](const io::Value& value) { return value.boolean(); });
    case subcode_encode:
        return assess_subcode_encoding(request, reply);
    default:
        return assess_equal(evidence, reply, "value",
                            [&](const io::Value& value) { return io::read_element(value, request.field()); });
    }
}

} // namespace sumrank::conform
