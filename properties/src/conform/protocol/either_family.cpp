#include "conform/protocol/either_family.hpp"

#include <sumrank/engine.hpp>
#include <sumrank/subcodes/subcode.hpp>

#include "conform/protocol/remembered.hpp"

namespace sumrank::conform {
namespace {

const LrsCode& as_lrs(const Code& code) { return std::get<LrsCode>(code.code); }
const FlrsCode& as_flrs(const Code& code) { return std::get<FlrsCode>(code.code); }

template <class Scalars> std::optional<Space> to_space(const std::optional<AffineSpace<Scalars>>& space) {
    if (!space) {
        return std::nullopt;
    }
    return Space{space->offset(), space->direction().basis(), std::is_same_v<Scalars, WholeField>};
}

template <class Scalars> List to_list(const Decoding<Scalars>& decoding) {
    List list{.complete = decoding.complete, .space = decoding.complete ? std::nullopt : to_space(decoding.space)};
    for (const ListEntry& entry : decoding.complete ? decoding.list : decoding.found) {
        list.messages.push_back(entry.message);
        list.distances.push_back(entry.distance);
    }
    return list;
}

/// A systematic code interpolates each message, and a run encodes thousands on one code, each several times.
Word by_parity_rows(const Code& code, const Vector& message) {
    const EvaluationCode& base = code.base();
    base.require_message(message);
    const auto key = std::tuple(base.field().characteristic(), base.field().modulus(), base.tower().base_degree(),
                                base.k(), base.pair().a, base.pair().beta);
    const auto generator =
        remembered(key, [&] { return std::make_shared<const Matrix>(generator_matrix(base, {.systematic = true})); });
    const Vector parity = remembered(std::pair(generator, message), [&] {
        Vector sum = zero_vector(base.field(), base.N() - base.k());
        for (std::size_t i = 0; i < base.k(); ++i) {
            add_multiple(sum, message[i], std::span(generator->rows()[i]).subspan(base.k()));
        }
        return sum;
    });
    return base.metric().split(joined(message, parity));
}

} // namespace

bool is_folded(const Code& code) { return std::holds_alternative<FlrsCode>(code.code); }

std::size_t max_s(const Code& code) { return is_folded(code) ? as_flrs(code).max_s() : as_lrs(code).max_s(); }

std::size_t degree_bound(const Code& code, std::size_t s) {
    const EvaluationCode& base = code.base();
    return is_folded(code) ? flrs::degree_bound(base.n(), base.lambda(), base.k(), s)
                           : lrs::degree_bound(base.n(), base.k(), s);
}

std::size_t default_radius(const Code& code, std::size_t s, std::size_t erased) {
    const EvaluationCode& base = code.base();
    return is_folded(code) ? flrs::radius(base.n(), base.lambda(), base.k(), s)
                           : lrs::radius(base.n() - erased, base.k(), s);
}

std::size_t largest_radius(const Code& code, std::size_t s, std::size_t erased) {
    return is_folded(code) ? default_radius(code, s)
                           : lrs::guaranteed_radius(code.base().n() - erased, code.base().k(), s);
}

std::size_t rank_of(const Code& code, const Erasures& erasures) {
    if (erasures.empty()) {
        return 0;
    }
    if (is_folded(code)) {
        throw InputError("erasures are for LRS codes, and this code is folded");
    }
    const auto [columns, rows] = erasure_ranks(code.base().metric(), erasures);
    if (columns + rows >= code.base().minimum_distance()) {
        throw InputError(concat("the erasures have rank ", columns + rows, ", which is more than n − k"));
    }
    return columns + rows;
}

Word codeword_for(Operation operation, const Code& code, const Vector& message) {
    constexpr std::size_t longest_with_matrix = 256;
    if (is_stage(operation)) {
        return code.base().encode(message);
    }
    return code.encoding.systematic && engine() == Engine::fast && code.base().N() <= longest_with_matrix
               ? by_parity_rows(code, message)
               : code.encode(message);
}

Vector message_for(Operation operation, const Code& code, const Vector& f) {
    return is_stage(operation) || is_folded(code) ? f : message_of(as_lrs(code), code.encoding, f);
}

InterpolationPolynomial to_polynomials(const Tower& tower, const std::vector<Vector>& Q) {
    InterpolationPolynomial parts;
    for (const Vector& Q_j : Q) {
        parts.emplace_back(tower, Q_j);
    }
    return parts;
}

std::vector<Vector> to_coefficients(const InterpolationPolynomial& Q) {
    std::vector<Vector> parts;
    for (const SkewPolynomial& Q_j : Q) {
        parts.push_back(Q_j.coefficients());
    }
    return parts;
}

InterpolationProblem interpolation_problem(const Code& code, const Word& y, std::size_t s) {
    return is_folded(code) ? flrs::interpolation_problem(as_flrs(code), y, s)
                           : lrs::interpolation_problem(as_lrs(code), y, s);
}

SkewPolynomial key_equation(const Code& code, const InterpolationPolynomial& Q, const Vector& f) {
    const SkewPolynomial message(code.base().tower(), f);
    return is_folded(code) ? flrs::key_equation(as_flrs(code), Q, message)
                           : lrs::key_equation(as_lrs(code), Q, message);
}

std::optional<Space> solutions(const Code& code, const InterpolationPolynomial& Q) {
    return is_folded(code) ? to_space(flrs::solutions(as_flrs(code), Q)) : to_space(lrs::solutions(as_lrs(code), Q));
}

std::optional<Space> candidate_space(const Code& code, const Word& y, const DecodeOptions& options) {
    return is_folded(code) ? to_space(flrs::find_candidates(as_flrs(code), y, options).space)
                           : to_space(lrs::find_candidates(as_lrs(code), y, options).space);
}

List list_decode(const Code& code, const Word& y, const DecodeOptions& options, const Erasures& erasures) {
    if (is_folded(code)) {
        return to_list(decode(as_flrs(code), y, options));
    }
    return to_list(in_messages(as_lrs(code), code.encoding, decode_with_erasures(as_lrs(code), y, erasures, options)));
}

List list_decode_subcode(const Code& code, const Word& y, const DecodeOptions& options) {
    return std::visit([](const auto& stages) { return to_list(stages); }, code.subcode->decode(y, options).stages);
}

MessageSpace to_messages(const Tower& tower, const std::optional<Space>& space) {
    if (!space) {
        return std::nullopt;
    }
    const std::size_t k = space->offset.size();
    if (space->twisted) {
        return flrs::from_twisted(tower, {space->offset, Subspace<WholeField>(tower.whole_field(), k, space->basis)});
    }
    return AffineSpace<FixedField>(space->offset, Subspace<FixedField>(tower.fixed_field(), k, space->basis));
}

std::string excess_over_bound(const Code& code, const AffineSpace<FixedField>& space, std::size_t s) {
    if (is_folded(code)) {
        const std::size_t m = as_flrs(code).m();
        const std::size_t bound = flrs::dimension_bound(code.base().k(), m, s) * m;
        return space.dimension() <= bound ? ""
                                          : concat("its dimension over the fixed field is ", space.dimension(),
                                                   ", above ⌈k/m⌉(s − 1)·m = ", bound);
    }
    const std::size_t found = period(space, as_lrs(code).point_field()).dimension();
    return found < s ? "" : concat("its period has dimension ", found, " over F_q, above s − 1 = ", s - 1);
}

} // namespace sumrank::conform
