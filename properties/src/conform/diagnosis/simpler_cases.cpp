#include <sumrank/contract.hpp>

#include <nlohmann/json.hpp>

#include <cmath>
#include <set>

#include "conform/diagnosis/complexity.hpp"
#include "conform/protocol/either_family.hpp"
#include "conform/protocol/request.hpp"

namespace sumrank::conform {
namespace {

using Pointer = Json::json_pointer;

bool is_element(const Json& json) {
    return json.is_string() && json.get_ref<const std::string&>().find_first_not_of("0123456789") == std::string::npos;
}

/// Visits the numbers and the elements of a request, outside its field and its subcode.
void for_each_leaf(const Json& json, const Pointer& place,
                   const std::function<void(const Json&, const Pointer&)>& visit) {
    if (json.is_number() || is_element(json)) {
        visit(json, place);
    } else if (json.is_structured()) {
        for (const auto& [key, item] : json.items()) {
            if (key != "field" && key != "subcode") {
                for_each_leaf(item, place / key, visit);
            }
        }
    }
}

/// Why the reference refuses a request, without the place, or nothing. It does not decode.
std::string refusal_of(const std::string& line) {
    try {
        const Request request(line);
        if (decodes(request.operation())) {
            std::ignore = request.word();
            std::ignore = request.radius();
        } else {
            answer(reference_implementation(), request);
        }
        return {};
    } catch (const InputError& error) {
        const std::string text = error.what();
        return text.substr(text.find(' ') + 1);
    }
}

/// A step can lower the default radius, and one past it is sent only to those who declare it.
bool has_undeclared_radius(const Case& instance, const Capabilities& capabilities) {
    const Allowed allowed = capabilities.allowed("radius");
    if (!instance.valid || !takes_radius(instance.operation) || !allowed.values.empty()) {
        return false;
    }
    const Request request(instance.request);
    return request.radius() > std::max<std::uint64_t>(default_radius(request.code(), request.s()), allowed.min);
}

/// The part of a list that one step removes.
struct Stretch {
    std::size_t first;
    std::size_t count;
};

/// Halves, quarters and so on down to single items, the later ones first. Of a long list, only those near its ends.
std::vector<Stretch> stretches_of(std::size_t length) {
    constexpr std::size_t short_list = 16;
    std::vector<Stretch> stretches;
    for (std::size_t count = std::max(length / 2, std::min<std::size_t>(length, 1)); count > 0; count /= 2) {
        for (std::size_t i = 0, parts = length / count; i < parts; ++i) {
            if (length <= short_list || i < 2 || i + 1 == parts) {
                stretches.push_back({i + 1 == parts ? 0 : length - (i + 1) * count, count});
            }
        }
    }
    return stretches;
}

void erase_stretch(Json& list, Stretch stretch) {
    const auto first = list.begin() + static_cast<std::ptrdiff_t>(stretch.first);
    list.erase(first, first + static_cast<std::ptrdiff_t>(stretch.count));
}

/// No request has a polynomial that ends in zeros, so no shrunk one may.
void trim_polynomials(Json& request) {
    const auto trim = [](Json& f) {
        while (!f.empty() && f.back() == "0") {
            f.erase(f.size() - 1);
        }
    };
    for (const auto& [key, value] : request.items()) {
        if (key == "f" || key == "g") {
            trim(value);
        } else if (key == "Q") {
            std::for_each(value.begin(), value.end(), trim);
        }
    }
}

/// Proposes changes to a request. Many make it invalid or no simpler, and those are dropped afterwards.
class Simplifier {
public:
    Simplifier(const Case& instance, bool fixed_code)
        : instance_(instance), fixed_code_(fixed_code), request_(Json::parse(instance.request)),
          planted_(Json::parse(instance.planted)) {}

    std::vector<Case> proposals() && {
        if (instance_.valid) {
            if (request_.contains("code") && !fixed_code_) {
                lower_dimension();
            }
            if (request_.contains("beta") || (request_.contains("code") && !fixed_code_)) {
                drop_points();
            }
            if (request_.contains("word")) {
                simplify_around_codeword();
            }
            lower_counts();
            shorten_lists();
        }
        simplify_elements();
        return std::move(proposals_);
    }

private:
    void propose(Json request, const Json& planted) {
        trim_polynomials(request);
        Case instance = instance_;
        instance.request = io::compact(request);
        instance.planted = io::compact(planted);
        if (seen_.insert(std::hash<std::string>()(instance.request)).second) {
            proposals_.push_back(std::move(instance));
        }
    }

    /// Planted messages are only ever candidates, so any that still has the right length may stay.
    void propose(const Json& request) { propose(request, planted_); }

