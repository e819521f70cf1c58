#include <sumrank/progress.hpp>

#include <algorithm>

#include "fast/block_evaluation.hpp"
#include "fast/skew_product.hpp"
#include "fast/twins.hpp"

// Each step of Kötter's algorithm multiplies the basis on the left by a matrix, which depends only on the generators'
// leading terms and on their values at one condition. So the first half of the conditions gives a matrix T. By the
// product rule (Lemma 3.3), T takes the old generators' values at the second half to those of the new ones. These give
// a matrix U, and the whole step is U·T.

namespace sumrank::fast {
namespace {

/// The weighted degree, and then the part that reaches it.
using LeadingTerm = std::pair<std::size_t, std::size_t>;

/// New generators, least first, as left combinations of the old ones.
struct BasisChange {
    std::vector<LeadingTerm> leading_terms;
    PolynomialRows rows;
};

class HalvingInterpolator {
public:
    HalvingInterpolator(const BareRing& ring, const InterpolationProblem& problem)
        : ring_(ring), w_(ring.width()), degree_bound_(problem.D + problem.k - 1),
          progress_("interpolating", problem.conditions.size()) {}

    /// The arguments of a condition are the values of the present generators there.
    BasisChange impose(const std::vector<LeadingTerm>& generators, BareConditions conditions) {
        const std::size_t count = conditions.a.size() / w_;
        if (count <= 8 + 4 * generators.size()) {
            return impose_in_turn(generators, conditions);
        }
        const std::size_t half = count / 2 * w_;
        const BasisChange first =
            impose(generators, {conditions.a.first(half), conditions.arguments.first(half * generators.size())});
        const std::span<const Limb> later = conditions.a.subspan(half);
        const Values values =
            evaluate_rows(ring_, first.rows, {later, conditions.arguments.subspan(half * generators.size())});
        BasisChange second = impose(first.leading_terms, {later, values});
        second.rows = composed(second.rows, first.rows, generators.size());
        return second;
    }

private:
    struct Combination {
        LeadingTerm leading_term;
        std::vector<Values> parts;
        Values values; ///< At each condition; those at the conditions already met are stale.
    };

    [[nodiscard]] PolynomialRows composed(const PolynomialRows& U, const PolynomialRows& T, std::size_t parts) const {
        PolynomialRows product(U.size(), std::vector<Values>(parts));
        std::vector<SumOfProducts> terms(U.size());
        for (std::size_t j = 0; j < parts; ++j) {
            for (std::size_t inner = 0; inner < T.size(); ++inner) {
                for (std::size_t r = 0; r < U.size(); ++r) {
                    terms[r] = {&product[r][j], &U[r][inner]};
                }
                add_products(ring_, terms, T[inner][j]);
            }
            for (std::vector<Values>& row : product) {
                ring_.trim(row[j]);
            }
        }
        return product;
    }

    /// Q += c·pivot, with the values from condition `from` on.
    void add_scaled(Combination& Q, const Limb* c, const Combination& pivot, std::size_t from) const {
        for (std::size_t j = 0; j < Q.parts.size(); ++j) {
            Q.parts[j].resize(std::max(Q.parts[j].size(), pivot.parts[j].size()));
            ring_.add_multiple(Q.parts[j].data(), c, pivot.parts[j].data(), ring_.length(pivot.parts[j]));
        }
        ring_.add_multiple(Q.values.data() + from * w_, c, pivot.values.data() + from * w_,
                           ring_.length(Q.values) - from);
    }

    /// Q = (x + c)·Q, which takes a value v to σ(v)·a + c·v.
    void multiply_by_linear(Combination& Q, const Limb* c, const Limb* a, std::size_t from) {
        for (Values& part : Q.parts) {
            if (!part.empty()) {
                spare_.assign(w_, 0);
                spare_.insert(spare_.end(), part.begin(), part.end());
                ring_.apply_sigma(&spare_[w_], ring_.length(part));
                ring_.add_multiple(spare_.data(), c, part.data(), ring_.length(part));
                part.swap(spare_);
            }
        }
        const std::size_t count = ring_.length(Q.values) - from;
        spare_ = Q.values;
        Limb* const later = Q.values.data() + from * w_;
        ring_.apply_sigma(later, count);
        ring_.multiply(later, a + from * w_, count);
        ring_.add_multiple(later, c, spare_.data() + from * w_, count);
        ++Q.leading_term.first;
    }

