#include "conform/diagnosis/simpler_cases.hpp"

#include <sumrank/contract.hpp>

#include <nlohmann/json.hpp>

#include <cmath>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

/// The part of a list that one step removes.
struct Stretch {
    std::size_t first;
    std::size_t count;

    template <class List> void erase_from(List& list) const {
        const auto begin = list.begin() + static_cast<std::ptrdiff_t>(first);
        list.erase(begin, begin + static_cast<std::ptrdiff_t>(count));
    }
    template <class List> [[nodiscard]] auto of(List& list) const { return std::span(list).subspan(first, count); }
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

/// The lists among the operands, and every element of them all.
struct Parts {
    std::vector<Vector*> lists;
    std::vector<Element*> elements;

    explicit Parts(Request& request) {
        const auto add_list = [&](const char*, Vector& list) {
            lists.push_back(&list);
            std::for_each(list.begin(), list.end(), [&](Element& x) { elements.push_back(&x); });
        };
        operands::for_each(
            request.operands, [](const char*, auto&) {}, add_list,
            [&](const char*, Element& x) { elements.push_back(&x); },
            [&](const char* key, Word& all) {
                std::for_each(all.begin(), all.end(), [&](Vector& list) { add_list(key, list); });
            });
    }
};

void replace_code(Request& request, const EvaluationPair& pair, std::size_t k) {
    const Code& old = *request.code;
    if (const auto* folded = std::get_if<FlrsCode>(&old.code)) {
        const std::size_t eta = pair.beta.empty() ? 0 : pair.beta.front().size() / folded->lambda();
        request.code = std::make_shared<const Code>(
            Code{FlrsCode(request.tower, pair.a, folded->gamma(), folded->lambda(), eta, k)});
    } else {
        request.code = std::make_shared<const Code>(
            Code{LrsCode(request.tower, pair, k, std::get<LrsCode>(old.code).subfield_degree())});
    }
    request.radius = std::min(request.radius, default_radius(*request.code, request.s));
}

/// Changes the points, and in the same way the word or the values that go with them.
Step on_points(Stretch blocks_lost, const std::function<void(Word&)>& change) {
    return [=](Request& request) {
        auto* values = std::get_if<operands::Values>(&request.operands);
        EvaluationPair pair = values != nullptr ? values->pair : request.base().pair();
        blocks_lost.erase_from(pair.a);
        change(pair.beta);
        if (values != nullptr) {
            values->pair = pair;
            change(values->values);
            return;
        }
        if (auto* received = std::get_if<operands::Received>(&request.operands)) {
            change(received->word);
        }
        replace_code(request, pair, request.base().k());
    };
}

void drop_points(const Word& points, std::size_t lambda, bool folded, std::vector<Step>& steps) {
    for (const Stretch blocks : stretches_of(points.size())) {
        steps.push_back(on_points(blocks, [=](Word& word) { blocks.erase_from(word); }));
    }
    for (const Stretch block : stretches_of(folded ? 1 : points.size())) {
        const std::size_t columns = points[block.first].size() / lambda;
        for (const Stretch lost : stretches_of(block.count == 1 && columns > 1 ? columns : 0)) {
            // A folded code loses the last columns of every block.
            steps.push_back(on_points({0, 0}, [=](Word& word) {
                for (Vector& entries : folded ? std::span(word) : block.of(word)) {
                    Stretch{(folded ? columns - lost.count : lost.first) * lambda, lost.count * lambda}.erase_from(
                        entries);
                }
            }));
        }
    }
}

/// Takes a message out of the word and of those planted, and keeps the errors.
void subtract_message(Request& request, const Vector& message) {
    for (Vector& planted : request.planted) {
        planted = planted - message;
    }
    if (auto* received = std::get_if<operands::Received>(&request.operands)) {
        received->word = received->word - request.encode(message);
    }
}

/// Takes out these coefficients of the first planted message.
void subtract_part(Request& request, Stretch part) {
    Vector message = zero_vector(request.field(), request.base().k());
    for (std::size_t i = part.first; i < part.first + part.count && !request.planted.empty(); ++i) {
        message[i] = request.planted.front()[i];
    }
    subtract_message(request, message);
}

void lower_dimension(Request& request, std::size_t lost) {
    const Stretch top{request.base().k() - lost, lost};
    subtract_part(request, top);
    for (Vector& message : request.planted) {
        top.erase_from(message);
    }
    if (auto* asked = std::get_if<operands::Message>(&request.operands)) {
        top.erase_from(asked->message);
    }
    replace_code(request, request.base().pair(), top.first);
}

/// Makes the sent message simpler and keeps the errors, and then takes the errors away.
void simplify_around_codeword(const Request& from, std::vector<Step>& steps) {
    const std::size_t k = from.base().k();
    steps.emplace_back([=](Request& request) { subtract_part(request, {0, k}); });
    for (const Stretch part : stretches_of(from.planted.empty() ? 0 : k)) {
        steps.emplace_back([=](Request& request) { subtract_part(request, part); });
        steps.emplace_back([=](Request& request) {
            subtract_part(request, part);
            subtract_message(request, -request.field().one() * unit_vector(request.field(), k, part.first));
        });
    }
    const Vector y = flatten(from.word());
    const Vector codeword =
        flatten(from.planted.empty() ? from.base().metric().zero_word() : from.encode(from.planted.front()));
    std::vector<std::size_t> wrong;
    for (std::size_t j = 0; j < y.size(); ++j) {
        if (y[j] != codeword[j]) {
            wrong.push_back(j);
        }
    }
    for (const Stretch restored : stretches_of(from.erasures.positions.size())) {
        steps.emplace_back([=](Request& request) {
            const Parts parts(request);
            for (const std::size_t j : restored.of(request.erasures.positions)) {
                *parts.elements[j] = codeword[j];
            }
            restored.erase_from(request.erasures.positions);
        });
    }
    steps.emplace_back([](Request& request) { std::ranges::sort(request.erasures.positions); });
    for (const Stretch mended : stretches_of(wrong.size())) {
        steps.emplace_back([=](Request& request) {
            const Parts parts(request);
            for (const std::size_t j : mended.of(wrong)) {
                *parts.elements[j] = codeword[j];
            }
        });
    }
}

void lower_counts(std::vector<Step>& steps) {
    for (const bool halve : {true, false}) {
        const auto lower = [halve](auto count) {
            return halve || count == 0 ? count / 2 : count > 0 ? count - 1 : count + 1;
        };
        steps.emplace_back([=](Request& request) { request.radius = lower(request.radius); });
        steps.emplace_back([=](Request& request) {
            operands::for_each(
                request.operands, [](const char*, auto&) {}, [&](const char*, std::int64_t& i) { i = lower(i); });
            if (request.s > 1) {
                request.s = lower(request.s);
                request.radius = std::min(request.radius, default_radius(*request.code, request.s, request.erased()));
            }
        });
    }
}

void simplify_operands(Request from, std::vector<Step>& steps) {
    const Parts parts(from);
    for (std::size_t i = 0; i < parts.lists.size() && !from.is<operands::Received>() && !from.is<operands::Values>();
         ++i) {
        for (const Stretch part : stretches_of(parts.lists[i]->size())) {
            steps.emplace_back([=](Request& request) { part.erase_from(*Parts(request).lists[i]); });
            steps.emplace_back([=](Request& request) {
                std::ranges::fill(part.of(*Parts(request).lists[i]), request.field().zero());
            });
        }
    }
    constexpr std::size_t most_per_number = 64;
    for (std::uint64_t number = 0; number < 4 && !from.tower.whole_field().count_up_to(1, number); ++number) {
        const Element simple = from.field().element(number);
        for (std::size_t i = 0, added = 0; i < parts.elements.size() && added < most_per_number; ++i) {
            if (*parts.elements[i] > simple) {
                steps.emplace_back([=](Request& request) { *Parts(request).elements[i] = simple; });
                ++added;
            }
        }
    }
}

} // namespace

