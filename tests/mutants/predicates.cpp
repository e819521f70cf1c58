#include "predicates.hpp"

#include <sumrank/io/algebra_json.hpp>

#include <nlohmann/json.hpp>

#include <cmath>
#include <set>

#include "mutants.hpp"

namespace sumrank::mutants {
namespace {

using io::Json;

const Code& code_in(const io::Value& request) {
    static std::pair<std::string, std::optional<Code>> last;
    if (const std::string text = io::compact(io::to_json(request.at("code"))); text != last.first) {
        last = {text, io::read_code(request.at("code"))};
    }
    return *last.second;
}

Tower tower_in(const io::Value& request) {
    static std::pair<std::string, std::optional<Tower>> last;
    if (request.find("code")) {
        return code_in(request).base().tower();
    }
    if (const std::string text = io::compact(io::to_json(request.at("field"))); text != last.first) {
        last = {text, io::read_tower(request.at("field"))};
    }
    return *last.second;
}

template <class Items, class Test> std::size_t how_many(const Items& items, Test test) {
    return static_cast<std::size_t>(std::count_if(items.begin(), items.end(), test));
}

std::size_t zeros_in(const Vector& v) {
    return how_many(v, [](const Element& x) { return x.is_zero(); });
}

class PredicateReader {
public:
    PredicateReader(const std::string& request, const std::string& reply)
        : request_(io::parse(request, "request")), reply_(io::parse(reply, "reply")), tower_(tower_in(request_)) {}

    Predicates read() && {
        read_field();
        if (request_.find("code")) {
            read_code(code_in(request_));
        } else {
            read_operands();
        }
        return std::move(all_);
    }

private:
    /// Equal to each small number and each power of two, and past each power of two.
    static void size(std::map<std::string, bool>& into, const std::string& name, std::size_t value, std::size_t most) {
        for (std::size_t at = 1; at <= most; at = at < 8 ? at + 1 : 2 * at) {
            into[concat(name, " = ", at)] = value == at;
            if (at >= 8 && at < most) {
                into[concat(name, " = ", at + 1)] = value == at + 1;
                into[concat(name, " > ", at)] = value > at;
            }
        }
    }

    void read_field() {
        const std::uint64_t p = tower_.field().characteristic();
        const std::size_t degree = tower_.field().degree();
        size(all_.sizes, "degree", degree, 256);
        size(all_.sizes, "base_degree", tower_.base_degree(), 16);
        size(all_.sizes, "m", tower_.degree(), 64);
        for (const unsigned bits : {2, 3, 4, 8, 9, 15, 16, 17, 31, 32, 33, 54, 61, 63}) {
            all_.sizes[concat("p of ", bits, " bits")] = p >> (bits - 1) == 1;
        }
        const double bits = static_cast<double>(degree) * std::log2(static_cast<double>(p));
        all_.contexts = {{"p = 2", p == 2},           {"p odd", p != 2},
                         {"p > 2^32", p >> 32U != 0}, {"base_degree > 1", tower_.base_degree() > 1},
                         {"over 64 bits", bits > 64}, {"degree > 128", degree > 128}};
    }

    void element(const std::string& name, const Element& x) {
        const std::vector<std::uint64_t> c = x.coefficients();
        const auto half = c.begin() + std::ssize(c) / 2;
        const auto is_zero = [](std::uint64_t digit) { return digit == 0; };
        const std::uint64_t p = x.field().characteristic();
        all_.values[name + " = 0"] = x.is_zero();
        all_.values[name + " = 1"] = x == x.field().one();
        all_.values[name + " = -1"] = x == -x.field().one();
        all_.values[name + " fixed"] = !x.is_zero() && tower_.sigma(x) == x;
        all_.values[name + " of one term"] = how_many(c, is_zero) + 1 == c.size();
        all_.values[name + " with top term"] = c.back() != 0;
        all_.values[name + " largest"] = how_many(c, [&](std::uint64_t digit) { return digit == p - 1; }) == c.size();
        all_.values[name + " without low half"] = !x.is_zero() && std::all_of(c.begin(), half, is_zero);
    }