    /// One step of Kötter's algorithm, with the choices of interpolate_by_koetter.
    void impose_one(std::vector<Combination>& basis, const Limb* a, std::size_t condition) {
        const auto discrepancy = [&](const Combination& Q) { return &Q.values[condition * w_]; };
        const auto pivot = std::find_if(basis.begin(), basis.end(),
                                        [&](const Combination& Q) { return !ring_.is_zero(discrepancy(Q)); });
        if (pivot == basis.end()) {
            return;
        }
        const Values scale = ring_.negated_inverse(discrepancy(*pivot));
        for (auto Q = pivot + 1; Q != basis.end(); ++Q) {
            if (Limb* const c = &Q->values[condition * w_]; !ring_.is_zero(c)) {
                ring_.multiply(c, scale.data(), 1);
                add_scaled(*Q, c, *pivot, condition + 1);
            }
        }
        if (pivot->leading_term.first == degree_bound_) {
            basis.erase(pivot);
            return;
        }
        Limb* const c = &pivot->values[condition * w_];
        ring_.apply_sigma(c, 1);
        ring_.multiply(c, a + condition * w_, 1);
        ring_.multiply(c, scale.data(), 1);
        multiply_by_linear(*pivot, c, a, condition + 1);
        for (auto Q = pivot; Q + 1 != basis.end() && Q[1].leading_term < Q->leading_term; ++Q) {
            std::iter_swap(Q, Q + 1);
        }
    }

    BasisChange impose_in_turn(const std::vector<LeadingTerm>& generators, BareConditions conditions) {
        const std::size_t count = conditions.a.size() / w_;
        std::vector<Combination> basis;
        for (std::size_t j = 0; j < generators.size(); ++j) {
            Combination& Q = basis.emplace_back(
                Combination{generators[j], std::vector<Values>(generators.size()), ring_.zeros(count)});
            Q.parts[j] = ring_.one();
            for (std::size_t c = 0; c < count; ++c) {
                std::copy_n(&conditions.arguments[(c * generators.size() + j) * w_], w_, &Q.values[c * w_]);
            }
        }
        for (std::size_t c = 0; c < count; ++c) {
            impose_one(basis, conditions.a.data(), c);
        }
        progress_.advance(count);

        BasisChange change;
        for (Combination& Q : basis) {
            change.leading_terms.push_back(Q.leading_term);
            change.rows.push_back(std::move(Q.parts));
        }
        return change;
    }

    const BareRing& ring_;
    std::size_t w_;
    std::size_t degree_bound_;
    Progress progress_;
    Values spare_;
};

/// The a and the arguments of each condition.
std::pair<Values, Values> bare_conditions(const BareRing& ring, const InterpolationProblem& problem) {
    Values a;
    Values arguments;
    for (const InterpolationCondition& condition : problem.conditions) {
        ring.append(a, {&condition.a, 1});
        ring.append(arguments, condition.arguments);
    }
    return {std::move(a), std::move(arguments)};
}

} // namespace

std::vector<InterpolationPolynomial> interpolate_by_halves(const InterpolationProblem& problem) {
    const BareRing ring(problem.tower);
    std::vector<LeadingTerm> units;
    for (std::size_t j = 0; j <= problem.s; ++j) {
        units.emplace_back(j == 0 ? 0 : problem.k - 1, j);
    }
    const auto [a, arguments] = bare_conditions(ring, problem);
    const BasisChange change = HalvingInterpolator(ring, problem).impose(units, {a, arguments});

    std::vector<InterpolationPolynomial> polynomials(change.rows.size());
    for (std::size_t r = 0; r < polynomials.size(); ++r) {
        for (const Values& part : change.rows[r]) {
            polynomials[r].emplace_back(problem.tower, ring.elements(part));
        }
    }
    return polynomials;
}

} // namespace sumrank::fast
