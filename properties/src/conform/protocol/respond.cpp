#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

/// For each operation in order, whether its function is set.
std::vector<bool> functions_set(const Implementation& all) {
    const auto set = [](const auto&... functions) { return std::vector<bool>{static_cast<bool>(functions)...}; };
    return set(all.field_add, all.field_multiply, all.field_invert, all.sigma, all.skew_multiply, all.skew_divide,
               all.operator_power, all.evaluate, all.lagrange, all.weight, all.encode, all.interpolate, all.solve,
               all.candidates, all.unique_decode || all.unique_decode_erased || all.correct,
               all.decode || all.decode_erased, all.subcode_contains, all.subcode_encode, all.subcode_decode);
}

Json hello_of(const Implementation& implementation) {
    Json hello{{"format", protocol_format}, {"operations", Json::array()}, {"validates", false}};
    const std::vector<bool> set = functions_set(implementation);
    for (const Operation operation : all_operations()) {
        if (set[static_cast<std::size_t>(operation)]) {
            hello["operations"].push_back(name_of(operation));
        }
    }
    if (implementation.correct && !implementation.unique_decode && !implementation.unique_decode_erased) {
        hello["corrected_word"] = true;
    }
    for (const auto& [key, value] : io::parse(implementation.capabilities, "capabilities").members()) {
        hello[key] = io::to_json(value);
    }
    return hello;
}

Json member(const char* key, Json value) { return Json::object({{key, std::move(value)}}); }

Json list_json(const List& list) {
    Json reply{{"list", Json::array()}, {"complete", list.complete}};
    for (std::size_t i = 0; i < list.messages.size(); ++i) {
        reply["list"].push_back(member("message", io::to_json(list.messages[i])));
        if (i < list.distances.size()) {
            reply["list"].back()["distance"] = list.distances[i];
        }
    }
    if (!list.complete) {
        reply["space"] = space_json(list.space);
    }
    return reply;
}

Json encode_batch(const Implementation& it, const Request& request) {
    const Subcode& subcode = *request.code->subcode;
    Json reply = member("messages", Json::array());
    for (const Vector& information : request.as<operands::Information>().batch) {
        if (information.size() != subcode.information_length() ||
            !std::all_of(information.begin(), information.end(),
                         [alphabet = subcode.alphabet()](const Element& x) { return alphabet.contains(x); })) {
            throw InputError(
                concat("information is ", subcode.information_length(), " symbols of ", subcode.alphabet()));
        }
        const Vector message = it.subcode_encode(*request.code, information);
        reply["messages"].push_back(io::to_json(message));
        if (it.subcode_information) {
            reply["recovered"].push_back(io::to_json(it.subcode_information(*request.code, message)));
        }
    }
    return reply;
}

template <class Function> const Function& offered(const Function& function, const char* name) {
    return function ? function : throw Unsupported(concat(name, " is not offered"));
}

Json decode_uniquely(const Implementation& it, const Request& request) {
    const Code& code = *request.code;
    if (request.wants_word) {
        return correction_json(offered(it.correct, "the corrected word")(code, request.word(), request.erasures));
    }
    const std::optional<Vector> message =
        it.unique_decode && request.erasures.empty()
            ? it.unique_decode(code, request.word())
            : offered(it.unique_decode_erased, "unique_decode_erased")(code, request.word(), request.erasures);
    return member("message", message ? io::to_json(*message) : Json());
}

List decode_to_list(const Implementation& it, const Request& request) {
    const Code& code = *request.code;
    return it.decode && request.erasures.empty()
               ? it.decode(code, request.word(), request.s, request.radius)
               : offered(it.decode_erased, "decode_erased")(code, request.word(), request.erasures, request.s,
                                                            request.radius);
}

Json answer_about_code(const Implementation& it, const Request& request) {
    using enum Operation;
    const Code& code = *request.code;
    if (is_stage(request.operation) && code.encoding.shift) {
        throw Unsupported("the stages of the paper's decoder are not defined at the point 0");
    }
    switch (request.operation) {
    case weight:
        return member("weight", it.weight(code, request.word()));
    case encode:
        return member("word", io::to_json(it.encode(code, request.as<operands::Message>().message)));
    case interpolate:
        return member("Q", io::to_json(it.interpolate(code, request.word(), request.s)));
    case solve:
        return member("space", space_json(it.solve(code, request.as<operands::KeyEquation>().Q)));
    case candidates:
        return member("space", space_json(it.candidates(code, request.word(), request.s, request.radius)));
    case unique_decode:
        return decode_uniquely(it, request);
    case decode:
        return list_json(decode_to_list(it, request));
    case subcode_contains:
        return member("member", it.subcode_contains(code, request.as<operands::Message>().message));
    case subcode_encode:
        return encode_batch(it, request);
    default:
        return list_json(it.subcode_decode(code, request.word(), request.s, request.radius));
    }
}

Json answer_about_field(const Implementation& it, const Request& request) {
    using enum Operation;
    const Tower& tower = request.tower;
    const auto value = [](const Element& x) { return member("value", io::to_json(x)); };
    switch (request.operation) {
    case field_add:
    case field_multiply: {
        const auto& [x, y] = request.as<operands::Two>();
        return value(request.operation == field_add ? it.field_add(x, y) : it.field_multiply(x, y));
    }
    case field_invert:
        return value(it.field_invert(request.as<operands::One>().x));
    case sigma:
        return value(it.sigma(tower, request.as<operands::Sigma>().x, request.as<operands::Sigma>().i));
    case skew_multiply: {
        const auto& [f, g] = request.as<operands::Product>();
        return member("product", io::to_json(it.skew_multiply(tower, f, g)));
    }
    case skew_divide: {
        const auto& [f, g, left] = request.as<operands::Quotient>();
        const Division division = it.skew_divide(tower, f, g, left);
        return {{"quotient", io::to_json(division.quotient)}, {"remainder", io::to_json(division.remainder)}};
    }
    case operator_power: {
        const auto& [a, i, b] = request.as<operands::Power>();
        return value(it.operator_power(tower, a, i, b));
    }
    case evaluate: {
        const auto& [f, b, a] = request.as<operands::Evaluation>();
        return value(it.evaluate(tower, f, b, a));
    }
    default:
        const auto& [pair, values] = request.as<operands::Values>();
        return member("f", io::to_json(it.lagrange(tower, pair, values)));
    }
}

} // namespace

Json answer(const Implementation& implementation, const Request& request) {
    if (!functions_set(implementation)[static_cast<std::size_t>(request.operation)]) {
        throw Unsupported(concat(name_of(request.operation), " is not offered"));
    }
    return takes_code(request.operation) ? answer_about_code(implementation, request)
                                         : answer_about_field(implementation, request);
}

std::string respond(const Implementation& implementation, const std::string& request) {
    Json reply = member("id", nullptr);
    try {
        const io::Value value = io::parse(request, "request");
        reply["id"] = value.find("id") ? io::to_json(value.at("id")) : Json();
        reply.update(value.at("op").text() == "hello" ? hello_of(implementation)
                                                      : answer(implementation, read_request(value)));
    } catch (const Unsupported& refusal) {
        reply["unsupported"] = refusal.what();
    } catch (const LimitExceeded& refusal) {
        reply["unsupported"] = refusal.what();
    } catch (const InputError& refusal) {
        reply["error"] = refusal.what();
    }
    return io::compact(reply);
}

std::unique_ptr<Subject> in_process(Implementation implementation) {
    return in_process([implementation = std::move(implementation)](const std::string& request) {
        return respond(implementation, request);
    });
}

} // namespace sumrank::conform
