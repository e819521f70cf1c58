#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <nlohmann/json.hpp>

namespace sumrank::io {
namespace {

void refuse_keys_of_other_family(const Value& value, const std::vector<std::string_view>& keys, const char* hint) {
    for (const std::string_view key : keys) {
        if (const std::optional<Value> member = value.find(key)) {
            member->fail(concat("unknown key \"", key, "\" for this family: ", hint));
        }
    }
}

/// Before any element is read, so that an oversize code is refused at once.
void enforce_code_size(const Value& value, std::size_t elements, const Field& field) {
    value.blame([&] { enforce_word_limits(elements, field.degree()); });
}

LrsCode read_lrs(const Value& value) {
    refuse_keys_of_other_family(value, {"gamma", "lambda", "eta"}, "an LRS code has \"beta\" instead");
    const Value a = value.at("a");
    const Value beta = value.at("beta");
    const std::size_t k = value.at("k").number();
    const std::optional<Value> u = value.find("subfield_degree");
    if (u && u->number() == 0) {
        u->fail("subfield_degree must be positive");
    }
    const Tower tower = read_tower(value.at("field"));
    std::size_t points = 0;
    for (const Value& block : beta.items()) {
        points += block.size();
    }
    enforce_code_size(beta, points, tower.field());
    enforce_code_size(a, a.size(), tower.field());
    EvaluationPair pair{read_vector(a, tower.field()), read_vectors(beta, tower.field())};
    return value.blame([&] { return LrsCode(tower, pair, k, u ? std::optional(u->number()) : std::nullopt); });
}

FlrsCode read_flrs(const Value& value) {
    refuse_keys_of_other_family(value, {"beta", "subfield_degree"},
                                R"(an FLRS code has "gamma", "lambda" and "eta" instead)");
    const Value a = value.at("a");
    const Value gamma = value.at("gamma");
    const std::size_t lambda = value.at("lambda").number();
    const std::size_t eta = value.at("eta").number();
    const std::size_t k = value.at("k").number();
    const Tower tower = read_tower(value.at("field"));
    enforce_code_size(a, a.size(), tower.field());
    return value.blame([&] {
        return FlrsCode(tower, read_vector(a, tower.field()), read_element(gamma, tower.field()), lambda, eta, k);
    });
}

Json shared_members(const char* family, const EvaluationCode& code) {
    return {{"format", format_version},
            {"family", family},
            {"field", to_json(code.tower())},
            {"k", code.k()},
            {"a", to_json(code.pair().a)}};
}

} // namespace

const EvaluationCode& CodeFile::base() const {
    return *std::visit([](const EvaluationCode& either) { return &either; }, code);
}

std::string_view CodeFile::family() const { return std::holds_alternative<LrsCode>(code) ? "lrs" : "flrs"; }

CodeFile read_code(const Value& value) {
    require_kind(value, "code");
    value.allow_keys({"format", "family", "field", "k", "a", "beta", "subfield_degree", "gamma", "lambda", "eta",
                      "subcode", "summary"});
    const bool folded = value.at("family").choice({"lrs", "flrs"}) == 1;
    CodeFile file = folded ? CodeFile{read_flrs(value)} : CodeFile{read_lrs(value)};
    if (const std::optional<Value> subcode = value.find("subcode"); subcode && !subcode->is_null()) {
        file.subcode = std::make_shared<const Subcode>(read_subcode(*subcode, file.code));
    }
    return file;
}

Json to_json(const LrsCode& code) {
    Json json = shared_members("lrs", code);
    json["beta"] = to_json(code.pair().beta);
    json["subfield_degree"] = code.subfield_degree();
    return json;
}

Json to_json(const FlrsCode& code) {
    Json json = shared_members("flrs", code);
    json["gamma"] = to_json(code.gamma());
    json["lambda"] = code.lambda();
    json["eta"] = code.eta();
    return json;
}

Json to_json(const CodeFile& file) {
    Json json = std::visit([](const auto& code) { return to_json(code); }, file.code);
    if (file.subcode) {
        json["subcode"] = to_json(*file.subcode);
    }
    return json;
}

} // namespace sumrank::io
