#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/io/number.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <nlohmann/json.hpp>

#include "audit/check.hpp"
#include "audit/embedded.hpp"

namespace sumrank::audit {
namespace {

const std::vector<std::string_view>& outcome_names() {
    static const std::vector<std::string_view> names{"passed", "counterexample", "error"};
    return names;
}

void enforce_witness_length(const io::Value& value, std::size_t length) {
    value.blame([&] { limits::enforce("a length in a witness", length, limits::witness_length); });
}

/// Reads an entry as the type of its counterpart in an example.
struct EntryReader {
    const io::Value& value;
    const Case& so_far;

    [[nodiscard]] Field field() const {
        return value.blame([&] { return so_far.tower().field(); });
    }

    Case::Value operator()(std::int64_t /*example*/) const {
        const Integer number = io::read_integer(value);
        if (abs(number) > std::numeric_limits<std::int64_t>::max()) {
            value.fail("expected a 64-bit integer");
        }
        return number.convert_to<std::int64_t>();
    }
    Case::Value operator()(const Case::Sizes& /*example*/) const {
        Case::Sizes sizes;
        enforce_witness_length(value, value.size());
        for (const io::Value& item : value.items()) {
            enforce_witness_length(item, sizes.emplace_back(item.number()));
        }
        return sizes;
    }
    Case::Value operator()(const Fraction& /*example*/) const {
        return value.blame([&] { return io::parse_fraction(value.text()); });
    }
    Case::Value operator()(const Element& /*example*/) const { return io::read_element(value, field()); }
    Case::Value operator()(const Vector& /*example*/) const {
        enforce_witness_length(value, value.size());
        return io::read_vector(value, field());
    }
    Case::Value operator()(const std::vector<Vector>& /*example*/) const {
        enforce_witness_length(value, value.size());
        for (const io::Value& item : value.items()) {
            enforce_witness_length(item, item.size());
        }
        return io::read_vectors(value, field());
    }
    Case::Value operator()(const EvaluationCode& /*example*/) const { value.fail("a code is named \"code\""); }
};

/// The generator's least and greatest case. Between them they have every entry that its checks read.
std::array<Case, 2> examples_of(const Generator& generator) {
    constexpr std::size_t shape_choices = 64;
    gen::Choices least(gen::Tape{});
    gen::Choices greatest(gen::Tape{std::vector(shape_choices, std::numeric_limits<std::uint64_t>::max()), {}});
    return {generator.draw(least, Depth::quick), generator.draw(greatest, Depth::quick)};
}

Case read_case(const io::Value& value, const Generator& generator) {
    const std::array<Case, 2> examples = examples_of(generator);
    std::map<std::string_view, const Case::Value*> types;
    std::vector<std::string_view> keys;
    if (examples[0].has_tower() && !examples[0].has("code")) {
        keys.emplace_back("field");
    }
    for (const Case& example : examples) {
        for (const auto& [name, entry] : example.entries()) {
            if (types.emplace(name, &entry).second) {
                keys.emplace_back(name);
            }
        }
    }
    value.allow_keys(keys);

    Case input;
    if (const std::optional<io::Value> code = value.find("code")) {
        const io::CodeFile file = io::read_code(*code);
        enforce_witness_length(*code, file.base().N());
        input = std::visit([](const auto& family) { return Case(family); }, file.code);
    } else if (const std::optional<io::Value> field = value.find("field")) {
        input = Case(io::read_tower(*field));
    }
    for (const std::string_view name : keys) {
        if (const std::optional<io::Value> member = value.find(name); member && name != "code" && name != "field") {
            input.set(std::string(name), std::visit(EntryReader{*member, input}, *types.at(name)));
        }
    }
    return input;
}

struct EntryWriter {
    io::Json operator()(std::int64_t number) const { return number; }
    io::Json operator()(const Case::Sizes& sizes) const { return sizes; }
    io::Json operator()(const Fraction& fraction) const { return concat(fraction); }
    template <class T> io::Json operator()(const T& value) const { return io::to_json(value); }
};

} // namespace

Engine engine_named_in(const io::Value& file) {
    const std::optional<io::Value> named = file.find("engine");
    return named ? static_cast<Engine>(named->choice({name(Engine::literal), name(Engine::fast)})) : Engine::fast;
}

Witness read_witness(const io::Value& file) {
    io::require_kind(file, witness_kind);
    file.allow_keys({"format", "kind", "statement", "check", "input", "outcome", "explanation", "stored_as", "position",
                     "shrinks", "engine"});
    const io::Value name = file.at("check");
    const Check& check = *name.blame([&] { return &find_check(name.text()); });
    Witness witness{check.name, read_case(file.at("input"), check.generator)};
    if (const std::optional<io::Value> outcome = file.find("outcome")) {
        witness.outcome = static_cast<Outcome>(outcome->choice(outcome_names()));
    }
    if (const std::optional<io::Value> explanation = file.find("explanation")) {
        for (const io::Value& line : explanation->items()) {
            witness.explanation.push_back(line.text());
        }
    }
    if (const std::optional<io::Value> position = file.find("position")) {
        witness.position = position->number();
    }
    if (const std::optional<io::Value> shrinks = file.find("shrinks")) {
        witness.shrinks = shrinks->number();
    }
    witness.engine = engine_named_in(file);
    return witness;
}

io::Json to_json(const Witness& witness) {
    io::Json input = io::Json::object();
    if (witness.input.has_tower() && !witness.input.has("code")) {
        input["field"] = io::to_json(witness.input.tower());
    }
    for (const auto& [key, value] : witness.input.entries()) {
        input[key] = std::visit(EntryWriter(), value);
    }
    io::Json json{{"format", io::format_version},
                  {"kind", witness_kind},
                  {"statement", ledger().owner(witness.check).id},
                  {"check", witness.check},
                  {"input", input},
                  {"outcome", outcome_names().at(static_cast<std::size_t>(witness.outcome))},
                  {"explanation", witness.explanation},
                  {"engine", name(witness.engine)}};
    if (witness.stored_as.empty()) {
        json["position"] = witness.position;
        json["shrinks"] = witness.shrinks;
    } else {
        json["stored_as"] = witness.stored_as;
    }
    return json;
}

std::vector<Witness> stored_witnesses() {
    std::vector<Witness> witnesses;
    for (const auto& [name, contents] : witness_files()) {
        witnesses.push_back(read_witness(io::parse(contents, std::string(name))));
        witnesses.back().stored_as = name;
    }
    return witnesses;
}

} // namespace sumrank::audit