    void coefficients(const std::string& name, const Vector& f) {
        const Vector trimmed = SkewPolynomial(tower_, f).coefficients();
        const bool several = trimmed.size() > 1;
        all_.values[name + " zero"] = trimmed.empty();
        all_.values[name + " constant"] = trimmed.size() == 1;
        all_.values[name + " monic"] = several && trimmed.back() == tower_.field().one();
        all_.values[name + " without constant term"] = several && trimmed.front().is_zero();
        all_.values[name + " of one term"] = several && zeros_in(trimmed) + 1 == trimmed.size();
        all_.values[name + " with a gap"] = several && zeros_in(slice(trimmed, 1, trimmed.size() - 1)) > 0;
        all_.values[name + " all equal"] = several && std::set(trimmed.begin(), trimmed.end()).size() == 1;
        all_.values[name + " all fixed"] =
            several && how_many(f, [&](const Element& x) { return tower_.sigma(x) != x; }) == 0;
    }

    Vector vector_at(const io::Value& value) const { return io::read_vector(value, tower_.field()); }

    void read_operands() {
        const bool lagrange = request_.find("beta").has_value();
        std::size_t length = 0;
        for (const io::Value& owner : {request_, reply_}) {
            for (const char* key : {"x", "y", "a", "b", "value"}) {
                if (owner.find(key) && !lagrange) {
                    element(key, io::read_element(owner.at(key), tower_.field()));
                }
            }
            for (const char* key : {"f", "g", "quotient", "remainder"}) {
                if (owner.find(key)) {
                    coefficients(key, vector_at(owner.at(key)));
                    length = std::max(length, owner.at(key).size());
                }
            }
        }
        if (request_.find("y")) {
            all_.values["x = y"] = request_.at("x").text() == request_.at("y").text();
        }
        if (lagrange) {
            length = flatten(io::read_vectors(request_.at("beta"), tower_.field())).size();
            size(all_.sizes, "points", length, 256);
            size(all_.sizes, "blocks", request_.at("a").size(), 64);
        } else if (request_.find("f")) {
            size(all_.sizes, "length of f", request_.at("f").size(), 256);
        }
        if (lagrange || request_.find("f")) {
            all_.contexts["length > 64"] = length > 64;
        }
        if (request_.find("g")) {
            const std::size_t f = request_.at("f").size();
            const std::size_t g = request_.at("g").size();
            size(all_.sizes, "length of g", g, 256);
            all_.values.insert({{"f shorter", f < g && f > 0},
                                {"f as long", f == g && f > 1},
                                {"f longer by 1", f == g + 1 && g > 1},
                                {"f twice as long", f > 2 * g && g > 1}});
        }
        if (request_.find("side")) {
            all_.contexts["left"] = request_.at("side").text() == "left";
            all_.contexts["right"] = request_.at("side").text() == "right";
        }
        if (request_.find("i")) {
            const std::int64_t i = std::stoll(request_.at("i").text());
            const auto m = static_cast<std::int64_t>(tower_.degree());
            all_.values.insert({{"i = 0", i == 0},
                                {"i = 1", i == 1},
                                {"i = -1", i == -1},
                                {"i = m - 1", i == m - 1},
                                {"i = m", i == m},
                                {"i > 2m", i > 2 * m},
                                {"i = -m", i == -m},
                                {"i < -m", i < -m},
                                {"i > 64", i > 64}});
        }
    }

    void read_code(const Code& file) {
        const EvaluationCode& code = file.base();
        const std::set<std::size_t> lengths(code.metric().columns().begin(), code.metric().columns().end());
        size(all_.sizes, "n", code.n(), 256);
        size(all_.sizes, "k", code.k(), 128);
        size(all_.sizes, "blocks", code.blocks(), 64);
        size(all_.sizes, "block", *lengths.rbegin(), 128);
        size(all_.sizes, "lambda", code.lambda(), 16);
        all_.sizes.insert({{"unequal blocks", lengths.size() > 1},
                           {"k = N", code.k() == code.N()},
                           {"k > m", code.k() > tower_.degree()},
                           {"d even", code.minimum_distance() % 2 == 0},
                           {"d odd", code.minimum_distance() % 2 == 1},
                           {"a block of m", *lengths.rbegin() * code.lambda() == tower_.degree()}});
        all_.contexts.insert({{"folded", file.family() == "flrs"},
                              {"length > 64", code.N() > 64},
                              {"blocks > 16", code.blocks() > 16},
                              {"block > 16", *lengths.rbegin() > 16},
                              {"k > 16", code.k() > 16}});
        if (const std::optional<io::Value> s = request_.find("s")) {
            size(all_.sizes, "s", s->number(), 8);
            all_.contexts["s > 1"] = s->number() > 1;
        }
        if (request_.find("message")) {
            message(vector_at(request_.at("message")));
        } else if (reply_.find("weight")) {
            error(code, io::read_word(request_.at("word"), code.metric()));
        } else {
            read_decoding(code);
        }
    }