Complexity complexity(const Case& instance) {
    const Json request = Json::parse(instance.request);
    const Json& field = request.contains("code") ? request["code"]["field"] : request["field"];
    const auto strings = [](const std::string& text) {
        return static_cast<std::size_t>(std::ranges::count(text, '"')) / 2;
    };
    const auto nonzero = [&](const std::string& text) {
        std::size_t count = strings(text);
        for (std::size_t at = text.find("\"0\""); at != std::string::npos; at = text.find("\"0\"", at + 1)) {
            --count;
        }
        return count;
    };
    return {std::log2(field["p"].get<double>()) * static_cast<double>(field["modulus"].size() - 1),
            strings(instance.request) + strings(instance.planted) +
                request.value("erasures", Json::object()).value("positions", Json::array()).size(),
            nonzero(instance.planted),
            nonzero(instance.request),
            instance.request.size(),
            instance.request};
}

std::vector<Step> steps_from(const TypedCase& instance, const Capabilities& capabilities) {
    std::vector<Step> steps;
    if (!instance.valid || !instance.typed) {
        return steps;
    }
    const Request& from = *instance.typed;
    // Another code would give these other codewords, or other positions.
    if (from.code && !from.code->subcode && capabilities.codes.empty() && from.code->encoding == Encoding() &&
        from.erasures.empty()) {
        for (const std::size_t lost :
             {(from.base().k() + 1) / 2, std::size_t{1}, std::min<std::size_t>(from.base().k(), 2)}) {
            steps.emplace_back([=](Request& request) { lower_dimension(request, lost); });
        }
        drop_points(from.base().pair().beta, from.base().lambda(), is_folded(*from.code), steps);
    } else if (from.is<operands::Values>()) {
        drop_points(from.as<operands::Values>().pair.beta, 1, false, steps);
    }
    if (from.is<operands::Received>()) {
        simplify_around_codeword(from, steps);
    }
    lower_counts(steps);
    simplify_operands(from, steps);
    return steps;
}

std::optional<TypedCase> take_step(const Step& step, const TypedCase& instance, const Capabilities& capabilities) {
    const ScopedContractLevel level(ContractLevel::cheap);
    try {
        Request request = instance.typed.value();
        step(request);
        if (request.operation < Operation::lagrange || request.operation == Operation::solve) {
            for (Vector* f : Parts(request).lists) {
                *f = SkewPolynomial(request.tower, *f).coefficients(); // no request has a polynomial that ends in zeros
            }
        }
        // Reading its text back, and answering it unless that takes a decoder, finds out whether it is still valid.
        TypedCase simpler(Case(TypedCase(std::move(request), instance.id, instance.catches)));
        simpler.classes = instance.classes;
        if (!simpler.typed || complexity(simpler) >= complexity(instance) || !admits(capabilities, simpler)) {
            return std::nullopt;
        }
        if (!simpler.typed->is<operands::Received>()) {
            answer(reference_implementation(), *simpler.typed);
        }
        return simpler;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

std::vector<Case> simpler_cases(const Case& instance, const Capabilities& capabilities) {
    const TypedCase from(instance);
    std::vector<Case> cases;
    for (const Step& step : steps_from(from, capabilities)) {
        if (std::optional<TypedCase> simpler = take_step(step, from, capabilities)) {
            cases.push_back(std::move(*simpler));
        }
    }
    return cases;
}

} // namespace sumrank::conform
