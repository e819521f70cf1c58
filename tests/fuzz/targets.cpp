#include "targets.hpp"

#include <sumrank/audit/witness.hpp>
#include <sumrank/conform/implementation.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/io/number.hpp>

#include <nlohmann/json.hpp>

#include <map>

namespace sumrank::fuzz {
namespace {

void expect(bool holds, const char* property) {
    if (!holds) {
        throw std::logic_error(property);
    }
}

/// The result of `read`, unless it refuses its input.
template <class Read> auto attempt(const Read& read) -> std::optional<decltype(read())> {
    try {
        return read();
    } catch (const InputError&) {
        return std::nullopt;
    }
}

/// nlohmann-json's own parser is the oracle for strict JSON, except where it loses or drops something.
void compare_with_strict_parser(std::string_view bytes, const std::optional<io::Json>& ours) {
    bool comparable = bytes.find('\0') == std::string_view::npos && bytes.find("-0") == std::string_view::npos;
    std::vector<std::string> keys;
    const auto watch = [&](int depth, io::Json::parse_event_t event, io::Json& value) {
        if (event == io::Json::parse_event_t::key) {
            comparable = comparable && std::count(keys.begin(), keys.end(), value.get<std::string>()) == 0;
            keys.push_back(value);
        }
        comparable = comparable && !value.is_number_float() && depth < static_cast<int>(limits::nesting);
        return true;
    };
    const io::Json strict = io::Json::parse(bytes, watch, false);
    expect(!comparable || strict.is_discarded() || (ours && *ours == strict), "strict JSON is read as it is elsewhere");
}

bool fuzz_document(std::string_view bytes) {
    const auto json = attempt([&] { return io::to_json(io::parse(bytes, "fuzz")); });
    compare_with_strict_parser(bytes, json);
    expect(!json || io::to_json(io::parse(io::pretty(*json), "again")) == *json, "a document is read back");
    return json.has_value();
}

bool fuzz_element(std::string_view bytes) {
    static const std::vector<Field> fields{Field::with_default_modulus(3, 6), Field::with_default_modulus(2, 70),
                                           Field::with_default_modulus(9223372036854775783U, 2)};
    const auto fraction = attempt([&] { return io::parse_rational(bytes); });
    expect(!fraction || bytes.size() > 100 || io::parse_rational(io::fraction_text(*fraction)) == *fraction,
           "a fraction is read back");
    bool accepted = false;
    for (const Field& field : fields) {
        const auto x = attempt([&] { return io::read_element(io::parse(bytes, "fuzz"), field); });
        expect(!x || io::read_element(io::to_value(io::to_json(*x), "again"), field) == *x, "an element is read back");
        accepted = accepted || x;
    }
    return accepted;
}

bool fuzz_code(std::string_view bytes) {
    const auto json = attempt([&] { return io::to_json(io::read_code(io::parse(bytes, "fuzz"))); });
    expect(!json || io::to_json(io::read_code(io::to_value(*json, "again"))) == *json, "a code is read back");
    return json.has_value();
}

bool fuzz_word(std::string_view bytes) {
    static const io::CodeFile file = io::read_code(
        io::parse("{family: lrs, field: {p: 3, modulus: 17}, k: 2, a: [1, 3], beta: [[1, 3], [1]]}", "built in"));
    const auto message = attempt([&] { return io::read_message_file(io::parse(bytes, "fuzz"), file); });
    const auto word = attempt([&] { return io::read_word_file(io::parse(bytes, "fuzz"), file.base()); });
    // These throw on anything that a reader should not have let through.
    if (message) {
        file.base().require_message(*message);
    }
    if (word) {
        file.base().metric().require_word(*word);
    }
    return message || word;
}

bool fuzz_witness(std::string_view bytes) {
    const auto witness = attempt([&] { return audit::replay(audit::read_witness(io::parse(bytes, "fuzz"))); });
    expect(!witness || witness->outcome != audit::Outcome::error, "no input breaks a check");
    return witness.has_value();
}

bool fuzz_request(std::string_view bytes) {
    static const conform::Implementation reference = conform::reference_implementation(256);
    const io::Json reply = io::Json::parse(conform::respond(reference, std::string(bytes)));
    return !reply.contains("error") && !reply.contains("unsupported");
}

} // namespace

bool run_target(std::string_view name, std::string_view bytes) {
    static const std::map<std::string_view, bool (*)(std::string_view)> targets{
        {"document", fuzz_document}, {"element", fuzz_element}, {"code", fuzz_code},
        {"word", fuzz_word},         {"witness", fuzz_witness}, {"request", fuzz_request}};
    return targets.at(name)(bytes);
}

} // namespace sumrank::fuzz
