#include <sumrank/io/number.hpp>
#include <sumrank/io/subcode_json.hpp>
#include <sumrank/io/text.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

namespace sumrank::io {
namespace {

/// The keys that ε can stand in for.
std::vector<std::string_view> parameter_keys(Construction construction) {
    if (construction == Construction::design) {
        return {"u", "t", "r"};
    }
    if (construction == Construction::dvir_lovett) {
        return {"d", "w", "degrees"};
    }
    return {"c", "t"};
}

decltype(SubcodeSpec::parameters) read_subcode_parameters(const Value& value, Construction construction) {
    if (construction == Construction::design) {
        const std::optional<Value> r = value.find("r");
        return DesignParameters{value.at("u").number(), value.at("t").number(), r ? r->number() : 1};
    }
    if (construction == Construction::monte_carlo) {
        return MonteCarloParameters{value.at("c").number(), value.at("t").number(), value.at("seed").number()};
    }
    DvirLovettParameters parameters{value.at("d").number(), value.at("w").number()};
    if (const std::optional<Value> degrees = value.find("degrees")) {
        for (const Value& e : degrees->items()) {
            parameters.degrees.push_back(e.number());
        }
    }
    return parameters;
}

} // namespace

Fraction parse_fraction(std::string_view text) {
    const Rational x = parse_rational(text);
    if (x.numerator() <= 0 || x.numerator() >= x.denominator()) {
        throw InputError(concat(io::quoted(text), " must be strictly between 0 and 1"));
    }
    if (x.denominator() >> 64U != 0) {
        throw LimitExceeded(concat(io::quoted(text), " has a denominator past the limit of 2^64 - 1"));
    }
    return {x.numerator().convert_to<std::uint64_t>(), x.denominator().convert_to<std::uint64_t>()};
}

Subcode read_subcode(const Value& value, const std::variant<LrsCode, FlrsCode>& code) {
    if (!value.find("construction")) { // a slip in that key is better named than reported as missing
        value.allow_keys({"construction", "s", "epsilon", "u", "t", "r", "d", "w", "degrees", "c", "seed"});
    }
    const auto construction = static_cast<Construction>(value.at("construction").choice(construction_names()));
    const std::vector<std::string_view> own = parameter_keys(construction);
    std::vector<std::string_view> keys{"construction", "s", "epsilon"};
    keys.insert(keys.end(), own.begin(), own.end());
    if (construction == Construction::monte_carlo) {
        keys.emplace_back("seed");
    }
    value.allow_keys(keys);

    const std::size_t s = value.at("s").number();
    std::optional<Fraction> epsilon;
    if (const std::optional<Value> given = value.find("epsilon")) {
        epsilon = given->blame([&] { return parse_fraction(given->text()); });
    }
    const bool derived =
        epsilon && std::none_of(own.begin(), own.end(), [&](std::string_view key) { return value.find(key); });
    const auto build = [&](const auto& either) {
        if (!derived) {
            return Subcode(either, {s, read_subcode_parameters(value, construction), epsilon});
        }
        const std::uint64_t seed = construction == Construction::monte_carlo ? value.at("seed").number() : 0;
        return Subcode(either, derive_spec(either, construction, s, *epsilon, seed));
    };
    return value.blame([&] { return std::visit(build, code); });
}

Json to_json(const SubcodeSpec& spec) {
    Json json{{"construction", name(spec.construction())}, {"s", spec.s}};
    if (spec.epsilon) {
        json["epsilon"] = concat(*spec.epsilon);
    }
    if (const auto* design = std::get_if<DesignParameters>(&spec.parameters)) {
        json.update({{"u", design->u}, {"t", design->t}, {"r", design->r}});
    } else if (const auto* drawn = std::get_if<MonteCarloParameters>(&spec.parameters)) {
        // The seed is a string, because many JSON readers round numbers past 2^53.
        json.update({{"c", drawn->c}, {"t", drawn->t}, {"seed", std::to_string(drawn->seed)}});
    } else {
        const auto& variety = std::get<DvirLovettParameters>(spec.parameters);
        json.update({{"d", variety.d}, {"w", variety.w}});
        if (!variety.degrees.empty()) {
            json["degrees"] = variety.degrees;
        }
    }
    return json;
}

Json to_json(const Subcode& subcode) { return to_json(subcode.spec()); }

} // namespace sumrank::io
