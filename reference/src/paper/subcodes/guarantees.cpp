#include <sumrank/subcodes/guarantees.hpp>
#include <sumrank/subcodes/subcode.hpp>

// The rate, radius and list bound of Theorems 3.9, 4.8 and 4.11: as they are proved, and as they are printed.

namespace sumrank {
namespace {

Guarantees guarantees_of(const DesignSubcode& subcode, std::size_t s) {
    const LrsCode& code = subcode.code();
    const Integer h = order(code.tower().fixed_field());
    const std::size_t dimension = (s - 1) * code.subfield_degree() * code.k();
    return {s,
            Rational(subcode.information_length(), code.tower().degree() * code.n()),
            lrs::radius(code.n(), code.k(), s),
            code.unique_radius(),
            dimension,
            {h, dimension},
            {h, subcode.design().bound(s - 1)}};
}

/// With the trivial list bound.
template <class Set> Guarantees folded_guarantees(const EvasiveSubcode<Set>& subcode, std::size_t s) {
    const FlrsCode& code = subcode.code;
    const std::size_t radius = flrs::radius(code.n(), code.lambda(), code.k(), s);
    const std::size_t d = std::min(flrs::dimension_bound(code.k(), code.m(), s), code.k());
    const Power trivial{code.field().characteristic(), d * code.field().degree()};
    return {s, Rational(subcode.set.information_length(), code.N()), radius, code.unique_radius(), d, trivial, trivial};
}

Guarantees guarantees_of(const DvirLovettSubcode& subcode, std::size_t s) {
    Guarantees result = folded_guarantees(subcode, s);
    if (result.candidate_dimension <= subcode.set.parameters().d) {
        const Power bound{product_of(subcode.set.bound_factors(result.candidate_dimension))};
        result.list_bound = std::min(bound, result.list_bound);
    }
    return result;
}

Guarantees guarantees_of(const MonteCarloSubcode& subcode, std::size_t s) {
    Guarantees result = folded_guarantees(subcode, s);
    const Power bound{subcode.set.parameters().t};
    const auto exponent = failure_exponent(subcode.code.k(), subcode.set.parameters(), result.candidate_dimension);
    if (exponent && bound < result.list_bound) {
        result.list_bound = bound;
        result.failure_exponent = exponent;
    }
    return result;
}

PrintedGuarantees printed_for(const DesignSubcode& subcode, const SubcodeSpec& spec) {
    const LrsCode& code = subcode.code();
    const DesignParameters& design = subcode.design().parameters();
    const Rational epsilon = spec.epsilon ? to_rational(*spec.epsilon) : Rational(design.r * design.t, code.m());
    return {epsilon, (1 - 2 * epsilon) * Rational(code.k(), code.n()),
            Rational(spec.s * (code.n() - code.k()), spec.s + 1), Integer(2 * (code.m() - 1) * spec.s) / epsilon};
}

Rational printed_folded_radius(const FlrsCode& code, std::size_t s) {
    const std::size_t windows = code.lambda() - s + 1;
    return {s * (code.n() * windows - code.k() + 1), (s + 1) * windows};
}

PrintedGuarantees printed_for(const DvirLovettSubcode& subcode, const SubcodeSpec& spec) {
    const auto& [code, set] = subcode;
    const Rational epsilon =
        spec.epsilon ? to_rational(*spec.epsilon) : Rational(set.parameters().d, set.parameters().w);
    return {epsilon, (1 - epsilon) * Rational(code.k(), code.N()), printed_folded_radius(code, spec.s),
            Integer(flrs::dimension_bound(code.k(), code.m(), spec.s)) / epsilon};
}

PrintedGuarantees printed_for(const MonteCarloSubcode& subcode, const SubcodeSpec& spec) {
    const auto& [code, set] = subcode;
    const Rational epsilon = spec.epsilon ? to_rational(*spec.epsilon) : Rational(set.parameters().c, code.k());
    return {epsilon, (1 - epsilon) * Rational(code.k(), 2 * code.N()), printed_folded_radius(code, spec.s),
            Integer(spec.s) / epsilon};
}

} // namespace

Guarantees guarantees(const Subcode& subcode) { return guarantees(subcode, subcode.s()); }

Guarantees guarantees(const Subcode& subcode, std::size_t s) {
    return std::visit([&](const auto& part) { return guarantees_of(part, s); }, subcode.parts());
}

PrintedGuarantees printed_guarantees(const Subcode& subcode) {
    return std::visit([&](const auto& part) { return printed_for(part, subcode.spec()); }, subcode.parts());
}

std::vector<std::string> remarks(const Guarantees& guarantees) {
    std::vector<std::string> sentences;
    if (!guarantees.beats_trivial_bound()) {
        sentences.push_back(concat("the list bound is no better than the trivial one, ", guarantees.trivial_list_bound,
                                   ", which holds without any subcode"));
    }
    if (!guarantees.beats_unique_decoding()) {
        sentences.push_back(concat("the radius ", guarantees.radius,
                                   " is no better than unique decoding, which reaches ", guarantees.unique_radius,
                                   ", so no list has two entries"));
    }
    return sentences;
}

} // namespace sumrank
