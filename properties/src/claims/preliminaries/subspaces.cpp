#include <sumrank/subcodes/definitions.hpp>

#include <algorithm>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

std::vector<Vector> draw_rows(gen::Choices& choices, const Subfield& entries, std::size_t count, std::size_t length) {
    std::vector<Vector> rows;
    while (rows.size() < count) {
        rows.push_back(gen::draw_vector(choices, entries, length));
    }
    return rows;
}

/// Spaces H_i of a tiny F^m, each holding a member of W or not.
Case draw_space_family(gen::Choices& choices, Depth /*depth*/) {
    const Tower tower = gen::draw_tower(choices, 3);
    const WholeField F = tower.whole_field();
    const std::size_t m = choices.between(2, 3);
    const std::size_t count = choices.between(1, 3);
    const std::vector<Vector> W = gen::draw_independent(choices, F, F, choices.between(1, m - 1), m);
    Case input(tower);
    input.set("m", m).set("M", count).set("W", W);
    for (std::size_t i = 0; i < count; ++i) {
        std::vector<Vector> generators = draw_rows(choices, F, choices.pick(2), m);
        generators.push_back(choices.flip() ? gen::draw_member(choices, F, W, m) : gen::draw_vector(choices, F, m));
        input.set(numbered_name("H", i), generators);
    }
    return input;
}

template <class Scalars, class Sum>
void expect_design_sum(const Case& input, Trial& trial, const Scalars& scalars, const Sum& design_sum) {
    const WholeField F = input.tower().whole_field();
    const std::size_t m = input.count("m");
    const Vector zero = zero_vector(F.field(), m);
    const Subspace<WholeField> W(F, m, input.vectors("W", m));
    const std::set<Vector> in_W = literal::points(F, input.vectors("W", m), zero);
    std::vector<Subspace<Scalars>> H;
    std::size_t counted = 0;
    for (std::size_t i = 0; i < input.count("M"); ++i) {
        const std::vector<Vector> generators = input.vectors(numbered_name("H", i), m);
        const std::set<Vector> in_H = literal::points(scalars, generators, zero);
        H.emplace_back(scalars, m, generators);
        counted += literal::logarithm(
            scalars, std::count_if(in_H.begin(), in_H.end(), [&](const Vector& x) { return in_W.contains(x); }));
    }
    trial.at_stake(counted > 0);
    Trial::expect(design_sum(H, W) == counted, "Counting points gives $Σ dim(H_i ∩ W) = ", counted, "$, not ",
                  design_sum(H, W), '.');
    Trial::expect(counted == 0 || !is_subspace_design(H, W.dimension(), counted - 1),
                  "The spaces pass for a design with $A = ", counted - 1, "$, although $W$ exceeds that.");
}

void test_subspace_design(const Case& input, Trial& trial) {
    expect_design_sum(input, trial, input.tower().whole_field(), trial.library.design_sum);
}

void test_mixed_subspace_design(const Case& input, Trial& trial) {
    expect_design_sum(input, trial, input.tower().fixed_field(), trial.library.mixed_design_sum);
}

Case draw_point_set(gen::Choices& choices, Depth /*depth*/) {
    const Tower tower = gen::draw_tower(choices, 2);
    const std::size_t k = choices.between(2, 3);
    const std::size_t s = choices.between(1, k - 1);
    return Case(tower).set("k", k).set("s", s).set("S",
                                                   draw_rows(choices, tower.whole_field(), choices.between(1, 6), k));
}

// A subset lies in an affine space of dimension s just if its affine hull has at most that dimension.
void test_evasive_definition(const Case& input, Trial& trial) {
    const std::size_t k = input.count("k");
    const std::size_t s = input.count("s", 1, k);
    const std::vector<Vector> listed = input.vectors("S", k);
    const std::set<Vector> S(listed.begin(), listed.end());
    Trial::assume(!S.empty() && S.size() <= 12, "S must have from 1 to 12 points");
    std::size_t most = 0;
    for (std::size_t mask = 1; mask < std::size_t{1} << S.size(); ++mask) {
        std::vector<Vector> subset;
        std::size_t bit = 0;
        std::copy_if(S.begin(), S.end(), std::back_inserter(subset),
                     [&](const Vector&) { return (mask >> bit++ & 1U) != 0; });
        most = literal::affine_dimension(subset) <= s ? std::max(most, subset.size()) : most;
    }
    const Membership in_S = [&](const Vector& x) { return S.contains(x); };
    const Field& field = input.tower().field();
    trial.at_stake(most > 1 && most < S.size());
    Trial::expect(trial.library.is_evasive(in_S, field, k, s, most) &&
                      !trial.library.is_evasive(in_S, field, k, s, most - 1),
                  "The least $L$ is ", most, ", and the test of evasiveness disagrees.");
}

/// X, and X plus a matrix of small rank.
Case draw_close_matrices(gen::Choices& choices, Depth /*depth*/) {
    const Tower tower = gen::draw_tower(choices, 4);
    const WholeField F = tower.whole_field();
    const std::size_t t = choices.between(1, 8);
    const std::vector<Vector> X = draw_rows(choices, F, choices.between(1, 6), t);
    const std::vector<Vector> error = draw_rows(choices, F, choices.between(0, 3), t);
    std::vector<Vector> Y = X;
    for (Vector& row : Y) {
        row = row + gen::draw_member(choices, F, error, t);
    }
    return Case(tower).set("t", t).set("X", X).set("Y", Y);
}

void test_row_space_lemma(const Case& input, Trial& trial) {
    const WholeField F = input.tower().whole_field();
    const std::size_t t = input.count("t");
    const std::vector<Vector> X = input.vectors("X", t);
    const std::vector<Vector> Y = input.vectors("Y", t);
    Trial::assume(X.size() == Y.size(), "X and Y must have equally many rows");
    const auto rank_of = [&](const std::vector<Vector>& rows) { return rank(Matrix(F.field(), t, rows)); };
    std::vector<Vector> both = X;
    both.insert(both.end(), Y.begin(), Y.end());
    const std::size_t e = rank_of(X - Y);
    const std::size_t common = trial.library.intersection({F, t, X}, {F, t, Y}).dimension();
    trial.at_stake(e > 0 && rank_of(X) > e);
    trial.at_least("$dim(⟨X⟩ ∩ ⟨Y⟩) + e ≥ dim ⟨X⟩$", common + e, rank_of(X));
    Trial::expect(common + rank_of(both) == rank_of(X) + rank_of(Y), "The intersection does not have dimension ",
                  common, '.');
}

} // namespace

std::vector<Check> subspaces_claims() {
    const Generator families{"families of subspaces", draw_space_family, Method::sampled, 400};
    return {{"2.5/counting", families, test_subspace_design, "DesignDefinition"},
            {"2.6/counting", families, test_mixed_subspace_design, "SubfieldDesignDefinition"},
            {"2.10/counting",
             {"small point sets", draw_point_set, Method::sampled, 600},
             test_evasive_definition,
             "EvasiveDefinition"},
            {"3.6/row-spaces",
             {"close matrices", draw_close_matrices, Method::sampled, 3000},
             test_row_space_lemma,
             "CloseMatricesShareRows"}};
}

} // namespace sumrank::audit
