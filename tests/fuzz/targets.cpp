#include "targets.hpp"

#include <sumrank/audit/output.hpp>
#include <sumrank/audit/witness.hpp>
#include <sumrank/conform/implementation.hpp>
#include <sumrank/conform/run.hpp>
#include <sumrank/conform/vectors.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/io/erasures_json.hpp>
#include <sumrank/io/number.hpp>
#include <sumrank/io/pasted.hpp>
#include <sumrank/io/script.hpp>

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
    const auto pasted = attempt([&] { return io::to_json(io::read_code(io::parse_pasted(bytes, "fuzz"))); });
    expect(!json || pasted == json, "a plain code is read the same when pasted");
    expect(!pasted || io::to_json(io::read_code(io::to_value(*pasted, "again"))) == *pasted, "a code is read back");
    return pasted.has_value();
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
    const SumRankMetric& metric = file.base().metric();
    const auto erasures = attempt([&] { return io::to_json(io::read_erasures(io::parse(bytes, "fuzz"), metric)); });
    expect(!erasures || io::to_json(io::read_erasures(io::to_value(*erasures, "again"), metric)) == *erasures,
           "erasures are read back");
    return message || word || erasures;
}

/// Whether the text is a message or a word of this code, under these conventions.
bool paste(std::string_view bytes, const io::CodeFile& file, const io::Conventions& conventions, bool as_plain) {
    const EvaluationCode& code = file.base();
    const auto pasted = attempt([&] { return io::parse_pasted(bytes, "fuzz", conventions); });
    const auto message = pasted ? attempt([&] { return io::read_message_file(*pasted, file); }) : std::nullopt;
    const auto word = pasted ? attempt([&] { return io::read_word_file(*pasted, code); }) : std::nullopt;
    if (message) {
        code.require_message(*message);
    }
    if (word) {
        code.metric().require_word(*word);
        const std::string script = io::script(static_cast<io::System>(bytes.size() % 3), code.field(), "", "y", *word);
        expect(io::read_word_file(io::parse_pasted(script, "again"), code) == *word, "a printed word is read back");
    }
    const auto erased = pasted ? attempt([&] { return io::read_erased_word(*pasted, code); }) : std::nullopt;
    expect(!word || (erased && erased->word == *word && erased->positions.empty()), "a whole word has no erasures");
    // Only pasted text is held to the field that its comments name, and only there is x a lost symbol.
    if (as_plain && (!pasted || pasted->fields.empty())) {
        const auto plain_message = attempt([&] { return io::read_message_file(io::parse(bytes, "fuzz"), file); });
        const auto plain_word = attempt([&] { return io::read_word_file(io::parse(bytes, "fuzz"), code); });
        expect(
            (!plain_message || plain_message == message) &&
                (!plain_word || plain_word == word || (!word && bytes.find_first_of("xX\\") != std::string_view::npos)),
            "plain input is read the same when pasted");
    }
    return message || erased;
}

bool fuzz_pasted(std::string_view bytes) {
    const auto code = [](std::string_view text) { return io::read_code(io::parse(text, "built in")); };
    static const std::vector<io::CodeFile> files{
        code("{family: lrs, field: {p: 3, modulus: 137}, k: 3, a: [1, 3], beta: [[1, 3, 9], [1, 3, 9]]}"),
        code("{family: lrs, field: {p: 3, modulus: 10}, k: 1, a: [1, 4], beta: [[1], [1]]}"),
        code("{family: lrs, field: {p: 2, modulus: 91, base_degree: 2}, k: 2, a: [1], beta: [[1, 2]]}"),
        code("{family: lrs, field: {p: 7, modulus: 7}, k: 3, a: [1, 2, 3], beta: [[1], [1], [1]]}"),
        code("{family: flrs, field: {p: 2, modulus: 0x20009}, k: 2, a: [1], gamma: 2, lambda: 3, eta: 2}")};
    bool accepted = false;
    for (const io::CodeFile& file : files) {
        accepted |= paste(bytes, file, {}, true);
        accepted |= paste(
            bytes, file,
            {.coefficients_highest_first = true, .transposed = true, .exponents = io::Exponents::linearized}, false);
        accepted |= paste(bytes, file, {.hex = io::ByteOrder::little_endian, .hex_bits = 17}, false);
    }
    return accepted;
}

bool fuzz_vectors(std::string_view bytes) {
    const auto read = [](std::string_view text) { return conform::read_vector_file(io::parse(text, "fuzz")); };
    const auto cases = attempt([&] { return read(bytes); });
    const auto written = cases ? attempt([&] { return conform::vector_file(*cases); }) : std::nullopt;
    expect(!written || conform::vector_file(read(*written)) == *written, "vectors are read back");
    return written.has_value();
}

/// Accepts a file of answers only if they are right.
bool fuzz_answers(std::string_view bytes) {
    static const std::vector<conform::Case> cases = [] {
        const std::string code =
            R"("code": {"family": "lrs", "field": {"p": 2, "modulus": [1, 1, 1], "base_degree": 1},)"
            R"("k": 1, "a": ["1"], "beta": [["1", "3"]], "subfield_degree": 2})";
        return std::vector<conform::Case>{
            {"encode/a", conform::Operation::encode, true, "", "",
             R"({"op": "encode", "message": ["3"], )" + code + "}"},
            {"decode/a", conform::Operation::decode, true, "", "",
             R"({"op": "decode", "s": 1, "radius": 0, "word": [["3", "2"]], )" + code + "}"}};
    }();
    const auto report = attempt(
        [&] { return conform::run(*conform::recorded_answers(bytes, "fuzz"), {.seeded_cases = 0, .vectors = cases}); });
    expect(!report || io::Json::accept(conform::json_report(*report)), "a report is JSON, whatever was answered");
    return report && report->passed();
}

bool fuzz_failure(std::string_view bytes) {
    const auto known = attempt([&] { return conform::read_known_failures(io::parse(bytes, "fuzz")); });
    const auto verdict = attempt([&] {
        const conform::SavedFailure saved = conform::read_failure_file(io::parse(bytes, "fuzz"));
        return conform::judge(saved.instance, saved.exchange);
    });
    return known || verdict;
}

bool fuzz_report(std::string_view bytes) {
    const auto report = attempt([&] { return audit::read_report(io::parse(bytes, "fuzz")); });
    if (report) {
        const io::Json json = audit::to_json(*report);
        expect(audit::to_json(audit::read_report(io::to_value(json, "again"))) == json, "a report is read back");
    }
    return report.has_value();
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
        {"document", fuzz_document}, {"element", fuzz_element}, {"code", fuzz_code},     {"word", fuzz_word},
        {"witness", fuzz_witness},   {"request", fuzz_request}, {"pasted", fuzz_pasted}, {"vectors", fuzz_vectors},
        {"answers", fuzz_answers},   {"failure", fuzz_failure}, {"report", fuzz_report}};
    return targets.at(name)(bytes);
}

} // namespace sumrank::fuzz
