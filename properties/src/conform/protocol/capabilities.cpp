#include <sumrank/conform/capabilities.hpp>
#include <sumrank/subcodes/parameters.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

const std::vector<std::string_view>& parameter_names() {
    static const std::vector<std::string_view> names{"p", "degree", "base_degree", "blocks", "block_length",
                                                     "n", "k",      "lambda",      "s",      "radius"};
    return names;
}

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

bool is_listed(const std::vector<std::string>& listed, std::string_view name) {
    return listed.empty() || std::find(listed.begin(), listed.end(), name) != listed.end();
}

bool covers_field(const Capabilities& capabilities, const Json& field) {
    const auto is_field_of = [&](const std::string& code) { return Json::parse(code).at("field") == field; };
    return is_listed(capabilities.fields, io::compact(field)) &&
           (capabilities.codes.empty() ||
            std::any_of(capabilities.codes.begin(), capabilities.codes.end(), is_field_of)) &&
           capabilities.allowed("p").contains(field.at("p")) &&
           capabilities.allowed("degree").contains(field.at("modulus").size() - 1) &&
           capabilities.allowed("base_degree").contains(field.at("base_degree"));
}

std::vector<std::size_t> block_lengths(const Json& code) {
    std::vector<std::size_t> lengths;
    if (code.contains("eta")) {
        lengths.assign(code.at("a").size(), code.at("eta").get<std::size_t>());
    }
    for (const Json& block : code.value("beta", Json::array())) {
        lengths.push_back(block.size());
    }
    return lengths;
}

bool is_default_radius(const Json& request, std::size_t n) {
    const Json& code = request.at("code");
    try {
        return request.at("radius") == (code.contains("lambda")
                                            ? flrs::radius(n, code.at("lambda"), code.at("k"), request.at("s"))
                                            : lrs::radius(n, code.at("k"), request.at("s")));
    } catch (const InputError&) {
        return true; // k or s is invalid, and so there is no radius to keep to
    }
}

bool covers_code(const Capabilities& capabilities, const Json& request) {
    const Json& code = request.at("code");
    const auto allows = [&](const char* name, std::uint64_t value) {
        return capabilities.allowed(name).contains(value);
    };
    const auto allows_in = [&](const Json& owner, const char* name) {
        return !owner.contains(name) || allows(name, owner.at(name));
    };
    const std::vector<std::size_t> lengths = block_lengths(code);
    std::size_t n = 0;
    for (const std::size_t n_i : lengths) {
        if (!allows("block_length", n_i) || (capabilities.equal_blocks && n_i != lengths.front())) {
            return false;
        }
        n += n_i;
    }
    return is_listed(capabilities.codes, io::compact(code)) &&
           capabilities.takes_family(code.at("family").get<std::string>()) &&
           (!code.contains("subcode") ||
            is_listed(capabilities.subcodes, code.at("subcode").at("construction").get<std::string>())) &&
           allows("blocks", lengths.size()) && allows("n", n) && allows_in(code, "k") && allows_in(code, "lambda") &&
           allows_in(request, "s") && allows_in(request, "radius") &&
           (!request.contains("Q") || allows("s", request.at("Q").size() - 1)) &&
           (!capabilities.default_radius || !request.contains("radius") || is_default_radius(request, n));
}

} // namespace

bool Allowed::contains(std::uint64_t value) const {
    return value >= min && value <= max && (values.empty() || std::binary_search(values.begin(), values.end(), value));
}

bool Capabilities::offers(Operation operation) const {
    return std::find(operations.begin(), operations.end(), operation) != operations.end();
}

bool Capabilities::takes_family(std::string_view family) const { return is_listed(families, family); }

Allowed Capabilities::allowed(std::string_view parameter) const {
    const auto found = parameters.find(parameter);
    return found == parameters.end() ? Allowed() : found->second;
}

bool Capabilities::covers(const std::string& request) const {
    const Json json = Json::parse(request);
    return json.contains("code") ? covers_field(*this, json.at("code").at("field")) && covers_code(*this, json)
                                 : covers_field(*this, json.at("field"));
}

Capabilities unrestricted() {
    Capabilities capabilities;
    capabilities.operations = all_operations();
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
    std::vector<std::string_view> keys{"id",     "format", "name",     "operations",   "families",
                                       "fields", "codes",  "subcodes", "equal_blocks", "validates"};
    keys.insert(keys.end(), parameter_names().begin(), parameter_names().end());
    hello.allow_keys(keys);

    Capabilities capabilities;
    capabilities.name = hello.find("name") ? hello.at("name").text() : "";
    const std::vector<std::string> offered = read_names(hello.at("operations"), operation_names());
    std::copy_if(all_operations().begin(), all_operations().end(), std::back_inserter(capabilities.operations),
                 [&](Operation operation) { return is_listed(offered, name_of(operation)); });
    capabilities.families = read_names(hello.find("families"), {"lrs", "flrs"});
    capabilities.subcodes =
        read_names(hello.find("subcodes"),
                   {name(Construction::design), name(Construction::dvir_lovett), name(Construction::monte_carlo)});
    for (const io::Value& field : one_or_many(hello.find("fields"))) {
        capabilities.fields.push_back(io::compact(io::to_json(cached_tower(field))));
    }
    for (const io::Value& code : one_or_many(hello.find("codes"))) {
        capabilities.codes.push_back(canonical_code(code));
    }
    for (const std::string_view parameter : parameter_names()) {
        const std::optional<io::Value> value = hello.find(parameter);
        if (value && parameter == "radius" && value->type() == io::Value::Type::string && value->text() == "default") {
            capabilities.default_radius = true;
        } else if (value) {
            capabilities.parameters.emplace(parameter, read_allowed(*value));
        }
    }
    capabilities.equal_blocks = hello.find("equal_blocks") && hello.at("equal_blocks").boolean();
    capabilities.validates = !hello.find("validates") || hello.at("validates").boolean();
    return capabilities;
}

} // namespace sumrank::conform