    /// A shorter code may not reach the same radius.
    void propose_with_less_radius(const Json& request, std::size_t columns_lost = 1) {
        propose(request);
        for (const std::size_t less : {(columns_lost + 1) / 2, columns_lost}) {
            if (const std::size_t radius = request.value("radius", std::size_t{0}); radius > 0) {
                Json lower = request;
                lower["radius"] = radius - std::min(radius, less);
                propose(lower);
            }
        }
    }

    void drop_points() {
        const Pointer owner(request_.contains("code") ? "/code" : "");
        const Json& code = request_[owner];
        const bool folded = code.contains("eta");
        const auto changing_blocks = [&](const auto& change) {
            Json request = request_;
            for (const Pointer& list : {owner / "beta", Pointer("/word"), Pointer("/values")}) {
                if (request.contains(list)) {
                    change(request[list]);
                }
            }
            return request;
        };
        const auto columns_of = [&](std::size_t i) {
            return folded ? code["eta"].get<std::size_t>() : code["beta"][i].size();
        };
        const std::size_t blocks = code["a"].size();
        for (const Stretch stretch : stretches_of(blocks)) {
            Json request = changing_blocks([&](Json& list) { erase_stretch(list, stretch); });
            erase_stretch(request[owner / "a"], stretch);
            propose_with_less_radius(request, stretch.count * columns_of(stretch.first));
        }
        for (const Stretch block : stretches_of(folded ? 0 : blocks)) {
            for (const Stretch stretch :
                 stretches_of(block.count == 1 && columns_of(block.first) > 1 ? columns_of(block.first) : 0)) {
                propose_with_less_radius(
                    changing_blocks([&](Json& list) { erase_stretch(list[block.first], stretch); }), stretch.count);
            }
        }
        for (const std::size_t lost :
             folded ? std::vector<std::size_t>{columns_of(0) / 2, 1} : std::vector<std::size_t>()) {
            const std::size_t entries = lost * code["lambda"].get<std::size_t>();
            Json request = changing_blocks([&](Json& list) {
                for (Json& block : list) {
                    erase_stretch(block, {block.size() - entries, entries});
                }
            });
            request["code"]["eta"] = columns_of(0) - lost;
            propose_with_less_radius(request, lost * blocks);
        }
    }

    /// Takes a part of the first planted message out of the word, and keeps the errors.
    std::pair<Json, std::vector<Vector>> shifted(const Request& parsed, const Vector& shift) const {
        std::vector<Vector> moved = planted_messages(instance_, parsed.field());
        for (Vector& message : moved) {
            message = message - shift;
        }
        Json request = request_;
        if (request.contains("word")) {
            request["word"] = io::to_json(parsed.word() - parsed.base().encode(shift));
        }
        return {request, moved};
    }

    void lower_dimension() {
        const Request parsed(instance_.request);
        const std::size_t k = parsed.base().k();
        const std::vector<Vector> planted = planted_messages(instance_, parsed.field());
        for (const std::size_t lower : {k / 2, k - 1, k - std::min<std::size_t>(k, 2)}) {
            Vector top = planted.empty() ? zero_vector(parsed.field(), k) : planted.front();
            std::fill_n(top.begin(), lower, parsed.field().zero());
            auto [request, moved] = shifted(parsed, top);
            request["code"]["k"] = lower;
            for (Vector& message : moved) {
                message = slice(message, 0, lower);
            }
            if (request.contains("message")) {
                erase_stretch(request["message"], {lower, k - lower});
            }
            propose(request, io::to_json(moved));
        }
    }

    /// Makes the sent message simpler and keeps the errors, and then takes the errors away.
    void simplify_around_codeword() {
        const Request parsed(instance_.request);
        const EvaluationCode& code = parsed.base();
        const std::vector<Vector> planted = planted_messages(instance_, code.field());
        const Vector sent = planted.empty() ? zero_vector(code.field(), code.k()) : planted.front();
        std::set<Vector> shifts{sent};
        for (const Stretch stretch : stretches_of(planted.empty() ? 0 : code.k())) {
            Vector part = zero_vector(code.field(), code.k());
            std::copy_n(std::span(sent).subspan(stretch.first).begin(), stretch.count,
                        std::span(part).subspan(stretch.first).begin());
            shifts.insert(part);
            if (stretch.count == 1 && !is_zero(part)) {
                shifts.insert(part - unit_vector(code.field(), code.k(), stretch.first));
            }
        }
        for (auto shift = shifts.rbegin(); shift != shifts.rend() && !is_zero(*shift); ++shift) {
            const auto [request, moved] = shifted(parsed, *shift);
            propose(request, io::to_json(moved));
        }
        const Vector codeword = flatten(code.encode(sent));
        const Vector y = flatten(parsed.word());
        std::vector<std::size_t> wrong;
        for (std::size_t j = 0; j < y.size(); ++j) {
            if (y[j] != codeword[j]) {
                wrong.push_back(j);
            }
        }
        for (const Stretch stretch : stretches_of(wrong.size())) {
            Vector mended = y;
            for (const std::size_t j : std::span(wrong).subspan(stretch.first, stretch.count)) {
                mended[j] = codeword[j];
            }
            Json request = request_;
            request["word"] = io::to_json(code.metric().split(mended));
            propose(request);
        }
    }

