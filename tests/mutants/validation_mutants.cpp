#include <sumrank/conjugacy.hpp>
#include <sumrank/echelon.hpp>
#include <sumrank/io/algebra_json.hpp>
#include <sumrank/oracle.hpp>

#include <nlohmann/json.hpp>

#include <algorithm>
#include <numeric>
#include <set>

#include "mutants.hpp"

// These work on the protocol's lines, since the library's reader would refuse the input before a typed function saw it.

namespace sumrank::mutants {
namespace {

using Overlooks = std::function<bool(const Tower&, const EvaluationPair&)>;

EvaluationPair unchecked_pair(const io::Value& code, const Field& field) {
    const Vector a = io::read_vector(code.at("a"), field);
    if (code.find("beta")) {
        return {a, io::read_vectors(code.at("beta"), field)};
    }
    const std::size_t points = code.at("eta").number() * code.at("lambda").number();
    return {a, Word(a.size(), powers(io::read_element(code.at("gamma"), field), points))};
}

/// An encoder that goes ahead on the invalid codes of one kind.
Responder encoder_that_overlooks(const Overlooks& overlooks) {
    const Implementation strict{.capabilities = R"({"validates": true})", .encode = reference().encode};
    return [=](const std::string& line) {
        std::string reply = conform::respond(strict, line);
        if (!io::Json::parse(reply).contains("error")) {
            return reply;
        }
        try {
            const io::Value request = io::parse(line, "request");
            const Tower tower = io::read_tower(request.at("code").at("field"));
            const EvaluationPair pair = unchecked_pair(request.at("code"), tower.field());
            const Word word = oracle::encode(tower, pair, io::read_vector(request.at("message"), tower.field()));
            return overlooks(tower, pair) ? io::compact({{"id", request.at("id").text()}, {"word", io::to_json(word)}})
                                          : reply;
        } catch (const InputError&) {
            return reply;
        }
    };
}

bool has_zero_class(const Tower& /*tower*/, const EvaluationPair& pair) {
    return std::any_of(pair.a.begin(), pair.a.end(), [](const Element& a) { return a.is_zero(); });
}

bool has_distinct_conjugates(const Tower& tower, const EvaluationPair& pair) {
    const bool distinct = std::set(pair.a.begin(), pair.a.end()).size() == pair.a.size();
    // Classes need to differ only within the least subfield that holds the pair.
    std::size_t u = 1;
    for (const Element& x : joined(pair.a, flatten(pair.beta))) {
        u = std::lcm(u, tower.fixed_field().degree_of(x));
    }
    return distinct && find_conjugates(tower, pair.a, Subfield(tower.field(), u * tower.base_degree()));
}

bool is_independent_over_prime_field_only(const Tower& tower, const EvaluationPair& pair) {
    const Vector& points = pair.beta.front();
    return rank_over(Subfield(tower.field(), 1), points) == points.size() && points.size() <= tower.degree() &&
           rank_over(tower.fixed_field(), points) < points.size();
}

/// Takes Lemma 4.4 as printed, and so decodes at a radius that it cannot vouch for.
std::string decode_up_to_printed_radius(const std::string& line) {
    io::Json request = io::Json::parse(line);
    if (request.contains("radius") && request["s"] > 0 && request["s"] <= request["code"]["lambda"]) {
        const io::Json& code = request["code"];
        const auto s = request["s"].get<std::int64_t>();
        const auto radius = request["radius"].get<std::int64_t>();
        const std::int64_t windows = code["lambda"].get<std::int64_t>() - s + 1;
        const std::int64_t n = code["eta"].get<std::int64_t>() * std::ssize(code["a"]);
        if (radius > 0 && radius * (s + 1) * windows == s * (n * windows - code["k"].get<std::int64_t>() + 1)) {
            request["radius"] = radius - 1;
        }
    }
    return conform::respond(
        {.capabilities = R"({"validates": true, "families": "flrs"})", .decode = reference().decode},
        io::compact(request));
}

} // namespace

std::vector<Mutant> validation_mutants() {
    return {
        {"printed-radius", "≤ for < in the radius of Lemma 4.4", decode_up_to_printed_radius},
        {"accepts-zero-class", "a_i = 0 is accepted", encoder_that_overlooks(has_zero_class)},
        {"accepts-conjugates", "the a_i need only differ", encoder_that_overlooks(has_distinct_conjugates)},
        {"accepts-dependent-points", "independence is tested over F_p",
         encoder_that_overlooks(is_independent_over_prime_field_only)},
        {"accepts-long-blocks", "ηλ > m is accepted",
         encoder_that_overlooks(
             [](const Tower& tower, const EvaluationPair& pair) { return pair.beta.front().size() > tower.degree(); })},
    };
}

} // namespace sumrank::mutants
