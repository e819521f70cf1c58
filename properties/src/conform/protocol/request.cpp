#include "conform/protocol/request.hpp"

#include <sumrank/subcodes/subcode.hpp>

#include <nlohmann/json.hpp>

#include <charconv>
#include <map>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

template <class Made, class Make> Made remembered(const io::Value& value, Make make) {
    constexpr std::size_t kept = 64;
    thread_local std::map<std::string, Made> cache;
    const std::string key = io::compact(io::to_json(value));
    if (const auto found = cache.find(key); found != cache.end()) {
        return found->second;
    }
    if (cache.size() >= kept) {
        cache.clear();
    }
    return cache.emplace(key, make()).first->second;
}

} // namespace

Tower cached_tower(const io::Value& field) {
    return remembered<Tower>(field, [&] { return io::read_tower(field); });
}

std::shared_ptr<const Code> cached_code(const io::Value& code) {
    return remembered<std::shared_ptr<const Code>>(code, [&] { return std::make_shared<Code>(io::read_code(code)); });
}

Request::Request(const std::string& line)
    : value_(io::parse(line, "request")), operation_(all_operations()[value_.at("op").choice(operation_names())]),
      code_(takes_code(operation_) ? cached_code(value_.at("code")) : nullptr),
      tower_(code_ ? code_->base().tower() : cached_tower(value_.at("field"))) {
    if (takes_subcode(operation_) && !code_->subcode) {
        value_.at("code").fail("this operation needs a code with a \"subcode\"");
    }
}

Element Request::element(std::string_view key) const { return io::read_element(value_.at(key), field()); }

Vector Request::vector(std::string_view key) const { return io::read_vector(value_.at(key), field()); }

std::vector<Vector> Request::vectors(std::string_view key) const { return io::read_vectors(value_.at(key), field()); }

std::int64_t Request::i() const {
    const std::string text = value_.at("i").text();
    std::int32_t i = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), i);
    if (error != std::errc() || end != text.data() + text.size()) {
        value_.at("i").fail("expected an integer within 32 bits");
    }
    return i;
}

bool Request::left() const { return value_.at("side").choice({"right", "left"}) == 1; }

Vector Request::message() const { return io::read_vector(value_.at("message"), field(), base().k(), "the message"); }

const Word& Request::word() const {
    return word_ ? *word_ : word_.emplace(io::read_word(value_.at("word"), base().metric()));
}

std::size_t Request::distance_to(const Vector& message) const {
    const auto known = distances_.find(message);
    return known != distances_.end() ? known->second
                                     : distances_[message] = base().metric().distance(word(), base().encode(message));
}

std::vector<Vector> Request::Q() const {
    const std::size_t D = degree_bound(code(), s());
    std::vector<Vector> Q = vectors("Q");
    for (std::size_t j = 0; j < Q.size(); ++j) {
        if (Q[j].size() > (j == 0 ? D + base().k() : D + 1)) {
            value_.at("Q").fail(concat("Q_", j, " has more coefficients than D = ", D, " allows"));
        }
    }
    if (is_zero(to_polynomials(tower_, Q))) {
        value_.at("Q").fail("Q must not be zero");
    }
    return Q;
}

std::size_t Request::length() const {
    if (code_ || has("beta")) {
        return code_ ? base().N() : flatten(vectors("beta")).size();
    }
    const auto size_of = [&](std::string_view key) { return has(key) ? value_.at(key).size() : 0; };
    return has("i") ? static_cast<std::size_t>(std::abs(i())) : std::max(size_of("f"), size_of("g"));
}

std::size_t Request::s() const {
    if (operation_ == Operation::unique_decode) {
        return 1;
    }
    const io::Value given = value_.at(operation_ == Operation::solve ? "Q" : "s");
    const std::size_t s = operation_ == Operation::solve ? std::max<std::size_t>(given.size(), 1) - 1 : given.number();
    if (s < 1 || s > max_s(code())) {
        given.fail(concat("s = ", s, " must be between 1 and ", max_s(code()), " for this code"));
    }
    return s;
}

std::size_t Request::radius() const {
    if (operation_ == Operation::unique_decode) {
        return base().unique_radius();
    }
    const std::size_t radius = value_.at("radius").number();
    if (const std::size_t largest = largest_radius(code(), s()); radius > largest) {
        value_.at("radius").fail(concat("radius ", radius, " is past the guarantee, which is ", largest));
    }
    return radius;
}

std::vector<Vector> planted_messages(const Case& instance, const Field& field) {
    return io::read_vectors(io::parse(instance.planted, "planted"), field);
}

bool may_be_sent(const Request& request, const Vector& message) {
    return !takes_subcode(request.operation()) || request.code().subcode->contains(message);
}

Json space_json(const std::optional<Space>& space) {
    if (!space) {
        return {};
    }
    return {{"coordinates", space->twisted ? "twisted" : "message"},
            {"offset", io::to_json(space->offset)},
            {"basis", io::to_json(space->basis)}};
}

Vector read_message(const io::Value& value, const EvaluationCode& code) {
    const SkewPolynomial f(code.tower(), io::read_vector(value, code.field()));
    if (f.coefficients().size() > code.k()) {
        value.fail(concat("this is no message: its degree is ", f.degree(), ", and k = ", code.k()));
    }
    return f.padded(code.k());
}

std::optional<Space> read_reply_space(const io::Value& value, const EvaluationCode& code) {
    if (value.is_null()) {
        return std::nullopt;
    }
    const std::optional<io::Value> coordinates = value.find("coordinates");
    Space space{
        read_message(value.at("offset"), code), {}, coordinates && coordinates->choice({"message", "twisted"}) == 1};
    for (const io::Value& direction : value.at("basis").items()) {
        space.basis.push_back(read_message(direction, code));
    }
    return space;
}

List read_list(const io::Value& reply, const EvaluationCode& code) {
    List list;
    const std::vector<io::Value> entries = reply.at("list").items();
    const bool with_distances = !entries.empty() && entries.front().is_object() && entries.front().find("distance");
    for (const io::Value& entry : entries) {
        list.messages.push_back(read_message(entry.is_object() ? entry.at("message") : entry, code));
        if (with_distances) {
            list.distances.push_back(entry.at("distance").number());
        }
    }
    list.complete = !reply.find("complete") || reply.at("complete").boolean();
    if (!list.complete) {
        list.space = read_reply_space(reply.at("space"), code);
    }
    return list;
}

} // namespace sumrank::conform
