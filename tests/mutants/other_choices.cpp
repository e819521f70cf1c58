#include <sumrank/subcodes/subcode.hpp>

#include <algorithm>

#include "mutants.hpp"

namespace sumrank::mutants {
namespace {

/// As messages over the fixed field, from another point, with a basis that is reordered, mixed and redundant.
template <class Scalars>
std::optional<Space> rewritten(const Code& code, const std::optional<AffineSpace<Scalars>>& space) {
    if (!space) {
        return std::nullopt;
    }
    if constexpr (std::is_same_v<Scalars, WholeField>) {
        return rewritten(code, std::optional(flrs::from_twisted(code.base().tower(), *space)));
    } else {
        Random random(1);
        Space other{space->random_point(random), {space->direction().random_point(random)}};
        for (const Vector& direction : space->direction().basis()) {
            other.basis.insert(other.basis.begin(), direction + other.basis.front());
        }
        return other;
    }
}

/// A left combination of the kernel of the literal linear system, padded with zeros.
std::vector<Vector> some_valid_Q(const Code& code, const Word& y, std::size_t s) {
    const auto* folded = std::get_if<FlrsCode>(&code.code);
    const InterpolationProblem problem = folded != nullptr
                                             ? flrs::interpolation_problem(*folded, y, s)
                                             : lrs::interpolation_problem(std::get<LrsCode>(code.code), y, s);
    Random random(2);
    std::vector<Vector> Q(s + 1, zero_vector(code.base().field(), problem.D + problem.k + 1));
    for (const InterpolationPolynomial& member : interpolate(problem, Interpolator::linear_system)) {
        const Element c = code.base().field().random_nonzero(random);
        for (std::size_t j = 0; j <= s; ++j) {
            add_multiple(Q[j], c, member[j].padded(Q[j].size()));
        }
    }
    return Q;
}

std::optional<Space> solve_otherwise(const Code& code, const std::vector<Vector>& parts) {
    InterpolationPolynomial Q;
    for (const Vector& Q_j : parts) {
        Q.emplace_back(code.base().tower(), Q_j);
    }
    const auto* folded = std::get_if<FlrsCode>(&code.code);
    return folded != nullptr ? rewritten(code, flrs::solutions(*folded, Q))
                             : rewritten(code, lrs::solutions(std::get<LrsCode>(code.code), Q));
}

/// From one Q, as in the paper; farthest first, without distances or trailing zeros.
List decode_with_one_Q(const Code& code, const Word& y, std::size_t s, std::size_t radius) {
    const DecodeOptions options{s, radius, KeyEquations::one, Interpolator::linear_system, 1000};
    return std::visit(
        [&](const auto& either) {
            const auto decoding = decode(either, y, options);
            List list{.complete = decoding.complete, .space = rewritten(code, decoding.space)};
            for (const ListEntry& entry : decoding.list) {
                list.messages.insert(list.messages.begin(),
                                     SkewPolynomial(either.tower(), entry.message).coefficients());
            }
            return list;
        },
        code.code);
}

Vector backwards(Vector v) {
    std::reverse(v.begin(), v.end());
    return v;
}

} // namespace

Implementation with_other_choices() {
    Implementation it{.capabilities = R"({"name": "other choices"})"};
    it.skew_multiply = [](const Tower& tower, const Vector& f, const Vector& g) {
        return joined(reference().skew_multiply(tower, f, g), zero_vector(tower.field(), 2));
    };
    it.interpolate = some_valid_Q;
    it.solve = solve_otherwise;
    it.candidates = [](const Code& code, const Word& y, std::size_t s, std::size_t /*radius*/) {
        return solve_otherwise(code, some_valid_Q(code, y, s));
    };
    it.decode = decode_with_one_Q;
    it.subcode_encode = [](const Code& code, const Vector& symbols) {
        return code.subcode->message_of(backwards(symbols));
    };
    it.subcode_information = [](const Code& code, const Vector& f) {
        return backwards(code.subcode->information_of(f));
    };
    return it;
}

} // namespace sumrank::mutants
