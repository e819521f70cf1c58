#include "claims/support/cases.hpp"

#include <sumrank/contract.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace sumrank::audit {
namespace {

template <class Parameters, class Key> const auto& remembered_code(const Parameters& shape, const Key& key) {
    thread_local std::optional<std::pair<Key, decltype(make_code(shape))>> last;
    if (!last || last->first != key) {
        last.emplace(key, make_code(shape));
    }
    return last->second;
}

} // namespace

std::size_t field_bits(Depth depth) { return by_depth<std::size_t>(depth, 10, 16, 36); }

gen::CodeBounds code_bounds(Depth depth) {
    return {.field_bits = field_bits(depth), .length = by_depth<std::size_t>(depth, 6, 8, 12)};
}

Case draw_nested_fields(gen::Choices& choices, std::size_t bits, std::size_t least_m) {
    const Tower tower = gen::draw_tower(choices, bits, least_m);
    std::vector<std::size_t> degrees;
    for (std::size_t u = 1; u * least_m <= tower.degree(); ++u) {
        if (tower.degree() % u == 0) {
            degrees.push_back(u);
        }
    }
    return Case(tower).set("u", degrees[choices.pick(degrees.size())]);
}

PointField point_field_of(const Case& input) {
    const Tower& tower = input.tower();
    const std::size_t u = input.count("u");
    Trial::assume(tower.degree() % u == 0, "u must divide the degree ", tower.degree());
    return {tower.field(), tower.base_degree() * u};
}

const LrsCode& code_of_shape(const LrsParameters& shape) {
    return remembered_code(
        shape, std::tuple(shape.h.p, shape.h.degree, shape.columns, shape.k, shape.m, shape.subfield_degree));
}

const FlrsCode& code_of_shape(const FlrsParameters& shape) {
    return remembered_code(
        shape, std::tuple(shape.q.p, shape.q.degree, shape.blocks, shape.lambda, shape.eta, shape.k, shape.m));
}

Case draw_skew_objects(gen::Choices& choices, Depth depth) {
    const Tower tower = gen::draw_tower(choices, field_bits(depth));
    Case input(tower);
    for (const char* name : {"f", "g", "h"}) {
        input.set(name, gen::draw_polynomial(choices, tower, 6).coefficients());
    }
    for (const char* name : {"a", "b", "c"}) {
        input.set(name, gen::draw_element(choices, tower.whole_field()));
    }
    return input.set("scalars", gen::draw_vector(choices, tower.fixed_field(), 2));
}

Generator at_any_size(const char* name, Case (*draw)(gen::Choices&, Depth)) {
    return {name, draw, Method::sampled, gen::Choices::full_size + 1, true, 24};
}

gen::Tier draw_tier(gen::Choices& choices, Depth depth) {
    return std::min(gen::draw_tier(choices), depth == Depth::quick ? gen::Tier::medium : gen::Tier::large);
}

gen::Bounds affordable_bounds(gen::Tier tier) {
    return {.tier = tier, .field_rules = {[](const gen::FieldSizes& F) {
                              return F.p == 2 || (F.degree <= 72 && gen::fits({F.p, 1}, F.degree, 256));
                          }}};
}

template <class Code>
gen::Decodable<Code> draw_code_of_any_size(gen::Choices& choices, Depth depth, void (*narrow)(gen::Bounds&)) {
    thread_local std::map<void (*)(gen::Bounds&), std::map<gen::Tier, gen::CodeSpace<Code>>> spaces;
    const auto [entry, is_new] = spaces.try_emplace(narrow);
    for (const gen::Tier tier : is_new ? gen::every<gen::Tier>() : std::vector<gen::Tier>()) {
        gen::Bounds bounds = affordable_bounds(tier);
        narrow(bounds);
        if (gen::CodeSpace<Code> space(bounds); !space.empty() || tier == gen::Tier::large) {
            entry->second.emplace(tier, std::move(space));
        }
    }
    return entry->second.lower_bound(draw_tier(choices, depth))->second.draw(choices);
}

template gen::Decodable<LrsCode> draw_code_of_any_size(gen::Choices&, Depth, void (*)(gen::Bounds&));
template gen::Decodable<FlrsCode> draw_code_of_any_size(gen::Choices&, Depth, void (*)(gen::Bounds&));