    void message(const Vector& f) {
        coefficients("message", f);
        all_.values["message ends in 0"] = f.back().is_zero() && !is_zero(f);
    }

    void error(const EvaluationCode& code, const Word& e) {
        const std::vector<std::size_t> ranks = code.metric().ranks(e);
        const std::size_t weight = code.metric().weight(e);
        const Vector flat = flatten(e);
        const std::size_t wrong = flat.size() - zeros_in(flat);
        size(all_.sizes, "weight", weight, 64);
        all_.values.insert({{"weight 0", weight == 0},
                            {"weight 1", weight == 1},
                            {"weight 2", weight == 2},
                            {"first block only", weight > 0 && ranks.front() == weight},
                            {"last block only", weight > 0 && ranks.back() == weight},
                            {"first entry wrong", !flat.front().is_zero()},
                            {"last entry wrong", !flat.back().is_zero()},
                            {"first entry right", weight > 1 && flat.front().is_zero()},
                            {"as many wrong entries as the weight", weight > 1 && wrong == weight},
                            {"equal wrong entries", wrong > 1 && std::set(flat.begin(), flat.end()).size() < wrong},
                            {"an error entry is 1", std::count(flat.begin(), flat.end(), code.field().one()) > 0},
                            {"error fixed", weight > 0 && how_many(flat, [&](const Element& x) {
                                                              return tower_.sigma(x) != x;
                                                          }) == 0}});
    }

    void read_decoding(const EvaluationCode& code) {
        const Word y = io::read_word(request_.at("word"), code.metric());
        const std::size_t radius = request_.find("radius") ? request_.at("radius").number() : code.unique_radius();
        std::vector<Vector> list;
        if (const std::optional<io::Value> entries = reply_.find("list")) {
            for (const io::Value& entry : entries->items()) {
                list.push_back(vector_at(entry.at("message")));
            }
            all_.values.insert({{"list > 1", list.size() > 1}, {"list > 2", list.size() > 2}});
            all_.sizes.insert({{"list > 4", list.size() > 4}, {"list > 8", list.size() > 8}});
            all_.values["radius 0"] = radius == 0;
        } else if (!reply_.at("message").is_null()) {
            list.push_back(vector_at(reply_.at("message")));
        }
        all_.values.insert({{"no codeword", list.empty()},
                            {"word zero", is_zero(flatten(y))},
                            {"word with a zero", zeros_in(flatten(y)) > 0 && !is_zero(flatten(y))}});
        if (!list.empty()) {
            const Word e = y - code.encode(list.front());
            const std::size_t weight = code.metric().weight(e);
            error(code, e);
            message(list.front());
            all_.values.insert({{"at the radius", weight == radius && weight > 0},
                                {"one inside the radius", weight + 1 == radius && weight > 0}});
        }
    }

    io::Value request_;
    io::Value reply_;
    Tower tower_;
    Predicates all_;
};

} // namespace

Predicates predicates_of(const std::string& request, const std::string& reply) {
    return PredicateReader(request, reply).read();
}

std::string spoiled(const std::string& reply) {
    Json wrong = Json::parse(reply);
    const auto change = [](Json& element) { element = element == "0" ? "1" : "0"; };
    if (wrong.contains("value")) {
        change(wrong["value"]);
    } else if (wrong.contains("weight")) {
        wrong["weight"] = wrong["weight"].get<std::size_t>() + 1;
    } else if (wrong.contains("word")) {
        change(wrong["word"].back().back());
    } else if (wrong.contains("message")) {
        wrong["message"] = wrong["message"].is_null() ? Json::array() : Json();
    } else if (wrong.contains("list") && wrong["list"].empty()) {
        wrong["list"].push_back(Json::array());
    } else if (wrong.contains("list")) {
        wrong["list"].erase(wrong["list"].size() - 1);
    } else {
        wrong[wrong.contains("product") ? "product" : wrong.contains("f") ? "f" : "quotient"].push_back("1");
    }
    return wrong.dump();
}

} // namespace sumrank::mutants
