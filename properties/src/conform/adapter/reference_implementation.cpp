#include <sumrank/subcodes/subcode.hpp>
#include <sumrank/version.hpp>

#include "conform/protocol/either_family.hpp"

namespace sumrank::conform {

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
    it.encode = [](const Code& code, const Vector& message) { return code.base().encode(message); };
    it.interpolate = [](const Code& code, const Word& y, std::size_t s) {
        return to_coefficients(interpolate(interpolation_problem(code, y, s)).front());
    };
    it.solve = [](const Code& code, const std::vector<Vector>& Q) {
        return solutions(code, to_polynomials(code.base().tower(), Q));
    };
    it.candidates = [](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
        return candidate_space(code, y, {.s = s, .radius = radius});
    };
    it.unique_decode = [](const Code& code, const Word& y) {
        const List list = list_decode(code, y, {.s = 1, .radius = code.base().unique_radius()});
        return list.messages.empty() ? std::nullopt : std::optional(list.messages.front());
    };
    it.decode = [limit = enumeration_limit](const Code& code, const Word& y, std::size_t s, std::size_t radius) {
        return list_decode(code, y, {.s = s, .radius = radius, .enumeration_limit = limit});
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
