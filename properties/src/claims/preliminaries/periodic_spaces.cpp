#include <algorithm>
#include <map>

#include "claims/support/cases.hpp"

namespace sumrank::audit {
namespace {

/// An affine space whose directions begin, after some zero blocks, with a member of one F_q-line or plane.
/// The offset lies in H_1 × … × H_k, and the H_i hold blocks of the directions, so the intersection is not empty.
Case draw_periodic_space(gen::Choices& choices, Depth /*depth*/) {
    Case input = draw_nested_fields(choices, 6, 2);
    const FixedField F_h = input.tower().fixed_field();
    const WholeField F = input.tower().whole_field();
    const PointField F_q = point_field_of(input);
    const std::size_t k = choices.between(1, 3);
    const std::vector<Vector> W =
        gen::draw_independent(choices, F_q, F, choices.between(1, std::min<std::size_t>(F_q.index() - 1, 2)), 1);
    std::vector<Vector> directions(choices.between(1, F_q.count_up_to(4, 256) ? 4 : 2));
    for (Vector& direction : directions) {
        direction = joined(zero_vector(F.field(), choices.pick(k)), gen::draw_member(choices, F_q, W, 1));
        direction = joined(direction, gen::draw_vector(choices, F, k - direction.size()));
    }
    const std::vector<Vector> shared{gen::draw_member(choices, F_h, directions, k),
                                     gen::draw_member(choices, F_q, directions, k)};
    Vector offset;
    std::vector<Vector> H(k);
    for (std::size_t i = 0; i < k; ++i) {
        H[i] = gen::draw_vector(choices, F, 1);
        offset.push_back(H[i].front());
        for (const Vector& direction : shared) {
            if (choices.pick(4) != 0) {
                H[i].push_back(direction[i]);
            }
        }
    }
    return input.set("offset", offset).set("directions", directions).set("H_i", H);
}

/// The case's space, spanned over F_h or over F_q, point by point.
struct ListedSpace {
    ListedSpace(const Case& input, bool over_F_q)
        : F_h(input.tower().fixed_field()), F_q(point_field_of(input)), offset(input.vector("offset")),
          directions(input.vectors("directions", offset.size())) {
        Trial::assume(!offset.empty(), "there must be a block");
        if (over_F_q) {
            directions = Subspace<PointField>(F_q, offset.size(), directions).basis_over(F_h);
        }
        points = literal::points(F_h, directions, offset);
        // Definition 2.7: W is spanned by the differences of block j between points with one prefix.
        std::set<Vector> differences;
        for (std::size_t j = 0; j < offset.size(); ++j) {
            std::map<Vector, Element> first_with_prefix;
            for (const Vector& x : points) {
                differences.insert({x[j] - first_with_prefix.emplace(slice(x, 0, j), x[j]).first->second});
            }
        }
        W = literal::points(F_q, {differences.begin(), differences.end()}, {F_q.field().zero()});
    }

    [[nodiscard]] AffineSpace<FixedField> space() const { return {offset, {F_h, offset.size(), directions}}; }

    [[nodiscard]] bool has_period(const Subspace<PointField>& period) const {
        return literal::points(F_q, period.basis(), {F_q.field().zero()}) == W;
    }

