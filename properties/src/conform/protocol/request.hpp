#pragma once

#include <sumrank/conform/implementation.hpp>
#include <sumrank/io/algebra_json.hpp>

namespace sumrank::conform {

using io::Json;

/// What a request carries beside its field or code. `each` names the members, in the order in which they are written.
namespace operands {

struct One {
    Element x;
    static void each(auto& it, const auto& visit) { visit("x", it.x); }
};
struct Two {
    Element x, y;
    static void each(auto& it, const auto& visit) { visit("x", it.x), visit("y", it.y); }
};
struct Sigma {
    Element x;
    std::int64_t i;
    static void each(auto& it, const auto& visit) { visit("x", it.x), visit("i", it.i); }
};
struct Product {
    Vector f, g;
    static void each(auto& it, const auto& visit) { visit("f", it.f), visit("g", it.g); }
};
struct Quotient {
    Vector f, g;
    bool left;
    static void each(auto& it, const auto& visit) { visit("f", it.f), visit("g", it.g), visit("side", it.left); }
};
struct Power {
    Element a;
    std::int64_t i;
    Element b;
    static void each(auto& it, const auto& visit) { visit("a", it.a), visit("i", it.i), visit("b", it.b); }
};
struct Evaluation {
    Vector f;
    Element b, a;
    static void each(auto& it, const auto& visit) { visit("f", it.f), visit("b", it.b), visit("a", it.a); }
};
struct Values {
    EvaluationPair pair;
    Word values;
    static void each(auto& it, const auto& visit) {
        visit("a", it.pair.a), visit("beta", it.pair.beta), visit("values", it.values);
    }
};
struct Received {
    Word word;
    static void each(auto& it, const auto& visit) { visit("word", it.word); }
};
struct Message {
    Vector message;
    static void each(auto& it, const auto& visit) { visit("message", it.message); }
};
struct KeyEquation {
    std::vector<Vector> Q;
    static void each(auto& it, const auto& visit) { visit("Q", it.Q); }
};
struct Information {
    std::vector<Vector> batch;
    static void each(auto& it, const auto& visit) { visit("information", it.batch); }
};

using Any = std::variant<One, Two, Sigma, Product, Quotient, Power, Evaluation, Values, Received, Message, KeyEquation,
                         Information>;

/// Calls the one of `visits` that takes a name and a member of that type.
template <class Operands, class... Visits> void for_each(Operands& any, const Visits&... visits) {
    struct Overloaded : Visits... {
        using Visits::operator()...;
    };
    std::visit([&](auto& it) { it.each(it, Overloaded{visits...}); }, any);
}

} // namespace operands

/// A well-formed request.
struct Request {
    Operation operation;
    Tower tower;
    /// Null for an operation that takes none.
    std::shared_ptr<const Code> code;
    /// Also where the operation implies them: s from Q, and the unique or the default radius.
    std::size_t s;
    std::size_t radius;
    operands::Any operands;
    /// The messages from which the word was made. They are not sent.
    std::vector<Vector> planted{};
    Erasures erasures{};
    /// Whether the reply to `unique_decode` is the codeword.
    bool wants_word = false;
    /// What error_ranks() has found. A case that is made from a changed request starts without it.
    mutable std::map<Vector, std::vector<std::size_t>> known_ranks{};

    template <class Kind> [[nodiscard]] const Kind& as() const { return std::get<Kind>(operands); }
    template <class Kind> [[nodiscard]] bool is() const { return std::holds_alternative<Kind>(operands); }
    [[nodiscard]] const Field& field() const { return tower.field(); }
    [[nodiscard]] const EvaluationCode& base() const { return code->base(); }
    [[nodiscard]] const Word& word() const { return as<operands::Received>().word; }
    [[nodiscard]] Word encode(const Vector& message) const;
    /// The rank of the erasures.
    [[nodiscard]] std::size_t erased() const;
    /// The rank in each block of the word less the message's codeword, beyond what is erased, and their sum.
    [[nodiscard]] const std::vector<std::size_t>& error_ranks(const Vector& message) const;
    [[nodiscard]] std::size_t distance_to(const Vector& message) const;
    /// Any message may be sent, but for a subcode's operations.
    [[nodiscard]] bool may_be_sent(const Vector& message) const;
    /// Whether a decoder has to find this message.
    [[nodiscard]] bool is_near(const Vector& message) const;
    /// Whether its codeword is so near that, by the triangle inequality, no other lies within the radius.
    [[nodiscard]] bool leaves_no_room(const Vector& message) const;
};

/// Throws InputError if it is not well formed.
Request read_request(const io::Value& value);
/// As JSON, without an id.
std::string request_text(const Request& request);

/// A case with its request read, once.
struct TypedCase : Case {
    explicit TypedCase(Case instance);
    TypedCase(Request made, std::string name, std::string aim);

    /// None if the request is not well formed.
    std::optional<Request> typed;
};

bool admits(const Capabilities& capabilities, const TypedCase& instance);
/// Asks for the codeword in place of the message, if the hello says so.
void ask_as_declared(const Capabilities& capabilities, TypedCase& instance);
Verdict judge(const TypedCase& instance, const Exchange& exchange, std::uint64_t enumeration_limit);

/// Whether a request carries a word, whose near codewords are sought.
inline bool decodes(Operation operation) { return takes_radius(operation) || operation == Operation::unique_decode; }
inline bool may_have_erasures(Operation it) { return it == Operation::unique_decode || it == Operation::decode; }
/// Whether the answer depends on s.
inline bool takes_s(Operation operation) {
    return takes_radius(operation) || operation == Operation::interpolate || operation == Operation::solve;
}

/// These keep the last few, since a run asks about each field and code many times.
Tower cached_tower(const io::Value& field);
std::shared_ptr<const Code> cached_code(const io::Value& code);

/// The members of the reply. Throws InputError for an invalid request, and Unsupported for an operation that is not
/// set.
Json answer(const Implementation& implementation, const Request& request);

Json space_json(const std::optional<Space>& space);
Json correction_json(const std::optional<Correction>& correction);

// Readers of replies.

/// Trailing zeros may be left out or added.
Vector read_message(const io::Value& value, const EvaluationCode& code);
std::optional<Space> read_reply_space(const io::Value& value, const EvaluationCode& code);
/// Also of a reply to `unique_decode` that is a message.
List read_list(const io::Value& reply, const Request& request);

} // namespace sumrank::conform