    void lower_counts() {
        for (const char* key : {"s", "radius", "i"}) {
            const std::int64_t count = request_.value(key, std::int64_t{0});
            for (const std::int64_t lower : {count / 2, count > 0 ? count - 1 : count + 1}) {
                if (count != 0) {
                    Json request = request_;
                    request[key] = lower;
                    propose_with_less_radius(request);
                }
            }
        }
    }

    void shorten_lists() {
        std::vector<Pointer> lists{Pointer("/f"), Pointer("/g"), Pointer("/information")};
        for (std::size_t j = 0; j < request_.value("Q", Json::array()).size(); ++j) {
            lists.push_back(Pointer("/Q") / j);
        }
        for (const Pointer& list : lists) {
            for (const Stretch stretch : stretches_of(request_.contains(list) ? request_[list].size() : 0)) {
                Json request = request_;
                erase_stretch(request[list], stretch);
                propose(request);
            }
        }
        lists.emplace_back("/message");
        for (const Pointer& list : lists) {
            for (const Stretch stretch :
                 stretches_of(request_.contains(list) && list != Pointer("/information") ? request_[list].size() : 0)) {
                Json request = request_;
                std::fill_n(request[list].begin() + static_cast<std::ptrdiff_t>(stretch.first), stretch.count, "0");
                propose(request);
            }
        }
    }

    void simplify_elements() {
        // Each proposal is a copy of the request, so for a long word only the first few nonzero entries get one.
        const std::size_t most =
            proposals_.size() + std::clamp<std::size_t>(400000 / instance_.request.size(), 16, 400);
        for (const char* simple : {"0", "1", "2", "3"}) {
            for (const bool in_code : {false, true}) {
                for_each_leaf(request_, Pointer(), [&](const Json& leaf, const Pointer& place) {
                    const bool skipped = in_code && (fixed_code_ || *simple == '0' || !instance_.valid);
                    if (is_element(leaf) && !skipped && place.to_string().starts_with("/code") == in_code &&
                        proposals_.size() < most &&
                        (leaf.get_ref<const std::string&>().size() > 1 || leaf > Json(simple))) {
                        Json request = request_;
                        request[place] = simple;
                        propose(request);
                    }
                });
            }
        }
    }

    const Case& instance_;
    bool fixed_code_;
    Json request_;
    Json planted_;
    std::vector<Case> proposals_;
    std::set<std::size_t> seen_;
};

} // namespace

Complexity complexity(const Case& instance) {
    const Json request = Json::parse(instance.request);
    const Json& field = request.contains("code") ? request["code"]["field"] : request["field"];
    Complexity size{std::log2(field["p"].get<double>()) * static_cast<double>(field["modulus"].size() - 1)};
    const auto add = [&](const Json& leaf, const Pointer& /*place*/) {
        if (leaf.is_number()) {
            size[2] += std::abs(leaf.get<double>());
            return;
        }
        const auto& digits = leaf.get_ref<const std::string&>();
        constexpr std::size_t leading = 15;
        size[1] += 1;
        size[3] += digits == "0" ? 0 : 1;
        size[4] += std::log10(1 + std::stod(digits.substr(0, leading))) +
                   static_cast<double>(digits.size() - std::min(digits.size(), leading));
    };
    for_each_leaf(request, Pointer(), add);
    return size;
}

Steps::Steps(const Case& instance, const Capabilities& capabilities)
    : capabilities_(capabilities), bound_(complexity(instance)) {
    const ScopedContractLevel level(ContractLevel::cheap);
    refusal_ = refusal_of(instance.request);
    proposals_ = Simplifier(instance, !capabilities.codes.empty()).proposals();
}

const Case* Steps::at(std::size_t step) const {
    const ScopedContractLevel level(ContractLevel::cheap);
    const Case& proposal = proposals_[step];
    const bool fits = complexity(proposal) < bound_ && refusal_of(proposal.request) == refusal_ &&
                      admits(capabilities_, proposal) && !has_undeclared_radius(proposal, capabilities_);
    return fits ? &proposal : nullptr;
}

std::vector<Case> simpler_cases(const Case& instance, const Capabilities& capabilities) {
    const Steps steps(instance, capabilities);
    std::vector<Case> cases;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        if (const Case* simpler = steps.at(step)) {
            cases.push_back(*simpler);
        }
    }
    return cases;
}

} // namespace sumrank::conform
