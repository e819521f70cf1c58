#include <sumrank/conjugacy.hpp>

#include <numeric>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// §3: the codeword of f ≠ 0 has weight at least n − deg f. Folded, at least n − ⌊deg f / λ⌋.
template <class Code> void test_weight_bound(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const Vector& f = input.vector("f", code.k());
    const Word codeword = trial.library.encode(code, f);
    const std::size_t coefficients = literal::trimmed(f).size();
    if (coefficients > 0) {
        trial.at_stake(coefficients > 1);
        trial.at_least(code.lambda() == 1 ? "$wt ≥ n − deg f$" : "$wt ≥ n − ⌊deg f / λ⌋$",
                       literal::weight(code.metric(), codeword), code.n() - (coefficients - 1) / code.lambda());
    }
    Trial::expect(codeword == literal::encode(code, f), "$f$ is not encoded as its values.");
}

/// §3: the minimum distance is n − k + 1, the Singleton bound. Folded, it is n − ⌈k/λ⌉ + 1.
///
/// The codeword of g vanishes on as many independent combinations of columns as its degree allows. So the distance is
/// no larger, and it would be smaller if g had one more root.
template <class Code> void test_msrd(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const Vector& g = input.vector("g", code.k());
    const std::size_t d = code.n() - (code.k() + code.lambda() - 1) / code.lambda() + 1;
    Trial::assume(!is_zero(g) && literal::weight(code.metric(), literal::encode(code, g)) <= d,
                  "g must be nonzero, with a codeword of weight at most ", d);
    const std::size_t weight = literal::weight(code.metric(), trial.library.encode(code, g));
    trial.at_stake(d < code.n());
    trial.at_least("the lightest codeword has $wt ≥ d$", weight, d);
    Trial::expect(weight == d && trial.library.minimum_distance(code) == d, "The distance should be ", d,
                  ". The codeword of $g$ has weight ", weight, ", and the library gives ",
                  trial.library.minimum_distance(code), '.');
    test_weight_bound<Code>(input, trial);
}

template <class Code> Case draw_lightest_codeword(gen::Choices& choices, Depth depth) {
    const Code code =
        draw_code_of_any_size<Code>(choices, depth, [](gen::Bounds& bounds) { bounds.s.narrow(1, 1); }).code;
    const Vector f = gen::draw_message(choices, code.tower(), code.k(), gen::draw_class<gen::MessageClass>(choices));
    return Case(code).set("f", f).set("g", gen::draw_light_message(choices, code, code.n() - code.minimum_distance()));
}

template <class Parameters> Case draw_shape(gen::Choices& choices, const std::vector<Parameters>& shapes) {
    return Case(code_of_shape(shapes[choices.pick(shapes.size())]));
}

Case draw_lrs_shape(gen::Choices& choices, Depth depth) {
    return draw_shape(choices, gen::lrs_shapes(by_depth<std::size_t>(depth, 6, 11, 14)));
}

Case draw_flrs_shape(gen::Choices& choices, Depth depth) {
    return draw_shape(choices, gen::flrs_shapes(by_depth<std::size_t>(depth, 6, 11, 14)));
}

template <class Code> void test_minimum_distance(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const std::size_t searched = oracle::minimum_distance(code);
    const std::size_t singleton = code.n() - (code.k() + code.lambda() - 1) / code.lambda() + 1;
    trial.at_stake(code.n() > 1);
    Trial::expect(searched == singleton && trial.library.minimum_distance(code) == searched,
                  "The lightest nonzero codeword has weight ", searched, ", the formula gives ", singleton,
                  " and the library ", trial.library.minimum_distance(code), '.');
}

/// More blocks than there are classes of the large field that meet F_q, so that some a_i are conjugate there.
Case draw_merged_classes(gen::Choices& choices, Depth depth) {
    // (h, m), where m shares a factor with h − 1.
    static const std::vector<std::pair<PrimePower, std::size_t>> nestings{
        {{3, 1}, 2}, {{5, 1}, 2}, {{7, 1}, 2}, {{2, 2}, 3}, {{3, 1}, 4}, {{3, 2}, 2}, {{7, 1}, 3}, {{5, 1}, 4}};
    const auto [h, m] = nestings[choices.pick(nestings.size())];
    std::size_t u = choices.between(1, 3);
    while (u > 1 && !gen::fits(h, u * m, field_bits(depth))) {
        --u;
    }
    const Tower& tower = gen::cached_tower(h, u * m);
    const PointField F_q(tower.field(), tower.base_degree() * u);
    const std::size_t classes = literal::size_of(tower.fixed_field()) - 1;
    const std::size_t blocks = choices.between(classes / std::gcd(classes, m) + 1, classes);
    EvaluationPair pair{gen::draw_classes(choices, tower, blocks, F_q), {}};
    std::size_t n = 0;
    while (pair.beta.size() < blocks) {
        n += pair.beta.emplace_back(gen::draw_independent(choices, tower.fixed_field(), F_q, choices.between(1, u)))
                 .size();
    }
    return with_message(choices, LrsCode(tower, std::move(pair), choices.between(2, n), u));
}

void test_weight_in_merged_classes(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    if (find_conjugates(code.tower(), code.pair().a, code.tower().whole_field())) {
        test_weight_bound<LrsCode>(input, trial);
    }
}

} // namespace

std::vector<Check> msrd_claims() {
    return {{"msrd/any-size", at_any_size("lightest LRS codewords", draw_lightest_codeword<LrsCode>),
             test_msrd<LrsCode>, "Msrd"},
            {"msrd/distance",
             {"every small LRS shape", draw_lrs_shape, Method::exhausted},
             test_minimum_distance<LrsCode>,
             "MsrdBySearch"},
            {"weight-bound/codewords",
             {"LRS messages", draw_code_and_message<LrsCode>, Method::sampled, 3000},
             test_weight_bound<LrsCode>,
             "WeightBound"},
            {"subfield-points/weights",
             {"LRS messages with merged classes", draw_merged_classes, Method::sampled, 3000},
             test_weight_in_merged_classes,
             "WeightBoundInMergedClasses"},
            {"4.1/any-size", at_any_size("lightest FLRS codewords", draw_lightest_codeword<FlrsCode>),
             test_msrd<FlrsCode>, "FoldedDistance"},
            {"4.1/distance",
             {"every small FLRS shape", draw_flrs_shape, Method::exhausted},
             test_minimum_distance<FlrsCode>,
             "FoldedDistanceBySearch"},
            {"4.1/weights",
             {"FLRS messages", draw_code_and_message<FlrsCode>, Method::sampled, 2000},
             test_weight_bound<FlrsCode>,
             "FoldedWeightBound"}};
}

} // namespace sumrank::audit
