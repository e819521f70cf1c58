#include <sumrank/io/algebra_json.hpp>
#include <sumrank/io/code_file.hpp>
#include <sumrank/io/subcode_json.hpp>

#include <nlohmann/json.hpp>

#include "io/elements/element_reader.hpp"
#include "io/strict/readers.hpp"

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

bool is_set(const Value& value, std::string_view key) { return value.find(key) && value.at(key).boolean(); }

/// A file with "roots" or "zero_point" holds the points and multipliers of a Reed–Solomon code.
EncodedCode read_reed_solomon(const Value& value, const Tower& tower, const EvaluationPair& pair, std::size_t k) {
    const auto is_one_point = [](const Vector& block) { return block.size() == 1; };
    if (tower.degree() != 1 || !std::all_of(pair.beta.begin(), pair.beta.end(), is_one_point)) {
        value.fail(R"("roots" and "zero_point" are for a Reed-Solomon code, where σ = 1 and each block has one point)");
    }
    const std::optional<Value> roots = value.find("roots");
    if (!roots) {
        return generalized_reed_solomon_code(tower.field(), pair.a, flatten(pair.beta), k);
    }
    roots->allow_keys({"first", "step"});
    EncodedCode cyclic = cyclic_reed_solomon_code(tower.field(), pair.a.size(), k,
                                                  {roots->at("first").number(), roots->at("step").number()});
    if (cyclic.code.pair().a != pair.a || cyclic.code.pair().beta != pair.beta) {
        roots->fail(R"(these roots do not give the file's "a" and "beta": make the code again with --first-root)");
    }
    return cyclic;
}

CodeFile read_lrs(const Value& value, const Conventions* pasted) {
    refuse_keys_of_other_family(value, {"gamma", "lambda", "eta"}, "an LRS code has \"beta\" instead");
    const Value a = value.at("a");
    const Value beta = value.at("beta");
    const std::size_t k = value.at("k").number();
    const std::optional<Value> u = value.find("subfield_degree");
    if (u && u->number() == 0) {
        u->fail("subfield_degree must be positive");
    }
    const Tower tower = detail::read_tower(value.at("field"), pasted);
    enforce_code_size(beta, detail::inner_size(beta), tower.field());
    enforce_code_size(a, a.size(), tower.field());
    const auto reader = [&] { return detail::ElementReader(tower.field(), value, pasted); };
    EvaluationPair pair{reader().vector(a), reader().vectors(beta)};
    EncodedCode read = value.blame([&] {
        return value.find("roots") || is_set(value, "zero_point")
                   ? read_reed_solomon(value, tower, pair, k)
                   : EncodedCode{LrsCode(tower, pair, k, u ? std::optional(u->number()) : std::nullopt), {}};
    });
    read.encoding.systematic = is_set(value, "systematic");
    return {std::move(read.code), nullptr, std::move(read.encoding)};
}

FlrsCode read_flrs(const Value& value, const Conventions* pasted) {
    refuse_keys_of_other_family(value, {"beta", "subfield_degree", "systematic", "roots", "zero_point"},
                                R"(an FLRS code has "gamma", "lambda" and "eta" instead)");
    const Value a = value.at("a");
    const Value gamma = value.at("gamma");
    const std::size_t lambda = value.at("lambda").number();
    const std::size_t eta = value.at("eta").number();
    const std::size_t k = value.at("k").number();
    const Tower tower = detail::read_tower(value.at("field"), pasted);
    enforce_code_size(a, a.size(), tower.field());
    const auto reader = [&] { return detail::ElementReader(tower.field(), value, pasted); };
    return value.blame([&] { return FlrsCode(tower, reader().vector(a), reader().element(gamma), lambda, eta, k); });
}

Json shared_members(const char* family, const EvaluationCode& code) {
    return {{"format", format_version},
            {"family", family},
            {"field", to_json(code.tower())},
            {"k", code.k()},
            {"a", to_json(code.pair().a)}};
}

} // namespace

CodeFile detail::read_either_family(const Value& value, const Conventions* pasted) {
    require_kind(value, "code");
    value.allow_keys({"format", "family", "field", "k", "a", "beta", "subfield_degree", "gamma", "lambda", "eta",
                      "subcode", "systematic", "roots", "zero_point", "summary"});
    const bool folded = value.at("family").choice({"lrs", "flrs"}) == 1;
    CodeFile file = folded ? CodeFile{read_flrs(value, pasted)} : read_lrs(value, pasted);
    if (const std::optional<Value> subcode = value.find("subcode"); subcode && !subcode->is_null()) {
        if (file.encoding != Encoding{}) {
            subcode->fail(R"(a subcode restricts the polynomial, so it goes with no "systematic", "roots" or point 0)");
        }
        file.subcode = std::make_shared<const Subcode>(read_subcode(*subcode, file.code));
    }
    return file;
}

Word CodeFile::encode(const Vector& message) const {
    const auto* const lrs = std::get_if<LrsCode>(&code);
    return base().encode(lrs != nullptr ? polynomial_of(*lrs, encoding, message) : message);
}

const EvaluationCode& CodeFile::base() const {
    return *std::visit([](const EvaluationCode& either) { return &either; }, code);
}

std::string_view CodeFile::family() const { return std::holds_alternative<LrsCode>(code) ? "lrs" : "flrs"; }

CodeFile read_code(const Value& value) { return detail::read_either_family(value, nullptr); }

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
    // Each of these is written only where it is needed, and a release that does not know it refuses the file.
    if (const std::optional<Element>& shift = file.encoding.shift) {
        json["a"] = to_json(file.base().pair().a - Vector(file.base().blocks(), *shift));
        json["zero_point"] = true;
    }
    if (const auto& roots = file.encoding.roots) {
        json["roots"] = {{"first", roots->first}, {"step", roots->step}};
    }
    if (file.encoding.systematic) {
        json["systematic"] = true;
    }
    if (file.subcode) {
        json["subcode"] = to_json(*file.subcode);
    }
    return json;
}

} // namespace sumrank::io
