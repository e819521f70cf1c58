#include "conform/protocol/request.hpp"

#include <sumrank/engine.hpp>
#include <sumrank/io/erasures_json.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include <charconv>
#include <numeric>

#include "conform/protocol/either_family.hpp"
#include "conform/protocol/remembered.hpp"

namespace sumrank::conform {
namespace {

std::int64_t read_exponent(const io::Value& value) {
    const std::string text = value.text();
    std::int32_t i = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), i);
    if (error != std::errc() || end != text.data() + text.size()) {
        value.fail("expected an integer within 32 bits");
    }
    return i;
}

operands::Any read_operands(const io::Value& value, Operation operation, const Field& field, const Code* code) {
    using enum Operation;
    const auto element = [&](const char* key) { return io::read_element(value.at(key), field); };
    const auto vector = [&](const char* key) { return io::read_vector(value.at(key), field); };
    const auto vectors = [&](const char* key) { return io::read_vectors(value.at(key), field); };
    switch (operation) {
    case field_add:
    case field_multiply:
        return operands::Two{element("x"), element("y")};
    case field_invert:
        return operands::One{element("x")};
    case sigma:
        return operands::Sigma{element("x"), read_exponent(value.at("i"))};
    case skew_multiply:
        return operands::Product{vector("f"), vector("g")};
    case skew_divide:
        return operands::Quotient{vector("f"), vector("g"), value.at("side").choice({"right", "left"}) == 1};
    case operator_power:
        return operands::Power{element("a"), read_exponent(value.at("i")), element("b")};
    case evaluate:
        return operands::Evaluation{vector("f"), element("b"), element("a")};
    case lagrange:
        return operands::Values{{vector("a"), vectors("beta")}, vectors("values")};
    case encode:
    case subcode_contains:
        return operands::Message{io::read_vector(value.at("message"), field, code->base().k(), "the message")};
    case solve:
        return operands::KeyEquation{vectors("Q")};
    case subcode_encode:
        return operands::Information{vectors("information")};
    default:
        return operands::Received{io::read_word(value.at("word"), code->base().metric())};
    }
}

void require_key_equation(const Request& request, const io::Value& place) {
    const std::vector<Vector>& Q = request.as<operands::KeyEquation>().Q;
    const std::size_t D = degree_bound(*request.code, request.s);
    for (std::size_t j = 0; j < Q.size(); ++j) {
        if (Q[j].size() > (j == 0 ? D + request.base().k() : D + 1)) {
            place.fail(concat("Q_", j, " has more coefficients than D = ", D, " allows"));
        }
    }
    if (is_zero(flatten(Q))) {
        place.fail("Q must not be zero");
    }
}

void read_s_and_radius(Request& request, const io::Value& value) {
    const bool solves = request.operation == Operation::solve;
    const io::Value s = value.at(solves ? "Q" : "s");
    request.s = solves ? std::max<std::size_t>(s.size(), 1) - 1 : s.number();
    if (request.s < 1 || request.s > max_s(*request.code)) {
        s.fail(concat("s = ", request.s, " must be between 1 and ", max_s(*request.code), " for this code"));
    }
    request.radius =
        takes_radius(request.operation) ? value.at("radius").number() : default_radius(*request.code, request.s);
    if (const std::size_t largest = largest_radius(*request.code, request.s, request.erased());
        request.radius > largest) {
        value.at("radius").fail(concat("radius ", request.radius, " is past the guarantee, which is ", largest));
    }
    if (solves) {
        require_key_equation(request, s);
    }
}

void read_erasures_and_reply(Request& request, const io::Value& value) {
    if (const std::optional<io::Value> erasures = value.find("erasures")) {
        if (!may_have_erasures(request.operation)) {
            erasures->fail("erasures are for unique_decode and decode");
        }
        request.erasures = io::read_erasures(*erasures, request.base().metric());
        request.radius =
            (request.base().minimum_distance() - 1 - erasures->blame([&] { return request.erased(); })) / 2;
    }
    if (const std::optional<io::Value> reply = value.find("reply");
        reply && request.operation == Operation::unique_decode) {
        request.wants_word = reply->choice({"message", "word"}) == 1;
    }
}

} // namespace

Tower cached_tower(const io::Value& field) {
    return remembered(std::pair(engine(), io::compact(io::to_json(field))), [&] { return io::read_tower(field); });
}

std::shared_ptr<const Code> cached_code(const io::Value& code) {
    return remembered(std::pair(engine(), io::compact(io::to_json(code))),
                      [&] { return std::make_shared<const Code>(io::read_code(code)); });
}

Request read_request(const io::Value& value) {
    const Operation operation = all_operations()[value.at("op").choice(operation_names())];
    const std::shared_ptr<const Code> code = takes_code(operation) ? cached_code(value.at("code")) : nullptr;
    if (takes_subcode(operation) && !code->subcode) {
        value.at("code").fail("this operation needs a code with a \"subcode\"");
    }
    const Tower tower = code ? code->base().tower() : cached_tower(value.at("field"));
    const std::size_t radius = code ? code->base().unique_radius() : 0;
    Request request{operation, tower, code, 1, radius, read_operands(value, operation, tower.field(), code.get())};
    read_erasures_and_reply(request, value);
    if (takes_s(operation)) {
        read_s_and_radius(request, value);
    }
    return request;
}

