#include <sumrank/subcodes/subcode.hpp>
#include <sumrank/version.hpp>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {
namespace {

List nearest_if_unique(const Code& code, const Word& y, const Erasures& erasures) {
    const std::size_t radius = (code.base().minimum_distance() - 1 - rank_of(code, erasures)) / 2;
    return list_decode(code, y, {.s = 1, .radius = radius}, erasures);
}

} // namespace

Implementation reference_implementation(std::uint64_t enumeration_limit) {
    Implementation it{concat(R"({"name": "sumrank )", version(), R"(", "validates": true})")};
    it.field_add = std::plus<>();
    it.field_multiply = std::multiplies<>();
    it.field_invert = [](const Element& x) { return x.inverse(); };
    it.sigma = [](const Tower& tower, const Element& x, std::int64_t i) { return tower.sigma(x, i); };
    it.skew_multiply = [](const Tower& tower, const Vector& f, const Vector& g) {
        return (SkewPolynomial(tower, f) * SkewPolynomial(tower, g)).coefficients();
    };
    it.skew_divide = [](const Tower& tower, const Vector& f, const Vector& g, bool left) {
        const auto [quotient, remainder] =
            (left ? divide_left : divide_right)(SkewPolynomial(tower, f), SkewPolynomial(tower, g));
        return Division{quotient.coefficients(), remainder.coefficients()};
    };
    it.operator_power = operator_power;
    it.evaluate = [](const Tower& tower, const Vector& f, const Element& b, const Element& a) {
        return evaluate(SkewPolynomial(tower, f), b, a);
    };
    it.lagrange = [](const Tower& tower, const EvaluationPair& pair, const Word& values) {
        return lagrange_interpolation(tower, pair, values).coefficients();
    };

    it.weight = [](const Code& code, const Word& word) { return code.base().metric().weight(word); };
    it.encode = [](const Code& code, const Vector& message) { return codeword_for(Operation::encode, code, message); };
    it.interpolate = [](const Code& code, const Word& y, std::size_t s) {
        return to_coefficients(interpolate(interpolation_problem(code, y, s)).front());
    };
    it.solve = [](const Code& code, const std::vector<Vector>& Q) {
        return solutions(code, to_polynomials(code.base().tower(), Q));
    };
    it.candidates = [](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
        return candidate_space(code, y, {.s = s, .radius = radius});
    };
    it.unique_decode_erased = [](const Code& code, const Word& y, const Erasures& erasures) {
        const List list = nearest_if_unique(code, y, erasures);
        return list.messages.empty() ? std::nullopt : std::optional(list.messages.front());
    };
    it.unique_decode = [erased = it.unique_decode_erased](const Code& code, const Word& y) {
        return erased(code, y, {});
    };
    it.correct = [](const Code& code, const Word& y, const Erasures& erasures) {
        const List list = nearest_if_unique(code, y, erasures);
        return list.messages.empty()
                   ? std::nullopt
                   : std::optional(Correction{codeword_for(Operation::encode, code, list.messages.front()),
                                              list.distances.front()});
    };
    it.decode_erased = [limit = enumeration_limit](const Code& code, const Word& y, const Erasures& erasures,
                                                   std::size_t s, std::size_t radius) {
        return list_decode(code, y, {.s = s, .radius = radius, .enumeration_limit = limit}, erasures);
    };
    it.decode = [erased = it.decode_erased](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
        return erased(code, y, {}, s, radius);
    };

    it.subcode_contains = [](const Code& code, const Vector& message) { return code.subcode->contains(message); };
    it.subcode_encode = [](const Code& code, const Vector& symbols) { return code.subcode->message_of(symbols); };
    it.subcode_information = [](const Code& code, const Vector& f) { return code.subcode->information_of(f); };
    it.subcode_decode = [limit = enumeration_limit](const Code& code, const Word& y, std::size_t s,
                                                    std::size_t radius) {
        return list_decode_subcode(code, y, {.s = s, .radius = radius, .enumeration_limit = limit});
    };
    return it;
}

} // namespace sumrank::conform
