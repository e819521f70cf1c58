#include <sumrank/conjugacy.hpp>

#include <algorithm>
#include <numeric>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

template <class Code> Case with_message(gen::Choices& choices, const Code& code) {
    return Case(code).set("f",
                          choices.flip() ? gen::draw_light_message(choices, code) : gen::draw_message(choices, code));
}

template <class Code> Case draw_code_and_message(gen::Choices& choices, Depth depth) {
    return with_message(choices, draw_code<Code>(choices, code_bounds(depth)).code);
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

template <class Code> void test_weight_bound(const Case& input, Trial& trial) {
    const auto& code = input.code<Code>();
    const Vector& f = input.vector("f", code.k());
    const Word codeword = trial.library.encode(code, f);
    const std::size_t coefficients = literal::trimmed(f).size();
    if (coefficients > 0) {
        trial.at_stake(coefficients > 1);
        trial.at_least(code.lambda() == 1 ? "$wt ≥ n − deg f$" : "$wt ≥ n − ⌊deg f / λ⌋$",
                       oracle::weight(code.metric(), codeword), code.n() - (coefficients - 1) / code.lambda());
    }
    Trial::expect(codeword == oracle::encode(code.tower(), code.pair(), f), "$f$ is not encoded as its values.");
}

void test_weight_in_merged_classes(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    if (find_conjugates(code.tower(), code.pair().a, code.tower().whole_field())) {
        test_weight_bound<LrsCode>(input, trial);
    }
}

std::vector<Vector> generator_rows(const LrsCode& code, const Subject& library) {
    std::vector<Vector> rows;
    while (rows.size() < code.k()) {
        rows.push_back(flatten(library.encode(code, unit_vector(code.field(), code.k(), rows.size()))));
    }
    return rows;
}

void test_bijectivity(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Matrix evaluation = literal::evaluation_matrix(code.tower(), code.pair(), code.k());
    trial.at_stake();
    for (std::size_t j = 0; j < code.n(); ++j) {
        const Vector word = unit_vector(code.field(), code.n(), j);
        Trial::expect(solve(evaluation, word).has_value(), "No message is encoded as ", code.metric().split(word), '.');
    }
}

void test_injectivity(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    trial.at_stake(code.k() > 1);
    Trial::expect(rank(Matrix(code.field(), code.n(), generator_rows(code, trial.library))) == code.k() &&
                      rank(literal::evaluation_matrix(code.tower(), code.pair(), code.k())) == code.k(),
                  "The codewords of $1, x, …, x^{k−1}$ are dependent.");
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

void test_printed_special_cases(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Vector& f = input.vector("f", code.k());
    if (code.blocks() == code.n() && !is_zero(f)) {
        const Vector codeword = flatten(oracle::encode(code.tower(), code.pair(), f));
        const std::size_t rank = literal::span_dimension(code.tower().fixed_field(), codeword);
        trial.at_stake(code.n() > code.k());
        Trial::expect(
            rank > code.n() - code.k(), "Here $ℓ = n$. The codeword ", codeword, " has rank ", rank,
            ", but a nonzero word of a Gabidulin code has rank at least $n − k + 1 = ", code.n() - code.k() + 1, "$.");
    }
}

void test_corrected_special_cases(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    const Tower& tower = code.tower();
    const Vector& a = code.pair().a;
    const Vector beta = flatten(code.pair().beta);
    if (code.blocks() != 1 && tower.degree() != 1) {
        return;
    }
    std::vector<Vector> rows = generator_rows(code, trial.library);
    for (std::size_t i = 0; i < code.k(); ++i) {
        Vector& row = rows.emplace_back(); // of a Moore matrix, or of a scaled Vandermonde matrix
        for (std::size_t j = 0; j < code.n(); ++j) {
            row.push_back(code.blocks() == 1 ? literal::raise(beta[j], tower.fixed_field(), i) : beta[j] * a[j].pow(i));
        }
    }
    trial.at_stake(code.k() > 1 && code.k() < code.n());
    Trial::expect(rank(Matrix(code.field(), code.n(), rows)) == code.k(), "The code differs from the ",
                  code.blocks() == 1 ? "Gabidulin" : "generalized Reed–Solomon", " code on its points.");
}

Case draw_hamming_code(gen::Choices& choices, Depth /*depth*/) {
    const Tower& tower = gen::cached_tower(gen::base_fields()[choices.between(4, 7)], choices.between(1, 3));
    EvaluationPair pair{gen::draw_classes(choices, tower, 6, tower.whole_field()), {}};
    while (pair.beta.size() < pair.a.size()) {
        pair.beta.push_back({gen::draw_nonzero(choices, tower.whole_field())});
    }
    return Case(LrsCode(tower, pair, 3, tower.degree()));
}

// Products of polynomials of degree below k have degree below 2k − 1, whatever the points and multipliers.
void test_swapped_special_cases(const Case& input, Trial& trial) {
    const auto& code = input.code<LrsCode>();
    Trial::assume(code.blocks() == code.n(), "every block must have one point");
    const Matrix values = literal::evaluation_matrix(code.tower(), code.pair(), code.k());
    std::vector<Vector> products;
    for (const Vector& row : values.rows()) {
        Vector& at_point = products.emplace_back();
        for (std::size_t i = 0; i < code.k(); ++i) {
            at_point = joined(std::move(at_point), row[i] * slice(row, 0, i + 1));
        }
    }
    const std::size_t dimension = rank(Matrix(code.field(), products.front().size(), products));
    trial.at_stake(code.tower().degree() > 1);
    Trial::expect(dimension < 2 * code.k(),
                  "Here $ℓ = n$. The entrywise products of codewords span a space of dimension ", dimension,
                  ". For a generalized Reed–Solomon code that is at most $2k − 1 = ", 2 * code.k() - 1, "$.");
}

Case draw_every_nesting(gen::Choices& choices, Depth depth) {
    const auto towers = gen::small_towers(by_depth<std::size_t>(depth, 5, 8, 10));
    const auto [h, t] = towers[choices.pick(towers.size())];
    std::vector<std::size_t> degrees;
    for (std::size_t u = 1; u <= t; ++u) {
        if (t % u == 0) {
            degrees.push_back(u);
        }
    }
    return Case(gen::cached_tower(h, t)).set("u", degrees[choices.pick(degrees.size())]);
}

/// One element of F_q from each nonzero class of the large field that meets it.
Vector classes_met(const Case& input) {
    std::set<Element> covered{input.tower().field().zero()};
    Vector representatives;
    for (const Element& a : point_field_of(input).elements()) {
        if (!covered.contains(a)) {
            representatives.push_back(a);
            covered.merge(literal::conjugacy_class(input.tower(), a));
        }
    }
    return representatives;
}

void test_printed_setup(const Case& input, Trial& trial) {
    const std::size_t wanted = std::min(literal::size_of(input.tower().fixed_field()) - 1, input.count("u"));
    trial.at_stake(wanted > 1);
    const std::size_t met = classes_met(input).size();
    Trial::expect(met >= wanted, "A code with $n = ", input.count("u"), "$ and $ℓ = ", wanted,
                  " < h$ needs that many nonzero", " classes of the large field to meet $", point_field_of(input),
                  "$, but their number is ", met, '.');
}

void test_classes_met(const Case& input, Trial& trial) {
    const std::size_t classes = literal::size_of(input.tower().fixed_field()) - 1;
    const std::size_t expected = classes / std::gcd(classes, point_field_of(input).index());
    const Vector met = classes_met(input);
    trial.at_stake(classes > 1);
    Trial::expect(met.size() == expected, met.size(), " classes meet the subfield, and not ", expected, '.');
    for (std::size_t i = 1; i < met.size(); ++i) {
        Trial::expect(!trial.library.are_conjugate(input.tower(), met[0], met[i]), "The norms merge two classes.");
    }
}

} // namespace

std::vector<Check> code_definition_claims() {
    const Generator lrs_messages{"LRS messages", draw_code_and_message<LrsCode>, Method::sampled, 3000};
    const Generator flrs_messages{"FLRS messages", draw_code_and_message<FlrsCode>, Method::sampled, 2000};
    const Generator nestings{"every small tower and subfield", draw_every_nesting, Method::exhausted};
    return {
        {"injectivity/printed", lrs_messages, test_bijectivity},
        {"injectivity/corrected", lrs_messages, test_injectivity},
        {"weight-bound/codewords", lrs_messages, test_weight_bound<LrsCode>},
        {"msrd/distance", {"every small LRS shape", draw_lrs_shape, Method::exhausted}, test_minimum_distance<LrsCode>},
        {"special-cases/printed", lrs_messages, test_printed_special_cases},
        {"special-cases/corrected", lrs_messages, test_corrected_special_cases},
        {"special-cases/swapped",
         {"codes with ℓ = n", draw_hamming_code, Method::sampled, 200},
         test_swapped_special_cases},
        {"subfield-points/printed", nestings, test_printed_setup},
        {"subfield-points/classes", nestings, test_classes_met},
        {"subfield-points/weights",
         {"LRS messages with merged classes", draw_merged_classes, Method::sampled, 3000},
         test_weight_in_merged_classes},
        {"4.1/weights", flrs_messages, test_weight_bound<FlrsCode>},
        {"4.1/distance",
         {"every small FLRS shape", draw_flrs_shape, Method::exhausted},
         test_minimum_distance<FlrsCode>}};
}

} // namespace sumrank::audit