std::string request_text(const Request& request) {
    // A long code is most of a request, and a run asks about it thousands of times.
    const std::string setting =
        request.code ? remembered(request.code, [&] { return "\"code\":" + io::compact(io::to_json(*request.code)); })
                     : "\"field\":" + io::compact(io::to_json(request.tower));
    std::string text = concat(R"({"op":")", name_of(request.operation), "\",", setting);
    const auto add = [&](const char* key, const Json& value) { text += concat(",\"", key, "\":", io::compact(value)); };
    if (takes_radius(request.operation) || request.operation == Operation::interpolate) {
        add("s", request.s);
    }
    if (takes_radius(request.operation)) {
        add("radius", request.radius);
    }
    operands::for_each(
        request.operands, [&](const char* key, const auto& member) { add(key, io::to_json(member)); },
        [&](const char* key, std::int64_t i) { add(key, i); },
        [&](const char* key, bool left) { add(key, left ? "left" : "right"); });
    if (!request.erasures.empty()) {
        add("erasures", io::to_json(request.erasures));
    }
    if (request.wants_word) {
        add("reply", "word");
    }
    return text + "}";
}

Word Request::encode(const Vector& message) const { return codeword_for(operation, *code, message); }

std::size_t Request::erased() const { return rank_of(*code, erasures); }

const std::vector<std::size_t>& Request::error_ranks(const Vector& message) const {
    std::vector<std::size_t>& ranks = known_ranks[message];
    if (ranks.empty()) {
        const Word error = word() - encode(message);
        ranks = erasures.empty() ? base().metric().ranks(error) : residual_ranks(base().metric(), erasures, error);
    }
    return ranks;
}

std::size_t Request::distance_to(const Vector& message) const {
    const std::vector<std::size_t>& ranks = error_ranks(message);
    return std::accumulate(ranks.begin(), ranks.end(), std::size_t{0});
}

bool Request::may_be_sent(const Vector& message) const {
    return !takes_subcode(operation) || code->subcode->contains(message);
}

bool Request::is_near(const Vector& message) const { return distance_to(message) <= radius && may_be_sent(message); }

bool Request::leaves_no_room(const Vector& message) const {
    return distance_to(message) + radius + erased() < base().minimum_distance();
}

TypedCase::TypedCase(Case instance) : Case(std::move(instance)) {
    try {
        typed = read_request(io::parse(request, "request"));
    } catch (const InputError&) {
        return;
    }
    for (const io::Value& message : io::parse(planted, "planted").items()) {
        typed->planted.push_back(
            io::read_vector(message, typed->field(), typed->code ? typed->base().k() : 0, "the message"));
    }
}

TypedCase::TypedCase(Request made, std::string name, std::string aim)
    : Case{std::move(name),
           made.operation,
           true,
           std::string(statement_of(made.operation, made.code && is_folded(*made.code))),
           std::move(aim),
           request_text(made),
           io::compact(io::to_json(made.planted))},
      typed(std::move(made)) {
    typed->known_ranks.clear();
}

void ask_as_declared(const Capabilities& capabilities, TypedCase& instance) {
    if (capabilities.corrected_word && instance.operation == Operation::unique_decode && instance.typed &&
        !instance.typed->wants_word) {
        instance.typed->wants_word = true;
        instance.request.insert(instance.request.size() - 1, R"(,"reply":"word")");
    }
}

Json correction_json(const std::optional<Correction>& correction) {
    return correction ? Json{{"word", io::to_json(correction->word)}, {"errors", correction->errors}}
                      : Json::object({{"word", nullptr}});
}

Json space_json(const std::optional<Space>& space) {
    if (!space) {
        return {};
    }
    return {{"coordinates", space->twisted ? "twisted" : "message"},
            {"offset", io::to_json(space->offset)},
            {"basis", io::to_json(space->basis)}};
}

Vector read_message(const io::Value& value, const EvaluationCode& code) {
    const SkewPolynomial f(code.tower(), io::read_vector(value, code.field()));
    if (f.coefficients().size() > code.k()) {
        value.fail(concat("this is no message: its degree is ", f.degree(), ", and k = ", code.k()));
    }
    return f.padded(code.k());
}

std::optional<Space> read_reply_space(const io::Value& value, const EvaluationCode& code) {
    if (value.is_null()) {
        return std::nullopt;
    }
    const std::optional<io::Value> coordinates = value.find("coordinates");
    Space space{
        read_message(value.at("offset"), code), {}, coordinates && coordinates->choice({"message", "twisted"}) == 1};
    for (const io::Value& direction : value.at("basis").items()) {
        space.basis.push_back(read_message(direction, code));
    }
    return space;
}

List read_list(const io::Value& reply, const Request& request) {
    const EvaluationCode& code = request.base();
    if (request.operation == Operation::unique_decode) {
        return reply.at("message").is_null() ? List() : List{{read_message(reply.at("message"), code)}};
    }
    List list;
    const std::vector<io::Value> entries = reply.at("list").items();
    const bool with_distances = !entries.empty() && entries.front().is_object() && entries.front().find("distance");
    for (const io::Value& entry : entries) {
        list.messages.push_back(read_message(entry.is_object() ? entry.at("message") : entry, code));
        if (with_distances) {
            list.distances.push_back(entry.at("distance").number());
        }
    }
    list.complete = !reply.find("complete") || reply.at("complete").boolean();
    if (!list.complete) {
        list.space = read_reply_space(reply.at("space"), code);
    }
    return list;
}

} // namespace sumrank::conform
