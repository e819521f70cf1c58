#include <sumrank/conform/capabilities.hpp>
#include <sumrank/subcodes/parameters.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <array>

#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

constexpr std::array parameter_names{"p",          "degree",     "base_degree", "m", "blocks", "block_length",
                                     "n",          "k",          "lambda",      "s", "radius", "polynomial_length",
                                     "redundancy", "first_root", "root_step"};

/// A list that is not empty, or one value in its place. Nothing if the key is absent.
std::vector<io::Value> one_or_many(const std::optional<io::Value>& value) {
    if (value && value->is_array() && value->size() == 0) {
        value->fail("an empty list allows nothing; leave the key out to allow everything");
    }
    return !value ? std::vector<io::Value>() : value->is_array() ? value->items() : std::vector{*value};
}

Allowed read_allowed(const io::Value& value) {
    Allowed allowed;
    if (value.is_object()) {
        value.allow_keys({"min", "max"});
        allowed.min = value.find("min") ? value.at("min").number() : allowed.min;
        allowed.max = value.find("max") ? value.at("max").number() : allowed.max;
        if (allowed.min > allowed.max) {
            value.fail("min is above max");
        }
        return allowed;
    }
    for (const io::Value& item : one_or_many(value)) {
        allowed.values.push_back(item.number());
    }
    std::sort(allowed.values.begin(), allowed.values.end());
    allowed.values.erase(std::unique(allowed.values.begin(), allowed.values.end()), allowed.values.end());
    return allowed;
}

std::vector<std::string> read_names(const std::optional<io::Value>& value, const std::vector<std::string_view>& names) {
    std::vector<std::string> chosen;
    for (const io::Value& item : one_or_many(value)) {
        chosen.emplace_back(names[item.choice(names)]);
    }
    return chosen;
}

/// What a profile stands for.
io::Value profile_members(const std::optional<io::Value>& profile, bool cyclic) {
    constexpr std::array members{R"({"families": "lrs", "blocks": 1, "a": "one", "m": {"min": 2}})",
                                 R"({"families": "lrs", "block_length": 1, "beta": "one", "m": 1})"};
    if (!profile) {
        return io::parse(cyclic ? members.back() : "{}", "profile");
    }
    const std::size_t chosen = profile->choice({"gabidulin", "reed-solomon"});
    if (cyclic && chosen == 0) {
        profile->fail(R"("cyclic" is for Reed-Solomon codes)");
    }
    return io::parse(members.at(chosen), "profile");
}

/// Where m is 1, σ fixes the whole field, and a field need not say so.
std::string canonical_field(const io::Value& field, const Allowed& m) {
    const Tower tower = cached_tower(field);
    const bool fixes_all = !field.find("base_degree") && (m.max == 1 || m.values == std::vector<std::uint64_t>{1});
    return io::compact(io::to_json(fixes_all ? Tower(tower.field(), tower.field().degree()) : tower));
}

Points read_points(const std::optional<io::Value>& value) {
    return value ? static_cast<Points>(value->choice({"any", "one", "powers", "powers-of-z"})) : Points::any;
}

} // namespace

Capabilities unrestricted() {
    Capabilities capabilities;
    capabilities.operations = all_operations();
    return capabilities;
}

Capabilities with_extensions(Capabilities capabilities) {
    capabilities.erasures = {"positions", "columns", "rows"};
    capabilities.corrected_word = true;
    return capabilities;
}

std::string canonical_code(const io::Value& code_file) { return io::compact(io::to_json(*cached_code(code_file))); }

Capabilities read_capabilities(const io::Value& hello) {
    if (const std::optional<io::Value> refusal = hello.find("error")) {
        refusal->fail("the greeting was refused: " + refusal->text());
    }
    if (const std::uint64_t format = hello.at("format").number(); format != protocol_format) {
        hello.at("format").fail(concat("this release speaks format ", protocol_format, ", and not ", format));
    }
    std::vector<std::string_view> keys{"id",         "format",        "name",
                                       "operations", "families",      "fields",
                                       "codes",      "subcodes",      "equal_blocks",
                                       "validates",  "profile",       "a",
                                       "beta",       "full_length",   "even_redundancy",
                                       "sides",      "beyond_radius", "primitive_modulus",
                                       "systematic", "cyclic",        "erasures",
                                       "errors",     "corrected_word"};
    keys.insert(keys.end(), parameter_names.begin(), parameter_names.end());
    hello.allow_keys(keys);

    const auto flag = [&](std::string_view key, bool otherwise) {
        return hello.find(key) ? hello.at(key).boolean() : otherwise;
    };
    const io::Value profile = profile_members(hello.find("profile"), flag("cyclic", false));
    const auto declared = [&](std::string_view key) { return hello.find(key) ? hello.find(key) : profile.find(key); };

    Capabilities capabilities;
    capabilities.name = hello.find("name") ? hello.at("name").text() : "";
    const std::vector<std::string> offered = read_names(hello.at("operations"), operation_names());
    std::copy_if(
        all_operations().begin(), all_operations().end(), std::back_inserter(capabilities.operations),
        [&](Operation operation) { return std::count(offered.begin(), offered.end(), name_of(operation)) > 0; });
    capabilities.families = read_names(declared("families"), {"lrs", "flrs"});
    capabilities.subcodes =
        read_names(hello.find("subcodes"),
                   {name(Construction::design), name(Construction::dvir_lovett), name(Construction::monte_carlo)});
    for (const io::Value& code : one_or_many(hello.find("codes"))) {
        capabilities.codes.push_back(canonical_code(code));
    }
    for (const std::string_view parameter : parameter_names) {
        const std::optional<io::Value> value = declared(parameter);
        if (value && parameter == "radius" && value->type() == io::Value::Type::string && value->text() == "default") {
            capabilities.default_radius = true;
        } else if (value) {
            capabilities.parameters.emplace(parameter, read_allowed(*value));
        }
    }
    if (const std::vector<std::uint64_t> most = capabilities.allowed("polynomial_length").values; !most.empty()) {
        capabilities.parameters["polynomial_length"] = {.max = most.back()};
    }
    for (const io::Value& field : one_or_many(hello.find("fields"))) {
        capabilities.fields.push_back(canonical_field(field, capabilities.allowed("m")));
    }
    capabilities.equal_blocks = flag("equal_blocks", false);
    capabilities.validates = flag("validates", true);
    capabilities.a = read_points(declared("a"));
    capabilities.beta = read_points(declared("beta"));
    capabilities.full_length = flag("full_length", false);
    capabilities.even_redundancy = flag("even_redundancy", false);
    capabilities.sides = read_names(hello.find("sides"), {"left", "right"});
    capabilities.beyond_radius = flag("beyond_radius", true);
    capabilities.primitive_modulus = flag("primitive_modulus", false);
    capabilities.systematic = flag("systematic", false);
    capabilities.cyclic = flag("cyclic", false);
    capabilities.erasures = read_names(hello.find("erasures"), {"positions", "columns", "rows"});
    capabilities.errors = flag("errors", true);
    capabilities.corrected_word = flag("corrected_word", false);
    for (const char* key : {"first_root", "root_step"}) {
        if (hello.find(key) && !capabilities.cyclic) {
            hello.at(key).fail(R"(this goes with "cyclic": true)");
        }
    }
    return capabilities;
}

} // namespace sumrank::conform
