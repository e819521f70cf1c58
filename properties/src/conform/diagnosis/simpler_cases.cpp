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
        if (takes_radius(request.operation()) || request.operation() == Operation::unique_decode) {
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

/// Proposes changes to a request. Many make it invalid or no simpler, and those are dropped afterwards.
class Simplifier {
public:
    Simplifier(const Case& instance, bool fixed_code)
        : instance_(instance), fixed_code_(fixed_code), request_(Json::parse(instance.request)),
          planted_(Json::parse(instance.planted)) {}

    std::vector<Case> proposals() && {
        if (instance_.valid) {
            if (request_.contains("code") && !fixed_code_) {
                shorten_code();
            }
            if (request_.contains("word") && !planted_.empty()) {
                simplify_around_codeword();
            }
            lower_counts();
            shorten_lists();
        }
        simplify_elements();
        return std::move(proposals_);
    }

private:
    void propose(const Json& request, const Json& planted) {
        Case& instance = proposals_.emplace_back(instance_);
        instance.request = io::compact(request);
        instance.planted = io::compact(planted);
    }

    /// Planted messages are only ever candidates, so any that still has the right length may stay.
    void propose(const Json& request) { propose(request, planted_); }

    /// A shorter code may not reach the same radius.
    void propose_with_less_radius(Json request) {
        propose(request);
        if (request.value("radius", 0) > 0) {
            request["radius"] = request["radius"].get<std::size_t>() - 1;
            propose(request);
        }
    }

    void shorten_code() {
        const Json& code = request_["code"];
        const bool folded = code.contains("eta");
        const auto each_per_block = [&](Json& request, const auto& change) {
            for (const Pointer& list : {Pointer("/code/beta"), Pointer("/word")}) {
                if (request.contains(list)) {
                    change(request[list]);
                }
            }
        };
        for (std::size_t i = 0; i < code["a"].size(); ++i) {
            Json fewer_blocks = request_;
            fewer_blocks["code"]["a"].erase(i);
            each_per_block(fewer_blocks, [&](Json& blocks) { blocks.erase(i); });
            propose_with_less_radius(fewer_blocks);
            for (std::size_t j = 0; !folded && j < code["beta"][i].size(); ++j) {
                Json fewer_columns = request_;
                each_per_block(fewer_columns, [&](Json& blocks) { blocks[i].erase(j); });
                propose_with_less_radius(fewer_columns);
            }
        }
        if (folded) {
            Json narrower = request_;
            narrower["code"]["eta"] = code["eta"].get<std::size_t>() - 1;
            each_per_block(narrower, [&](Json& blocks) {
                for (Json& block : blocks) {
                    block.erase(block.end() - code["lambda"].get<std::ptrdiff_t>(), block.end());
                }
            });
            propose_with_less_radius(narrower);
        }

        Json lower_k = request_;
        const std::size_t last = code["k"].get<std::size_t>() - 1;
        lower_k["code"]["k"] = last;
        Json planted = planted_;
        for (Json& message : planted) {
            message.erase(last);
        }
        if (lower_k.contains("message")) {
            lower_k["message"].erase(last);
        }
        propose(lower_k, planted);
    }

    /// Makes the sent message simpler and keeps the errors, and then takes the errors away one by one.
    void simplify_around_codeword() {
        const Request parsed(instance_.request);
        const EvaluationCode& code = parsed.base();
        const Word y = parsed.word();
        const std::vector<Vector> planted = io::read_vectors(io::to_value(planted_, "planted"), code.field());
        std::vector<Vector> shifts{planted.front()};
        for (std::size_t r = code.k(); r-- > 0;) {
            const Vector unit = unit_vector(code.field(), code.k(), r);
            shifts.push_back(planted.front()[r] * unit);
            shifts.push_back(shifts.back() - unit);
        }
        for (const Vector& shift : shifts) {
            std::vector<Vector> moved = planted;
            for (Vector& message : moved) {
                message = message - shift;
            }
            Json request = request_;
            request["word"] = io::to_json(y - code.encode(shift));
            propose(request, io::to_json(moved));
        }
        const Json codeword = io::to_json(code.encode(planted.front()));
        for (std::size_t i = 0; i < codeword.size(); ++i) {
            Json request = request_;
            request["word"][i] = codeword[i];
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
            for (std::size_t i = request_.contains(list) ? request_[list].size() : 0; i-- > 0;) {
                Json request = request_;
                request[list].erase(i);
                propose(request);
            }
        }
    }

    void simplify_elements() {
        // Each proposal is a copy of the request, so for a long word only the first few nonzero entries get one.
        constexpr std::size_t most = 400;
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

std::vector<Case> simpler_cases(const Case& instance, const Capabilities& capabilities) {
    const ScopedContractLevel level(ContractLevel::cheap);
    const Complexity bound = complexity(instance);
    const std::string refusal = refusal_of(instance.request);
    std::vector<Case> cases = Simplifier(instance, !capabilities.codes.empty()).proposals();
    std::set<std::string> seen;
    std::erase_if(cases, [&](const Case& proposal) {
        return !seen.insert(proposal.request).second || !(complexity(proposal) < bound) ||
               !admits(capabilities, proposal) || refusal_of(proposal.request) != refusal ||
               has_undeclared_radius(proposal, capabilities);
    });
    return cases;
}

} // namespace sumrank::conform
