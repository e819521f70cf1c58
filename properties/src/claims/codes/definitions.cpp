#include <sumrank/conjugacy.hpp>

#include <algorithm>
#include <numeric>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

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

Case draw_classical_code(gen::Choices& choices, Depth /*depth*/) {
    static const gen::Bounds bounds{.p = {.most = 17}, .n = {.most = 8}};
    static const gen::CodeSpace<LrsCode> gabidulin(narrowed(bounds, gen::CodeClass::one_block));
    static const gen::CodeSpace<LrsCode> reed_solomon(narrowed(bounds, gen::FieldClass::identity_sigma));
    return with_message(choices, (choices.flip() ? gabidulin : reed_solomon).draw(choices).code);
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
    Trial::expect(rank(Matrix(code.field(), code.n(), generator_rows(code, trial.library))) == code.k() &&
                      rank(Matrix(code.field(), code.n(), rows)) == code.k(),
                  "The code differs from the ", code.blocks() == 1 ? "Gabidulin" : "generalized Reed–Solomon",
                  " code on its points.");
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

/// The abstract: there are just h − 1 nonzero classes, so a code has at most that many blocks.
void test_number_of_blocks(const Case& input, Trial& trial) {
    const Tower& tower = input.tower();
    const std::size_t h = literal::size_of(tower.fixed_field());
    EvaluationPair pair;
    for (std::size_t number = 1; number < literal::size_of(tower.whole_field()); ++number) {
        const Element b = tower.field().element(number);
        if (std::none_of(pair.a.begin(), pair.a.end(),
                         [&](const Element& a) { return trial.library.are_conjugate(tower, a, b); })) {
            pair.a.push_back(b);
            pair.beta.push_back({b});
        }
    }
    trial.at_stake(tower.degree() > 1);
    Trial::expect(pair.a.size() == h - 1, "There are ", pair.a.size(), " nonzero classes, and not $h − 1 = ", h - 1,
                  "$.");
    const auto build = [&] { LrsCode(tower, pair, 1, tower.degree()); };
    Trial::expect(!is_refused(build), "A code of $h − 1$ blocks is refused.");
    pair.a.push_back(tower.field().z());
    pair.beta.push_back(pair.beta.front());
    Trial::expect(is_refused(build), "A code of $h$ blocks is accepted.");
}

} // namespace

const Check& retired_bijectivity() {
    static const Check check{"injectivity/printed", {"LRS messages", draw_code_and_message<LrsCode>}, test_bijectivity};
    return check;
}

std::vector<Check> code_definition_claims() {
    const Generator lrs_messages{"LRS messages", draw_code_and_message<LrsCode>, Method::sampled, 3000};
    const Generator nestings{"every small tower and subfield", draw_every_nesting, Method::exhausted};
    return {{"injectivity/corrected", lrs_messages, test_injectivity, "Injectivity"},
            {"special-cases/printed", lrs_messages, test_printed_special_cases},
            {"special-cases/corrected",
             {"classical codes", draw_classical_code, Method::sampled, 1000},
             test_corrected_special_cases,
             "GabidulinAndReedSolomon"},
            {"special-cases/swapped",
             {"codes with ℓ = n", draw_hamming_code, Method::sampled, 200, false, 30},
             test_swapped_special_cases},
            {"subfield-points/printed", nestings, test_printed_setup},
            {"subfield-points/classes", nestings, test_classes_met, "ClassesInASubfield"},
            {"abstract/blocks", nestings, test_number_of_blocks, "NumberOfBlocks"}};
}

} // namespace sumrank::audit
