#include "claims/support/cases.hpp"

#include <sumrank/contract.hpp>

#include <algorithm>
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
        for (const Element& c : {ratio / (one + ratio), one / (one + ratio)}) {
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
        codewords.push_back(oracle::encode(code.tower(), code.pair(), f));
    }
    std::vector<std::size_t> source(code.n());
    for (std::size_t j = 0; j < source.size(); ++j) {
        source[j] = j % messages.size();
    }
    return splice(code.metric(), codewords, source);
}

} // namespace sumrank::audit
