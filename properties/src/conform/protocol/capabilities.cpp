#include <sumrank/conform/capabilities.hpp>
#include <sumrank/io/erasures_json.hpp>
#include <sumrank/primitive.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>

#include "conform/protocol/either_family.hpp"
#include "conform/protocol/remembered.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

bool is_listed(const std::vector<std::string>& listed, std::string_view name) {
    return listed.empty() || std::find(listed.begin(), listed.end(), name) != listed.end();
}

/// A declared field that is too large to check is taken at its word.
bool is_primitive(const Capabilities& capabilities, const Json& field) {
    try {
        return remembered(field,
                          [&] { return has_primitive_modulus(cached_tower(io::to_value(field, "field")).field()); });
    } catch (const LimitExceeded&) {
        return !capabilities.fields.empty() || !capabilities.codes.empty();
    } catch (const InputError&) {
        return false;
    }
}

bool covers_field(const Capabilities& capabilities, const Json& field) {
    const std::string text = io::compact(field);
    const auto is_field_of = [&](const std::string& code) { return code.find(text) != std::string::npos; };
    const std::size_t degree = field.at("modulus").size() - 1;
    const std::size_t base_degree = field.at("base_degree");
    return is_listed(capabilities.fields, text) &&
           (!capabilities.primitive_modulus || is_primitive(capabilities, field)) &&
           (capabilities.codes.empty() ||
            std::any_of(capabilities.codes.begin(), capabilities.codes.end(), is_field_of)) &&
           capabilities.allowed("p").contains(field.at("p")) && capabilities.allowed("degree").contains(degree) &&
           capabilities.allowed("base_degree").contains(base_degree) &&
           capabilities.allowed("m").contains(degree / std::max<std::size_t>(base_degree, 1));
}

/// `ratio` is the g that the powers must be of, if it is given.
bool keeps_pattern(Points pattern, const Json& points, const Json& field, const Json& ratio = {}) {
    if (pattern == Points::any || points.empty()) {
        return true;
    }
    if (points.front() != "1" || points.size() == 1 || pattern == Points::one) {
        return points == Json::array({"1"});
    }
    try {
        const Field F = cached_tower(io::to_value(field, "field")).field();
        const Vector given = io::read_vector(io::to_value(points, "points"), F);
        return given == powers(given[1], given.size()) &&
               (pattern == Points::powers ? ratio.is_null() || ratio == points[1] : given[1] == F.z());
    } catch (const InputError&) {
        return false;
    }
}

/// Of a code, or of a request for `lagrange`.
bool covers_points(const Capabilities& capabilities, const Json& owner) {
    if (capabilities.cyclic && owner.contains("roots")) {
        return true; // the roots fix the points
    }
    const Json& field = owner.at("field");
    const auto keeps_beta = [&](const Json& block) { return keeps_pattern(capabilities.beta, block, field); };
    if (!owner.contains("gamma")) {
        return keeps_pattern(capabilities.a, owner.at("a"), field) &&
               std::all_of(owner.at("beta").begin(), owner.at("beta").end(), keeps_beta);
    }
    return keeps_pattern(capabilities.a, owner.at("a"), field, owner.at("gamma")) &&
           keeps_beta(Json::array({"1", owner.at("gamma")}));
}

bool covers_operands(const Capabilities& capabilities, const Json& request) {
    const auto is_short = [&](const char* key) {
        return !request.contains(key) || capabilities.allowed("polynomial_length").contains(request.at(key).size());
    };
    const auto is_one_if_assumed = [&](const char* key, Points pattern) {
        return pattern != Points::one || request.value(key, "1") == "1";
    };
    if (request.contains("beta")) {
        return covers_points(capabilities, request);
    }
    return is_short("f") && is_short("g") && is_one_if_assumed("a", capabilities.a) &&
           is_one_if_assumed("b", capabilities.beta) &&
           (!request.contains("side") || capabilities.takes_side(request.at("side").get<std::string>()));
}

std::vector<std::size_t> block_lengths(const Json& code) {
    std::vector<std::size_t> lengths;
    if (code.contains("eta")) {
        lengths.assign(code.at("a").size(), code.at("eta").get<std::size_t>());
    } else if (code.contains("beta")) {
        for (const Json& block : code.at("beta")) {
            lengths.push_back(block.size());
        }
    }
    return lengths;
}