Fraction draw_epsilon(gen::Choices& choices, const Fraction& least, const Fraction& most) {
    const auto first = [&](std::size_t d) {
        return (d * least.numerator() + least.denominator() - 1) / least.denominator();
    };
    const auto last = [&](std::size_t d) { return d * most.numerator() / most.denominator(); };
    std::vector<std::size_t> denominators;
    for (std::size_t d = 2; d <= 100; ++d) {
        if (first(d) <= last(d)) {
            denominators.push_back(d);
        }
    }
    const std::size_t d = denominators[choices.among(denominators)];
    return {choices.between(first(d), last(d)), d};
}

const Fraction& epsilon_of(const Case& input) {
    const Fraction& epsilon = input.fraction("epsilon");
    Trial::assume(epsilon.denominator() <= 10000, "epsilon must have a denominator of at most 10000");
    return epsilon;
}

std::vector<Vector> coefficients_of(const InterpolationPolynomial& Q) {
    std::vector<Vector> parts;
    for (const SkewPolynomial& Q_j : Q) {
        parts.push_back(Q_j.padded(std::max<std::size_t>(Q_j.coefficients().size(), 1)));
    }
    return parts;
}

InterpolationPolynomial polynomials_of(const Tower& tower, const std::vector<Vector>& Q) {
    InterpolationPolynomial parts;
    for (const Vector& Q_j : Q) {
        parts.emplace_back(tower, Q_j);
    }
    return parts;
}

std::string numbered_name(const char* letter, std::size_t index) { return concat(letter, '_', index + 1); }

bool is_refused(const std::function<void()>& call) {
    try {
        call();
    } catch (const PreconditionViolation&) {
        return true;
    }
    return false;
}

FoldedRadius::FoldedRadius(const FlrsCode& code, std::size_t s)
    : numerator(s * (code.n() * (code.lambda() - s + 1) - code.k() + 1)),
      denominator((s + 1) * (code.lambda() - s + 1)) {
    const std::size_t common = std::gcd(numerator, denominator);
    numerator /= common;
    denominator /= common;
}

std::string FoldedRadius::text() const {
    return denominator == 1 ? concat(numerator) : concat(numerator, '/', denominator);
}

std::vector<Vector> with_pencil_members(const FlrsCode& code, std::vector<Vector> messages) {
    if (messages.size() < 2) {
        return messages;
    }
    const Vector f = messages[0];
    const Vector difference = messages[1] - f;
    const Element one = code.field().one();
    for (std::size_t gap = 1; gap < code.eta(); ++gap) {
        const Element ratio = code.gamma().pow(gap * code.lambda());
        Vector factors{one / (one + ratio)};
        for (std::uint64_t number = 1; number <= 10 && !code.tower().fixed_field().count_up_to(1, number); ++number) {
            const Element scaled = code.tower().fixed_field().element(number) * ratio;
            factors.push_back(scaled / (one + scaled));
        }
        for (const Element& c : factors) {
            messages.push_back(literal::sum(f, literal::product(code.tower(), difference, {c})));
        }
    }
    return messages;
}

std::vector<Vector> within_radius(const EvaluationCode& code, const Word& y, std::vector<Vector> messages,
                                  std::size_t radius) {
    std::sort(messages.begin(), messages.end());
    messages.erase(std::unique(messages.begin(), messages.end()), messages.end());
    std::erase_if(messages, [&](const Vector& f) { return literal::distance(code, y, f) > radius; });
    return messages;
}

void expect_list(const EvaluationCode& code, const Word& y, std::size_t radius, const std::vector<ListEntry>& list,
                 const std::vector<Vector>& known) {
    std::set<Vector> listed;
    for (const ListEntry& entry : list) {
        const std::size_t distance = literal::distance(code, y, entry.message);
        Trial::expect(distance == entry.distance && distance <= radius, "The list has ", entry, ", whose distance is ",
                      distance, " with a radius of ", radius, '.');
        listed.insert(entry.message);
    }
    for (const Vector& f : within_radius(code, y, known, radius)) {
        Trial::expect(listed.contains(f), "The message ", f, " is within the radius ", radius, " and not in the list.");
    }
}

Word dealt_word(const EvaluationCode& code, const std::vector<Vector>& messages) {
    std::vector<Word> codewords;
    codewords.reserve(messages.size());
    for (const Vector& f : messages) {
        codewords.push_back(literal::encode(code, f));
    }
    std::vector<std::size_t> source(code.n());
    for (std::size_t j = 0; j < source.size(); ++j) {
        source[j] = j % messages.size();
    }
    return splice(code.metric(), codewords, source);
}

} // namespace sumrank::audit