    FixedField F_h;
    PointField F_q;
    Vector offset;
    std::vector<Vector> directions;
    std::set<Vector> points;
    std::set<Vector> W;
};

void test_period(const Case& input, Trial& trial) {
    const ListedSpace H(input, false);
    const std::size_t s = literal::logarithm(H.F_q, H.W.size());
    trial.at_stake(H.offset.size() > 1 && s > 0 && s < H.F_q.index());
    Trial::expect(H.has_period(trial.library.period(H.space(), H.F_q)), "The least $W$ has ", H.W.size(),
                  " elements, and another was computed.");
    Trial::expect(is_periodic(H.space(), H.F_q, s) && (s == 0 || !is_periodic(H.space(), H.F_q, s - 1)),
                  "The least $s$ is ", s, ", and the test of periodicity disagrees.");
}

void test_printed_representation(const Case& input, Trial& trial) {
    const ListedSpace H(input, true);
    trial.at_stake(H.offset.size() > 1 && H.W.size() > 1);
    for (const Vector& w : H.W) {
        Vector moved = H.offset;
        moved.back() += w.front();
        Trial::expect(H.points.contains(moved), "$H$ is the offset plus the span of the directions over $", H.F_q,
                      "$. Its period contains $w = ", w.front(),
                      "$, so any such equations have $Bw = 0$ and still hold",
                      " when $w$ is added to the last block. But the point ", moved, " is not in $H$.");
    }
}

void test_corrected_representation(const Case& input, Trial& trial) {
    const ListedSpace H(input, false);
    const CanonicalRepresentation equations = trial.library.canonical_representation(H.space(), H.F_q);
    trial.at_stake(H.offset.size() > 1 && H.W.size() > 1 && H.W.size() < literal::size_of(input.tower().whole_field()));
    Trial::expect(H.has_period(period(equations)), "The kernel of $B$ is not the period.");
    for (const Vector& x : H.points) {
        for (std::size_t i = 0; i < x.size(); ++i) {
            Element value = equations.a.at(i) + equations.B(x[i]);
            for (std::size_t j = 0; j < i; ++j) {
                value += equations.A(i, j, x[j]);
            }
            Trial::expect(value.is_zero(), "The point ", x, " of $H$ fails equation ", i + 1, '.');
        }
    }
}

template <bool over_F_q> void test_design_intersection(const Case& input, Trial& trial) {
    const ListedSpace H(input, over_F_q);
    const std::vector<Vector> generators = input.vectors("H_i");
    Trial::assume(generators.size() == H.offset.size(), "there must be one H_i for each block");
    std::vector<Subspace<FixedField>> design;
    std::vector<Vector> inside(H.points.begin(), H.points.end());
    std::size_t sum = 0;
    for (std::size_t i = 0; i < generators.size(); ++i) {
        const auto& H_i = design.emplace_back(Subspace<FixedField>::of_elements(H.F_h, generators[i]));
        const std::set<Vector> members = literal::points(H.F_h, H_i.basis(), {H.F_h.field().zero()});
        std::erase_if(inside, [&](const Vector& x) { return !members.contains({x[i]}); });
        sum += literal::logarithm(
            H.F_h, std::count_if(members.begin(), members.end(), [&](const Vector& x) { return H.W.contains(x); }));
    }
    const std::size_t dimension = literal::logarithm(H.F_h, inside.size());
    trial.at_stake(dimension > 0 && sum < literal::logarithm(H.F_h, H.points.size()) + dimension);
    trial.at_most("$dim(H ∩ ΠH_i) ≤ Σ dim(W ∩ H_i)$", dimension, sum);
    const auto found = trial.library.intersect(canonical_representation(H.space(), H.F_q), design);
    for (const Vector& x : inside) {
        Trial::expect(found && found->contains(x), "The point ", x, " is missing from the computed intersection.");
    }
    Trial::expect(!found || found->dimension() <= sum, "The computed intersection is above the bound.");
}

} // namespace

std::vector<Check> periodic_spaces_claims() {
    const Generator spaces{"periodic spaces", draw_periodic_space, Method::sampled, 1000};
    return {{"2.7/prefixes", spaces, test_period, "PeriodDefinition"},
            {"2.8/printed", spaces, test_printed_representation},
            {"2.8/corrected", spaces, test_corrected_representation, "CanonicalRepresentation"},
            {"2.9/printed", spaces, test_design_intersection<true>, "DesignCutsPeriodicSpace"},
            {"2.9/corrected", spaces, test_design_intersection<false>, "DesignCutsSemilinearSpace"}};
}

} // namespace sumrank::audit