bool is_default_radius(const Json& request, std::size_t n) {
    const Json& code = request.at("code");
    try {
        if (request.contains("erasures")) {
            const std::shared_ptr<const Code> read = cached_code(io::to_value(code, "code"));
            n -=
                rank_of(*read, io::read_erasures(io::to_value(request["erasures"], "erasures"), read->base().metric()));
        }
        return request.at("radius") == (code.contains("lambda")
                                            ? flrs::radius(n, code.at("lambda"), code.at("k"), request.at("s"))
                                            : lrs::radius(n, code.at("k"), request.at("s")));
    } catch (const InputError&) {
        return true; // the request is invalid, and so there is no radius to keep to
    }
}

/// Encodings, erasures and corrected words go only to those who declare them. To declare a code declares its encoding.
bool covers_extensions(const Capabilities& capabilities, const Json& request) {
    const Json& code = request.at("code");
    const auto is_as_declared = [&](const char* key, bool declared) {
        return code.contains(key) ? declared || !capabilities.codes.empty() || capabilities.has_chosen_cases
                                  : !declared;
    };
    const auto allows_root = [&](const char* name, const char* key) {
        return !code.contains("roots") || capabilities.allowed(name).contains(code.at("roots").at(key));
    };
    const Json erasures = request.value("erasures", Json::object());
    const auto is_undeclared = [&](const char* kind) {
        return erasures.contains(kind) && !capabilities.takes_erasures(kind);
    };
    const bool asks_more = is_undeclared("positions") || is_undeclared("columns") || is_undeclared("rows") ||
                           (request.contains("reply") && !capabilities.corrected_word);
    const std::optional<Operation> operation = operation_named(request.at("op").get<std::string>());
    return is_as_declared("systematic", capabilities.systematic) && is_as_declared("roots", capabilities.cyclic) &&
           is_as_declared("zero_point", false) && !(code.contains("zero_point") && operation && is_stage(*operation)) &&
           allows_root("first_root", "first") && allows_root("root_step", "step") &&
           (!asks_more || capabilities.has_chosen_cases);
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
    const std::size_t lambda = std::max<std::size_t>(code.value("lambda", std::size_t{1}), 1);
    const Json& field = code.at("field");
    std::size_t n = 0;
    for (const std::size_t n_i : lengths) {
        if (!allows("block_length", n_i) || (capabilities.equal_blocks && n_i != lengths.front()) ||
            (capabilities.full_length &&
             n_i * lambda * field.at("base_degree").get<std::size_t>() != field.at("modulus").size() - 1)) {
            return false;
        }
        n += n_i;
    }
    const std::size_t message_columns = (code.at("k").get<std::size_t>() + lambda - 1) / lambda;
    return (capabilities.codes.empty() || is_listed(capabilities.codes, io::compact(code))) &&
           covers_extensions(capabilities, request) &&
           (!capabilities.parameters.contains("redundancy") ||
            (n >= message_columns && allows("redundancy", n - message_columns))) &&
           (!capabilities.even_redundancy || (n + message_columns) % 2 == 0) && covers_points(capabilities, code) &&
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

bool Capabilities::offers(Operation operation) const { return std::ranges::count(operations, operation) > 0; }

bool Capabilities::takes_family(std::string_view family) const { return is_listed(families, family); }

bool Capabilities::takes_side(std::string_view side) const { return is_listed(sides, side); }

bool Capabilities::takes_erasures(std::string_view kind) const { return std::ranges::count(erasures, kind) > 0; }

Allowed Capabilities::allowed(std::string_view parameter) const {
    const auto found = parameters.find(parameter);
    return found == parameters.end() ? Allowed() : found->second;
}

bool Capabilities::covers(const std::string& request) const {
    // No hello bounds a word, and a long one is costly to build.
    const Json json = Json::parse(request, [](int, Json::parse_event_t event, const Json& key) {
        return event != Json::parse_event_t::key || key != "word";
    });
    return json.contains("code") ? covers_field(*this, json.at("code").at("field")) && covers_code(*this, json)
                                 : covers_field(*this, json.at("field")) && covers_operands(*this, json);
}

} // namespace sumrank::conform
